"""Simple corrections of the positions, and how well the radar matches the gauges under each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from ...model.gauges import Gauges
from ...model.grid import Grid
from ...support import earth
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.text import tr
from ..agreement import correlation, pattern_correlation, roots
from ..comparison import Comparison

_MOST_PAIRS, _MOST_WINDOWS, _MOST_STATIONS = 600, 48, 400
_DRIFT_KM = 7.0
"""Wind carries rain a few km from where the beam saw it."""
_DRIFTS = np.append(0, np.outer([0.5, 1], np.exp(2j * np.pi * np.arange(6) / 6)) * [[1], [1j]])
_MOST_SHIFT_KM = 400.0
_RINGS, _DIRECTIONS = 12, 20
_LEAST_KEPT = 0.5
"""The share of the wet readings that a relocation must leave on the grid."""
_ZONED = (
    range(32601, 32661),
    range(32701, 32761),
    range(25828, 25839),
    range(26901, 26924),
    range(31466, 31470),
    range(28348, 28359),
)
"""The EPSG codes of zones side by side: UTM on several datums, and Gauss-Krüger."""


class Relocation(NamedTuple):
    """`score` is the pattern correlation. `shift_km` is 0 unless it is a plain shift."""

    row: Array
    col: Array
    how: str
    settings: Mapping[str, object] = MappingProxyType({})
    of_radar: bool = False
    score: float = 0
    shift_km: float = 0


class PositionScorer:
    """Scores other positions of some of the stations, in the wettest windows.

    `here` is the score where they are, and `cases` counts the independent wet pairs behind it.
    """

    def __init__(self, pairs: Comparison) -> None:
        self.record, self.grid = pairs.record, pairs.record.grid
        measured = np.flatnonzero(np.isfinite(pairs.gauge).any(axis=0))
        some = measured[:: len(measured) // _MOST_STATIONS + 1]
        windows = pairs.wettest(min(_MOST_PAIRS // max(len(some), 1) + 2, _MOST_WINDOWS))
        self.stations, self._gauge = pairs.stations[some], roots(pairs.gauge[windows][:, some])
        self._maps = np.sqrt(np.maximum(pairs.maps(windows), 0))
        self.windows = len(windows)
        self._wet = int((self._gauge > 0).sum())
        self.cases = self._wet * pairs.independence
        self.drift_km = max(_DRIFT_KM, self.record.stride * max(self.record.cell_km))
        self.here = self.drifted(self.record.row, self.record.col) if self._wet else 0.0

    def _radar(self, row: Array, col: Array, shifts_km: Array) -> Array:
        height_km, width_km = self.record.cell_km
        return self.record.sample(
            self._maps,
            row[self.stations] - shifts_km.imag[:, None] / height_km,
            col[self.stations] + shifts_km.real[:, None] / width_km,
        )

    def shifted(self, row: Array, col: Array, shifts_km: Array) -> Array:
        """The score under each shift, east plus north times i, from all the stations' places."""
        radar = self._radar(row, col, shifts_km)
        kept = (np.isfinite(radar) & (self._gauge > 0)).sum(axis=(-2, -1))
        return np.where(kept >= _LEAST_KEPT * self._wet, pattern_correlation(self._gauge, radar), 0)

    def in_time(self, relocation: Relocation) -> tuple[float, float]:
        """How well the gauges' series follow the radar's: where they are, and where they would be.

        Wet slopes and dry coasts make a pattern that some other place may fit. They play no part
        in this.
        """
        places = (self.record.row, self.record.col), (relocation.row, relocation.col)
        radar = np.array([self._radar(*place, self.drift_km * _DRIFTS) for place in places])
        each = correlation(self._gauge, radar, -2)
        both = (each != 0).any(axis=1).all(axis=0)
        before, after = (each[..., both].sum(axis=-1) / max(both.sum(), 1)).max(axis=1)
        return before, after

    def drifted(self, row: Array, col: Array) -> float:
        """The best score close to these places."""
        if self.grid.holds(row, col)[self.stations].mean() < _LEAST_KEPT / 5:
            return 0.0
        return float(self.shifted(row, col, self.drift_km * _DRIFTS).max())


