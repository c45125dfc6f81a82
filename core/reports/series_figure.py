"""The picture of one place's rain: its hyetograph above its cumulative curve."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import tzinfo
from typing import Any, NamedTuple

import numpy as np

from ..model.periods import UTC
from ..model.quantities import Quantity
from ..support.arrays import Array
from ..support.text import tr
from .dark_theme import darken
from .plots import BLUE, COLOURS, INK, panels, plain, plot_days, step_edges, time_axis
from .rain_plots import RAW, draw_hyetograph
from .rain_series import ADJUSTED, RADAR, VALUE, RainSeries

_MOST_BARS = 1000
_GREEN = COLOURS[2]
_SMALL = 8
_WIDE_INCHES = 4.2


class Picture(NamedTuple):
    """RGBA `pixels`. `box` is the plots' left, top, right and bottom as shares of the picture,
    `span` the seconds at its left and right edges, and `summary` says in words what it shows."""

    pixels: Array
    box: tuple[float, float, float, float]
    span: tuple[float, float]
    summary: str


def picture(
    series: RainSeries, inches: tuple[float, float], dpi: float, dark_paper: str = ""
) -> Picture:
    """On white, or in light inks on the colour `dark_paper`."""
    depths = series.quantity is Quantity.DEPTH and bool((series.end > series.start).all())
    figure, every = panels(2 if depths else 1, 1, sharex=True)
    figure.set_dpi(dpi)
    figure.set_size_inches(*inches)
    notes = _draw_depths(series, *every) if depths else _draw_values(series, every[0])
    if depths:
        _legend(every[0], 3 if inches[0] >= _WIDE_INCHES else 2)
        _legend(every[1], 1)
    first, last = float(series.start.min()), float(series.end.max())
    span = (first, last) if first < last else (first - 1800, last + 1800)
    return finished(figure, every, series.title, span, dark_paper, notes, series.zone)


def finished(
    figure: Any,
    every: Sequence[Any],
    title: str,
    span: tuple[float, float],
    dark_paper: str,
    notes: Iterable[str],
    zone: tzinfo = UTC,
) -> Picture:
    """Draw plots that share a time axis."""
    every[0].set_title(plain(title), fontsize=10, fontweight="bold", loc="left")
    for axes in every:
        axes.set_xlim(*plot_days(np.array(span)))
        time_axis(axes, zone)
        axes.tick_params(labelsize=_SMALL)
        for text in (axes.xaxis.label, axes.yaxis.label, axes.xaxis.get_offset_text()):
            text.set_fontsize(_SMALL)
        axes.label_outer()
    if dark_paper:
        darken(figure, dark_paper)
    figure.canvas.draw()
    upper, lower = every[0].get_position(), every[-1].get_position()
    box = upper.x0, 1 - upper.y1, upper.x1, 1 - lower.y0
    return Picture(np.array(figure.canvas.buffer_rgba()), box, span, " ".join(notes))


def _draw_values(series: RainSeries, axes: Any) -> list[str]:
    """A quantity that does not add up over time."""
    values = series.column(VALUE)
    steps = np.diff(series.end)
    gaps = np.flatnonzero(steps > 1.5 * np.median(steps)) + 1 if len(steps) else np.zeros(0, int)
    times = plot_days(np.insert(series.end, gaps, series.end[gaps]))
    marker = "." if len(values) <= _MOST_BARS else ""
    axes.plot(times, np.insert(values, gaps, np.nan), color=BLUE, marker=marker, lw=1, ms=4)
    units = series.quantity.units
    axes.set_ylabel("" if units == "1" else units)
    return [tr("This is not a rain depth, so it has no cumulative curve.")]


def _draw_depths(series: RainSeries, upper: Any, lower: Any) -> list[str]:
    apart = series.apart()
    whole = series.select(apart).gapless()
    size = -(-len(whole.end) // _MOST_BARS)
    _draw_bars(whole, size, upper)
    notes = _draw_cumulative(whole, lower, size)
    if not apart.all():
        others = series.select(~apart)
        label = tr("Running total")
        upper.plot(plot_days(others.end), others.column(VALUE), ".", color=INK, ms=3, label=label)
        upper.set_ylim(
            top=max(upper.get_ylim()[1], 1.05 * np.nan_to_num(others.column(VALUE)).max())
        )
        notes.append(tr("Periods that overlap others are dots, and are not added up."))
    if size > 1:
        notes.append(tr("Each bar is the wettest of {count} periods.").format(count=size))
    return notes


def _legend(axes: Any, columns: int) -> None:
    """Above the data, and no reason to squeeze the plot if its text is long."""
    if count := len(axes.get_legend_handles_labels()[0]):
        axes.set_ylim(top=(1.05 + 0.1 * -(-count // columns)) * axes.get_ylim()[1])
        spacing = {"columnspacing": 1, "handlelength": 1.3, "borderpad": 0, "handletextpad": 0.5}
        look = {"frameon": False, "fontsize": _SMALL, "loc": "upper left", "ncol": columns}
        axes.legend(**look, **spacing).set_in_layout(False)


def _draw_bars(whole: RainSeries, size: int, axes: Any) -> None:
    draw_hyetograph(axes, whole, size)
    bars = whole.peaks(size)
    if ADJUSTED in bars.columns:
        edges = step_edges(bars.start, bars.end)
        adjusted = np.repeat(bars.column(ADJUSTED), 2)
        axes.plot(edges, adjusted, color=_GREEN, lw=1.3, label=tr("Adjusted"))
        axes.set_ylim(top=max(axes.get_ylim()[1], 1.05 * np.nan_to_num(adjusted).max()))


def _draw_cumulative(whole: RainSeries, axes: Any, stride: int) -> list[str]:
    count = len(whole.end)
    shown = np.unique(np.append(np.arange(0, count, stride), count - 1))
    times = plot_days(np.append(whole.start[0], whole.end[shown]))

    def from_zero(values: Array) -> Array:
        return np.append(0, values[shown])

    for name, colour in ((RADAR, RAW), (ADJUSTED, _GREEN), (VALUE, BLUE)):
        if np.isfinite(whole.column(name)).any():
            total = whole.cumulative(name)
            axes.plot(times, from_zero(total.known_mm), color=colour, lw=1, linestyle=":")
            sure = np.where(total.complete, total.known_mm, np.nan)
            axes.plot(times, from_zero(sure), color=colour, lw=1.8)
    total = whole.cumulative()
    if np.isfinite(total.in_step[0]).any():
        for (low, high), alpha, label in (
            (total.independent, 0.35, tr("80% range if errors are independent")),
            (total.in_step, 0.15, tr("80% range if errors persist")),
        ):
            edges = from_zero(low), from_zero(high)
            axes.fill_between(times, *edges, color=BLUE, alpha=alpha, lw=0, label=label)
    axes.set_ylabel(tr("Total (mm)"))
    axes.set_ylim(0, max(axes.get_ylim()[1], 0.1))
    return _totals(whole)


def _totals(whole: RainSeries) -> list[str]:
    total, missing = whole.cumulative(), np.isnan(whole.column(VALUE))
    if missing.all():
        return [tr("Every period is missing.")]
    if missing.any():
        text = tr("At least {depth:.1f} mm: {hours:.3g} h are missing (dotted from there on).")
        hours = (whole.end - whole.start)[missing].sum() / 3600
        return [text.format(depth=total.known_mm[-1], hours=hours)]
    notes = [tr("Total {depth:.1f} mm.").format(depth=total.known_mm[-1])]
    low, high = (edge[-1] for edge in total.in_step)
    if np.isfinite(low):
        text = tr("80% range if errors persist: {low:.1f} to {high:.1f} mm.")
        notes.append(text.format(low=low, high=high))
    if np.isfinite(radar_mm := whole.column(RADAR).sum()):
        notes.append(tr("Radar alone: {depth:.1f} mm.").format(depth=radar_mm))
    return notes
