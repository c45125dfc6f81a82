"""Cases and fits for tests of the adjustment methods."""

import numpy as np
from chain import cases
from scipy.ndimage import gaussian_filter

from arealrain.core.adjustment.method import Cells
from arealrain.core.adjustment.period_result import Adjusted
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.tables.write import write_table_file
from support.builders import field, gauges


def showers(rows, cols, seed=0, scale=4):
    """A patchy field of up to some 10 mm, with dry parts."""
    noise = gaussian_filter(np.random.default_rng(seed).normal(size=(rows, cols)), scale)
    return np.maximum(3 * noise / noise.std() + 2, 0)


def scattered(rows, cols, count, seed=0):
    """Places anywhere on a grid, as `builders.gauges` takes them."""
    return np.random.default_rng(seed).uniform(-0.49, [rows - 0.51, cols - 0.51], (count, 2))


def fit(method, values, places, depths, on=None):
    radar = field(values, geometry=on)
    [(case, history)] = cases([radar], gauges(radar.grid, places, depths), method)
    return method.fit(case, history)


def areal(fitted, weights):
    return Adjusted.of(fitted.case, fitted, whole(fitted)).areal(weights)


def whole(fitted):
    return Cells(fitted.case.radar.grid)


def few(fitted, places):
    return Cells(fitted.case.radar.grid, *np.array(places).T)


def refits(method, fitted):
    """Leave-one-out the long way."""
    case, found = fitted.case, []
    for station, row, col in zip(case.gauges.index, case.gauges.row, case.gauges.col):
        other = method.fit(case.without([station]), ())
        found.append(other.predict(few(fitted, [(int(row), int(col))]))[0])
    return np.array(found)


def gauge_file(path, network):
    write_table_file(path, gauge_table(network), {})
    return path