def best_named(places: PositionScorer) -> Relocation:
    record = places.record
    every = _named(places.grid, record.gauges, record.row, record.col)
    scored = (one._replace(score=places.drifted(one.row, one.col)) for one in every)
    return max(scored, key=lambda one: one.score)


def _named(grid: Grid, gauges: Gauges, row: Array, col: Array) -> Iterator[Relocation]:
    up, back = grid.rows - row, grid.cols - col
    swapped = tr("with the radar's rows and columns swapped. Check the order of its axes.")
    for down, across, how in (
        (up, col, tr("with north and south mirrored. Check the order of the radar's rows.")),
        (row, back, tr("with east and west mirrored. Check the order of the radar's columns.")),
        (up, back, tr("with the radar turned by 180 degrees. Check the order of its cells.")),
        (col, row, swapped),
        (back, up, swapped),
    ):
        yield Relocation(down, across, how, of_radar=True)
    x, y, crs = gauges.x, gauges.y, gauges.crs
    how = tr("with the gauges' x and y swapped. Check which column is which.")
    yield Relocation(*grid.locate(y, x, crs), how)
    how = tr("with the sign of the gauges' x reversed. West is negative.")
    yield Relocation(*grid.locate(-x, y, crs), how)
    how = tr("with the sign of the gauges' y reversed. South is negative.")
    yield Relocation(*grid.locate(x, -y, crs), how)
    how = tr("with each gauge at the place of the next in the list. Check the table of stations.")
    for step in (1, -1):
        yield Relocation(np.roll(row, step), np.roll(col, step), how)
    for other in dict.fromkeys([grid.crs, earth.WGS84, *_next_zones(crs)]):
        with suppress(InputError):
            how = tr("if the gauges' positions are in '{crs}'. Set GAUGES_CRS.")
            how = how.format(crs=earth.parse_crs(other).name)
            yield Relocation(*grid.locate(x, y, other), how, {"GAUGES_CRS": other})
    for other in _next_zones(grid.crs):
        with suppress(InputError):
            east, north = earth.transform(x, y, crs, other)
            how = tr("if the radar's grid is in '{crs}'. Set CRS.")
            how = how.format(crs=earth.parse_crs(other).name)
            yield Relocation(*grid.locate(east, north, grid.crs), how, {"CRS": other}, True)


def _next_zones(crs: str) -> list[str]:
    stated = earth.parse_crs(crs).to_json_dict().get("id", {})
    code = stated.get("code", 0) if stated.get("authority") == "EPSG" else 0
    zones = next((zones for zones in _ZONED if code in zones), ())
    return [f"EPSG:{other}" for other in zones if abs(other - code) == 1]


def best_shift(places: PositionScorer) -> Relocation:
    """On rings that widen, and then closely around the best."""
    record, least_km = places.record, 1.5 * places.drift_km
    half_km = max(np.multiply(record.cell_km, places.grid.shape)) / 2
    most_km = max(min(half_km, _MOST_SHIFT_KM), least_km)
    turns = np.exp(2j * np.pi * np.arange(_DIRECTIONS) / _DIRECTIONS)
    shifts = (np.geomspace(least_km, most_km, _RINGS)[:, None] * turns).ravel()
    around = np.add.outer(np.arange(-2, 3), 1j * np.arange(-2, 3)).ravel()
    for fineness in (0.08, 0.025, 0):
        scores = places.shifted(record.row, record.col, shifts)
        best = shifts[scores.argmax()]
        shifts = best + abs(best) * fineness * around
    how = tr(
        "with the gauges {east:+.0f} km to the east and {north:+.0f} km to the north on the "
        "radar's grid. Check the CRS of both (CRS, GAUGES_CRS)."
    ).format(east=best.real, north=best.imag)
    row, col = (
        record.row - best.imag / record.cell_km[0],
        record.col + best.real / record.cell_km[1],
    )
    score = float(scores.max()) if abs(best) >= least_km else 0
    return Relocation(row, col, how, score=score, shift_km=abs(best))
