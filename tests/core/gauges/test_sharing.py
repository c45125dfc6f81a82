"""A long reading is shared out among its periods, and their sum is the reading."""

from dataclasses import replace

import numpy as np
import pytest
from chain import adjust, cases

from arealrain.core.adjustment.method import RadarOnly
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.adjustment.tables import FitTable, GaugeTable
from arealrain.core.clutter.mending import mended
from arealrain.core.model import spool
from arealrain.core.model.field import Stack
from arealrain.core.model.periods import to_seconds
from arealrain.core.pipeline.settings import IntakeSettings, JobSettings
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.cross_validation import cross_validate
from arealrain.core.validation.settings import ValidationSettings
from arealrain.core.validation.splits import make_plan
from support.adjusting import scattered, showers
from support.builders import T0, Notes, at, field, gauges, grid
from support.catchments import records
from support.daily import read_every

GRID = grid(20, 20)
PLAIN = Stages(RadarOnly(), IntakeSettings())
PLACES = [(10, 10), (10, 12), (3, 3)]


def hours(depths_mm, step=60, length=60):
    """Level rain."""
    return Stack.of(
        field(np.full(GRID.shape, mm), n * step, n * step + length, geometry=GRID)
        for n, mm in enumerate(depths_mm)
    )


def network(*readings):
    """Each reading is (station, first minute, last minute, mm)."""
    station, start, end, mm = np.array(readings, float).T
    start, end = (to_seconds(T0) + (60 * minutes).astype(np.int64) for minutes in (start, end))
    places = gauges(GRID, PLACES, [0] * len(PLACES))
    return replace(places, station=station.astype(int), start=start, end=end, depth_mm=mm)


def hourly(station, depths_mm):
    return [(station, 60 * n, 60 * n + 60, mm) for n, mm in enumerate(depths_mm)]


def shares(depths, given, station=0, method=PLAIN):
    found = (case.gauges for case, _ in cases(depths, given, method, SILENT))
    return [dict(zip(seen.index, seen.depth_mm)).get(station, np.nan) for seen in found]


def same(found, expected):
    return found == pytest.approx(expected, nan_ok=True, abs=1e-6)


def test_the_radar_times_the_rain_and_a_dry_hour_stays_dry():
    given = network((0, 0, 240, 16), (0, 240, 360, 0))
    found = shares(hours([1, 0, 3, 4, 2, 0]), given)
    assert same(found, [2, 0, 6, 8, 0, 0])
    assert found[1] == 0


def test_a_day_may_end_within_a_period():
    """The second hour has half of its 2 mm in each reading, times 3 and times 2."""
    given = network((0, 0, 90, 6), (0, 90, 210, 12))
    assert same(shares(hours([1, 2, 3, 4]), given), [3, 3 + 2, 6, np.nan])


def test_a_gauge_may_change_from_short_readings_to_a_long_one_within_a_period():
    given = network((0, 0, 30, 5), (0, 30, 180, 10))
    assert same(shares(hours([2, 1, 3]), given), [5 + 2, 2, 6])


def test_a_neighbour_moves_the_rain_to_the_hour_in_which_it_fell():
    given = network((0, 0, 120, 10), *hourly(1, [1, 4]))
    first, second = shares(hours([2, 2]), given)
    assert first + second == pytest.approx(10)
    assert 1 / 4 < first / second < 1 / 2


@pytest.mark.parametrize("radar_mm", [np.nan, 0])
def test_where_the_radar_is_missing_or_blind_the_neighbours_time_the_rain(radar_mm):
    given = network((0, 0, 180, 30), *hourly(2, [5, 0, 10]))
    assert shares(hours([radar_mm] * 3), given) == pytest.approx([10, 0, 20], rel=0.25)


def test_a_wild_neighbour_cannot_draw_a_whole_day_into_one_hour():
    given = network((0, 0, 180, 12), *hourly(1, [4, 999, 8]))
    assert shares(hours([4, 0, 8]), given)[1] < 1.5


def test_a_faint_echo_does_not_become_a_burst():
    assert same(shares(hours([0, 0.1, 0, 0]), network((0, 0, 240, 9))), [2, 3, 2, 2])


def test_heavy_rain_that_nothing_else_saw_is_refused_and_named():
    notes, alone = Notes(), network((0, 0, 240, 40))
    results = list(adjust(hours([0] * 4), alone, Stages.of(JobSettings()), notes))
    assert {result.reasons[0] for result in results} == {"rain_not_seen"}
    assert not any(result.field.values.any() for result in results)
    assert "Check its date" in notes.text
    assert same(shares(hours([0] * 4), network((0, 0, 240, 40), (2, 0, 240, 20))), [10] * 4)


def test_a_wet_reading_needs_nine_tenths_of_its_time_and_a_dry_one_none():
    given = network((0, 0, 600, 20))
    assert same(shares(hours([1] * 9), given), [2] * 9)
    assert same(shares(hours([np.nan] + [1] * 9), given), [np.nan] + [2] * 9)
    assert np.isnan(shares(hours([1] * 8), given)).all()
    assert shares(hours([1]), network((0, -600, 600, 0))) == [0]


