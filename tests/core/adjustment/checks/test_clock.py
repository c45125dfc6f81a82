from dataclasses import replace

import numpy as np
import pytest

from arealrain.core.adjustment.checks.clock import ClockWatch, watch_clocks
from arealrain.core.adjustment.checks.screening import Screening
from arealrain.core.adjustment.checks.settings import CheckSettings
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
    watch = ClockWatch(ahead(case.gauges, minutes))
    for hour in case.depths(True):
        watch.add(hour)
    assert (watch.offsets_minutes() == minutes).all()


def test_short_periods_show_a_half_hour_zone():
    rain = np.random.default_rng(0).exponential(1, 72)
    steps = [field(np.full((5, 5), mm), 10 * i, 10 * i + 10) for i, mm in enumerate(rain)]
    watch = ClockWatch(ahead(builders.gauges(steps[0].grid, [(2, 2)], rain[:, None], 10), 330))
    for step in steps:
        watch.add(step)
    assert watch.offsets_minutes() == [330]


@pytest.mark.parametrize(("minutes", "said"), [(0, ""), (120, "+120 minutes (+2 h) at 1142 of")])
def test_one_hour_of_a_large_network_is_enough(data, minutes, said):
    case, notes = germany(data), Notes()
    assert len(list(watch_clocks(case.depths(True), ahead(case.gauges, minutes), notes))) == 1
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
