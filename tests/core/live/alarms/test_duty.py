"""Whole updates as a duty officer meets them: late gauges, dead feeds and a storm on its way."""

import subprocess
import sys
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest

from arealrain.core.adjustment.settings import MethodName
from arealrain.core.live import feeds
from arealrain.core.live.settings import AlarmSettings
from arealrain.core.live.setup import Setup
from arealrain.core.live.update import update
from arealrain.core.model.periods import UTC, to_seconds
from arealrain.core.model.quantities import Quantity
from arealrain.core.model.thresholds import parse_thresholds
from support.builders import Notes, at, field, gauges, grid, stack_file
from support.cases import benchmark_module
from support.catchments import box, catchments, cells_wkt, records
from support.feeding import quick

GRID = grid(40, 40)
SITES = [(12, 12), (12, 27), (27, 12), (27, 27), (20, 20)]
BASIN = catchments(GRID.crs, cells_wkt(GRID, box(15, 15, 25, 25)))


class Station:
    """Even rain. Times are minutes after T0; `out` has the last update's tables."""

    def __init__(self, root, thresholds="red: 20 mm in 1 h"):
        (root / "scans").mkdir()
        limits = parse_thresholds(thresholds)
        self.setup = Setup(root / "scans", root / "store", BASIN, quick(), thresholds=limits)
        self.gauges = None

    def scan(self, first, last, mm_h):
        for t in range(first, last + 1, 5):
            scan = field(np.full(GRID.shape, mm_h), t, t, Quantity.RATE)
            stack_file(self.setup.folder / f"{t}.tif", [scan])

    def read(self, quarters_mm_h, step=15):
        """No two readings are alike, or the gauges would pass for stuck."""
        rates = np.outer(quarters_mm_h, np.ones(len(SITES)))
        rates *= 1 + 0.004 * np.sin(np.arange(rates.size)).reshape(rates.shape)
        self.gauges = gauges(GRID, SITES, rates * step / 60, step)

    def update(self, **changes):
        self.notes = Notes()
        with update(replace(self.setup, **changes), lambda: self.gauges, self.notes) as products:
            made = products.tables(False)
            self.out = {name[7:].lower(): records(table()) for name, table in made.items()}
            self.rasters = {name: list(stack()) for name, stack in products.stacks().items()}
        return [(row["cause"], row["raised"], row["cleared"]) for row in self.out["alarms"]]

    def column(self, table, name):
        return [row[name] for row in self.out[table]]


@pytest.fixture
def station(tmp_path):
    return Station(tmp_path)


def test_when_the_radar_stops_the_gauges_give_rows_and_alarms_until_scans_revise_them(station):
    station.scan(0, 60, 0)
    station.read([0] * 4)
    assert station.update() == []
    for hours in (1, 2, 3):
        station.read([0] * 4 + [40] * 4 * hours)
        alarms = station.update()
    assert station.column("table", "depth_mm") == pytest.approx([0, 40, 40, 40], rel=0.1)
    assert station.column("table", "adjustment")[1:] == ["gauges_only"] * 3
    assert [(cause, cleared) for cause, _, cleared in alarms] == [("radar", None), ("rain", None)]
    assert at(90) <= alarms[1][1] <= at(95)
    assert station.notes.codes["radar_silent"] == "doubt"
    assert station.out["forecast"] == []

    station.scan(65, 240, 36)
    assert [cleared for *_, cleared in station.update()] == [at(240), None]
    assert station.column("table", "adjustment")[1:] == ["adjusted"] * 3
    assert "radar_silent" not in station.notes.codes


