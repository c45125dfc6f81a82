"""Running totals, which hold all the rain since some start and so must not be summed.

Periods with a common start are such totals. Where a file has only stamps, the values tell: a total
never falls but at a restart, and where the rain has stopped it keeps its very number.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from statistics import median_low

import numpy as np

from ....model.field import Field
from ....model.grid import Grid
from ....model.periods import FIRST_MONDAY, Period, TimeLabel
from ....support.arrays import Array
from ....support.errors import Ask, NeedsSetting
from ....support.feedback import Feedback
from ....support.text import tr
from ..settings import RadarFileSettings, StepKind
from .catalogue import Entry, Series

Steps = dict[Period, list[Entry]]

_ROUNDING_MM = 0.051
_TELLING_RISES, _SURE_RISES, _ENOUGH_RISES, _SURE_HOLDS = 5, 10, 60, 3
_DAY = timedelta(days=1)
_CYCLES_S = (3600, 10_800, 21_600, 43_200, 86_400)
_ERA5_LAND_DEG = 0.1


@dataclass
class _Trend:
    """Counts of pairs of steps. `falls` has the times after which some cell fell.

    In those that are `still`, uneven rain has stayed just as it was.
    """

    rises: int = 0
    holds: int = 0
    kept: int = 0
    still: int = 0
    falls: list[datetime] = field(default_factory=list)
    only_at_midnight: bool = True

    @property
    def cycle(self) -> timedelta | None:
        """The time between restarts, if they keep to the clock."""
        apart = [round((one - self.falls[0]).total_seconds()) for one in self.falls]
        seconds = math.gcd(math.gcd(*apart), 86_400)
        return timedelta(seconds=seconds) if len(apart) > 1 and seconds in _CYCLES_S else None


def _trend(fields: Iterable[Field], of_ecmwf: bool) -> _Trend | None:
    """None as soon as the values fall as the rain of single steps does."""
    trend, before, fell_before = _Trend(), None, False
    for now in fields:
        if before is not None:
            then, change = before.period.end, now.values - before.values
            wet, fell = before.values > _ROUNDING_MM, bool((change < -_ROUNDING_MM).any())
            new_day = _floor(now.period.end, FIRST_MONDAY, _DAY) >= then
            if fell:
                trend.falls.append(then)
                trend.only_at_midnight &= new_day
            elif not (of_ecmwf and new_day):
                rose = bool((change > _ROUNDING_MM).any())
                trend.rises += rose
                trend.holds += rose and bool((wet & (change == 0)).any())
                trend.kept += bool((wet & np.isfinite(change)).any())
                trend.still += bool(wet.any() and not rose and np.ptp(before.values[wet]) > 0)
            by_clock = (trend.cycle or timedelta()) > now.period.end - then
            many = len(trend.falls) > 3 + trend.rises / 3
            often = (fell and fell_before) or (many and not by_clock)
            if often and not (of_ecmwf and trend.only_at_midnight):
                return None
            if trend.rises >= _ENOUGH_RISES:
                break
            fell_before = fell
        before = now
    return trend


def _floor(time: datetime, origin: datetime, cycle: timedelta) -> datetime:
    """The last restart before `time`: a total at the time of a restart is still the old one."""
    return time - ((time - origin) % cycle or cycle)


def as_running_totals(
    steps: Steps, fields: Iterable[Field], series: Series, settings: RadarFileSettings
) -> Steps | None:
    """The steps with periods from their restarts on, or None if they are no running totals.

    Where the restarts keep to no clock, all count from one start, and `since` finds them.
    """
    told, of_ecmwf = settings.step_kind is StepKind.RUNNING_TOTAL, series.timing.of_ecmwf
    ends, name = [period.end for period in steps], series.entries[0].member.name
    if len(ends) < 2 and told:
        message = tr("{file} has one step, and running totals need two or more. Check STEP_KIND.")
        raise NeedsSetting(message.format(file=name), [Ask("STEP_KIND")])
    gap = median_low([b - a for a, b in zip(ends, ends[1:])] or [_DAY])
    if of_ecmwf and gap >= _DAY and not told:
        return None
    trend = _trend(fields, of_ecmwf) or _Trend(only_at_midnight=False)
    grid = series.geometry
    of_land = isinstance(grid, Grid) and math.isclose(grid.dx, _ERA5_LAND_DEG, rel_tol=0.01)
    daily = of_ecmwf and trend.only_at_midnight
    sure = trend.rises >= _SURE_RISES and (
        daily or (trend.holds >= _SURE_HOLDS and bool(trend.cycle or len(trend.falls) < 2))
    )
    if not (told or sure or (daily and of_land and (trend.kept or gap > _DAY / 24))):
        if trend.rises < 2 or trend.rises + trend.still < _TELLING_RISES:
            return None
        message = tr(
            "{file} may hold running totals: in {count} steps, depths rise and none falls. Set "
            "STEP_KIND to say whether they are running totals or each step's own rain."
        ).format(file=name, count=trend.rises)
        kinds = StepKind.RUNNING_TOTAL, StepKind.OWN_RAIN
        raise NeedsSetting(message, [Ask("STEP_KIND", kinds[0], kinds)])
    origin, cycle = (FIRST_MONDAY, _DAY) if daily else (min(trend.falls or ends), trend.cycle)
    shift = gap if settings.time_label is TimeLabel.START and min(steps).instant else timedelta()
    starts = (_floor(end, origin, cycle) if cycle else ends[0] - 2 * gap for end in ends)
    return {
        Period(start + shift, end + shift): entries
        for start, end, entries in zip(starts, ends, steps.values())
    }


def single_steps(steps: Steps, feedback: Feedback) -> Steps:
    """A total that starts with the one before it becomes the rain since that one."""
    single, last = {}, None
    for period, entries in steps.items():
        if last and last.start == period.start:
            before = steps[last][0]
            single[Period(last.end, period.end)] = [e._replace(before=before) for e in entries]
        else:
            single[period] = entries
        last = period
    if single.keys() == steps.keys():
        return steps
    feedback.info(tr("The depths are running totals. Each step is the rain since the one before."))
    first, *rest = single
    if first.length > 1.5 * median_low(period.length for period in rest):
        message = tr("The total at {time} does not tell when its rain fell, and is left out.")
        feedback.info(message.format(time=Period.at(first.end)))
        del single[first]
    return single


def since(total: Array, before: Array) -> tuple[Array, bool]:
    """The rain between two totals, and whether a fall left cells missing.

    If most of the wet cells fall, the total has restarted.
    """
    rain = total - before
    fallen = rain < -_ROUNDING_MM
    if 2 * np.count_nonzero(fallen) > np.count_nonzero(before > _ROUNDING_MM):
        return total, False
    return np.where(fallen, np.float32("nan"), np.maximum(rain, 0)), bool(fallen.any())
