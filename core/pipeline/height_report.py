"""The report's part on the terrain: rain against height, and what lies above the highest gauge."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..model.periods import Period
from ..reports.page import Page, number
from ..reports.plots import BLUE, COLOURS, GREY, legend, panels
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr
from .job import Job
from .relief import Hypsometry, at_stations

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LEAST_MEASURED = 0.9
"""The share of the run's time for which a gauge or a catchment needs a depth, to be plotted."""
_MANY = 150


class _Words(NamedTuple):
    heading: str
    axis: str
    highest: str
    above: str
    sentence: str


def add_heights(
    page: Page, job: Job, read: Array, used: Array, totals: Mapping[str, Array], run: Period
) -> None:
    """`read` has each station's mm and hours, `used` marks stations, and `totals` are the table's.

    Without a terrain model, the map of mean rain stands for the heights.
    """
    dem = job.settings.terrain_model
    if (terrain := dem or job.settings.mean_rain) is None or not used.any():
        return
    words = _of_heights() if dem else _of_mean_rain()
    page.heading(words.heading)
    try:
        basins = Hypsometry(terrain, job.coverage.catchments)
    except InputError as error:  # it was given for the radar's beam
        page.note(str(error))
        return
    stations = np.where(used, at_stations(terrain, job.gauges), np.nan)
    if np.isnan(stations).all():
        page.note(tr("{file} has no value at any gauge that is used.").format(file=terrain.name))
        return
    top = int(np.nanargmax(stations))
    above = basins.share_above(stations[top])
    gauge_mm = np.where(read[1] >= _LEAST_MEASURED * run.hours, read[0], np.nan)
    whole = totals["missing_h"] <= (1 - _LEAST_MEASURED) * run.hours
    basin_mm = np.where(whole, totals["known_mm"], np.nan)
    caption = tr(
        "Totals of the run. Gauges that are used and measured at least {share:.0%} of its time: "
        "{count} of {all}. A catchment stands at its mean."
    ).format(share=_LEAST_MEASURED, count=np.isfinite(stations + gauge_mm).sum(), all=len(used))
    page.figure(_figure(words, (stations, gauge_mm), (basins.mean_m, basin_mm)), caption)
    page.table(
        [tr("Catchment"), words.axis, words.above, tr("Total (mm)")],
        (
            [
                totals["catchment"][at],
                number(basins.mean_m[at], ".0f"),
                number(above[at], ".1%"),
                number(totals["known_mm"][at], ".1f"),
            ]
            for at in np.lexsort((-basins.mean_m, -above))
        ),
    )
    note = words.sentence.format(name=job.gauges.names[top], value=stations[top])
    if job.relief is None:
        note += " " + tr("This method does not learn from the terrain.")
    page.note(note)


def _of_heights() -> _Words:
    return _Words(
        tr("Rain and height"),
        tr("Height (m)"),
        tr("Highest gauge"),
        tr("Above the highest gauge"),
        tr(
            "The highest gauge, {name}, stands at {value:.0f} m in the terrain model. No gauge "
            "shows how the rain changes above it."
        ),
    )


def _of_mean_rain() -> _Words:
    return _Words(
        tr("Rain and the map of mean rain"),
        tr("Mean rain on the map"),
        tr("Wettest gauged place"),
        tr("Wetter than any gauged place"),
        tr("Of all gauges, {name} has the most on the map, {value:.0f}. None checks it beyond."),
    )


def _figure(words: _Words, gauges: tuple[Array, Array], basins: tuple[Array, Array]) -> Figure:
    figure, [axes] = panels(1, 3.6)
    dot, square = (3 if len(one[0]) > _MANY else 6 for one in (gauges, basins))
    handles = [
        *axes.plot(*gauges, "o", color=BLUE, markersize=dot, alpha=0.7, mew=0),
        *axes.plot(*basins, "s", color=COLOURS[1], markersize=square + 2, mec="white", mew=0.6),
        axes.axvline(np.nanmax(gauges[0]), color=GREY, linestyle="--"),
    ]
    axes.set(xlabel=words.axis, ylabel=tr("Total (mm)"), ylim=(0, 1.05 * axes.get_ylim()[1]))
    legend(axes, handles, [tr("Gauges"), tr("Catchments"), words.highest])
    return figure
