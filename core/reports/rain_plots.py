"""Pictures of rain: a map of a total, and hyetographs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib import dates
from matplotlib.collections import LineCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..model import rain_colours
from ..model.grid import Grid
from ..model.periods import Period
from ..support.arrays import Array
from ..support.text import tr
from .plots import BLUE, COLOURS, INK, panels, plain, time_axis

RAW = COLOURS[1]
_MISSING = "#d9dde1"
_DRY_MM = 0.05
_MOST_WHISKERS = 36
"""With more bars than this, their range is drawn as a band."""


@dataclass(frozen=True, eq=False)
class Hyetograph:
    """Arrays in mm with an entry a period; NaN where unknown."""

    periods: Sequence[Period]
    depth_mm: Array
    low_mm: Array
    high_mm: Array
    radar_mm: Array


def draw_hyetograph(axes: Any, rain: Hyetograph) -> None:
    """Bars with their 80% range, the unadjusted radar as a line, and missing periods in grey."""
    edges = dates.date2num([time for p in rain.periods for time in (p.start, p.end)])
    depth, low, high, radar = (
        np.repeat(a, 2) for a in (rain.depth_mm, rain.low_mm, rain.high_mm, rain.radar_mm)
    )
    few = len(rain.periods) <= _MOST_WHISKERS
    axes.fill_between(edges, depth, color=BLUE, alpha=0.6 if few else 1, lw=0, label=tr("Result"))
    if few:
        axes.vlines(edges, 0, np.nan_to_num(depth), color="white", lw=0.8)
    if few and np.isfinite(low).any():
        middles = edges.reshape(-1, 2).mean(axis=1)
        ends = np.nan_to_num([rain.low_mm, rain.high_mm])
        axes.vlines(middles, *ends, color=INK, lw=1.3, label=tr("80% range"))
    elif np.isfinite(low).any():
        axes.fill_between(edges, low, high, color=INK, alpha=0.2, lw=0, label=tr("80% range"))
    if np.isfinite(radar).any():
        axes.plot(edges, radar, color=RAW, lw=1.3 if few else 0.6, label=tr("Radar alone"))
    if np.isnan(depth).any():
        full_height = axes.get_xaxis_transform()
        axes.fill_between(
            edges, 1, where=np.isnan(depth), color=_MISSING, lw=0, label=tr("Missing"),
            transform=full_height,
        )  # fmt: skip
    axes.set(xlim=(edges.min(), edges.max()), ylabel="mm")
    axes.set_ylim(0, max(axes.get_ylim()[1], 0.1))
    time_axis(axes)


def hyetographs(named: dict[str, Hyetograph]) -> Figure:
    figure, every = panels(len(named), 2.3, min(len(named), 2), sharey=True)
    for axes, (name, rain) in zip(every, named.items()):
        draw_hyetograph(axes, rain)
        axes.set_title(plain(name), fontsize=10)
    every[0].set_ylim(top=1.2 * every[0].get_ylim()[1])
    every[0].legend(frameon=False, fontsize=8, loc="upper left", ncol=4, columnspacing=1)
    return figure


def _even_breaks(depth_mm: Array) -> Array:
    """Round lower edges, no more than there are colours; what lies under the first is dry."""
    wet = depth_mm[depth_mm >= _DRY_MM]
    low, high = (wet.min(), np.percentile(wet, 99)) if len(wet) else (0, 0)
    locator = MaxNLocator(len(rain_colours.COLOURS) - 2, steps=[1, 2, 2.5, 5, 10])
    edges = locator.tick_values(low, max(high, low + 1))[: len(rain_colours.COLOURS)]
    return np.maximum(edges, _DRY_MM)


def total_map(
    total_mm: Array, grid: Grid, rings: Sequence[Array], used: Array, unused: Array
) -> Figure:
    """A raster around some rings, with gauges. Positions are (col, row) pairs on the grid."""
    figure, [axes] = panels(1, 6.0)
    corners = np.clip(np.concatenate(rings), 0, (grid.cols, grid.rows))
    margin = max(0.2 * np.ptp(corners, axis=0).max(), 3)
    left, top = np.maximum(corners.min(axis=0) - margin, 0).astype(int)
    right, bottom = np.minimum(corners.max(axis=0) + margin, (grid.cols, grid.rows)).astype(int)
    shown = total_mm[top:bottom, left:right]
    edges = _even_breaks(shown)
    spread = np.linspace(0, len(rain_colours.COLOURS) - 1, len(edges)).round().astype(int)
    colours = ListedColormap([rain_colours.COLOURS[n] for n in spread])
    colours.set_under("white")
    colours.set_bad(_MISSING)
    height_km, width_km = grid.cell_km((top + bottom) / 2, (left + right) / 2)
    picture = axes.imshow(
        shown, colours, BoundaryNorm(edges, colours.N, extend="max"), interpolation="nearest",
        extent=(left, right, bottom, top), aspect=height_km / width_km,
    )  # fmt: skip
    width = 0.9 if len(rings) < 50 else 0.3
    axes.add_collection(LineCollection(rings, colors="white", linewidths=2.5 * width, alpha=0.6))
    axes.add_collection(LineCollection(rings, colors=INK, linewidths=width))
    marks = ((used, "o", "white", tr("Gauge used")), (unused, "X", RAW, tr("Gauge never used")))
    for points, marker, colour, label in marks:
        if len(points):
            axes.plot(*points.T, marker, color=colour, mec=INK, mew=0.7, ms=6, label=label)
    if len(used) + len(unused):
        axes.legend(loc="upper right", fontsize=8)
    axes.set(xlim=(left, right), ylim=(bottom, top), xticks=[], yticks=[])
    axes.set_xlabel(f"{(right - left) * width_km:.0f} km")
    axes.grid(False)
    figure.colorbar(picture, ax=axes, label="mm", format="%g", shrink=0.8)
    return figure
