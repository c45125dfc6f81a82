"""Radar and gauges side by side: a part of the main job's report, and all of an inspection's."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from matplotlib import dates
from matplotlib.figure import Figure

from ..diagnosis.side_by_side import Curves
from ..model.periods import from_seconds
from ..support.arrays import Array
from ..support.text import tr
from .page import Page, number
from .plots import BLUE, INK, panels, time_axis
from .rain_plots import RAW
from .run_record import RunRecord


def inspection_report(curves: Curves, record: RunRecord) -> str:
    page = Page(tr("Inspect data"), [], record.verdict)
    add_side_by_side(page, curves)
    record.end(page)
    return page.html()


def add_side_by_side(page: Page, curves: Curves) -> None:
    page.heading(tr("Radar and gauges side by side"))
    if not (known := np.isfinite(curves.gauge_mm)).any():
        page.note(tr("No gauge has a total for a time and place at which the radar has one."))
        return
    lines = {tr("Gauges"): curves.gauge_mm, tr("Radar alone"): curves.radar_mm}
    if np.isfinite(curves.result_mm).any():
        lines[tr("Result")] = curves.result_mm
    gauge_mm = curves.gauge_mm[known].sum() or np.nan
    page.table(
        ["", tr("Total (mm)"), tr("Of gauges"), tr("Peak (mm)"), tr("Peak ends (UTC)")],
        (
            [
                name,
                number(total := np.nansum(mm[known]), ".1f"),
                number(total / gauge_mm, ".0%"),
                number(np.nanmax(mm), ".1f"),
                f"{from_seconds(curves.end[np.nanargmax(mm)]):%Y-%m-%d %H:%M}",
            ]
            for name, mm in lines.items()
        ),
    )
    caption = tr(
        "Means at the places of all the gauges, also of those that were left out. The totals "
        "count only the times for which a gauge has a reading."
    )
    if len(known) > 1:
        page.figure(_over_time(curves, lines), caption)
    else:
        page.note(caption)


def _over_time(curves: Curves, lines: Mapping[str, Array]) -> Figure:
    figure, (each, summed) = panels(2, 2.7, 2)
    seconds = np.column_stack([curves.start, curves.end]).ravel()
    edges = dates.date2num(seconds.astype("datetime64[s]"))
    width = 1.5 if len(curves.end) < 100 else 0.8
    for (name, mm), colour in zip(lines.items(), (INK, RAW, BLUE)):
        style = {"color": colour, "ls": "--" if colour == BLUE else "-"}
        each.plot(edges, np.repeat(mm, 2), lw=width, **style)
        sums = np.nancumsum(np.where(np.isfinite(curves.gauge_mm), mm, 0))
        summed.plot(edges, np.repeat(np.append(0, sums), 2)[1:-1], label=name, **style)
    for axes, title in ((each, tr("Depth per period")), (summed, tr("Running total"))):
        axes.set(xlim=(edges[0], edges[-1]), ylim=(0, None), ylabel="mm")
        axes.set_title(title, fontsize=10)
        time_axis(axes)
    summed.legend(frameon=False, fontsize=8, loc="upper left")
    return figure
