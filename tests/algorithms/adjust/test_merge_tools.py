import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.adjusting import gauge_file
from support.builders import at, field, gauges, grid, open_stack, stack_file
from support.qgis_session import rows

GRID = grid(20, 100)
PLACES = [(5, 5), (14, 10), (8, 15), (3, 20), (16, 22), (10, 28)]
DEPTHS = [[4, 4, 4, 4, 4, 45], [-3, 0, 4, 4, 4, 4], [4, 4, 2000, 4, 4, 4]]
MORE = "TEMPORARY_OUTPUT"


@pytest.fixture
def inputs(tmp_path):
    """Radar of half the gauges' depth, which ends at column 30."""
    radar = np.where(np.arange(100) < 30, np.full(GRID.shape, 2), np.nan)
    hours = [field(radar, start, start + 60) for start in (0, 60, 120)]
    return {
        "INPUT": stack_file(tmp_path / "in.tif", hours),
        "GAUGES": gauge_file(tmp_path / "gauges.gpkg", gauges(GRID, PLACES, DEPTHS)),
    }


def values(path):
    return np.array([one.values for one in open_stack(path)])


def test_merge_follows_the_sound_gauges_and_marks_what_it_fills(run_tool, inputs):
    made = run_tool("merge", **inputs, OUTPUT_ERROR=MORE, OUTPUT_FILLED=MORE, OUTPUT_GAUGES=MORE)
    depth, error = values(made["OUTPUT"]), values(made["OUTPUT_ERROR"])
    assert depth[..., :50] == pytest.approx(4, abs=0.25)
    np.testing.assert_array_equal(error > 0, np.isfinite(depth))
    np.testing.assert_array_equal(
        values(made["OUTPUT_FILLED"])[1, 10, [29, 30, 90]], [0, 1, np.nan]
    )
    reasons = [row["reason"] for row in rows(made["OUTPUT_GAUGES"])]
    assert reasons[5:8] == ["spike", "negative", "false_zero"]
    assert "Not used (spike): 1 gauge(s)" in made.log


def test_the_merges_checks_can_be_switched_off(run_tool, inputs):
    assert values(run_tool("merge", **inputs, CHECK_GAUGES=False)["OUTPUT"])[0, 10, 28] > 5


def test_check_gauges_gives_each_flag_a_reason_and_keeps_the_rest(run_tool, inputs):
    made = run_tool("checkgauges", **inputs, OUTPUT_FLAGS=MORE)
    flags = rows(made["OUTPUT_FLAGS"])
    assert [[row[k] for k in ("station", "end", "reason", "depth_mm")] for row in flags] == [
        ["g0", at(120), "negative", -3],
        ["g1", at(120), "false_zero", 0],
        ["g2", at(180), "impossible", 2000],
        ["g5", at(60), "spike", 45],
    ]
    assert (flags[3]["radar_mm"], flags[3]["neighbours_mm"]) == (2, 4)
    assert [row["depth_mm"] for row in rows(made["OUTPUT"])] == [4] * 14
    assert "WARNING Flagged (spike) 1 time(s): g5" in made.log


def test_a_threshold_of_check_gauges_can_be_raised(run_tool, inputs):
    kept = rows(run_tool("checkgauges", **inputs, SPIKE_FACTOR=20)["OUTPUT"])
    assert max(row["depth_mm"] for row in kept) == 45


@pytest.fixture
def local_time(tmp_path):
    """Gauges whose stamps are two hours ahead of the radar's."""
    rain = np.random.default_rng(3).exponential(2, 24).round(1)
    hours = [field(np.full(GRID.shape, mm), 60 * i, 60 * i + 60) for i, mm in enumerate(rain)]
    depths = np.outer([np.nan, np.nan, *rain], np.ones(6))
    return {
        "INPUT": stack_file(tmp_path / "in.tif", hours),
        "GAUGES": gauge_file(tmp_path / "gauges.gpkg", gauges(GRID, PLACES, depths)),
    }


@pytest.mark.parametrize(("correct", "first_end"), [(False, 180), (True, 60)])
def test_a_clock_offset_is_reported_and_corrected_on_request(
    run_tool, local_time, correct, first_end
):
    made = run_tool("checkgauges", **local_time, CORRECT_CLOCK=correct, OUTPUT_FLAGS=MORE)
    flags = [(row["reason"], row["offset_minutes"]) for row in rows(made["OUTPUT_FLAGS"])]
    assert flags == [("clock_offset", 120)] * 6
    assert min(row["end"] for row in rows(made["OUTPUT"])) == at(first_end)


def test_merge_stops_at_a_clock_offset(run_tool, local_time):
    with pytest.raises(QgsProcessingException, match=r"Clock offset of \+120 minutes"):
        run_tool("merge", **local_time)


def test_check_gauges_refuses_gauges_from_elsewhere(run_tool, inputs, tmp_path):
    far = gauge_file(tmp_path / "far.gpkg", gauges(GRID, [(900, 900)], [1]))
    with pytest.raises(QgsProcessingException, match="do not overlap in space"):
        run_tool("checkgauges", INPUT=inputs["INPUT"], GAUGES=far)
