from dataclasses import replace

import numpy as np
import pytest

from arealrain.core.diagnosis.diagnosis import clock_offsets
from arealrain.core.diagnosis.screening import Screening
from arealrain.core.gauges.checks.settings import CheckSettings
from support import builders
from support.builders import Notes, field
from support.cases import germany, gothenburg

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def ahead(gauges, minutes):
    seconds = 60 * np.broadcast_to(minutes, len(gauges.names))[gauges.station]
    return replace(gauges, start=gauges.start + seconds, end=gauges.end + seconds)


@pytest.mark.parametrize(
    "minutes", [0, 120, 60, -300, [0] * 4 + [120] + [0] * 6, [120] * 10 + [0]], ids=str
)
def test_it_finds_the_offset_of_a_network_or_of_single_gauges(data, minutes):
    case = gothenburg(data)
    hours = case.depths(True)
    found = clock_offsets(hours, hours.grid, ahead(case.gauges, minutes), Notes())
    assert (found // 60 == minutes).all()


def test_short_periods_show_a_half_hour_zone():
    rain = np.random.default_rng(0).exponential(1, 72)
    steps = [field(np.full((5, 5), mm), 10 * i, 10 * i + 10) for i, mm in enumerate(rain)]
    gauge = ahead(builders.gauges(steps[0].grid, [(2, 2)], rain[:, None], 10), 330)
    assert clock_offsets(steps, steps[0].grid, gauge, Notes()) == [330 * 60]


@pytest.mark.parametrize(("minutes", "said"), [(0, ""), (120, "+120 minutes (+2 h) at 1142 of")])
def test_one_hour_of_a_large_network_is_enough(data, minutes, said):
    case, notes = germany(data), Notes()
    clock_offsets(case.depths(True), case.radar.grid, ahead(case.gauges, minutes), notes)
    assert said in notes.text
    assert bool(notes.warnings) == bool(minutes)


def test_a_late_gauge_is_not_blamed_for_its_values_and_can_be_corrected(data):
    case, settings = gothenburg(data), CheckSettings(correct_clock=True)
    clean, late = (
        Screening(case.depths(True), ahead(case.gauges, minutes), settings, Notes())
        for minutes in (0, 120)
    )
    np.testing.assert_array_equal(late.sound.end, clean.sound.end)
    assert [flag.offset_minutes for flag in late.flags if flag.offset_minutes] == [120] * 11
    assert len(late.flags) == len(clean.flags) + 11


def test_one_gauge_is_enough_over_two_days():
    rain, notes = np.random.default_rng(0).gamma(0.5, 4, 48), Notes()
    radar = [field(np.full((4, 4), mm), 60 * n, 60 * n + 60) for n, mm in enumerate(rain)]
    gauge = builders.gauges(radar[0].grid, [(1, 1)], np.roll(rain, 2)[:, None])
    clock_offsets(radar, radar[0].grid, gauge, notes)
    assert "Clock offset of +120 minutes" in notes.text


def test_an_offset_that_one_short_storm_only_suggests_is_neither_fault_nor_pass():
    rain, notes = np.array([0, 1, 6, 9, 4, 1, 0, 0, 0]), Notes()
    radar = [field(np.full((4, 4), mm), 60 * n, 60 * n + 60) for n, mm in enumerate(rain)]
    gauge = builders.gauges(radar[0].grid, [(1, 1)], np.roll(rain, 1)[:, None])
    assert clock_offsets(radar, radar[0].grid, gauge, notes) == [0]
    assert notes.codes == {"too_little_to_tell": "note"}
    assert "+60 minutes" in notes.text
