import numpy as np

from arealrain.core.adjustment.methods.nearest import InverseDistance, thiessen
from arealrain.core.adjustment.settings import IdwSettings
from arealrain.core.model.grid import Grid
from support.adjusting import fit, whole


def line(method, places, depths, cells=5):
    fitted = fit(method, np.full((1, cells), np.nan), [(0, col) for col in places], depths)
    return fitted.predict(whole(fitted))[0], fitted.note


def test_inverse_distance_by_hand():
    found, note = line(InverseDistance(), [0, 4], [10, 0])
    np.testing.assert_allclose(found, [10, 9, 5, 1, 0], atol=1e-5)
    assert not note
    found, _ = line(InverseDistance(IdwSettings(power=1, neighbours=2)), [0, 4, 40], [10, 0, 99])
    np.testing.assert_allclose(found, [10, 7.5, 5, 2.5, 0], atol=1e-4)


def test_thiessen_takes_the_nearest_spot_even_off_the_grid():
    assert line(thiessen(), [-2, 5, 5], [10, 1, 3])[0].tolist() == [10, 10, 2, 2, 2]


def test_nearest_means_on_the_ground():
    # At 70 degrees north, two degrees east are nearer than one degree south.
    on = Grid("EPSG:4326", 0, 70.5, 1, 1, 2, 3)
    fitted = fit(thiessen(), np.zeros(on.shape), [(0, 2), (1, 0)], [1, 2], on)
    assert fitted.predict(whole(fitted))[0, 0] == 1


def test_reaching_far_beyond_the_gauges_is_said():
    assert "extrapolated" in line(thiessen(), [0], [1], cells=120)[1]
