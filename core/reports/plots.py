"""The reports' plots. They are made without pyplot, whose state other plugins share."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from datetime import datetime, tzinfo
from typing import Any

import numpy as np
from matplotlib import dates
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ..model.periods import UTC, from_seconds
from ..support.arrays import Array
from ..support.text import tr
from .wording import zone_name

INK, GREY, BLUE = "#1d2733", "#8c98a5", "#1f6fb2"
COLOURS = (BLUE, "#e07b00", "#2a9d6f", "#c2457e", "#7a5cc7", "#a6851b", "#45b5d9", "#c73e2e")
_WIDTH = 9.0
_LONGEST_NAME = 48
_DATES = {
    "formats": ["%Y", "%Y-%m", "%m-%d", "%H:%M", "%H:%M", "%H:%M:%S"],
    "zero_formats": ["", "%Y-%m", "%m-%d", "%m-%d", "%H:%M", "%H:%M"],
    "offset_formats": ["", "", "%Y", "%Y-%m-%d", "%Y-%m-%d", "%Y-%m-%d"],
}
"""For ticks that are years to seconds apart; without month names, which would be English."""


def plain(text: str) -> str:
    """Text that matplotlib shows as it is, not as maths between dollar signs, and that fits."""
    short = text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 3] + "..."
    return short.replace("$", r"\$")


def panels(count: int, height: float, columns: int = 1, **shared: Any) -> tuple[Figure, list[Any]]:
    """A figure as wide as the page with `count` tidy axes; `height` is a row's, in inches."""
    rows = -(-count // columns)
    figure = Figure((_WIDTH, height * rows), constrained_layout=True)
    FigureCanvasAgg(figure)
    every = figure.subplots(rows, columns, squeeze=False, **shared).ravel().tolist()
    for axes in every[count:]:
        axes.remove()
    for axes in every[:count]:
        for side in ("top", "right"):
            axes.spines[side].set_visible(False)
        axes.grid(color="#e4e9ee")
        axes.set_axisbelow(True)
    return figure, every[:count]


def legend(axes: Any, handles: Sequence[Any], names: Sequence[str]) -> None:
    """A legend to the right. matplotlib would leave out a name that starts with an underscore."""
    shown = [" " + plain(name) for name in names]
    axes.legend(handles, shown, frameon=False, loc="upper left", bbox_to_anchor=(1, 1))


def plot_days(seconds: Array) -> Array:
    return dates.date2num(from_seconds(0)) + seconds / 86400


def step_edges(start: Array, end: Array) -> Array:
    """Each period's start and end in turn, for values that are repeated twice."""
    return plot_days(np.column_stack([start, end]).ravel())


def time_axis(axes: Any, zone: tzinfo = UTC) -> None:
    inches = axes.get_position().width * axes.figure.get_figwidth()
    locator = dates.AutoDateLocator(zone, minticks=3, maxticks=max(8, round(1.4 * inches)))
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator, zone, **_DATES))
    axes.set_xlabel(zone_name(zone))


def bars(names: Sequence[str], scores: Mapping[str, Sequence[float]], muted: str = "") -> Figure:
    """A panel for each score, with a bar a name; that of `muted` is grey."""
    figure, every = panels(len(scores), 0.8 + 0.27 * len(names), len(scores), sharey=True)
    colours = [GREY if name == muted else BLUE for name in names]
    for axes, (label, values) in zip(every, scores.items()):
        axes.barh(range(len(names)), np.nan_to_num(values), color=colours)
        axes.set_xlabel(plain(label))
        axes.grid(False, axis="y")
    every[0].set_yticks(range(len(names)))
    every[0].set_yticklabels([plain(name) for name in names])
    every[0].set_ylim(len(names) - 0.4, -0.6)
    return figure


