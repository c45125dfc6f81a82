"""Radar and gauges side by side: a part of the job's, the storm's and an inspection's report."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import tzinfo

import numpy as np
from matplotlib.figure import Figure

from ..diagnosis.side_by_side import Curves
from ..model.periods import UTC
from ..support.arrays import Array
from ..support.text import tr
from .page import Page, number
from .plots import BLUE, INK, panels, step_edges, time_axis
from .rain_plots import RAW
from .wording import clock, duration, zone_name


def add_side_by_side(page: Page, curves: Curves, which: str = "", zone: tzinfo = UTC) -> None:
    """`which` says in a sentence what gauges these are, unless they are all."""
    page.heading(tr("Radar and gauges side by side"))
    if not (known := np.isfinite(curves.gauge_mm)).any():
        page.note(tr("No gauge has a total for a time and place at which the radar has one."))
        return
    lines = {tr("Gauges"): curves.gauge_mm, tr("Radar alone"): curves.radar_mm}
    if np.isfinite(curves.result_mm).any():
        lines[tr("Result")] = curves.result_mm
    gauge_mm = curves.gauge_mm[known].sum() or np.nan
    page.table(
        [
            "",
            tr("Total (mm)"),
            tr("Of gauges"),
            tr("Peak (mm)"),
            tr("Peak lasts"),
            tr("Peak ends ({zone})").format(zone=zone_name(zone)),
        ],
        (
            [
                name,
                number(total := np.nansum(mm[known]), ".1f"),
                number(total / gauge_mm, ".0%"),
                number(mm[peak := np.nanargmax(mm)], ".1f"),
                duration((curves.end[peak] - curves.start[peak]) / 60),
                clock(curves.end[peak], zone),
            ]
            for name, mm in lines.items()
        ),
    )
    which = which or tr("Means at the places of all the gauges.")
    caption = (
        which
        + " "
        + tr(
            "Those that were left out count too. The totals hold only the times for which a gauge "
            "has a reading."
        )
    )
    if len(known) > 1:
        page.figure(_over_time(curves, lines, zone), caption)
    else:
        page.note(caption)


def _over_time(curves: Curves, lines: Mapping[str, Array], zone: tzinfo) -> Figure:
    figure, (each, summed) = panels(2, 2.7, 2)
    edges = step_edges(curves.start, curves.end)
    usual = duration(np.median(curves.end - curves.start) / 60)
    width = 1.5 if len(curves.end) < 100 else 0.8
    for (name, mm), colour in zip(lines.items(), (INK, RAW, BLUE)):
        style = {"color": colour, "ls": "--" if colour == BLUE else "-"}
        each.plot(edges, np.repeat(mm, 2), lw=width, **style)
        sums = np.nancumsum(np.where(np.isfinite(curves.gauge_mm), mm, 0))
        summed.plot(edges, np.repeat(np.append(0, sums), 2)[1:-1], label=name, **style)
    for axes, title in (
        (each, tr("Depth in {duration}").format(duration=usual)),
        (summed, tr("Running total")),
    ):
        axes.set(xlim=(edges[0], edges[-1]), ylim=(0, None), ylabel="mm")
        axes.set_title(title, fontsize=10)
        time_axis(axes, zone)
    summed.legend(frameon=False, fontsize=8, loc="upper left")
    return figure
