"""`to_pandas` and `to_xarray` hold what the files hold."""

import sys
from dataclasses import replace

import numpy as np
import pytest

from arealrain import core
from arealrain.core.pipeline import labelled
from arealrain.core.support.feedback import SILENT
from support.feeding import quick, scans, storm
from support.sample import bands


def job():
    """The third hour has no scans, and no readings."""
    kept = [step for step in range(len(scans())) if not 12 < step < 18]
    gauges = storm().gauges
    hour = (gauges.start - gauges.start.min()) // 3600
    names = ("NA", "007", *storm().catchments.names[2:])
    areas = replace(storm().catchments, names=names)
    return core.Job(scans().select(kept), gauges.keep(hour != 2), areas, quick(), SILENT)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    pandas, folder = pytest.importorskip("pandas"), tmp_path_factory.mktemp("files")
    core.write_results(job(), folder / "rain.csv", folder / "rain.tif")
    table = pandas.read_csv(
        folder / "rain.csv", parse_dates=["start", "end"], keep_default_na=False, na_values=[""]
    )
    return table.astype({"flags": object}).fillna({"flags": ""}), bands(folder / "rain.tif")


def test_the_frame_is_the_table(written, monkeypatch):
    import pandas

    monkeypatch.setattr(labelled, "_BATCH_ROWS", 7)
    found = job().to_pandas()
    pandas.testing.assert_frame_equal(found, written[0], check_dtype=False, rtol=1e-6)
    assert str(found["end"].dt.tz) == "UTC"
    assert found["depth_mm"].isna().sum() == len(storm().catchments.names)
    assert found["depth_mm"].sum() > 10
    assert "arealrain_verdict" in found.attrs


def test_the_dataset_has_the_table_and_the_rasters(written):
    pytest.importorskip("xarray")
    found, (table, rasters) = job().to_xarray(), written
    np.testing.assert_array_equal(found["depth"], rasters)
    for row in table.itertuples():
        cell = found.sel(time=row.end.tz_localize(None), catchment=row.catchment)
        assert cell["time_bnds"].values[0] == row.start.tz_localize(None)
        assert cell["adjustment"].item() == row.adjustment
        assert cell["depth_mm"].item() == pytest.approx(row.depth_mm, 1e-6, nan_ok=True)
    assert found["volume_m3"].units == "m3"
    assert found.drop_vars(["depth", "x", "y", "crs"]).identical(job().to_xarray(rasters=False))


def test_the_dataset_opens_as_radar_and_so_does_its_file(tmp_path):
    pytest.importorskip("xarray")
    found = job().to_xarray()
    found.to_netcdf(tmp_path / "rain.nc")
    for source in (found, tmp_path / "rain.nc"):
        stack = core.open_radar(source, feedback=SILENT)
        assert stack.grid.matches(scans().grid)
        assert list(stack.periods) == list(storm().hours)
        np.testing.assert_array_equal([field.values for field in stack], found["depth"])


@pytest.mark.parametrize("library", ["pandas", "xarray"])
def test_a_missing_library_is_named_before_the_work(library, monkeypatch):
    monkeypatch.setitem(sys.modules, library, None)
    monkeypatch.delattr(core.Job, "depths")
    with pytest.raises(core.ArealRainError, match=f"pip install {library}"):
        getattr(job(), f"to_{library}")()
