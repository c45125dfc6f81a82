import numpy as np
import pytest

from arealrain.core.areal.coverage import Coverage
from arealrain.core.areal.series import long_table, reported, totals_table, wide_table
from support.builders import Notes, at, field, grid
from support.catchments import box, catchments, cells_wkt, records

GRID = grid(1, 2)
CELLS = Coverage(
    catchments(GRID.crs, *(cells_wkt(GRID, box(c, 0, c + 1, 1)) for c in (0, 1))), GRID
)


def hours(*steps):
    return [CELLS.summarise(field([values], start, start + 60)) for start, values in steps]


def test_extra_columns_take_a_value_a_catchment_or_a_period():
    first, second = hours((0, [1, np.nan]), (60, [0, 2]))
    rains = [first.with_extra(status="adjusted", high=np.array([3.0, 4.0])), second]
    rows = records(long_table(["a", "b"], rains, {"status": str, "high": float}))
    assert [(r["catchment"], r["end"], r["depth_mm"], r["status"], r["high"]) for r in rows] == [
        ("a", at(60), 1, "adjusted", 3),
        ("b", at(60), None, "adjusted", 4),
        ("a", at(120), 0, None, None),
        ("b", at(120), 2, None, None),
    ]


def test_wide_headers_differ_from_the_times_and_from_each_other_in_any_case():
    notes = Notes()
    [row] = records(wide_table(["End", "end"], hours((0, [1, 2])), notes))
    assert row == {"start": at(0), "end": at(60), "End_2": 1, "end_3": 2}
    assert "'End' -> 'End_2'" in notes.text


def test_a_total_with_a_missing_period_does_not_pass_as_complete():
    notes = Notes()
    whole, broken = records(totals_table(CELLS, hours((0, [1, np.nan]), (60, [2, 5])), notes))
    assert (whole["depth_mm"], whole["known_mm"], whole["missing_h"]) == (3, 3, 0)
    assert (whole["volume_m3"], whole["area_km2"]) == pytest.approx((3000, 1))
    assert (broken["depth_mm"], broken["volume_m3"], broken["known_mm"]) == (None, None, 5)
    assert (broken["missing_h"], broken["coverage"]) == (1, 0.5)
    assert "no total (1): c1" in notes.text


def test_time_between_periods_is_missing_from_a_total():
    row, _ = records(totals_table(CELLS, hours((0, [1, 1]), (180, [2, 2])), Notes()))
    assert (row["depth_mm"], row["known_mm"], row["missing_h"]) == (None, 3, 2)


def test_running_hours_count_once_in_a_total():
    running = hours(*((start, [6, 6]) for start in range(0, 80, 10)))
    row, _ = records(totals_table(CELLS, running, Notes()))
    assert (row["depth_mm"], row["start"], row["end"]) == (12, at(0), at(120))


def test_missing_rows_are_summed_up_in_one_warning():
    notes = Notes()
    list(reported(["a", "b"], hours((0, [1, np.nan]), (60, [1, np.nan])), notes))
    [warning] = notes.warnings
    assert warning.endswith("2 (b).")
