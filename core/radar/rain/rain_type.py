"""Convective or stratiform, by the decay of a scan's correlogram (Gerstner and Heinemann 2008)."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy import fft

from ...model.field import Field
from ...model.grid import Grid
from ...model.periods import Period, to_seconds
from ...model.table import Shapes, Table, point_wkb
from ...support import earth
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.exponential_fit import fit_exponential
from ...support.feedback import LOG, Feedback
from ...support.text import listing, tr
from ..settings import RainType, RainTypeSettings

WET_MM_H = 0.1
MIN_WET_CELLS = 10
"""A tile with fewer wet cells has no pattern to judge. It is dry, and takes the stratiform law."""

_COARSE_KM = 2.5


class TileType(NamedTuple):
    """One tile of one scan. Tiles count from 1, row by row from the top left."""

    period: Period
    tile: int
    coefficient: float
    rain_type: RainType
    manual: bool


class Classifier:
    """Splits a grid into even tiles of about `tile_km`, and judges each by itself."""

    def __init__(
        self, grid: Grid, settings: RainTypeSettings, automatic: bool, feedback: Feedback = LOG
    ) -> None:
        self.grid, self._settings, self._automatic = grid, settings, automatic
        self._cell_km = grid.cell_km()
        self._edges = [
            np.linspace(0, side, min(max(round(side * km / settings.tile_km), 1), side) + 1).round()
            for side, km in zip(grid.shape, self._cell_km)
        ]
        rows, cols = ([slice(int(a), int(b)) for a, b in zip(e, e[1:])] for e in self._edges)
        self._tiles = list(product(rows, cols))
        self._middles = [((r.start + r.stop) / 2, (c.start + c.stop) / 2) for r, c in self._tiles]
        self._tile_cell_km = [
            (round(down, 3), round(across, 3))
            for down, across in (grid.cell_km(*middle) for middle in self._middles)
        ]
        times = [(span.period.start, span.period.end) for span in settings.spans]
        self._spans = np.array([[to_seconds(t) for t in pair] for pair in times]).reshape(-1, 2)
        if any(
            span.tile is not None and not 1 <= span.tile <= len(self._tiles)
            for span in settings.spans
        ):
            raise InputError(
                tr(
                    "RAIN_TYPE_TABLE names tiles that this grid of {count} tiles does not have. "
                    "Use the grid and TILE_KM that made the table, or empty its 'tile' column."
                ).format(count=len(self._tiles))
            )
        if automatic and max(self._cell_km) > _COARSE_KM:
            feedback.note(
                "rain_type_coarse_cells",
                tr(
                    "The rain type's threshold was found on cells of 1 km. On these cells of "
                    "{size:.1f} km, showers may pass as stratiform; see CONVECTIVE_BELOW."
                ).format(size=max(self._cell_km)),
            )

    def __call__(self, rate: Field) -> list[TileType]:
        """Classify a field of rain rates by the stratiform law."""
        manual = self._manual(rate.period)
        types = []
        for number, (tile, cell_km) in enumerate(zip(self._tiles, self._tile_cell_km), 1):
            values = rate.values[tile]
            coefficient, found = math.nan, RainType.STRATIFORM
            if self._automatic:
                coefficient, found = self._judge(*_on_kilometre_cells(values, cell_km))
            chosen = manual.get(number, manual.get(None))
            if chosen is not None:
                found = RainType.CONVECTIVE if chosen else RainType.STRATIFORM
            by_hand = chosen is not None or not self._automatic
            types.append(TileType(rate.period, number, coefficient, found, by_hand))
        return types

    def _judge(self, values: Array, cell_km: tuple[float, float]) -> tuple[float, RainType]:
        if np.count_nonzero(values >= WET_MM_H) < MIN_WET_CELLS:
            return math.nan, RainType.MISSING if np.isnan(values).all() else RainType.DRY
        if np.nanmin(values) >= 0.999 * np.nanmax(values):
            return 0.0, RainType.STRATIFORM  # even rain, whose only pattern is rounding
        rings = ring_correlogram(values, cell_km, self._settings.correlogram_km)
        c = fit_exponential(*rings)
        return (
            c,
            RainType.CONVECTIVE if c < self._settings.convective_below else RainType.STRATIFORM,
        )

    def _manual(self, period: Period) -> dict[int | None, bool]:
        """What the table says of a scan, by tile; None stands for all tiles."""
        time, (start, end) = to_seconds(period.end), self._spans.T
        said: dict[int | None, bool] = {}
        for row in np.flatnonzero((time == end) | ((start < time) & (time < end))):
            span = self._settings.spans[row]
            if said.setdefault(span.tile, span.convective) != span.convective:
                raise InputError(
                    tr(
                        "RAIN_TYPE_TABLE calls the scan at {time} both convective and stratiform. "
                        "Remove the overlap."
                    ).format(time=period)
                )
        return said

    def convective_share(self, types: Sequence[TileType]) -> Array:
        """1 on convective tiles and 0 on others, with a ramp across their borders."""
        down, across = (
            _ramps(edges, max(self._settings.tile_blend_km / km, 1e-6))
            for edges, km in zip(self._edges, self._cell_km)
        )
        convective = np.array([one.rain_type is RainType.CONVECTIVE for one in types], np.float32)
        return down.T @ convective.reshape(len(down), len(across)) @ across

    def summary(self, types: Iterable[TileType]) -> str:
        counts = Counter(one.rain_type.value for one in types)
        return tr("Rain types, on {tiles} tiles a scan: {counts}.").format(
            tiles=len(self._tiles), counts=listing(f"{n} {name}" for name, n in counts.items())
        )

    def table(self, types: Iterable[TileType]) -> Table:
        """A row a scan and tile, as a point in the tile's middle."""
        x, y = self.grid.position(*np.transpose(self._middles))
        points = [
            point_wkb(*place) for place in zip(*earth.transform(x, y, self.grid.crs, earth.WGS84))
        ]
        columns = {
            "start": datetime,
            "end": datetime,
            "tile": int,
            "coefficient": float,
            "rain_type": str,
            "manual": bool,
        }
        rows = (
            (at.start, at.end, tile, c, kind.value, manual, points[tile - 1])
            for at, tile, c, kind, manual in types
        )
        return Table(columns, rows, Shapes("Point", earth.WGS84))


