"""The merge gives one total whatever the period, and short periods keep their bursts."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr

from arealrain import core
from arealrain.core.model.periods import parse_iso, to_seconds
from arealrain.core.pipeline.settings import EnsembleSettings
from arealrain.core.support import earth
from arealrain.core.support.feedback import SILENT
from support.adjusting import scattered, showers
from support.builders import field, gauges
from support.cases import gothenburg


def box(x, y, crs):
    (left, right), (low, top) = (min(x), max(x)), (min(y), max(y))
    ring = f"{left} {low},{right} {low},{right} {top},{left} {top},{left} {low}"
    shape = ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))").ExportToWkb()
    return core.Catchments(("box",), (bytes(shape),), crs)


def job(radar, network, **clock):
    x, y = earth.transform(network.x, network.y, network.crs, radar.grid.crs)
    settings = core.JobSettings(accumulation=core.AccumulationSettings(advection=False, **clock))
    return core.Job(radar, network, box(x, y, radar.grid.crs), settings, SILENT)


def total(results):
    return sum(one.rain.depth_mm[0] for one in results)


def storm(gauge_minutes, late_minutes=0):
    """Six hours of 5-minute depths that read 70%, under gauges that report less often."""
    truths = np.array([showers(20, 20, n // 4) / 12 for n in range(72)])
    radar = core.Stack.of(field(0.7 * mm, 5 * n, 5 * n + 5) for n, mm in enumerate(truths))
    places, each, first = np.rint(scattered(20, 20, 9)), gauge_minutes // 5, late_minutes // 5
    read = truths[first:, places[:, 0].astype(int), places[:, 1].astype(int)]
    read = read[: len(read) // each * each].reshape(-1, each, 9).sum(axis=1).round(1)
    network = gauges(radar.grid, places, read, gauge_minutes)
    late_s = 60 * late_minutes
    return radar, replace(network, start=network.start + late_s, end=network.end + late_s)


@pytest.mark.parametrize("reporting", [(5, 0), (15, 0), (60, 0), (60, 50)])
def test_any_period_gives_the_same_total_whenever_the_gauges_report(reporting):
    inputs = storm(*reporting)
    hours = list(job(*inputs))
    assert total(hours) > 1.25 * sum(one.rain.extra["radar_mm"][0] for one in hours)
    for clock in [{"period": minutes} for minutes in (5, 45, 90, 360)] + [
        {"window": "storm_total"}
    ]:
        assert total(job(*inputs, **clock)) == pytest.approx(total(hours), rel=1e-4)


def test_a_long_periods_range_is_that_of_its_hours_members():
    inputs, ensemble = storm(60), EnsembleSettings(members=2000)
    sums = sum(one.members(ensemble)[:, 0] for one in job(*inputs))
    [whole] = job(*inputs, period=360)
    width = whole.rain.extra["depth_high_mm"] - whole.rain.extra["depth_low_mm"]
    assert sums.mean() == pytest.approx(whole.rain.depth_mm[0], rel=0.01)
    assert np.ptp(np.quantile(sums, [0.1, 0.9])) == pytest.approx(width[0], rel=0.25)


@pytest.mark.one_qgis
def test_gothenburg_has_one_total_and_keeps_the_burst_that_its_radar_missed(data):
    case, day = gothenburg(data), {"start": "2015-07-28T00:00", "end": "2015-07-29T00:00"}
    runs = {p: list(job(case.radar, case.gauges, period=p, **day)) for p in (5, 15, 60, 1440)}
    assert [total(one) for one in runs.values()] == pytest.approx([total(runs[60])] * 4, rel=0.02)
    [burst] = (one for one in runs[5] if one.field.period.end == parse_iso("2015-07-28T16:15"))
    place = case.radar.grid.locate(case.gauges.x, case.gauges.y, case.gauges.crs)
    barl = case.gauges.names.index("Barl")
    assert 0.6 * 6.9 < case.radar.grid.sample(burst.field.values, *place)[barl] < 6.9


@pytest.mark.one_qgis
def test_a_city_whose_gauges_all_send_zero_keeps_its_rain_and_says_so(data):
    case, hour = gothenburg(data), {"start": "2015-07-26T03:00", "end": "2015-07-26T04:00"}
    sound, end = case.gauges, to_seconds(parse_iso(hour["end"]))
    lost = (
        (sound.end > end - 3600) & (sound.end <= end) & (sound.station != sound.names.index("SMHI"))
    )
    [right] = job(case.radar, sound, **hour)
    [found] = spoiled = job(case.radar, replace(sound, depth_mm=sound.depth_mm * ~lost), **hour)
    row = {name: np.ravel(values)[0] for name, values in found.rain.extra.items()}
    assert 2 * row["depth_low_mm"] < row["radar_mm"] < found.rain.depth_mm[0]
    assert right.rain.depth_mm[0] < row["depth_high_mm"]
    assert (row["flags"], spoiled.findings[0].code) == ("contradiction", "sensors_contradict")
