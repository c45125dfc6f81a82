"""One basin out of a national network has the numbers of the whole grid."""

import csv

import numpy as np
import pytest

from arealrain.core.adjustment.methods.merge.surface import Surface
from arealrain.core.archive.chunk import ArchiveInputs, Chunk
from arealrain.core.archive.run import run_archive
from arealrain.core.archive.settings import ArchiveSettings
from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.io.radar.read import index_radar
from arealrain.core.pipeline.files import write_results
from arealrain.core.pipeline.review import Review
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.support.feedback import SILENT
from support import builders
from support.adjusting import scattered, showers
from support.builders import open_stack, stack_file
from support.cases import germany
from support.catchments import box, catchments, cells_wkt
from support.sample import bands

HOURLY = ArchiveSettings(chunk_days=1 / 24, workers=1)
STRIP = builders.grid(40, 400, 2000)


def depths(path):
    rows = csv.DictReader(path.read_text().splitlines())
    return np.array(
        [[float(row[f"depth{end}_mm"] or "nan") for end in ("", "_low", "_high")] for row in rows]
    )


@pytest.fixture(scope="module")
def strip(tmp_path_factory):
    """Four hours. In the second only a fifth of the gauges report, and in the last none."""
    folder, places = tmp_path_factory.mktemp("strip"), scattered(*STRIP.shape, 600)
    truths = [np.roll(showers(*STRIP.shape, scale=3), 50 * hour, 1) + 0.5 for hour in range(4)]
    errors = np.random.default_rng(0).lognormal(0, 0.1, (4, 600))
    readings = (errors * [truth[tuple(np.rint(places).astype(int).T)] for truth in truths]).round(1)
    readings[1, 120:] = readings[3] = np.nan
    bias = np.linspace(0.5, 2, STRIP.cols)
    radar = [
        builders.field(bias * t, 60 * h, 60 * h + 60, geometry=STRIP) for h, t in enumerate(truths)
    ]
    inputs = ArchiveInputs(
        index_radar(stack_file(folder / "radar.tif", radar), feedback=SILENT),
        builders.gauges(STRIP, places, readings),
        catchments(STRIP.crs, cells_wkt(STRIP, box(180.5, 10.5, 199.5, 29.5))),
        JobSettings(),
    )
    write_results(inputs.job(SILENT), folder / "whole.csv", folder / "whole.tif")
    return inputs, folder


@pytest.fixture
def sent(monkeypatch):
    inputs, run = [], Chunk.run
    monkeypatch.setattr(Chunk, "run", lambda *given: (inputs.append(given[0].inputs), run(*given)))
    return inputs


def test_each_chunk_reaches_as_far_as_its_gauges_make_the_merge_reach(strip, sent, tmp_path):
    inputs, whole = strip
    run_archive(inputs, tmp_path / "rain.csv", tmp_path / "rain.tif", HOURLY, SILENT)
    dense, sparse, again, none = (len(one.gauges.names) for one in sent)
    assert none == dense == again < 400
    assert sparse == 600
    np.testing.assert_allclose(depths(tmp_path / "rain.csv"), depths(whole / "whole.csv"), 1e-5)
    basin = slice(10, 30), slice(180, 200)
    assert open_stack(tmp_path / "rain.tif").grid.matches(STRIP.window(*basin))
    expected = bands(whole / "whole.tif")[:, basin[0], basin[1]]
    np.testing.assert_allclose(bands(tmp_path / "rain.tif"), expected, 1e-5)


def test_a_table_alone_has_the_same_digits_from_fewer_fits(strip, tmp_path, monkeypatch):
    inputs, whole = strip
    fits, fit = [], Surface.__init__
    monkeypatch.setattr(Surface, "__init__", lambda *given: fits.append(fit(*given)))
    write_results(inputs.job(SILENT), tmp_path / "rain.csv")
    assert (tmp_path / "rain.csv").read_text() == (whole / "whole.csv").read_text()
    for_table = len(fits)
    list(inputs.job(SILENT))
    assert 0 < for_table < (len(fits) - for_table) / 2


def test_for_a_report_all_chunks_have_one_crop(strip, sent, tmp_path):
    inputs, whole = strip
    review = Review(report=tmp_path / "report.html")
    run_archive(inputs, tmp_path / "rain.csv", None, HOURLY, SILENT, review=review)
    assert [len(one.gauges.names) for one in sent] == [600] * 4
    np.testing.assert_allclose(depths(tmp_path / "rain.csv"), depths(whole / "whole.csv"), 1e-5)


def test_a_real_basin_needs_under_half_of_germany(data, sent, tmp_path):
    case = germany(data)
    inputs = ArchiveInputs(
        index_radar(stack_file(tmp_path / "radar.tif", case.radar), feedback=SILENT),
        case.gauges,
        read_catchments(data / "catchments" / "freiberger_mulde.shp", "GWKZ", feedback=SILENT),
        JobSettings(accumulation=case.clock),
    )
    run_archive(inputs, tmp_path / "rain.csv", None, HOURLY, SILENT)
    write_results(inputs.job(SILENT), tmp_path / "whole.csv")
    [one] = sent
    assert np.prod(case.radar.grid.window(*one.box).shape) < 900 * 900 / 2
    assert len(one.gauges.names) < len(case.gauges.names) / 2
    cropped, whole = depths(tmp_path / "rain.csv"), depths(tmp_path / "whole.csv")
    assert whole[:, 0].mean() > 1
    np.testing.assert_allclose(cropped, whole, atol=0.0002)