@pytest.mark.parametrize(
    ("length", "mm", "on", "used"),
    [(25, 50, True, True), (26, 52, True, False), (25, 50, False, False), (25, -9, True, False)],
)
def test_the_limit_the_switch_and_a_negative_reading(length, mm, on, used):
    method, notes = Stages.of(JobSettings(intake=IntakeSettings(long_readings=on))), Notes()
    results = list(adjust(hours([1] * length), network((0, 0, 60 * length, mm)), method, notes))
    assert {result.long_readings for result in results} == {int(used)}
    assert ("long_readings_shared" in notes.codes) == used
    assert ("up to 25 hours" in notes.text) != used
    assert set(notes.codes.values()) == {"note"}


def test_running_hours_do_not_count_the_same_rain_twice():
    found = shares(hours([1] * 47, step=30), network((0, 0, 1440, 48)))
    assert same(found, [2] * 47)


def storm(seed, count=12):
    random, places = np.random.default_rng(seed), scattered(20, 20, 7, seed)
    true = [showers(20, 20, seed * 99 + n) * (random.random() < 0.7) for n in range(count)]
    measured = [mm[tuple(np.rint(places).astype(int).T)] for mm in true]
    depths = Stack.of(
        field(mm * random.uniform(0.4, 0.8), 60 * n, 60 * n + 60, geometry=GRID)
        for n, mm in enumerate(true)
    )
    return depths, gauges(GRID, places, measured)


@pytest.mark.parametrize("seed", range(4))
def test_the_shares_are_never_negative_and_add_up_to_each_reading(seed):
    depths, every = storm(seed)
    given = read_every(every, [0, 1, 2, 3], 360)
    for station in range(4):
        found = np.reshape(shares(depths, given, station), (2, 6))
        assert found.min() >= 0
        assert found.sum(axis=1) == pytest.approx(given.depth_mm[given.station == station])


def test_fields_that_wait_compressed_come_back_as_they_were(monkeypatch):
    depths, every = storm(1)
    given = read_every(every, [0, 1], 360)
    expected = shares(depths, given)
    monkeypatch.setattr(spool, "_PLAIN_BYTES", 0)
    assert shares(depths, given) == expected
    for (case, _), radar in zip(cases(depths, given, PLAIN, SILENT), depths):
        assert np.array_equal(case.radar.raw.values, radar.values)
        assert case.radar.period == radar.period


def test_with_daily_gauges_alone_the_merged_hours_add_up_to_their_readings():
    depths, every = storm(2)
    given = read_every(every, range(7), 720)
    results = adjust(depths, given, Stages.of(JobSettings()), SILENT)
    total = sum(result.field.values for result in results)
    found = GRID.sample(total, *GRID.locate(given.x, given.y, given.crs))
    assert found == pytest.approx(given.depth_mm, rel=0.15)


@pytest.mark.parametrize("name", [name for name in MethodName if name is not MethodName.NONE])
def test_a_withheld_gauge_has_no_say_in_the_shares_of_the_others(name):
    depths, every = storm(3, 6)
    given, method = read_every(every, [0, 1, 2, 3], 180), Stages.of(JobSettings(method=name))
    plan = make_plan(given, ValidationSettings())
    pairs = cross_validate(
        mended(depths), {"it": method.method}, replace(plan, disaggregate=True), (), SILENT, depths
    ).by_station()
    for station, periods in ((0, 3), (5, 1)):
        run = adjust(depths, given.keep(given.station != station), method, SILENT, depths)
        place = GRID.locate(given.x[[station]], given.y[[station]], given.crs)
        found = np.array([GRID.sample(result.field.values, *place)[0] for result in run])
        own = pairs[station].by_length()[60 * periods].estimates["it"]
        assert own == pytest.approx(found.reshape(-1, periods).sum(axis=1), abs=1e-4)


def test_cross_validation_judges_by_a_reading_that_ends_within_a_period():
    given = network((0, 30, 270, 9), *hourly(1, [1] * 5))
    plan = make_plan(given, ValidationSettings())
    pairs = cross_validate(hours([1, 2, 3, 4, 5]), {}, plan, (), SILENT).by_station()[0]
    assert (pairs.readings.depth_mm, pairs.estimates["radar"]) == ([9], [0.5 + 9 + 2.5])


def test_the_tables_say_where_a_long_reading_was_used():
    given = network((0, 0, 80, 4), (0, 80, 180, 5), *hourly(1, [3, 3, 3, 3]))
    method = Stages.of(JobSettings())
    fits, used = FitTable(method.method, True), GaugeTable(method.method, given, True)
    for result in adjust(hours([1] * 4), given, method, SILENT):
        fits.add(result)
        used.add(result)
    assert [row["long_readings"] for row in records(fits.table())] == [1, 1, 1, 0]
    rows = records(used.table())
    about = [(row["reading_mm"], row["reading_start"], row["reading_end"]) for row in rows]
    assert about[0::3] == [(4, at(0), at(80)), *[(5, at(80), at(180))] * 2, (None,) * 3]
    assert set(about[1::3]) == {(None,) * 3}
    assert [row["gauge_mm"] for row in rows[0:9:3]] == pytest.approx([3, 3, 3])
