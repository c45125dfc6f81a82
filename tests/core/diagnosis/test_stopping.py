"""What a fault does to a run, and that deserts, mountains and satellites are none."""

import csv
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from arealrain import core
from arealrain.core.archive.chunk import ArchiveInputs, Chunk
from arealrain.core.archive.run import parts_folder, run_archive
from arealrain.core.archive.settings import ArchiveSettings
from arealrain.core.areal.settings import ArealSettings
from arealrain.core.io.radar.read import index_radar
from arealrain.core.model.periods import to_seconds
from arealrain.core.support.feedback import SILENT, Recorder
from arealrain.core.support.verdict import Verdict
from arealrain.core.validation.simulation.settings import StormSettings
from support import builders
from support.builders import stack_file
from support.cases import benchmark_module
from support.feeding import desktop, quick, scans, storm

cases, mistakes, climates = map(benchmark_module, ("cases", "mistakes", "climates"))
NINE = (*cases.EVERY_CASE, *cases.LONG_CASES)
each = {"ids": lambda case: case.__name__}


def faults(depths, gauges):
    return [one.code for one in mistakes.diagnose(depths, gauges) if one.row[0] == "fault"]


def job(case, depths, gauges, **settings):
    plain = core.JobSettings(accumulation=case.clock, method="none", **settings)
    return core.Job(depths, gauges, climates.middle(depths.grid), plain, SILENT)


@pytest.mark.one_qgis
@pytest.mark.parametrize("case", NINE, **each)
def test_no_real_case_has_a_fault_whether_dense_or_thinned(data, case):
    depths, gauges = case(data).depths(), case(data).gauges
    assert not Verdict([*gauges.findings, *mistakes.diagnose(depths, gauges)]).alarms
    assert not [some.names for some in climates.thinned(gauges) if faults(depths, some)]


@pytest.mark.one_qgis
@pytest.mark.parametrize("case", [cases.netherlands, cases.piedmont_day, cases.rimac], **each)
def test_a_dry_or_a_wet_climate_is_no_wrong_unit(data, case):
    made = climates.climates(case(data).depths(), case(data).gauges)
    assert not [name for name, *inputs in made if faults(*inputs)]


@pytest.mark.one_qgis
@pytest.mark.parametrize("case", [cases.piedmont_hour, cases.gothenburg], **each)
def test_each_mistake_that_is_a_fault_leaves_no_table(data, case, tmp_path):
    for name, mistake in mistakes.MISTAKES.items():
        if mistake.severity == "fault":
            spoiled = job(case(data), *mistake.make(case(data).depths(), case(data).gauges))
            with pytest.raises(core.Stopped):
                core.write_results(spoiled, tmp_path / "rain.csv", tmp_path / "rain.tif")
            assert not list(tmp_path.iterdir()), name


@pytest.mark.parametrize("name", ["the radar sees 5%", "a false echo", "the gauge is blocked"])
def test_a_sensor_that_fails_in_one_cloudburst_is_no_wrong_unit_or_position(name):
    cloudbursts, found = benchmark_module("cloudbursts"), []

    class Diagnosed:
        def run(self, radar, gauges, feedback):
            found.extend(faults(core.Stack.of(radar), gauges))
            raise StopIteration

    for seed in range(30):
        with pytest.raises(StopIteration):
            cloudbursts.trial(cloudbursts.FAILURES[name], seed, Diagnosed())
    assert not found


@pytest.mark.parametrize("low", ["radar", "gauges"])
def test_a_shadow_or_a_desert_over_most_gauges_is_no_wrong_unit(low):
    for seed in range(8):
        rng = np.random.default_rng(seed)
        noise = gaussian_filter(rng.normal(size=(14, 30, 30)), (0.7, 3, 3))
        rain = 6 * np.clip(np.exp(0.9 * noise / noise.std()) - 0.8, 0, None)
        row, col = rng.integers(0, 30, (2, 24))
        part = rain * np.where(np.arange(30) > 9, 0.08, 1)
        radar, ground = (part, rain) if low == "radar" else (rain, part)
        depths = core.Stack.of(
            builders.field(mm, 60 * n, 60 * n + 60) for n, mm in enumerate(radar)
        )
        readings = (ground[:, row, col] * rng.lognormal(0, 0.3, (14, 24))).round(1)
        assert not faults(depths, builders.gauges(depths.grid, np.c_[row, col], readings))


