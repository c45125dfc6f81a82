from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.accumulation.windows import windows
from arealrain.core.model.catchment_names import naming_field
from arealrain.core.model.periods import to_seconds
from arealrain.core.pipeline.preview.fitting_period import fitting_period
from arealrain.core.support.feedback import SILENT
from support.builders import gauges, grid, period


def depths(first, step, count):
    return [period(first + n * step, first + (n + 1) * step) for n in range(count)]


def readings(first, step, count):
    made = gauges(grid(2, 2), [(0, 0)], [[1]] * count, step)
    return replace(made, start=made.start + 60 * first, end=made.end + 60 * first)


@pytest.mark.parametrize(
    ("radar", "read", "expected"),
    [
        (depths(0, 5, 144), readings(0, 10, 72), (60, 0)),
        (depths(50, 5, 12), readings(50, 60, 1), (60, 50)),
        (depths(50, 60, 24), None, (60, 50)),
        (depths(0, 60, 96), readings(19 * 60, 1440, 3), (1440, 420)),  # T0 is noon
        (depths(0, 180, 8), readings(0, 60, 24), (180, 0)),
        ([period(5 * n) for n in range(8)], None, (5, 0)),
        ([period(5 * n) for n in range(25)], None, (30, 0)),
    ],
)
def test_the_period_is_an_hour_unless_the_data_call_for_another(radar, read, expected):
    found = fitting_period(radar, read)
    assert (found.period, found.offset) == expected


@given(st.sampled_from([5, 10, 15, 30, 60, 180, 1440]), st.integers(0, 287), st.integers(1, 8))
def test_no_reading_is_split(step, fifths, count):
    radar, read = depths(5 * fifths, 5, count * step // 5), readings(5 * fifths, step, count)
    found = windows(radar, fitting_period(radar, read), SILENT)
    assert found
    assert all((to_seconds(one.end) - read.end[0]) % (60 * step) == 0 for one in found)


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"id": [1, 2], "code": ["a", "b"], "Name": ["Agger", "Sieg"]}, "Name"),
        ({"name": ["Agger", "Agger"], "code": ["a", "b"]}, "code"),
        ({"area": [12, 17], "basin_id": [4, 9]}, "basin_id"),
        ({"area": [12.5, 17.0], "width": [3, 4], "name": [None, ""]}, ""),
        ({}, ""),
        ({"basin_name": ["a", "b"], "NAME": ["c", "d"]}, "NAME"),
        ({"edited": ["2020/01/01", "2020/01/02"], "id": [1, 2]}, "id"),
    ],
)
def test_the_field_of_names_tells_the_catchments_apart(columns, expected):
    assert naming_field(columns) == expected
