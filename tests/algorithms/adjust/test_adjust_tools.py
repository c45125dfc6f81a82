import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.core.model.quantities import Quantity
from support.adjusting import gauge_file
from support.builders import field, gauges, grid, open_stack, stack_file
from support.qgis_session import rows

GRID = grid(20, 20)
RADAR = np.fromfunction(lambda r, c: 2 + 0.2 * c, GRID.shape)
PLACES = [(5, 5), (14, 10), (8, 15), (3, 200)]


@pytest.fixture
def inputs(tmp_path):
    """Gauges with twice the radar in the first hour, and with nothing in the second."""
    return {
        "INPUT": stack_file(tmp_path / "in.tif", [field(RADAR), field(RADAR, 60, 120)]),
        "GAUGES": gauge_file(tmp_path / "gauges.gpkg", gauges(GRID, PLACES, [6, 8, 10, 1])),
    }


def values(path):
    return np.array([f.values for f in open_stack(path)])


@pytest.mark.parametrize(
    ("tool", "options"),
    [("soa", {}), ("brandes", {}), ("ked", {}), ("biascorrection", {"FACTOR": 2})],
)
def test_a_tool_meets_the_gauges_and_marks_the_period_without_any(run_tool, inputs, tool, options):
    made = run_tool(
        tool, **inputs, **options, OUTPUT_FITS="TEMPORARY_OUTPUT", OUTPUT_GAUGES="TEMPORARY_OUTPUT"
    )
    first, second = open_stack(made["OUTPUT"])
    assert first.values[14, 10] == pytest.approx(8, abs=0.1)
    np.testing.assert_array_equal(second.values, RADAR.astype("float32"))
    assert [first.tags["adjustment"], second.tags["adjustment"]] == ["adjusted", "unadjusted"]
    assert [row["status"] for row in rows(made["OUTPUT_FITS"])] == ["adjusted", "unadjusted"]
    assert "WARNING Unadjusted: the radar is kept. There is no usable gauge" in made.log
    table = rows(made["OUTPUT_GAUGES"])
    assert [table[1][k] for k in ("station", "gauge_mm", "radar_mm", "used")] == ["g1", 8, 4, True]
    assert [table[5][k] for k in ("gauge_mm", "used", "reason")] == [None, False, "no_reading"]


def test_the_error_raster_grows_away_from_the_gauges(run_tool, inputs, tmp_path):
    made = run_tool("soa", **inputs, CORRELATION_KM=5, OUTPUT_ERROR=tmp_path / "error.tif")
    assert open_stack(made["OUTPUT_ERROR"]).quantity is Quantity.DEPTH_ERROR
    first, second = values(made["OUTPUT_ERROR"])
    assert 0 < 5 * first[5, 5] < first[19, 0]
    assert np.isnan(second).all()


def test_brandes_writes_the_fields_behind_its_result(run_tool, inputs, tmp_path):
    names = ["OUTPUT_FACTOR", "OUTPUT_CALIBRATED", "OUTPUT_GAUGE_ONLY"]
    made = run_tool("brandes", **inputs, **{name: tmp_path / f"{name}.tif" for name in names})
    factor, calibrated, gauge_only = (values(made[name])[0] for name in names)
    np.testing.assert_allclose(factor, 2, rtol=0.02)
    np.testing.assert_allclose(calibrated, 2 * RADAR, rtol=0.05)
    assert 6 < gauge_only[5, 5] < gauge_only[8, 15] < 10


def test_smoothing_spreads_a_spike(run_tool, tmp_path):
    spike = np.pad([[16.0]], 2)
    made = run_tool("smooth", INPUT=stack_file(tmp_path / "in.tif", [field(spike)]))
    np.testing.assert_array_equal(
        values(made["OUTPUT"])[0], np.pad(np.outer([1, 2, 1], [1, 2, 1]), 1)
    )


def test_gauges_elsewhere_are_an_error_with_both_extents(run_tool, inputs, tmp_path):
    far = gauge_file(tmp_path / "far.gpkg", gauges(GRID, [(0, 500)], [1]))
    with pytest.raises(
        QgsProcessingException, match=r"longitude 16\.8.*longitude 9\.860 to 10\.140"
    ):
        run_tool("soa", INPUT=inputs["INPUT"], GAUGES=far)


@pytest.mark.parametrize(("options", "bands"), [({}, 1), ({"PERIOD": 60}, 2)])
def test_cuccoli_writes_rain_its_rasters_and_its_table(run_tool, tmp_path, options, bands):
    rate = np.geomspace(0.5, 20, 25)
    scans = [
        field(np.full(GRID.shape, 10 * np.log10(300 * r**1.4)), 5 * i, 5 * i, Quantity.REFLECTIVITY)
        for i, r in enumerate(rate)
    ]
    network = gauges(GRID, PLACES[:3], np.outer(rate[1:], [1, 1, 1]) / 12, 5)
    names = ["OUTPUT_A", "OUTPUT_B", "OUTPUT_VARIABILITY", "OUTPUT_RELATIVE_ERROR"]
    made = run_tool(
        "cuccoli",
        INPUT=stack_file(tmp_path / "dbz.tif", scans),
        GAUGES=gauge_file(tmp_path / "gauges.gpkg", network),
        OUTPUT_GAUGES=tmp_path / "table.csv",
        **options,
        **{name: tmp_path / f"{name}.tif" for name in names},
    )
    a, b, variability, error = (values(made[name]) for name in names)
    assert len(a) == bands
    np.testing.assert_allclose(values(made["OUTPUT"]).sum(axis=0), rate[1:].sum() / 12, rtol=1e-4)
    np.testing.assert_allclose(a, -np.log10(300) / 1.4, atol=0.01)
    np.testing.assert_allclose(b, 1 / 1.4, rtol=1e-4)
    assert variability.min() > 0.05
    assert error.max() < 1e-4
    row = rows(made["OUTPUT_GAUGES"])[0]
    assert (row["regression"], row["echo_space_ratio"]) == (
        "effective_variance",
        pytest.approx(0, abs=1e-6),
    )
