"""The life of an alarm, on totals that are given by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.io.store.store import NEVER, open_store
from arealrain.core.live.alarms.episodes import changing, episode_table
from arealrain.core.live.alarms.levels import Level, catchment_levels
from arealrain.core.live.alarms.rules import RAIN, Totals, follow_forecast, follow_rain
from arealrain.core.live.revision import COLUMNS
from arealrain.core.model.periods import to_seconds
from arealrain.core.model.thresholds import parse_thresholds
from arealrain.core.support.errors import InputError
from arealrain.core.support.feedback import SILENT
from support.builders import T0, at
from support.catchments import records

YELLOW, RED = Level(3600, 10, "yellow", 1), Level(3600, 20, "red", 2)
GAP = np.nan


class Desk:
    """Totals come every 10 minutes from T0, and an alarm clears after 30 calm minutes."""

    def __init__(self, alarms):
        self.alarms = alarms
        alarms.add_receiver("test")

    def judge(self, totals, chances=(GAP, GAP)):
        totals = np.array(totals, float)
        times = to_seconds(T0) + 600 * np.arange(len(totals))
        seen = Totals(times, np.nan_to_num(totals), np.where(np.isnan(totals), np.inf, totals))
        with changing(self.alarms, NEVER) as by_subject:
            for level, chance in zip((YELLOW, RED), chances):
                follow_rain(by_subject["a", RAIN], "a", level, seen, 1800)
                follow_forecast(by_subject["a", RAIN], "a", level, seen, 1800, (chance, 12, 3600))

    def follow(self, totals, chances=None):
        for count in range(1, len(totals) + 1):
            self.judge(totals[:count], chances[count - 1] if chances else (GAP, GAP))

    @property
    def told(self):
        return [(m["event"], m["level"], m["time"][11:16]) for m in self.alarms.owed("test")]

    @property
    def episodes(self):
        return records(episode_table(self.alarms.since(NEVER)))


@pytest.fixture
def desk(tmp_path):
    with open_store(tmp_path, COLUMNS, 0, SILENT) as store:
        yield Desk(store.alarms)


def test_one_episode_rises_falls_and_clears_only_after_a_while_clearly_below(desk):
    desk.follow([2, 11, 4, 12, 25, 15, 15, 9, 9, 9, 9, 7, 7, 7, 7, 1])
    assert desk.told == [
        ("raise", "yellow", "12:10"),
        ("rise", "red", "12:40"),
        ("fall", "yellow", "13:10"),
        ("clear", "yellow", "14:10"),
    ]
    [row] = desk.episodes
    assert (row["level"], row["raised"], row["cleared"]) == ("red", at(10), at(130))
    assert (row["peak_mm"], row["peak_time"], row["level_now"]) == (25, at(40), None)


def test_missing_data_clear_nothing_and_a_revision_takes_nothing_back(desk):
    desk.follow([11, *[GAP] * 12, 0, 0])
    assert desk.told == [("raise", "yellow", "12:00")]
    desk.judge([5, *[GAP] * 12, 0, 0, 0])
    assert [(row["peak_mm"], row["cleared"]) for row in desk.episodes] == [(11, at(150))]


def test_late_data_raise_what_was_missed_beside_an_alarm_that_stands(desk):
    desk.follow([0, 5, 0, 0, 0, 0, 0, 11])
    for _ in range(2):
        desk.judge([0, 22, 0, 0, 0, 0, 0, 11])
    assert desk.told[1:] == [("raise", "red", "12:10"), ("clear", "red", "12:40")]
    assert desk.alarms.owed("test")[-1]["level_now"] == "yellow"
    assert [row["cleared"] for row in desk.episodes] == [at(40), None]


def test_a_likely_threshold_is_an_early_level_of_the_same_episode(desk):
    chances = [(0.4, 0), (0.6, 0), (0.3, 0), (1, 0), (1, 0.7), *[(0, 0)] * 4]
    desk.follow([0, 2, 6, 11, 12, 3, 0, 0, 0], chances)
    assert [told[:2] for told in desk.told] == [
        ("raise", "yellow likely"),
        ("rise", "yellow"),
        ("outlook", "red likely"),
        ("clear", "yellow"),
    ]
    assert [(row["level"], row["raised"]) for row in desk.episodes] == [("yellow", at(10))]


def test_an_early_alarm_outlasts_the_loss_of_the_forecast(desk):
    desk.follow([0] * 12, [(0.9, 0), *[(GAP, GAP)] * 11])
    assert desk.told == [("raise", "yellow likely", "12:00"), ("clear", "yellow likely", "13:30")]


@given(st.lists(st.sampled_from([0, 0, 0, 0, 9, 12, 30, GAP]), min_size=1, max_size=30), st.data())
def test_missed_updates_change_no_episode(tmp_path_factory, totals, data):
    some = data.draw(st.sets(st.integers(1, len(totals))))
    found = []
    for counts in (range(1, len(totals)), sorted(some)):
        with open_store(tmp_path_factory.mktemp("store"), COLUMNS, 0, SILENT) as store:
            desk = Desk(store.alarms)
            for count in (*counts, len(totals)):
                desk.judge(totals[:count])
            found.append((desk.episodes, desk.told))
    assert found[0] == found[1]
    assert bool(found[0][0]) == any(total >= 10 for total in totals)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("30 mm in 1 h, 10 mm in 1 h, 40 mm in 3 h", ["level 1", "level 2"]),
        ("Flood: 30 mm in 1 h; Watch: 10 mm in 1 h, 20 mm in 3 h", ["Watch", "Flood"]),
        ("red: 50 mm in 3 h, yellow: 20 mm in 1 h", ["yellow", "red"]),
        ("Stufe 1: 20,5 mm in 1 h, Stufe 2: 50 mm in 3 h", ["Stufe 1", "Stufe 2"]),
    ],
)
def test_levels_are_ordered_by_their_depths_their_colours_or_as_written(text, expected):
    [levels] = catchment_levels(parse_thresholds(text), ["a"], SILENT).values()
    assert sorted({(one.rank, one.name) for one in levels}) == list(enumerate(expected, 1))


def test_levels_that_contradict_each_other_are_refused():
    text = "a: 10 mm in 1 h, 50 mm in 3 h; b: 20 mm in 1 h, 40 mm in 3 h"
    with pytest.raises(InputError, match="no order"):
        catchment_levels(parse_thresholds(text), ["a"], SILENT)
