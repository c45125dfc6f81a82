"""A catchment's last hours and its next two: the hyetograph, and the totals beside thresholds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..support.arrays import Array
from ..support.text import tr
from .alarm_colours import level_colour
from .plots import BLUE, GREY, panels, plain, plot_days
from .series_figure import Picture, finished
from .wording import duration

_MOST_DURATIONS = 3


class Limit(NamedTuple):
    """The fields are columns of the outlook."""

    level: str
    rank: int
    threshold_mm: float
    duration_h: float
    probability: float | None
    minutes_until: float | None


@dataclass(frozen=True, eq=False)
class TotalsSeries:
    """Rows of the moving totals. `depth_mm` is (rows, 3): the total, and the ends of its range."""

    title: str
    now: int
    end: Array
    duration_h: Array
    depth_mm: Array
    limits: Sequence[Limit]

    def between(self, first: float, last: float) -> TotalsSeries:
        kept = (self.end >= first) & (self.end <= last)
        parts = {name: getattr(self, name)[kept] for name in ("end", "duration_h", "depth_mm")}
        return replace(self, **parts)


def fan_picture(
    course: TotalsSeries, inches: tuple[float, float], dpi: float, dark: str
) -> Picture:
    """A plot for the steps, and one for each duration; those nearest a threshold if too many."""
    step_h, *longer = np.unique(course.duration_h).tolist()
    longer = sorted(sorted(longer, key=lambda hours: -_nearness(course, hours))[:_MOST_DURATIONS])
    figure, every = panels(1 + len(longer), 1, sharex=True)
    figure.set_dpi(dpi)
    figure.set_size_inches(*inches)
    for axes, hours in zip(every, (step_h, *longer)):
        _draw(axes, course, hours, bars=hours == step_h)
    span = float(course.end.min() - 3600 * step_h), float(course.end.max())
    return finished(figure, every, course.title, span, dark, map(_in_words, course.limits))


def _nearness(course: TotalsSeries, hours: float) -> float:
    highest = np.nan_to_num(course.depth_mm[course.duration_h == hours]).max()
    limits = (one.threshold_mm for one in course.limits if np.isclose(one.duration_h, hours))
    return float(highest / min(limits, default=np.inf))


def _draw(axes: Any, course: TotalsSeries, hours: float, bars: bool) -> None:
    own = course.duration_h == hours
    end, (total, low, high) = course.end[own], course.depth_mm[own].T
    days, past = plot_days(end), end <= course.now
    if bars:
        axes.bar(days[past], np.nan_to_num(total[past]), -hours / 24, align="edge", color=BLUE)
        for day in days[past & np.isnan(total)]:
            axes.axvspan(day - hours / 24, day, color=GREY, alpha=0.25, lw=0)
        days, ahead = days - hours / 48, ~past
    else:
        axes.plot(days[past], total[past], color=BLUE, lw=1.8)
        ahead = end >= course.now
        low, high = (np.where(past, total, edge) for edge in (low, high))
    axes.fill_between(days[ahead], low[ahead], high[ahead], color=BLUE, alpha=0.2, lw=0)
    axes.plot(days[ahead], total[ahead], color=BLUE, lw=1.2, linestyle="--")
    axes.axvline(plot_days(np.array(course.now)), color=GREY, lw=1)
    for limit in (one for one in course.limits if np.isclose(one.duration_h, hours)):
        axes.axhline(limit.threshold_mm, color=level_colour(limit.level, limit.rank), lw=1.3)
        place = {"transform": axes.get_yaxis_transform(), "va": "bottom", "fontsize": 8}
        axes.text(0.01, limit.threshold_mm, plain(limit.level), **place)
    axes.set_ylim(0, max(1.15 * axes.get_ylim()[1], 0.1))
    axes.set_ylabel(f"mm / {duration(round(60 * hours))}")


def _in_words(limit: Limit) -> str:
    if limit.probability is None:
        text = tr("{what}: no forecast.")
    elif limit.minutes_until == 0:
        text = tr("{what}: reached.")
    elif limit.minutes_until is None:
        text = tr("{what}: not expected.")
    else:
        text = tr("{what}: {chance:.0%}, in about {minutes:.0f} min.")
    what = f"{limit.level} ({limit.threshold_mm:g} mm / {duration(round(60 * limit.duration_h))})"
    return text.format(what=what, chance=limit.probability, minutes=limit.minutes_until)
