import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from arealrain.core.io.tables.catchment_table import parse_catchment_table
from arealrain.core.io.tables.formulas import inert, restored
from arealrain.core.model.periods import to_seconds
from arealrain.core.support.errors import InputError
from support.builders import Notes, at
from support.catchments import COLUMNS


def parse(*rows, notes=None):
    return parse_catchment_table(COLUMNS, rows, "t.csv", notes or Notes())


@pytest.mark.parametrize(
    "end",
    [
        "2024-06-01T13:00:00Z",
        "2024-06-01T13:00:00.000Z",
        "2024-06-01 13:00",
        "2024-06-01T15:00:00+02:00",
        "2024/06/01 15:00:00+02",
    ],
)
def test_a_table_of_text_gives_the_typed_tables_numbers(end):
    columns = ["Depth_mm", "END", "Start", "Catchment", "provisional"]
    series = parse_catchment_table(columns, [("1,5", end, at(0), "'=a", "true")], "t.csv")
    assert (series.names, series.end[0], series.depth_mm[0]) == (("=a",), to_seconds(at(60)), 1.5)
    assert series.provisional.all()


def test_rows_are_sorted_repeats_count_once_and_missing_codes_are_missing():
    notes = Notes()
    late, early = ("b", at(60), at(120), -999), ("b", at(0), at(60), 2)
    series = parse(late, (7.0, at(0), at(60), None), early, early, notes=notes)
    assert series.names == ("b", "7")
    np.testing.assert_array_equal(series.depth_mm[series.rows_of(0)], [2, np.nan])
    assert len(notes.warnings) == 2


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([], "has no rows"),
        ([("a", at(0), at(60), 1), ("a", at(0), at(60), 2)], "two different depths for a"),
        ([("a", at(60), at(60), 1)], "does not end after it starts"),
        (
            [("a", "01/06/2024 12:00", at(60), 1)],
            "row 1: '01/06/2024 12:00' cannot be read as start",
        ),
        ([("a", None, at(60), 1)], "cannot be read as start"),
        ([(None, at(0), at(60), 1)], "cannot be read as catchment"),
        ([("a", at(0), at(60), "wet")], "cannot be read as depth_mm"),
    ],
)
def test_a_table_that_is_not_clear_is_refused(rows, message):
    with pytest.raises(InputError, match=message):
        parse(*rows)


def test_a_lacking_column_is_named():
    with pytest.raises(InputError, match="lacks the columns depth_mm"):
        parse_catchment_table(COLUMNS[:3], [], "t.csv")


@settings(max_examples=200)
@given(st.text("'=+-@ \t\r1a.", max_size=5))
def test_inert_text_is_no_formula_and_can_be_restored(text):
    safe = inert(text)
    assert restored(safe) == text
    if safe.lstrip().startswith(tuple("=+-@")):
        assert float(safe) == float(text)
