from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr
from scipy.signal import correlate

from arealrain.core.validation.simulation.settings import PERFECT, StormSettings
from arealrain.core.validation.simulation.storm import simulate

SMALL = StormSettings(size_km=50, hours=2, km2_per_gauge=100)


def scans(stack):
    return np.array([field.values for field in stack])


def rates(storm):
    return (10 ** (scans(storm.radar) / 10) / 200) ** (1 / 1.6)


def test_a_seed_gives_one_storm_in_whatever_order_it_is_read():
    one, again, other = (simulate(replace(SMALL, seed=seed)) for seed in (1, 1, 2))
    np.testing.assert_array_equal(scans(one.radar)[[9, 3]], scans(again.radar.select([9, 3])))
    np.testing.assert_array_equal(one.gauges.depth_mm, again.gauges.depth_mm)
    assert not np.array_equal(scans(one.radar), scans(other.radar))


def test_faultless_instruments_measure_the_truth():
    storm = simulate(
        replace(SMALL, errors=PERFECT, size_km=20, cell_km=0.2, hours=1, km2_per_gauge=20)
    )
    np.testing.assert_allclose(rates(storm), scans(storm.truth), rtol=1e-4, atol=1e-3)
    gauges = storm.gauges
    cells = storm.grid.locate(gauges.x, gauges.y, gauges.crs)
    true = storm.grid.sample(storm.true_depth(storm.span).values, *cells)
    assert true.max() > 2
    np.testing.assert_allclose(gauges.totals(storm.span)[0], true, rtol=0.1, atol=0.1)


def test_a_calibration_offset_scales_the_rain_by_the_law():
    storm = simulate(replace(SMALL, errors=replace(PERFECT, calibration_db=-3)))
    assert rates(storm).sum() / scans(storm.truth).sum() == pytest.approx(10 ** (-0.3 / 1.6), 1e-3)


def test_showers_move_with_the_wind():
    settings = replace(SMALL, size_km=100, stratiform_mm_h=0, east_km_h=48, north_km_h=-24)
    before, after = scans(simulate(settings).truth.select([12, 13]))
    match = correlate(after, before)
    assert np.subtract(np.unravel_index(match.argmax(), match.shape), 99).tolist() == [2, 4]


def test_gauges_tip_in_whole_buckets():
    tips = simulate(SMALL).gauges.depth_mm / 0.1
    assert tips.min() == 0 and tips.max() > 5
    np.testing.assert_allclose(tips, tips.round(), atol=1e-6)


def test_one_gap_can_be_bridged_and_one_cannot():
    times = [period.end for period in simulate().radar.periods]
    assert [gap.seconds / 60 for gap in np.diff(times) if gap.seconds > 300] == [10, 35]


def test_the_valleys_tile_the_basin():
    whole, upper, *valleys = map(ogr.CreateGeometryFromWkb, simulate().catchments.shapes)
    assert all(shape.IsValid() for shape in (whole, upper, *valleys))
    assert whole.Contains(upper) and whole.GetGeometryCount() == 1
    assert sum(valley.Area() for valley in valleys) == pytest.approx(whole.Area(), rel=1e-9)
