import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.events.settings import EventSettings
from arealrain.core.events.tables import event_tables
from support.builders import Notes, at
from support.catchments import ABSENT, records, series

DRY = [0] * 6


def tables(depths, hours=(1, 3), settings=None, notes=None, **shape):
    one = series({"a": depths}, **shape)
    found = event_tables([one], hours, settings or EventSettings(), None, notes or Notes())
    return [records(table) for table in found]


def test_a_dry_time_parts_storms_and_a_least_depth_drops_drizzle():
    depths = [*DRY, 2, 0, 0, 0, 0, 0, 8, 1, *DRY, 0.5, *DRY, 4, *DRY]
    (first, second), maxima = tables(depths, settings=EventSettings(antecedent_days=1))
    assert (first["start"], first["end"], first["depth_mm"]) == (at(360), at(840), 11)
    assert (first["peak_mm_h"], first["peak_end"], first["flags"]) == (8, at(780), "")
    assert (first["antecedent_mm"], first["antecedent_known_mm"]) == (None, 0)
    assert (second["event"], second["depth_mm"], second["antecedent_mm"]) == (2, 4, 11.5)
    assert [(row["duration_h"], row["depth_mm"]) for row in maxima] == [
        (1, 8),
        (3, 9),
        (1, 4),
        (3, 4),
    ]


@pytest.mark.parametrize("lost", [None, ABSENT])
def test_missing_time_is_not_dry(lost):
    notes = Notes()
    [event], maxima = tables(
        [*DRY, 5, 0, 0, 0, *[lost] * 8, 0, 0, 0, 1, *DRY], (1, 24), notes=notes
    )
    assert (event["depth_mm"], event["known_mm"], event["missing_h"]) == (None, 6, 8)
    assert event["flags"] == "missing_time" and "missing time" in notes.warnings[0]
    assert [(row["depth_mm"], row["known_mm"]) for row in maxima] == [(5, 5), (None, 6)]


@pytest.mark.parametrize("lost", [None, ABSENT])
def test_a_long_outage_ends_an_event_and_says_so(lost):
    events, _ = tables([*DRY, 5, *[lost] * 100, 3, *DRY, 2])
    assert [event["flags"] for event in events] == ["open_end", "open_start", "open_end"]


def test_a_window_with_a_gap_or_part_of_a_period_is_not_whole():
    _, [gap] = tables([5, ABSENT, 1], [2])
    assert (gap["depth_mm"], gap["known_mm"], gap["missing_h"]) == (None, 5, 1)
    _, [short, odd] = tables([5, 1], [0.25, 1.5])
    assert (short["known_mm"], odd["depth_mm"], odd["known_mm"]) == (None, None, 5)


def test_running_hours_count_once_and_give_the_sliding_maximum():
    running = np.convolve([0, 0, 0, 4, 4, 0, 0, 0], np.ones(4), "full")[3:]
    [event], [hour] = tables(running.tolist(), [1], step=15, length=60)
    assert (event["depth_mm"], event["peak_mm_h"], hour["depth_mm"]) == (8, 4, 8)


def test_a_trace_in_short_periods_does_not_join_two_storms():
    events, _ = tables([2, *[0] * 50, 0.02, *[0] * 50, 3, 0.02], step=5)
    assert [event["depth_mm"] for event in events] == [2, 3.02]


def test_an_event_has_the_flags_of_its_rows():
    events, _ = tables([3, *DRY, 4, *DRY], flags=["", *[""] * 6, "gauges_set_aside", *[""] * 6])
    assert [event["flags"] for event in events] == ["open_start", "gauges_set_aside"]


@pytest.mark.parametrize("depths", [[0, 0], [None, None]])
def test_no_rain_gives_no_rows(depths):
    assert tables(depths) == [[], []]


@given(st.lists(st.sampled_from([0, 0, 0, 1, 2.5, 7]), min_size=1, max_size=60), st.integers(1, 9))
def test_events_hold_all_rain_and_their_maxima_are_plain_sums(depths, hours):
    events, maxima = tables(depths, [hours], EventSettings(dry_hours=2))
    assert sum(event["depth_mm"] for event in events) == sum(depths)
    for event, row in zip(events, maxima):
        first, last = (round((event[k] - at(0)).total_seconds() / 3600) for k in ("start", "end"))
        assert row["depth_mm"] == np.convolve(depths[first:last], np.ones(hours)).max()
        assert event["start"] <= row["start"] < row["end"] <= event["end"]
