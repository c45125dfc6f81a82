"""Daily gauges and clutter, through the tools."""

import numpy as np
import pytest

from arealrain.core.io.gauges.read import read_gauges
from support.adjusting import gauge_file, showers
from support.builders import field, gauges, grid, open_stack, stack_file
from support.daily import read_every
from support.qgis_session import rows
from support.sample import column, sample_files, sample_inputs


@pytest.fixture
def slow(tmp_path):
    """The sample, with every gauge read once in three hours."""
    given = read_gauges(sample_inputs()["GAUGES"])
    given = read_every(given, range(len(given.names)), 180)
    return {**sample_inputs(), "GAUGES": gauge_file(tmp_path / "slow.gpkg", given)}


def test_long_readings_bring_the_hours_closer_to_the_truth_unless_turned_off(
    run_tool, slow, tmp_path
):
    areas = {name: slow[name] for name in ("CATCHMENTS", "ID_FIELD")}
    truth = run_tool("catchmentrain", INPUT=sample_files()["OUTPUT_TRUTH"], **areas)
    true_mm, report = column(rows(truth["OUTPUT"])), tmp_path / "report.html"
    done = run_tool("radartocatchments", **slow, OUTPUT_GAUGES="memory:", OUTPUT_REPORT=report)
    on = rows(done["OUTPUT_TABLE"])
    off = rows(run_tool("radartocatchments", **slow, LONG_READINGS=False)["OUTPUT_TABLE"])
    shared = column(on, "long_readings") > 0
    assert shared.mean() == 3 / 4  # of the sample's four hours
    after, before = (np.abs(column(table) - true_mm)[shared].mean() for table in (on, off))
    assert after < 0.5 * before
    assert on[0]["long_readings"] == on[0]["gauges_used"] > 0
    assert {(row["long_readings"], row["gauges_used"]) for row in off} == {(0, 0)}
    first = rows(done["OUTPUT_GAUGES"])[0]
    assert first["reading_start"] == first["start"] < first["end"] < first["reading_end"]
    assert "shared out" in done.log
    assert "At withheld gauges" in report.read_text("utf-8")


@pytest.fixture
def dirty(tmp_path):
    rain, places = showers(40, 40, scale=8) + 1, [(5, 5), (30, 8), (10, 33)]
    spoiled = rain.copy()
    spoiled[20, 20] = 300
    given = gauges(grid(40, 40), places, [rain[place] for place in places])
    files = {
        "INPUT": stack_file(tmp_path / "in.tif", [field(spoiled)]),
        "GAUGES": gauge_file(tmp_path / "gauges.gpkg", given),
    }
    return files, rain


def test_the_merge_mends_clutter_unless_told_not_to_and_the_tool_does_it_alone(run_tool, dirty):
    files, rain = dirty
    for done in (run_tool("merge", **files), run_tool("mendclutter", INPUT=files["INPUT"])):
        [found] = open_stack(done["OUTPUT"])
        assert found.values[18:23, 18:23] == pytest.approx(rain[18:23, 18:23], abs=1)
        assert "went from 300.0 to" in done.log
    for done in (run_tool("merge", **files, MEND_CLUTTER=False), run_tool("soa", **files)):
        [found] = open_stack(done["OUTPUT"])
        assert found.values.max() > 20
        assert "mended" not in done.log