def scatters(label: str, clouds: Mapping[str, tuple[Array, Array]]) -> Figure:
    """A panel for each (reference, estimate) in mm, on square-root axes with the 1:1 line."""
    columns = min(max(len(clouds), 2), 4)
    figure, every = panels(len(clouds), min(_WIDTH / columns + 0.4, 3.8), columns)
    top = 1.05 * max(np.max(cloud, initial=0.1) for cloud in clouds.values())
    root = (lambda depth: np.sqrt(np.maximum(depth, 0)), np.square)
    ticks = _root_ticks(top)
    for n, (axes, (name, (reference, estimate))) in enumerate(zip(every, clouds.items())):
        axes.plot([0, top], [0, top], color=GREY, linewidth=1)
        wet = (reference > 0) | (estimate > 0)
        axes.plot(reference[wet], estimate[wet], "o", color=BLUE, markersize=3, alpha=0.45, mew=0)
        axes.set_xscale("function", functions=root)
        axes.set_yscale("function", functions=root)
        axes.set(xticks=ticks, yticks=ticks, xlim=(0, top), ylim=(0, top), box_aspect=1)
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_formatter("{x:g}")
        axes.set_title(textwrap.fill(plain(name), 100 // columns), fontsize=9)
        axes.set_xlabel(plain(label))
        axes.set_ylabel("" if n % columns else tr("Estimate (mm)"))
    return figure


def _root_ticks(top: float) -> list[float]:
    """Round numbers that stand well apart on a square-root axis."""
    ticks = [0.0]
    for tick in np.outer(10.0 ** np.arange(-2, 6), [1, 2, 5]).ravel().tolist():
        if tick <= top and tick**0.5 - ticks[-1] ** 0.5 > 0.15 * top**0.5:
            ticks.append(tick)
    return ticks


def curves(
    x: Sequence[Any],
    lines: Mapping[str, Array],
    label: str,
    lead: str = "",
    muted: str = "",
    across: str = "",
) -> Figure:
    """Lines over times, or over counts of `across`. `lead` is black and `muted` grey."""
    figure, [axes] = panels(1, 3.4)
    timed = isinstance(x[0], datetime)
    handles, colours = [], 0
    for name, values in lines.items():
        style: dict[str, Any] = {"color": INK, "linewidth": 2.5}
        if name == muted:
            style = {"color": GREY, "linestyle": "--"}
        elif name != lead:
            turn, colour = divmod(colours, len(COLOURS))
            style = {"color": COLOURS[colour], "linestyle": ":" if turn else "-"}
            colours += 1
        handles += axes.plot(x, values, marker="" if timed else "o", markersize=4, **style)
    axes.set_ylabel(plain(label))
    axes.set_ylim(bottom=0)
    legend(axes, handles, list(lines))
    if timed:
        time_axis(axes)
    else:
        axes.set_xlabel(plain(across))
        axes.locator_params(axis="x", integer=True)
    return figure


def error_maps(lon: Array, lat: Array, errors: Mapping[str, Array], label: str) -> Figure:
    """Points coloured by a signed error, a panel for each set, on one scale."""
    figure, every = panels(len(errors), 4.0, len(errors), sharex=True, sharey=True)
    east = lon if np.ptp(lon) < 180 else lon % 360
    limit = max(np.percentile(np.abs(list(errors.values())), 98), 0.01)
    size = np.clip(4000 / len(lon), 10, 110)
    for axes, (name, values) in zip(every, errors.items()):
        order = np.argsort(np.abs(values))
        points = axes.scatter(
            east[order], lat[order], size, values[order], cmap="RdBu", vmin=-limit, vmax=limit,
            edgecolors=GREY, linewidths=size / 150,
        )  # fmt: skip
        axes.set_aspect(1 / np.cos(np.radians(np.mean(lat))))
        axes.locator_params(nbins=5)
        axes.ticklabel_format(useOffset=False)
        axes.set_title(plain(name), fontsize=10)
        axes.set_xlabel(tr("Longitude"))
    every[0].set_ylabel(tr("Latitude"))
    figure.colorbar(points, ax=every, label=plain(label), extend="both", shrink=0.85)
    return figure