def test_a_fault_stops_a_long_run_in_its_first_weeks(data):
    case, read = cases.amsterdam(data), []
    depths = case.depths().map(lambda one: read.append(one.period) or one)
    with pytest.raises(core.Stopped, match="tenths of mm"):
        next(iter(job(case, depths, mistakes.scaled(case.gauges, 10))))
    assert len(set(read)) < 50 < len(depths) / 7


def test_a_forced_job_flags_every_row():
    rows = desktop(
        gauges=mistakes.scaled(storm().gauges, 10), settings=replace(quick(), stop_at="never")
    )
    assert all("forced" in row["flags"].split() for row in rows)
    assert not any("forced" in (row["flags"] or "") for row in desktop())


def test_a_gauge_with_a_clock_of_its_own_is_left_out(data):
    case = cases.gothenburg(data)
    odd = np.arange(len(case.gauges.names)) == 3
    depths, late = case.depths(), mistakes.ahead(case.gauges, 120 * odd)
    area, settings = climates.middle(depths.grid), core.JobSettings(method="bias")
    found, without = (
        [one.rain for one in core.Job(depths, gauges, area, settings, SILENT)]
        for gauges in (late, case.gauges.of_stations(~odd))
    )
    assert "gauges_set_aside" in found[0].extra["flags"][0]
    np.testing.assert_allclose(*([one.depth_mm for one in rains] for rains in (found, without)))


def test_a_missing_radar_hour_is_no_sign_of_lost_zeros():
    sample = core.simulate(StormSettings(cell_km=2, stratiform_mm_h=4))
    job = core.Job(sample.radar, None, sample.catchments, quick(), SILENT)
    hours = list(job.depths(sample.hours))
    for lost in range(len(hours)):
        gap = hours[lost].with_values(np.full_like(hours[lost].values, np.nan))
        depths = core.Stack.of([*hours[:lost], gap, *hours[lost + 1 :]])
        assert not Verdict(mistakes.diagnose(depths, sample.gauges)).alarms


def test_without_any_radar_nothing_is_claimed():
    hours = core.Job(scans(), None, storm().catchments, quick(), SILENT).depths(storm().hours)
    blank = mistakes.changed(core.Stack.of(hours), lambda mm: np.full_like(mm, np.nan))
    [found] = mistakes.diagnose(blank, storm().gauges)
    assert found.code == "too_little_to_tell"


def archive(case, gauges, folder):
    """Of the first 150 days."""
    days = case.depths().select(range(150))
    index = index_radar([stack_file(folder / "radar.nc", days)], feedback=SILENT)
    settings = core.JobSettings(
        accumulation=case.clock, method="soa", areal=ArealSettings(min_coverage=0.01)
    )
    inputs = ArchiveInputs(index, gauges, climates.middle(days.grid), settings)
    heard = Recorder(SILENT)
    run_archive(inputs, folder / "rain.csv", None, ArchiveSettings(workers=1), heard)
    with open(folder / "rain.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file)), Verdict(heard.findings)


def test_an_archive_sets_a_faulty_month_aside_and_goes_on(data, tmp_path):
    case = cases.catalonia(data)
    gauges, first = case.gauges, case.depths().periods[64].start
    month = (gauges.start >= to_seconds(first)) & (gauges.end <= to_seconds(first + timedelta(30)))
    spoiled = replace(gauges, depth_mm=np.where(month, 10, 1) * gauges.depth_mm)
    (rows, verdict), (clean, _) = (archive(case, one, tmp_path) for one in (spoiled, gauges))
    assert (verdict.word, verdict.wrong) == ("fault", False)
    aside = np.array(["gauges_set_aside" in row["flags"] for row in rows])
    assert 25 <= aside.sum() <= 45
    found, right = (np.array([row["depth_mm"] or "nan" for row in t], float) for t in (rows, clean))
    assert (right[~aside] > 1).any()
    np.testing.assert_allclose(found[~aside], right[~aside], atol=1)
    assert {row["adjustment"] for row, its in zip(rows, aside) if its} <= {"unadjusted", "missing"}


def test_an_archive_that_is_faulty_throughout_stops_after_a_few_chunks(data, tmp_path, monkeypatch):
    case, ran, run = cases.catalonia(data), [], Chunk.run
    monkeypatch.setattr(Chunk, "run", lambda *given: ran.append(run(*given)))
    with pytest.raises(core.Stopped, match="tenths of mm"):
        archive(case, mistakes.scaled(case.gauges, 10), tmp_path)
    assert len(ran) == 5
    assert not (tmp_path / "rain.csv").exists()
    assert not parts_folder(tmp_path / "rain.csv").exists()
