from dataclasses import replace

import numpy as np
import pytest

from arealrain.core.io.terrain import TerrainFile
from arealrain.core.model.companions import PHASE, Companion
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.clutter.removal import Cleaner
from arealrain.core.radar.clutter.settings import ClutterSettings
from arealrain.core.radar.gridding.mosaic import mosaic
from arealrain.core.radar.settings import GridSettings, MosaicSettings
from arealrain.core.radar.terrain.blockage import Blockage
from arealrain.core.radar.terrain.settings import TerrainSettings
from support.builders import Notes, grid
from support.sweeps import scan, sweep
from support.terrain import dem_file, ridges

RADAR = sweep(72, elevation_deg=1.0, beam_width_deg=1.0)
EAST, WEST = 18, 54


@pytest.fixture(scope="module")
def terrain(tmp_path_factory):
    """A quarter of the beam is lost in the east. In the west, all is lost up to 2°."""
    dem = dem_file(tmp_path_factory.mktemp("dem") / "d.tif", ridges(137, 430), reach_km=80)
    return TerrainSettings(TerrainFile(dem))


def volume(own, higher, **moments):
    made = {Companion(Quantity.REFLECTIVITY, angle): dbz for angle, dbz in higher.items()}
    made.update({Companion.named(name): values for name, values in moments.items()})
    reads = {key: lambda v=v: scan(v, RADAR).values for key, v in made.items()}
    return replace(scan(own, RADAR), companions=reads)


def cleaner(terrain, notes=None, **more):
    return Cleaner(RADAR, ClutterSettings(terrain=terrain, **more), notes or Notes())


def test_a_partly_blocked_gate_gets_its_share_back_and_the_rest_is_missing(terrain):
    lost = Blockage(RADAR, terrain.dem).shares[EAST, 20]
    assert lost == pytest.approx(0.25, abs=0.02)
    dbz = np.full(RADAR.shape, 30.0)
    dbz[:, 30] = -32
    clean = cleaner(terrain, notes := Notes())
    found = clean(scan(dbz, RADAR)).values
    np.testing.assert_allclose(found[EAST, [5, 20, 30]], [30, 30 - 10 * np.log10(1 - lost), -32])
    assert np.isnan(found[WEST, 10:]).all() and (found[WEST, :9] == 30).all()
    rate = clean(scan(1, RADAR, quantity=Quantity.RATE)).values[EAST, 20]
    assert rate == pytest.approx((1 - lost) ** (-1 / 1.6))
    clean.report()
    assert notes.codes == {"beam_blocked": "note"} and "0.0% come from higher" in notes.text


def test_the_lowest_clear_sweep_stands_in_unless_it_looks_over_the_rain(terrain):
    nearby = np.where(np.arange(40) < 20, 24, np.nan)
    found = cleaner(terrain).cleaned(volume(30, {10: 10, 2: 27, 3.5: nearby}))
    # At 10° the beam is 4 km above the lowest from 25 km on.
    np.testing.assert_array_equal(found.scan.values[WEST, [5, 15, 22, 30]], [30, 24, 10, np.nan])
    assert (found.codes[WEST, 10:] == 2).all() and not found.codes[EAST].any()


def test_a_higher_sweep_is_filtered_too_and_brings_its_own_phase(terrain):
    upper = np.full(RADAR.shape, 24.0)
    upper[WEST, 25] = 60
    phases = {"differential_phase": 5, "differential_phase_at_3.5": 9}
    found = cleaner(terrain, filter_clutter=True)(volume(30, {3.5: upper}, **phases))
    assert found.values[WEST, 25] == pytest.approx(24)
    phase = found.companions[PHASE]()
    np.testing.assert_array_equal(phase[WEST, [3, 10, 20, 25]], [5, np.nan, 9, np.nan])


def test_a_scan_is_not_corrected_twice(terrain):
    once = cleaner(terrain)(volume(30, {3.5: 24}))
    twice = cleaner(terrain, notes := Notes())(once)
    np.testing.assert_array_equal(twice.values, once.values)
    assert notes.codes == {"terrain_corrected_before": "note"}


def test_a_dem_that_a_grid_cannot_use_is_reported(terrain):
    assert not Cleaner(grid(3, 3), ClutterSettings(terrain=terrain), notes := Notes()).active
    assert notes.codes == {"dem_unused": "note"}


def test_the_mosaic_takes_the_far_radar_where_the_near_one_is_blocked(terrain):
    far = replace(RADAR, lon=9.4, altitude_m=1000.0)
    stacks = [Stack.of([scan(v, on, quantity=Quantity.RATE)]) for v, on in ((1, RADAR), (5, far))]

    def at(settings, *lons):
        [one] = mosaic(stacks, MosaicSettings(), GridSettings(), Notes(), settings)
        return one.grid.sample(one.values, *one.grid.locate(lons, 50, "EPSG:4326"))

    assert at(TerrainSettings(), 9.82)[0] < 2
    behind, before, alone = at(terrain, 9.82, 9.92, 10.4)
    assert behind == pytest.approx(5) and before < 1.1 and alone == pytest.approx(1)
