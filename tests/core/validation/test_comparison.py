import numpy as np
import pytest

from arealrain.core.model.catchment_series import CatchmentSeries
from arealrain.core.support.errors import InputError
from arealrain.core.validation.comparison import compare_series
from arealrain.core.validation.settings import ComparisonSettings
from support.builders import Notes


def series(minutes=60, every=None, first=0, **depths):
    values = np.array(list(depths.values()), float)
    catchment, step = np.indices(values.shape).reshape(2, -1)
    start = 60 * (first + step * (every or minutes))
    return CatchmentSeries(
        tuple(depths), catchment, start, start + 60 * minutes, values.ravel(), {}
    )


def compare(ours, reference, notes=None):
    return compare_series({"ours": ours}, reference, ComparisonSettings(), notes or Notes())


def test_the_areal_error_is_the_mean_over_storms_and_catchments():
    dry = [0] * 6
    reference = series(a=[4, 6, *dry, 2], b=[0, 5, *dry, 0.5])
    ours = series(b=[1, 5, *dry, 3], a=[6, 2, *dry, 3])
    found = compare(ours, reference)
    assert found.storm_count() == 3  # b's second storm is too small
    assert found.areal_error("ours") == pytest.approx(((0.2 + 0.5 + 0.2) / 3, (2 + 1 + 1) / 3))
    assert found.areal_error("ours", slice(1, 2)) == pytest.approx((0.2, 1))


def test_a_short_pause_does_not_end_a_storm():
    found = compare(series(a=[6, *[0] * 5, 4]), series(a=[4, *[0] * 5, 6]))
    assert (found.storm_count(), found.areal_error("ours")) == (1, (0, 0))


def test_shorter_periods_are_summed_and_a_gap_is_not_taken_for_dry():
    notes = Notes()
    found = compare(series(a=[1, 2, 3, np.nan, 5, 6]), series(120, a=[4, 9, 10]), notes)
    assert (found.series["ours"].tolist(), found.reference.tolist()) == ([[3, 11]], [[4, 10]])
    assert "1 of 3 depths" in notes.text


def test_running_hours_do_not_count_rain_twice():
    found = compare(series(every=30, a=[1, 9, 2, 9, 3]), series(every=30, a=[2, 0, 2, 0, 2]))
    assert found.series["ours"].tolist() == [[1, 2, 3]]


def test_a_catchment_that_one_table_lacks_is_named():
    notes = Notes()
    assert compare(series(a=[1], c=[1]), series(a=[2], b=[2]), notes).catchments == ["a"]
    assert "b, c" in notes.text


def test_tables_with_nothing_in_common_are_refused():
    with pytest.raises(InputError, match="ID_FIELD"):
        compare(series(a=[1]), series(b=[1]))
    with pytest.raises(InputError, match=r"00:00:00Z/.*00:30:00Z/.*OFFSET"):
        compare(series(first=30, a=[1, 1]), series(a=[1, 1]))
