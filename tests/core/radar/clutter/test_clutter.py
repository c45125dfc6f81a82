import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.clutter.known import sector_mask
from arealrain.core.radar.clutter.long_total import (
    find_blocked,
    find_clutter,
    find_shadows,
    long_total,
    sectors_of,
)
from arealrain.core.radar.clutter.monthly_maps import clutter_maps
from arealrain.core.radar.clutter.removal import Cleaner, neighbour_means
from arealrain.core.radar.clutter.settings import (
    ClutterMapSettings,
    ClutterSettings,
    RemovedCells,
    Sector,
    parse_sectors,
)
from arealrain.core.support.errors import InputError
from support.builders import Notes, field, grid, period
from support.sweeps import scan, sweep

DAY = 1440


def hill(ray, minute, rain=-32.0):
    values = np.full((36, 40), rain)
    values[ray, 5] = 45
    return scan(values, minute=minute)


def maps_of(scans, notes=None, **settings):
    return tuple(clutter_maps(Stack.of(scans), ClutterMapSettings(**settings), notes or Notes()))


def test_each_month_has_its_map_from_its_rain_free_scans():
    notes = Notes()
    scans = [hill(1, 0), hill(1, 5, rain=25), hill(2, 10), hill(1, 15, rain=np.nan)]
    june, july = maps_of([*scans[:3], hill(3, 31 * DAY), hill(3, 62 * DAY, rain=25)], notes)
    assert str(june.period) == "2024-06-01T00:00:00Z/2024-07-01T00:00:00Z"
    assert (list(june.values[:4, 5]), june.values.sum()) == ([0, 0.5, 0.5, 0], 1)
    assert list(july.values[:4, 5]) == [0, 0, 0, 1]
    assert "2024-08 has no clutter map" in notes.text
    assert "slow showers" in notes.text


def test_named_times_are_taken_as_rain_free():
    [clutter] = maps_of([hill(1, 0), hill(2, 5, rain=25), hill(3, 10)], dry_spans=(period(4, 10),))
    assert list(clutter.values[:4, 5]) == [0.5, 0.5, 0.5, 1]


def test_no_rain_free_scan_is_an_error():
    with pytest.raises(InputError, match="DRY_TABLE"):
        maps_of([hill(1, 0, rain=25), scan(np.full((36, 40), np.nan), minute=5)])


def test_a_scan_takes_its_months_map_or_the_latest_before():
    maps = maps_of([hill(1, 0), hill(3, 31 * DAY)])
    notes = Notes()
    clean = Cleaner(sweep(36, 40), ClutterSettings(maps, removed=RemovedCells.MISSING), notes)
    for day, ray, warnings in [(20, 1, 0), (35, 3, 0), (2, 1, 0), (99, 3, 1), (-40, 1, 1)]:
        assert np.argwhere(np.isnan(clean(hill(0, day * DAY)).values)).tolist() == [[ray, 5]]
        assert len(notes.warnings) == warnings


@pytest.mark.parametrize("rain", [-32, 25])
def test_filled_clutter_is_as_its_surroundings(rain):
    clean = Cleaner(sweep(36, 40), ClutterSettings(maps_of([hill(1, 0)])))
    np.testing.assert_allclose(clean(hill(1, 5, rain)).values, rain, atol=1e-4)


def test_a_map_of_another_radar_is_refused():
    with pytest.raises(InputError, match="same radar"):
        Cleaner(sweep(36, 40, lon=11), ClutterSettings(maps_of([hill(1, 0)])))


def test_a_sector_across_north_is_filled_linearly_and_missing_is_not_made_up():
    values = np.tile(((np.arange(360.0) + 180) % 360)[:, None], 40)
    spoilt = values.copy()
    spoilt[[358, 359, 0, 1, 2]] = 0
    spoilt[1, 7] = values[1, 7] = np.nan
    clean = Cleaner(sweep(), ClutterSettings(blocked_sectors="358-3"))
    np.testing.assert_allclose(clean(scan(spoilt, quantity=Quantity.RATE)).values, values, 1e-5)


def test_the_middle_of_a_wide_sector_stays_missing():
    notes = Notes()
    clean = Cleaner(sweep(), ClutterSettings(blocked_sectors="0-90"), notes)
    found = clean(scan(20, sweep())).values
    assert np.isnan(found[45, 39]) and found[45, 5] == found[2, 39] == pytest.approx(20)
    assert "FILL_REACH_KM" in notes.warnings[0]


@given(arrays(bool, (8, 6)), st.booleans(), st.integers(0, 99))
def test_fills_come_from_kept_cells_only(removed, polar, seed):
    values = np.where(removed, 1e6, np.random.default_rng(seed).uniform(1, 2, removed.shape))
    filled = neighbour_means(removed, sweep(8, 6) if polar else grid(8, 6), 100)(values)
    alone = (removed.all(axis=0)[None, :] & removed.all(axis=1)[:, None])[removed]
    np.testing.assert_array_equal(np.isnan(filled), alone)
    assert (np.abs(filled[~alone] - 1.5) <= 0.5001).all()


def test_sectors_are_read_as_written():
    sectors = parse_sectors(" 10 - 12.5; 359-1@38 ;")
    assert sectors == (Sector(10, 12.5), Sector(359, 1, 38))
    assert sector_mask(sweep(), sectors).sum() == 3 * 40 + 2 * 2
    assert sector_mask(sweep(), parse_sectors("0-360@39")).sum() == 360


@pytest.mark.parametrize("text", ["10", "10-10", "10-400", "10,5-20", "10-20, 30-40", "north"])
def test_an_unclear_sector_is_refused(text):
    with pytest.raises(InputError, match="BLOCKED_SECTORS"):
        ClutterSettings(blocked_sectors=text)


def test_a_sector_given_backwards_is_warned_of():
    notes = Notes()
    Cleaner(sweep(), ClutterSettings(blocked_sectors="20-10"), notes)
    assert "97% of the rays" in notes.warnings[0]


def test_a_long_total_shows_its_faults_and_not_its_climate():
    on = sweep(gates=100)
    slope = 1 + 0.3 * np.sin(np.radians(on.azimuths_deg))[:, None] * on.ranges_m / 1e5
    values = 800 * slope * np.linspace(1, 0.4, 100)
    values *= np.random.default_rng(0).normal(1, 0.05, on.shape)
    values[[357, 358, 359, 0, 1], 20:] *= 0.4
    values[100:103, 50:53] *= 3
    values[200] = np.nan
    values[230:260] *= 0.75
    total = long_total(Stack.of([field(values, geometry=on)]))
    blocked = find_blocked(total, 0.7)
    assert sectors_of(blocked, on) == [Sector(357, 2, 20)]
    assert sectors_of(find_shadows(total, blocked), on) == [Sector(230, 260)]
    clutter = find_clutter(total, blocked, 1.5)
    assert clutter[100:103, 50:53].all() and clutter.sum() == 9


def test_gaps_in_a_total_are_not_blockage_and_a_short_one_is_warned_of():
    values = np.ones((2, 360, 40))
    values[0, :10] = np.nan
    notes = Notes()
    steps = [field(one, 60 * n, 60 * n + 60, geometry=sweep()) for n, one in enumerate(values)]
    assert (long_total(Stack.of(steps), notes).values == 2).all()
    assert "only 2.0 mm" in notes.warnings[0]
