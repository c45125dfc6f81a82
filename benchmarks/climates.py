"""Sound inputs that are hard on the diagnosis, to be made of any real case."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from osgeo import ogr
from scipy.ndimage import gaussian_filter

from arealrain import core

_TIP_MM, _PATCH_KM = 0.2, 25
Inputs = tuple[str, core.Stack, core.Gauges]


def thinned(gauges: core.Gauges) -> Iterator[core.Gauges]:
    """Up to 8 of the networks of about 15 gauges, or of a fifth of them."""
    every = max(5, len(gauges.names) // 15)
    for first in range(min(every, 8)):
        yield gauges.of_stations(np.arange(len(gauges.names)) % every == first)


def pieces(depths: core.Stack, gauges: core.Gauges) -> Iterator[Inputs]:
    """Thinned networks, small regions, and short spans of a long case."""
    random, count = np.random.default_rng(0), len(gauges.names)

    def region(size: int) -> core.Gauges:
        centre = random.integers(count)
        distance = np.hypot(gauges.x - gauges.x[centre], gauges.y - gauges.y[centre])
        return gauges.of_stations(distance <= np.sort(distance)[size - 1])

    yield from (("thinned", depths, some) for some in thinned(gauges))
    yield from (("region", depths, region(size)) for size in (3, 6, 12, 30) * 4 if size < count)
    for length in (1, 3, 12, 30) * 14 if len(depths) > 30 else ():
        first = random.integers(len(depths) - length)
        span = depths.select(range(first, first + length))
        yield from (("span", span, some) for some in (gauges, region(8)))


def climates(depths: core.Stack, gauges: core.Gauges) -> Iterator[Inputs]:
    """The readings are counted in tips again, as a real bucket in such a climate would."""
    random, mm = np.random.default_rng(1), np.nan_to_num(gauges.depth_mm)
    west = (gauges.x <= np.quantile(gauges.x, 0.4))[gauges.station]

    def tipped(depth_mm: np.ndarray) -> core.Gauges:
        tips = np.floor(depth_mm / _TIP_MM + random.random(len(mm)))
        return replace(gauges, depth_mm=np.where(gauges.depth_mm >= 0, tips * _TIP_MM, np.nan))

    def scatter(spread: float) -> np.ndarray:
        return random.lognormal(0, spread, len(mm))

    def patches(spread: float) -> np.ndarray:
        cells = _PATCH_KM / max(depths.grid.cell_km())
        noise = gaussian_filter(random.normal(size=depths.grid.shape), max(cells, 0.7))
        return np.exp(spread * (noise - noise.mean()) / noise.std())

    evaporated = np.maximum(mm - 0.7 * np.quantile(mm[mm > 0], 0.9), 0)
    yield "virga", depths, tipped(0.6 * evaporated)
    yield "desert", depths, tipped(0.05 * mm * scatter(1.2) * (random.random(len(mm)) < 0.6))
    yield "desert coast", depths, tipped(np.where(west, 0.05 * mm * scatter(0.7), mm))
    yield "wet slopes", depths, tipped(np.where(west, 7 * mm * scatter(0.4), mm))
    fixed = patches(0.9)
    poor = (one.with_values(one.values * fixed * patches(0.8)) for one in depths)
    yield "poor background", core.Stack.of(poor), gauges


def middle(grid: core.Grid) -> core.Catchments:
    """One catchment, of the middle quarter of a grid."""
    x, y = grid.position(
        np.multiply([1, 1, 3, 3, 1], grid.rows / 4), np.multiply([1, 3, 3, 1, 1], grid.cols / 4)
    )
    ring = ",".join(f"{east} {north}" for east, north in zip(x, y))
    shape = ogr.CreateGeometryFromWkt(f"MULTIPOLYGON((({ring})))")
    return core.Catchments(("middle",), (bytes(shape.ExportToWkb()),), grid.crs)
