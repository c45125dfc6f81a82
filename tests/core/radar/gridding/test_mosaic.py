import numpy as np
import pytest

from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.gridding.mosaic import mosaic, shared_steps
from arealrain.core.radar.gridding.polar_to_grid import to_grid
from arealrain.core.radar.settings import GridSettings, MosaicSettings, MosaicWeight
from arealrain.core.support.errors import InputError
from support.builders import LOCAL_CRS, Notes, field, period
from support.sweeps import scan, sweep

CELLS = GridSettings(grid_crs=LOCAL_CRS)
SOUTH, NORTH = sweep(gates=50), sweep(gates=50, lat=50.3596, altitude_m=1000)  # 40 km apart


def radar(value, on, minutes=(0,), quantity=Quantity.RATE):
    return Stack.of(scan(value, on, minute, quantity) for minute in minutes)


def northwards(stacks, weighting=MosaicWeight.RANGE):
    """The mosaic's cells along the line through both radars, by the km of their lower edge."""
    [joined] = mosaic(stacks, MosaicSettings(weighting), CELLS)
    column = joined.values[:, np.abs(joined.grid.x - 500).argmin()]
    return dict(zip(np.floor(joined.grid.y / 1000), column))


def test_the_nearer_radar_counts_more_and_there_is_no_seam():
    line = northwards([radar(0, SOUTH), radar(1, NORTH)])
    assert (line[-30], line[70]) == pytest.approx((0, 1))
    south, north = ((1 - (r / 50) ** 2) / (1 + r**2) for r in np.hypot([10.5, 29.5], 0.5))
    assert line[10] == pytest.approx(north / (south + north), rel=0.01)
    assert np.abs(np.diff([line[km] for km in range(-45, 85)])).max() < 0.07


def test_the_lower_beam_counts_more():
    stacks = [radar(0, SOUTH), radar(1, NORTH)]
    line = northwards(stacks, MosaicWeight.BEAM_HEIGHT)
    assert (line[19] + line[20]) / 2 == pytest.approx(1 / (1 + np.e), abs=0.003)
    assert northwards(stacks, MosaicWeight.EQUAL)[0] == pytest.approx(0.5)


def test_a_missing_radar_is_not_zero_and_reflectivity_is_joined_as_z():
    line = northwards([radar(np.nan, SOUTH), radar(4, NORTH)])
    assert line[0] == pytest.approx(4) and np.isnan(line[-30])
    echoes = [radar(v, on, quantity=Quantity.REFLECTIVITY) for v, on in ((-32, SOUTH), (40, NORTH))]
    assert northwards(echoes, MosaicWeight.EQUAL)[20] == pytest.approx(36.99, abs=0.01)


def test_gridded_stacks_give_what_polar_ones_do():
    random = np.random.default_rng(0)
    polar = [radar(random.gamma(1, size=on.shape), on) for on in (SOUTH, NORTH)]
    [direct] = mosaic(polar, MosaicSettings(), CELLS)
    [stepwise] = mosaic([to_grid(one, CELLS) for one in polar], MosaicSettings(), GridSettings())
    assert direct.grid.matches(stepwise.grid)
    np.testing.assert_allclose(stepwise.values, direct.values, rtol=1e-4)


def test_scans_pair_with_the_nearest_in_time_and_absences_are_reported():
    stacks = [radar(1, SOUTH, (0, 5, 10)), radar(3, NORTH, (3, 5.5, 11, 20))]
    assert shared_steps(stacks, 150) == [
        (period(0), {0: 0}),
        (period(3), {1: 0}),
        (period(5), {0: 1, 1: 1}),
        (period(10), {0: 2, 1: 2}),
        (period(20), {1: 3}),
    ]
    notes = Notes()
    joined = mosaic(stacks, MosaicSettings(), CELLS, notes).select([1, 3])
    assert [np.nanmin(one.values) for one in joined] == pytest.approx([3, 1])
    assert "3 of 5 steps lack a radar" in notes.warnings[0]


@pytest.mark.parametrize(
    ("other", "message"),
    [
        (field(np.ones(NORTH.shape), 1, 61, geometry=NORTH), "same PERIOD and OFFSET"),
        (scan(1, NORTH), "one quantity"),
        (field([[1.0]]), "Stack 2 does not say where"),
        (field(np.ones(NORTH.shape), geometry=sweep(gates=50, lon=50, lat=10)), "radars' sites"),
    ],
)
def test_what_cannot_be_joined_is_refused(other, message):
    first = Stack.of([field(np.ones(SOUTH.shape), geometry=SOUTH)])
    with pytest.raises(InputError, match=message):
        mosaic([first, Stack.of([other])], MosaicSettings(), GridSettings(cell_size_m=500))
