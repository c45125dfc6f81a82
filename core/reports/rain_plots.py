"""Pictures of rain: a map of a total, and hyetographs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib import patheffects
from matplotlib.collections import LineCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ..model import rain_colours
from ..model.grid import Grid
from ..support.arrays import Array
from ..support.text import tr
from ..support.verdict import FORCED, GAUGES_SET_ASIDE, RADAR_SET_ASIDE
from .plots import BLUE, COLOURS, GREY, INK, panels, plain, step_edges, time_axis
from .rain_series import HIGH, LOW, RADAR, VALUE, RainSeries
from .wording import duration

RAW = COLOURS[1]
_MISSING = "#d9dde1"
_DRY_MM = 0.05
_MOST_WHISKERS = 36
"""With more bars than this, their range is drawn as a band."""


def draw_hyetograph(axes: Any, whole: RainSeries, size: int = 1) -> None:
    """Bars with their 80% range, the unadjusted radar as a line, and missing periods in grey.

    A bar is the wettest of `size` periods.
    """
    rain = whole.peaks(size)
    edges = step_edges(rain.start, rain.end)
    depth, low, high, radar = (
        np.repeat(rain.column(name), 2) for name in (VALUE, LOW, HIGH, RADAR)
    )
    few = len(rain.end) <= _MOST_WHISKERS
    axes.fill_between(edges, depth, color=BLUE, alpha=0.6 if few else 1, lw=0, label=rain.label)
    if few:
        axes.vlines(edges, 0, np.nan_to_num(depth), color="white", lw=0.8)
    if few and np.isfinite(low).any():
        middles = edges.reshape(-1, 2).mean(axis=1)
        ends = np.nan_to_num([rain.column(LOW), rain.column(HIGH)])
        axes.vlines(middles, *ends, color=INK, lw=1.3, label=tr("80% range"))
    elif np.isfinite(low).any():
        axes.fill_between(edges, low, high, color=INK, alpha=0.2, lw=0, label=tr("80% range"))
    if np.isfinite(radar).any():
        axes.plot(edges, radar, color=RAW, lw=1.3 if few else 0.6, label=tr("Radar alone"))
    for periods, colour, label in (
        (np.isnan(rain.column(VALUE)), _MISSING, tr("Missing")),
        (rain.flagged(GAUGES_SET_ASIDE), "#fbe3b9", tr("Gauges set aside")),
        (rain.flagged(RADAR_SET_ASIDE), "#e6d5f5", tr("Radar set aside")),
    ):
        if periods.any():
            axes.fill_between(
                edges, 1, where=np.repeat(periods, 2), color=colour, lw=0, label=label,
                transform=axes.get_xaxis_transform(), zorder=0.6,
            )  # fmt: skip
    if whole.flagged(FORCED).any():
        axes.text(
            0.5, 0.6, tr("Forced in spite of a fault: do not use"), color="#c00000", ha="center",
            fontweight="bold", fontsize=9, transform=axes.transAxes,
        )  # fmt: skip
    usual = np.median(whole.end - whole.start)
    axes.set_ylabel(tr("mm in {duration}").format(duration=duration(usual / 60)))
    axes.set_xlim(edges.min(), edges.max())
    axes.set_ylim(0, max(axes.get_ylim()[1], 0.1))
    time_axis(axes, rain.zone)


def hyetographs(named: Sequence[RainSeries]) -> Figure:
    figure, every = panels(len(named), 2.3, min(len(named), 2), sharey=True)
    for axes, rain in zip(every, named):
        draw_hyetograph(axes, rain)
        axes.set_title(plain(rain.title), fontsize=10)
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
    total_mm: Array,
    grid: Grid,
    rings: Sequence[Array],
    names: Mapping[str, Array],
    used: Array,
    unused: Array,
) -> Figure:
    """A raster around some rings, with names and gauges at (col, row) pairs on the grid."""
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
    _name_places(axes, names, right - left)
    _scale_bar(axes, (right - left) * width_km)
    axes.grid(False)
    figure.colorbar(picture, ax=axes, label="mm", format="%g", shrink=0.8)
    return figure


def _name_places(axes: Any, names: Mapping[str, Array], width: float) -> None:
    """In their order, leaving out a name that would cover an earlier one."""
    taken: list[tuple[Array, int]] = []
    for name, place in names.items():
        text = plain(name)
        rooms = ((abs(place - at) / width, (len(text) + size) * 0.008) for at, size in taken)
        if all(across > room or down > 0.03 for (across, down), room in rooms):
            taken.append((place, len(text)))
            axes.text(*place, text, ha="center", va="center", clip_on=True, **_halo())


def _scale_bar(axes: Any, width_km: float) -> None:
    km = MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(0, width_km)[1]
    ends, look = [0.04, 0.04 + km / width_km], {"transform": axes.transAxes}
    axes.plot(ends, [0.04, 0.04], color="white", lw=5, **look)
    axes.plot(ends, [0.04, 0.04], color=INK, lw=2.5, solid_capstyle="butt", **look)
    axes.text(np.mean(ends), 0.055, f"{km:g} km", ha="center", **look, **_halo())


def _halo() -> dict[str, Any]:
    white = patheffects.withStroke(linewidth=2.5, foreground="white")
    return {"color": INK, "fontsize": 8, "path_effects": [white]}


class DepthDuration(NamedTuple):
    """A storm's greatest totals at one place, and the design depths by return period."""

    title: str
    durations_s: Sequence[int]
    storm_mm: Array
    design_mm: Mapping[float, Array]


def depth_durations(places: Sequence[DepthDuration]) -> Figure:
    figure, every = panels(len(places), 3.6, len(places), sharey=True)
    for axes, (title, durations_s, storm_mm, design_mm) in zip(every, places):
        x = np.log(durations_s)
        top = max(np.nanmax([0.1, *mm]) for mm in (storm_mm, *design_mm.values()))
        named_mm = -top
        for years, mm in sorted(design_mm.items()):
            if len(known := np.flatnonzero(np.isfinite(mm))):
                axes.plot(x, mm, color=GREY, lw=0.9, marker="_" if len(known) == 1 else "", ms=40)
                if abs(mm[last := known[-1]] - named_mm) > 0.04 * top:
                    text, named_mm = tr("{count:.3g} yr").format(count=years), mm[last]
                    place = {"xytext": (22 if len(known) == 1 else 3, 0), "va": "center"}
                    axes.annotate(
                        text, (x[last], named_mm), textcoords="offset points", **place, **_halo()
                    )
        axes.plot(x, storm_mm, "o-", color=BLUE, lw=2, ms=4, label=tr("This storm"))
        axes.set(xticks=x, xlim=(x[0] - 0.2, x[-1] + 0.3 + np.ptp(x) / 9), ylabel="mm")
        labels = [duration(seconds / 60).replace(" ", "\n") for seconds in durations_s]
        axes.set_xticklabels(labels, fontsize=8)
        axes.set_title(plain(title), fontsize=10)
    every[0].set_ylim(bottom=0)
    every[0].legend(frameon=False, fontsize=8, loc="upper left")
    return figure
