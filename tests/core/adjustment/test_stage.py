from dataclasses import replace

import numpy as np
import pytest
from chain import adjust

from arealrain.core.adjustment.method import RadarOnly
from arealrain.core.adjustment.methods.brandes import Brandes
from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.adjustment.settings import SoaSettings
from arealrain.core.gauges.overlap import check_overlap
from arealrain.core.support.earth import WGS84, transform
from arealrain.core.support.errors import InputError
from support.builders import Notes, at, field, gauges, grid, period

GRID = grid(4, 4)


def hours(*numbers):
    return [field(np.ones((4, 4)), 60 * n, 60 * n + 60) for n in numbers]


def run(fields, network):
    notes = Notes()
    return list(adjust(fields, network, Soa(SoaSettings(correlation_km=5)), notes)), notes


def test_history_goes_by_time_and_can_be_fed_without_fitting():
    fitted = []

    class Remembering(RadarOnly):
        def memory(self, length):
            return 2 * length

        def fit(self, case, history):
            fitted.append([seen.depth_mm[0] for seen in (*history, case.gauges)])
            return super().fit(case, history)

    network = gauges(GRID, [(1, 1)], np.arange(6)[:, None])
    wanted = [one.period for one in hours(2, 3, 5)]
    results = list(adjust(hours(0, 1, 2, 3, 5), network, Remembering(), wanted=wanted))
    assert fitted == [[0, 1, 2], [1, 2, 3], [3, 5]]
    assert [r.field.period.end for r in results] == [at(180), at(240), at(360)]


def test_every_unused_gauge_has_its_reason_in_the_result_and_the_log():
    depths = np.ones((4, 6))
    depths[0, 2], depths[0, 3], depths[:, 4] = np.nan, -5, np.nan
    network = gauges(GRID, [(0, 0), (9, 9), (1, 1), (2, 2), (3, 3), (0, 3)], depths, 15)
    values = np.ones((4, 4))
    values[0, 3] = np.nan
    [result], notes = run([field(values)], network)
    reasons = ["", "off_grid", "incomplete", "negative", "no_reading", "no_radar"]
    assert list(result.reasons) == reasons
    assert len(notes.warnings) == 5
    for number, reason in list(enumerate(reasons))[1:]:
        assert f"({reason}): 1 gauge(s), in up to 1 of 1 periods: g{number}." in notes.text


def test_a_negative_minute_is_reported_though_the_gauge_still_counts():
    depths = np.full((60, 1), 0.1)
    depths[7] = -1
    [result], notes = run(hours(0), gauges(GRID, [(1, 1)], depths, 1))
    assert result.case.gauges.depth_mm == pytest.approx([6])
    assert notes.warnings == ["Negative readings were taken as short gaps at: g0."]


@pytest.mark.parametrize(
    ("step", "shift", "reason", "advice"),
    [
        (60, -10, "misaligned", "PERIOD=60 and OFFSET=50"),
        (30, -5, "misaligned", "PERIOD=60 and OFFSET=25"),
        (1440, -300, "readings_too_long", "PERIOD=1440 and OFFSET=420"),
    ],
)
def test_readings_that_do_not_fit_the_period_get_the_one_that_would(step, shift, reason, advice):
    network = gauges(GRID, [(1, 1)], np.ones((8, 1)), step)
    network = replace(network, start=network.start + 60 * shift, end=network.end + 60 * shift)
    results, notes = run(hours(0, 1, 2), network)
    assert [(r.status, r.reasons[0]) for r in results] == [("unadjusted", reason)] * 3
    assert len(notes.warnings) == 2
    assert "3 of 3 periods" in notes.warnings[0]
    assert advice in notes.warnings[1]


def test_a_period_without_radar_stays_missing():
    [result], notes = run([field(np.full((4, 4), np.nan))], gauges(GRID, [(1, 1)], [2]))
    assert result.status == "missing"
    assert np.isnan(result.field.values).all()
    assert notes.text.startswith("Missing")


def test_an_instant_is_refused():
    with pytest.raises(InputError, match="Accumulate"):
        run([field(np.ones((4, 4)), 5, 5)], gauges(GRID, [(1, 1)], [2]))


def test_gauges_elsewhere_get_both_extents_and_the_likely_cause():
    here = gauges(GRID, [(1, 1)], [2])
    lon, lat = transform(here.x, here.y, here.crs, WGS84)
    for change, hint in [
        ({"x": lat, "y": lon, "crs": WGS84}, "latitude 9.993.*latitude 49.982 to 50.018.*swapped"),
        ({"x": lon, "y": lat, "crs": "EPSG:32632"}, "set their CRS to EPSG:4326"),
        ({"crs": WGS84}, "would fit in the raster's CRS"),
        ({"x": here.x + 5e4}, "Check the CRS of both"),
    ]:
        with pytest.raises(InputError, match=hint):
            check_overlap(GRID, period(0, 60), replace(here, **change))
    check_overlap(GRID, period(0, 60), replace(here, x=here.x + 5e4), reach_km=50)


def test_gauges_of_another_time_get_both_spans():
    with pytest.raises(InputError, match=r"12:00:00Z/.*13:00:00Z; .*13:00:00Z/.*14:00:00Z"):
        check_overlap(GRID, period(60, 120), gauges(GRID, [(1, 1)], [2]))


@pytest.mark.parametrize("length", [0, -1, np.nan, np.inf])
def test_a_setting_out_of_range_is_refused_by_name(length):
    with pytest.raises(InputError, match="CORRELATION_KM"):
        SoaSettings(correlation_km=length)


def test_too_many_gauges_are_refused_before_the_memory_is_taken():
    with pytest.raises(InputError, match="10001 gauges"):
        run(hours(0), gauges(GRID, [(1, 1)] * 10_001, np.ones(10_001)))


def test_cells_filled_from_the_gauges_are_counted_and_said():
    values, notes = np.ones((4, 4)), Notes()
    values[3, 1:] = np.nan
    [result] = adjust([field(values)], gauges(GRID, [(1, 1)], [3]), Brandes(), notes)
    assert result.field.tags["filled_cells"] == "3"
    assert "filled from the gauges" in notes.text