@pytest.mark.parametrize("step", [15, 60])
def test_the_running_hour_keeps_the_bias_of_gauges_that_have_yet_to_finish_it(station, step):
    station.scan(0, 60, 12)
    station.read([24] * (60 // step), step)
    station.update()
    for now in (65, 70, 115):
        station.scan(now - 45, now, 12)
        station.read([24] * (now // step), step)
        assert [cleared for *_, cleared in station.update()] == [None]
        assert station.column("running", "depth_mm") == pytest.approx([24], rel=0.15)
        partly_reported = now % 60 > step
        flag = "gauges_completed" if partly_reported else "recent_bias"
        assert station.column("running", "flags") == [flag]


def test_the_outlook_adds_the_biased_forecast_to_the_rain_that_has_fallen(tmp_path):
    station = Station(tmp_path, "yellow: 40 mm in 6 h, red: 200 mm in 6 h")
    station.scan(0, 180, 6)
    station.read([12] * 12)
    assert station.update() == [("forecast", at(180), None)]
    yellow, red = station.out["outlook"]
    assert yellow["fallen_mm"] == pytest.approx(36, rel=0.05)
    assert (yellow["probability"], red["probability"], red["minutes_until"]) == (1, 0, None)
    assert yellow["minutes_until"] == pytest.approx(22, abs=10)
    assert station.out["forecast"][0]["depth_mm"] == pytest.approx(1, rel=0.15)
    assert station.column("status", "level") == ["yellow likely"]
    assert max(station.column("table", "end")) == at(180)
    assert len(station.rasters["OUTPUT_FORECAST_RASTER"]) == 24


def test_a_threshold_shorter_than_the_period_is_timed_by_the_scans(tmp_path):
    station = Station(tmp_path, "9 mm in 15 min")
    station.scan(0, 180, 0)
    station.scan(75, 90, 40)
    assert station.update() == [("rain", at(90), at(125))]
    assert station.column("alarms", "peak_mm") == pytest.approx([10], rel=0.01)


def test_an_alarm_stands_through_an_outage_of_everything(station):
    station.scan(0, 60, 30)
    station.update()
    station.scan(300, 340, 0)
    assert [cleared for *_, cleared in station.update()] == [None]
    station.scan(345, 400, 0)
    [(*_, cleared)] = station.update()
    assert at(360) <= cleared <= at(390)


@pytest.mark.parametrize("start_h", [0, 24 * 365])
def test_feeds_that_both_stop_are_silent_by_the_computers_clock(station, monkeypatch, start_h):
    """Also in a replay, a year later."""
    station.scan(0, 60, 0)
    station.read([0] * 4)
    for minutes, silent in ((1, []), (25, []), (40, ["radar"]), (100, ["radar", "gauges"])):
        now = to_seconds(at(60 * start_h + 60 + minutes))
        monkeypatch.setattr(feeds.time, "time", lambda now=now: now)
        assert [cause for cause, *_ in station.update()] == silent
    assert station.column("feeds", "age_minutes") == pytest.approx([100, 100], abs=1)
    station.update(alarms=AlarmSettings(gauges_silent_minutes=0))
    assert station.column("feeds", "silent") == [True, False]


def test_neither_an_archive_of_gauges_nor_a_misdated_reading_moves_the_clock(tmp_path):
    for name in ("archive", "misdated"):
        (tmp_path / name).mkdir()
        station = Station(tmp_path / name)
        station.scan(0, 60, 1)
        station.read([1] * (400 if name == "archive" else 4))
        if name == "misdated":
            for times in (station.gauges.start, station.gauges.end):
                times[-1] += 86_400
        assert station.update() == []
        assert station.column("running", "end") == [at(60)]


def test_gauges_alone_make_a_store_that_later_takes_radar(station):
    station.read([0] * 4 + [30] * 5)
    assert [cause for cause, *_ in station.update(folder=None)] == ["rain"]
    assert station.column("table", "depth_mm") == pytest.approx([0, 30], rel=0.1)
    assert station.column("running", "end") == [at(135)]
    assert station.column("feeds", "feed") == ["gauges"]
    station.scan(60, 135, 28)
    assert [cause for cause, *_ in station.update()] == ["rain"]
    assert station.column("table", "adjustment") == ["gauges_only", "adjusted"]
    assert all(one.grid.matches(GRID) for one in station.rasters["OUTPUT_RASTER"])


def test_a_store_with_no_data_has_every_output_and_misses_its_radar_in_time(station, monkeypatch):
    assert station.update() == []
    assert station.column("status", "level") == station.column("feeds", "newest") == [None]
    later = feeds.time.time() + 3600
    monkeypatch.setattr(feeds.time, "time", lambda: later)
    assert [cause for cause, *_ in station.update()] == ["radar"]


def test_the_radars_last_minutes_still_count_when_their_hour_comes_from_gauges(tmp_path):
    station = Station(tmp_path, "30 mm in 3 h")
    station.scan(0, 100, 6)
    station.update()
    station.read([6] * 4 + [0] * 6)
    station.update()
    assert station.column("outlook", "fallen_mm") == pytest.approx([10], rel=0.05)


def test_rain_that_only_the_gauges_saw_alarms_though_the_radar_is_back(station):
    station.scan(0, 60, 0)
    station.read([0] * 8)
    station.update()
    station.read([0] * 8 + [60] * 2)
    station.scan(165, 170, 0)
    assert [(cause, cleared) for cause, _, cleared in station.update()][1:] == [("rain", None)]
    assert station.column("outlook", "fallen_mm") == pytest.approx([30], rel=0.02)


def test_the_gauges_alarm_under_a_method_that_needs_radar(station):
    station.setup = replace(station.setup, job=quick(MethodName.SOA))
    station.scan(0, 60, 0)
    for hours in (0, 3, 30, 60, 90):
        station.read([0] * 4 + [40] * 4 * hours)
        alarms = [(cause, cleared) for cause, _, cleared in station.update()]
        assert alarms == [("radar", None), ("rain", None)] * bool(hours)
    assert station.column("table", "end") == [at(60)]


def test_scans_without_data_are_a_silent_radar(station):
    station.scan(0, 60, 1)
    station.scan(65, 150, np.nan)
    assert station.update() == [("radar", at(90), None)]
    assert station.column("feeds", "newest") == [at(60)]
    station.scan(155, 155, 1)
    assert station.update() == [("radar", at(90), at(155))]


def test_a_low_radar_that_stops_within_a_long_period_does_not_shift_its_rain(station):
    station.setup = replace(station.setup, job=quick(period=180))
    station.scan(0, 130, 10)
    station.read([30] * 14)
    station.update()
    assert station.column("outlook", "fallen_mm") == pytest.approx([30], rel=0.05)


def test_a_lost_folder_stops_no_alarm_of_the_gauges(station):
    station.scan(0, 60, 0)
    station.update()
    station.setup.folder.rename(station.setup.folder.with_name("unplugged"))
    station.read([0] * 4 + [40] * 4)
    assert {cause for cause, *_ in station.update()} == {"radar", "rain"}
    assert station.notes.codes["folder_missing"] == "doubt"


@pytest.mark.one_qgis
def test_gothenburgs_alarm_holds_from_one_quarter_of_the_gauges_to_the_next(data, tmp_path):
    bench, station = benchmark_module("alarm_replay"), Station(tmp_path, "5 mm in 1 h")
    (radar, quarters), seen = bench.night(0, 4), []
    first = datetime(2015, 7, 26, 3, 45, tzinfo=UTC)
    for now in (first + timedelta(minutes=minutes) for minutes in (0, 5, 10, 15)):
        stack_file(station.setup.folder / "night.tif", radar.between(radar.span.start, now))
        station.gauges = quarters.keep(quarters.end <= to_seconds(now))
        station.update(catchments=bench.city())
        east = station.out["running"][1]
        assert east["depth_mm"] > max(5, 1.4 * east["radar_mm"])
        assert ("east", now) in {(r["catchment"], r["end"]) for r in station.out["exceedances"]}
        seen += [
            (r["episode"], r["cleared"]) for r in station.out["alarms"] if r["catchment"] == "east"
        ]
    assert seen == [(seen[0][0], None)] * 4


@pytest.mark.one_qgis
def test_fifty_kills_change_no_episode_and_lose_no_message(data):
    script = Path(__file__).parents[4] / "benchmarks" / "alarm_replay.py"
    done = subprocess.run([sys.executable, script], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
