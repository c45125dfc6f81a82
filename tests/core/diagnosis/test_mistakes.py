"""Each mistake, made on each real case that can show it, and no alarm without one."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.io.gauges.settings import Unit
from arealrain.core.io.radar.settings import GivenQuantity
from arealrain.core.model.field import Stack
from arealrain.core.pipeline.job import Job
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.support.feedback import SILENT
from arealrain.core.support.verdict import Verdict
from arealrain.core.validation.simulation.settings import Errors, StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.cases import EVERY_CASE, benchmark_module, germany, gothenburg, netherlands

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
mistakes = benchmark_module("mistakes")
every_case = pytest.mark.parametrize("case", EVERY_CASE, ids=lambda case: case.__name__)


def alarms(depths, gauges):
    found = Verdict(mistakes.diagnose(depths, gauges)).alarms
    return {one.code: one.severity.value for one in found}


def made(name, case):
    [finding, *_] = mistakes.diagnose(*mistakes.MISTAKES[name].make(case.depths(), case.gauges))
    return finding


@cache
def storm(seed):
    errors = Errors(calibration_db=seed % 7 - 3)
    found = simulate(StormSettings(seed, size_km=80, cell_km=2, hours=4, errors=errors))
    plain = JobSettings(accumulation=AccumulationSettings(advection=False))
    job = Job(found.radar, None, found.catchments, plain, SILENT)
    return Stack.of(job.depths(found.hours)), found.gauges


@every_case
def test_an_unspoiled_case_is_vouched_for(data, case):
    [found] = mistakes.diagnose(case(data).depths(), case(data).gauges)
    assert found.code == "inputs_agree"


@every_case
def test_each_mistake_gets_its_code_and_its_severity(data, case):
    missed = []
    for name, mistake in mistakes.MISTAKES.items():
        spoiled = mistake.make(case(data).depths(), case(data).gauges)
        if spoiled and alarms(*spoiled).get(mistake.code) not in ("fault", mistake.severity):
            missed.append(name)
    assert missed == []


@every_case
def test_a_radar_that_truly_reads_3_3_times_the_gauges_is_only_a_doubt(data, case):
    depths, gauges = case(data).depths(), case(data).gauges
    places = depths.grid.locate(gauges.x, gauges.y, gauges.crs)
    pairs = np.hstack(
        [[gauges.totals(one.period)[0], one.grid.sample(one.values, *places)] for one in depths]
    )
    gauge_mm, radar_mm = pairs[:, np.isfinite(pairs).all(axis=0)].sum(axis=1)
    high = mistakes.changed(depths, lambda mm: mm * 3.3 * gauge_mm / radar_mm)
    assert alarms(high, gauges) == {"network_factor": "doubt"}


@pytest.mark.parametrize(
    ("name", "words", "settings"),
    [
        ("gauges in tenths of mm", "tenths of mm", {"GAUGES_UNIT": Unit.TENTH_MM}),
        ("gauges in inches", "inches (a factor of 25.4)", {"GAUGES_UNIT": Unit.INCH}),
        ("15-minute rates as depths", "rates in mm/h", {"GAUGES_UNIT": Unit.MM_PER_HOUR}),
        ("gauges at UTC-5", "local time", {"GAUGES_SHIFT_MINUTES": 300}),
        ("dBZ as rain", "dBZ", {"QUANTITY": GivenQuantity.REFLECTIVITY}),
        ("radar upside down", "north and south mirrored", {}),
        ("x and y swapped", "x and y swapped", {}),
    ],
)
def test_the_cause_is_named(data, name, words, settings):
    finding = made(name, gothenburg(data))
    assert words in finding.remedy
    assert finding.settings == settings


def test_a_shift_is_measured(data):
    remedy = made("gauges 30 km off", germany(data)).remedy
    east, north = (float(word) for word in remedy.split() if word[0] in "+-")
    assert (east, north) == pytest.approx((-18, 24), abs=5)


@pytest.mark.parametrize("hours", [1, 3, 6, 24])
def test_no_short_piece_of_a_citys_rain_is_a_fault(data, hours):
    depths, gauges = gothenburg(data).depths(), gothenburg(data).gauges
    for first in range(0, len(depths) - hours, max(hours // 2, 1)):
        assert "fault" not in alarms(depths.select(range(first, first + hours)), gauges).values()


@pytest.mark.parametrize("count", [4, 8, 15, 40])
def test_no_small_part_of_a_network_in_even_rain_is_a_fault(data, count):
    depths, gauges = netherlands(data).depths(), netherlands(data).gauges
    for centre in range(0, len(gauges.names), 40):
        distance = np.hypot(gauges.x - gauges.x[centre], gauges.y - gauges.y[centre])
        near = gauges.of_stations(distance <= np.sort(distance)[count - 1])
        assert "fault" not in alarms(depths, near).values()


@pytest.mark.parametrize("seed", range(7))
def test_a_simulated_storm_raises_no_alarm(seed):
    assert alarms(*storm(seed)) == {}


def test_each_mistake_is_found_in_a_simulated_storm():
    for name, mistake in mistakes.MISTAKES.items():
        if (spoiled := mistake.make(*storm(3))) is not None:
            assert mistake.code in alarms(*spoiled), name


def test_dry_weather_and_a_lone_reading_are_never_a_pass():
    depths, gauges = storm(3)
    dry = mistakes.changed(depths, np.zeros_like), mistakes.scaled(gauges, 0)
    lone = depths.select([1]), gauges.of_stations(np.arange(len(gauges.names)) == 0)
    for inputs in (dry, lone):
        verdict = Verdict(mistakes.diagnose(*inputs))
        assert [one.code for one in verdict.findings] == ["too_little_to_tell"]
        assert verdict.headline.startswith("Not checked")


@pytest.mark.parametrize("value", [np.nan, np.inf, -9, 0, 1e6])
@pytest.mark.parametrize("column", ["x", "depth_mm"])
@pytest.mark.parametrize("share", [0.3, 1])
def test_wild_values_give_findings_with_real_numbers(column, value, share):
    depths, gauges = storm(3)
    old = getattr(gauges, column)
    new = np.where(np.random.default_rng(0).random(len(old)) < share, value, old)
    found = mistakes.diagnose(depths, replace(gauges, **{column: new}))
    assert found
    assert not {"nan", "inf"} & {word.strip(".,") for one in found for word in str(one).split()}
