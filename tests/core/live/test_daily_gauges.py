"""A long reading revises its periods when it comes, and the store ends as a desktop run does."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.accumulation.settings import Window
from arealrain.core.model.field import Stack
from arealrain.core.model.periods import Period, to_seconds
from arealrain.core.pipeline.settings import IntakeSettings
from support.adjusting import scattered, showers
from support.builders import field, gauges, stack_file
from support.daily import read_every
from support.feeding import Feed, assert_same, desktop, quick, scans, storm, time


def mixed(minutes=180, after=0):
    return read_every(storm().gauges, range(2, 9), minutes, after)


def until(given, hours, long_hours):
    limit = np.where(given.end - given.start > 3600, long_hours, hours)
    return given.keep(given.end <= to_seconds(time(0)) + 3600 * limit)


def test_a_reading_revises_the_periods_under_it_when_it_comes(tmp_path):
    feed = Feed(tmp_path)
    feed.deliver(0, 4)
    feed.gauges = until(mixed(), 4, 0)
    before = feed.update()
    feed.gauges = until(mixed(), 4, 4)
    after = feed.update()
    assert {row["long_readings"] for row in before} == {0}
    assert {row["end"] for row in after if row["long_readings"]} == {time(1), time(2), time(3)}
    assert_same(after, desktop(scans().between(time(0), time(4)), feed.gauges))
    assert list(after[0])[-1] == "provisional"


@pytest.mark.parametrize(
    ("settings", "readings_lead"),
    [(quick(period=10), -0.4), (quick(period=10), 2), (quick(period=30, window=Window.RUNNING), 0)],
)
def test_the_look_back_counts_from_the_end_of_the_reading(tmp_path, settings, readings_lead):
    """With periods of 10 minutes, the last ones begin beyond the history of the first."""
    feed, given = Feed(tmp_path, look_back_hours=0.5), mixed(110, 35)
    for hour in range(1, 7):
        feed.deliver(hour - 1, hour)
        feed.gauges = until(given, hour, max(hour + readings_lead, 2.5))
        rows = feed.update(job=settings)
        assert "readings_too_late" not in feed.notes.codes
    assert_same(rows, desktop(gauges=feed.gauges, settings=settings))
    assert any(row["long_readings"] and not row["provisional"] for row in rows)


def test_days_that_end_at_ten_to_six_and_come_late_equal_a_desktop_run(tmp_path):
    on, places, feed = storm().grid, scattered(30, 30, 6), Feed(tmp_path)
    true = [showers(30, 30, hour) * (hour % 6 == 0) for hour in range(96)]
    radar = [field(0.6 * mm, 60 * n, 60 * n + 60, geometry=on) for n, mm in enumerate(true)]
    tenths = np.repeat([mm[tuple(np.rint(places).astype(int).T)] / 6 for mm in true], 6, axis=0)
    given = read_every(gauges(on, places, tenths, step=10), [0, 1, 2, 3], 1440, after=50)
    for hour in range(8, 97, 8):
        stack_file(feed.folder / f"{hour}.nc", radar[hour - 8 : hour])
        feed.gauges = until(given, hour, hour - 20)
        rows = feed.update()
        assert "readings_too_late" not in feed.notes.codes
    assert_same(rows, desktop(Stack.of(radar), feed.gauges))
    assert {row["long_readings"] for row in rows if not row["provisional"]} == {0, 4}


def test_a_source_may_hold_only_the_latest_readings_of_each_kind(tmp_path):
    feed, given = Feed(tmp_path), mixed(120)
    for hour in (2, 4, 6):
        feed.deliver(hour - 2, hour)
        known = until(given, hour, hour)
        kept_s = 3 * 3600 * (known.end - known.start < 3600)
        feed.gauges = known.keep(known.end >= to_seconds(time(hour)) - kept_s)
        rows = feed.update()
    assert_same(rows, desktop(gauges=given))


def test_a_reading_that_comes_after_one_of_its_periods_is_final_is_reported(tmp_path):
    feed = Feed(tmp_path, look_back_hours=1)
    feed.deliver(0, 3)
    feed.gauges = until(mixed(), 3, 0)
    feed.update()
    feed.gauges = until(mixed(), 3, 3)
    rows = feed.update()
    assert "readings_too_late" in feed.notes.codes
    assert {row["end"] for row in rows if row["long_readings"]} == {time(2), time(3)}


@pytest.mark.parametrize("on", [True, False])
def test_a_new_store_waits_once_for_daily_gauges_that_may_yet_report(tmp_path, on):
    feed, settings = Feed(tmp_path), replace(quick(), intake=IntakeSettings(long_readings=on))
    feed.deliver(0, 1)
    for hours, final in ((30, not on), (52, True)):
        some = scans().between(time(0), time(0.2))
        later = [replace(s, period=Period.at(s.period.end + timedelta(hours=hours))) for s in some]
        stack_file(feed.folder / f"{hours}.nc", Stack.of(later))
        assert feed.update(job=settings)[0]["provisional"] != final
