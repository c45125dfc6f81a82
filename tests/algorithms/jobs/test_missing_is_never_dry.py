"""What the main job and the command make of lost scans and unseen land, by default."""

import numpy as np
import pytest

from arealrain.cli.main import main
from arealrain.core.model.periods import iso
from support.builders import at, grid, stack_file
from support.catchments import box, catchment_file, cells_wkt
from support.qgis_session import rows
from support.rain import depths, rates

GRID = grid(20, 20)
EVEN = np.ones(GRID.shape)
HALVES = [(name, cells_wkt(GRID, box(x, 0, x + 10, 20))) for name, x in (("west", 0), ("east", 10))]


@pytest.fixture
def job(run_tool, tmp_path):
    """Steady rain of 12 mm/h. Gauges, if there are any, read that for `hours` hours."""

    def call(stack, hours=0, **more):
        given = {
            "RADAR": stack_file(tmp_path / "radar.tif", stack),
            "CATCHMENTS": catchment_file(tmp_path / "basins.gpkg", HALVES),
        }
        if hours:
            lines = [
                f"g{n},{9.9 + n % 3 / 10},{49.94 + n // 3 * 0.06},{iso(at(60 * h))},"
                f"{iso(at(60 * h + 60))},{12 + (n % 4 - 1.5) / 2}"
                for n in range(9)
                for h in range(hours)
            ]
            given["GAUGES_FILE"] = tmp_path / "gauges.csv"
            given["GAUGES_FILE"].write_text(
                "\n".join(["station,lon,lat,start,end,rain_mm", *lines])
            )
        return run_tool("radartocatchments", **given, **more)

    return call


def test_a_lost_depth_is_bridged_in_the_tool_and_the_command(job, tmp_path):
    made = job(depths({(m, m + 5): EVEN for m in range(0, 60, 5) if m != 30}, GRID))
    files = [tmp_path / name for name in ("radar.tif", "basins.gpkg", "rain.gpkg")]
    words = ["run", files[0], "--catchments", files[1], "--output-table", files[2], "--workers", 1]
    assert main(list(map(str, words))) == 0
    for table in (made["OUTPUT_TABLE"], files[2]):
        found = [(row["depth_mm"], row["time_measured"]) for row in rows(table)]
        assert found == [pytest.approx((12, 0.917), abs=1e-3)] * 2


def test_lost_scans_lower_the_share_and_widen_the_range_only_where_they_are_lost(job):
    scans = {minute: np.full(GRID.shape, 12.0) for minute in range(0, 61, 5)}
    whole = rows(job(rates(scans, GRID), 1)["OUTPUT_TABLE"])
    for minute in (20, 25, 30, 35):
        scans[minute][:, 10:] = np.nan
    made = job(rates(scans, GRID), 1, MEMBERS=400, OUTPUT_MEMBERS="TEMPORARY_OUTPUT")
    west, east = rows(made["OUTPUT_TABLE"])
    assert (west["time_measured"], east["time_measured"]) == pytest.approx((1, 0.667))
    for name in ("depth_mm", "depth_low_mm", "depth_high_mm"):
        assert west[name] == pytest.approx(whole[0][name], rel=1e-4)
    assert east["depth_low_mm"] < min(whole[1]["depth_low_mm"] - 1, 8.5)
    assert east["depth_high_mm"] > max(whole[1]["depth_high_mm"] + 1, 16.5)
    members = [
        row["depth_mm"] for row in rows(made["OUTPUT_MEMBERS"]) if row["catchment"] == "east"
    ]
    assert np.percentile(members, [10, 90]) == pytest.approx(
        [east["depth_low_mm"], east["depth_high_mm"]], rel=0.15
    )


def test_a_rest_does_not_stand_for_a_catchment_that_is_half_unseen(job):
    seen = 12 * EVEN
    seen[:9, :10] = seen[:1, 10:] = np.nan
    west, east = rows(job(depths({(0, 60): seen}, GRID))["OUTPUT_TABLE"])
    assert (west["depth_mm"], west["coverage"], east["depth_mm"]) == (None, 0.55, 12)


def test_the_totals_say_what_came_from_gauges_alone(job):
    half = 12 * EVEN
    half[:, 10:] = np.nan
    hours = {(0, 60): 12 * EVEN, (60, 120): np.nan * EVEN, (120, 180): half, (180, 240): 12 * EVEN}
    made = job(depths(hours, GRID), 4, OUTPUT_TOTALS="TEMPORARY_OUTPUT")
    shares = [row["gauges_only_share"] for row in rows(made["OUTPUT_TOTALS"])]
    assert shares == pytest.approx([1 / 4, 2 / 4], abs=0.02)
    assert None not in [row["depth_mm"] for row in rows(made["OUTPUT_TABLE"])]
    assert "no depth" not in made.log.lower()


def test_estimated_rain_near_a_threshold_leaves_it_undecided(job, run_tool):
    minutes = [m for m in range(0, 121, 5) if not 20 <= m <= 35]
    table = job(rates(dict.fromkeys(minutes, 12 * EVEN), GRID))["OUTPUT_TABLE"]
    made = run_tool(
        "thresholds", INPUT=table, THRESHOLDS="15 mm in 1 h, 30 mm in 1 h", UNDECIDED=True
    )
    found = {(row["end"], row["threshold_mm"], row["status"]) for row in rows(made["OUTPUT"])}
    assert found == {(at(60), 15, "undecided")}