def _ramps(edges: Array, width: float) -> Array:
    """Each tile's share of each cell along one axis, shaped (tiles, cells)."""
    centres = np.arange(edges[-1]) + 0.5
    past = np.clip((centres - edges[:, None]) / width + 0.5, 0, 1)
    past[0], past[-1] = 1, 0
    return (past[:-1] - past[1:]).astype(np.float32)


def _on_kilometre_cells(
    values: Array, cell_km: tuple[float, float]
) -> tuple[Array, tuple[float, float]]:
    """Average finer cells in blocks of about 1 km, the size that the threshold belongs to."""
    down, across = (min(max(round(1 / km), 1), side) for km, side in zip(cell_km, values.shape))
    if down == across == 1:
        return values, cell_km
    rows, cols = len(values) // down, values.shape[1] // across
    blocks = values[: rows * down, : cols * across].reshape(rows, down, cols, across)
    count = np.isfinite(blocks).sum(axis=(1, 3))
    means = np.nansum(blocks, axis=(1, 3)) / np.where(count > 0, count, np.nan)
    return means, (cell_km[0] * down, cell_km[1] * across)


def ring_correlogram(
    values: Array, cell_km: tuple[float, float], reach_km: float
) -> tuple[Array, Array]:
    """Distances, and the correlation over all pairs of known cells that far apart.

    Lags of every direction are pooled in rings one cell wide. The values must vary. The
    Fourier transform makes it quick enough for every scan.
    """
    known = np.isfinite(values)
    anomaly = np.where(known, values - values[known].mean(dtype=float), 0).astype(np.float32)
    shape, lags, ring, lag_km = _rings(values.shape, cell_km, reach_km)
    spectra = fft.rfft2(np.stack([anomaly / anomaly[known].std(), known]), shape)
    products, pairs = fft.irfft2(spectra.real**2 + spectra.imag**2, shape).reshape(2, -1)[:, lags]
    pairs = np.rint(pairs)
    count = np.bincount(ring, pairs)
    used = count > 0
    distance, product = (np.bincount(ring, w)[used] for w in (pairs * lag_km, products))
    return distance / count[used], product / count[used]


@lru_cache(maxsize=256)
def _rings(
    shape: tuple[int, int], cell_km: tuple[float, float], reach_km: float
) -> tuple[tuple[int, ...], Array, Array, Array]:
    """A padded shape, and in it the lags within reach: their places, rings and lengths."""
    most = [min(max(int(reach_km / km), 1), side // 2) for side, km in zip(shape, cell_km)]
    padded = tuple(fft.next_fast_len(side + lag, real=True) for side, lag in zip(shape, most))
    down, across = np.mgrid[: most[0] + 1, -most[1] : most[1] + 1]
    km = np.hypot(down * cell_km[0], across * cell_km[1])
    used = (km <= max(reach_km, *cell_km)) & ((down > 0) | (across > 0))
    places = down[used] * padded[1] + across[used] % padded[1]
    return padded, places, np.rint(km[used] / min(cell_km)).astype(int), km[used]
