import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from arealrain.core.model.grid import Grid
from arealrain.core.model.sweep import Sweep
from support.builders import at, open_stack, period, stack_file
from support.qgis_session import Recorder, rows
from support.rain import depths, rates, shower


def test_hours_and_their_flags(run_tool, tmp_path):
    scans = {0: 6, 10: 6, 20: np.nan, 45: 12, 60: 12, 120: 0, 140: 0, 160: 0, 180: 0}
    source = stack_file(tmp_path / "in.tif", rates(scans))
    made = run_tool("accumulate", INPUT=source, OUTPUT_FLAGS=tmp_path / "flags.gpkg")
    hours = open_stack(made["OUTPUT"])
    assert list(hours.periods) == [period(0, 60), period(60, 120), period(120, 180)]
    assert_allclose([f.values.item() for f in hours], [8.5 * 60 / 55, np.nan, 0], 1e-6)
    table = [
        (row["end"], row["flag"], row["missing_minutes"], row["bad_scans"])
        for row in rows(made["OUTPUT_FLAGS"])
    ]
    assert table == [
        (at(60), "rain", 5, 1),
        (at(120), "no_accumulation", 30, 0),
        (at(180), "zero", 0, 0),
    ]
    assert "WARNING The radar is missing" in made.log


def test_a_polar_storm_total_stays_polar(run_tool, tmp_path):
    sweep = Sweep(10, 50, 0, 0.5, 8, 4, 1000)
    source = stack_file(
        tmp_path / "in.tif", rates(dict.fromkeys((3, 13, 23), np.full((8, 4), 6)), sweep)
    )
    [total] = open_stack(run_tool("accumulate", INPUT=source, WINDOW=5)["OUTPUT"])
    assert (total.geometry, total.period) == (sweep, period(3, 23))
    assert_allclose(total.values, 2)


def test_the_offset_that_the_error_names_works(run_tool, tmp_path):
    source = stack_file(tmp_path / "in.tif", depths({(m, m + 5): 1 for m in range(-10, 50, 5)}))
    with pytest.raises(QgsProcessingException, match="OFFSET 50"):
        run_tool("accumulate", INPUT=source)
    [hour] = open_stack(run_tool("accumulate", INPUT=source, OFFSET=50)["OUTPUT"])
    assert hour.values.item() == 12


def test_scans_that_are_all_bad_give_an_error_not_an_empty_raster(run_tool, tmp_path):
    source = stack_file(tmp_path / "in.tif", rates(dict.fromkeys((0, 20, 40, 60), np.nan)))
    with pytest.raises(QgsProcessingException, match="no cell has values"):
        run_tool("accumulate", INPUT=source)


@pytest.mark.parametrize("tool", ["accumulate", "estimatemotion"])
def test_a_run_can_be_cancelled_midway(run_tool, tmp_path, tool):
    source = stack_file(tmp_path / "in.tif", rates(dict.fromkeys(range(0, 61, 5), 1)))
    feedback = Recorder()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException):
        run_tool(tool, feedback, INPUT=source)
    assert 30 < feedback.progress() < 60


@pytest.mark.parametrize("mean", [False, True])
def test_vectors_are_true_speeds_and_directions_on_a_geographic_grid(run_tool, tmp_path, mean):
    # At 60 degrees north 0.02 degrees east are 1.116 km, and 0.01 degrees north 1.114 km.
    on = Grid("EPSG:4326", 10, 60.3, 0.02, 0.01, 60, 80)
    scans = {5 * k: shower(on.shape, 33 - 3 * k, 30 + 4 * k, 2) for k in range(3)}
    source = stack_file(tmp_path / "in.tif", rates(scans, on))
    layer = run_tool("estimatemotion", INPUT=source, MOTION=int(mean))["OUTPUT"]
    found = rows(layer)
    assert {(row["start"], row["end"]) for row in found} == {(at(0), at(5)), (at(5), at(10))}
    assert (len(found) == 2) == mean
    for row in found:
        numbers = [row[name] for name in ("east_km_h", "north_km_h", "speed_km_h", "towards_deg")]
        assert_allclose(numbers, [53.6, 40.1, 66.9, 53.2], rtol=0.01)
    tail, head = next(layer.getFeatures()).geometry().asPolyline()
    assert_allclose([head.x() - tail.x(), head.y() - tail.y()], [0.08, 0.03], rtol=0.01)


def test_dry_scans_give_no_vector_and_a_warning(run_tool, tmp_path):
    source = stack_file(tmp_path / "in.tif", rates(dict.fromkeys((0, 5), np.zeros((30, 30)))))
    made = run_tool("estimatemotion", INPUT=source)
    assert rows(made["OUTPUT"]) == []
    assert "WARNING Motion was found for 0 of 1" in made.log
