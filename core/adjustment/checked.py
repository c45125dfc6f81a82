"""Gauge checks around any adjustment method."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import timedelta
from functools import cache
from typing import Any

import numpy as np

from ..gauges.checks.codes import UNDER_ECHO
from ..gauges.checks.evidence import COLUMNS, evidence
from ..gauges.checks.neighbours import NEIGHBOUR_KM
from ..gauges.checks.rules import Flags, has_rain, judge
from ..gauges.checks.settings import CheckSettings
from ..gauges.observations import Observations
from ..gauges.recent_periods import back_to_back
from ..model.grid import Grid
from ..support.arrays import Array
from ..support.feedback import Feedback
from .method import Case, Cells, Fit, Method
from .numerics.tiles import Box, widened
from .uncertainty import Uncertainty

_LOOK_BACK_PERIODS = 24


class Checked(Method):
    """Fits `method` without the gauges that the checks flag, in this period and in its history."""

    def __init__(self, method: Method, settings: CheckSettings | None = None) -> None:
        self._method, self._settings = method, settings or CheckSettings()
        self.needs_scans, self.needs_series = method.needs_scans, method.needs_series
        self.reach_km, self.fitted_columns = method.reach_km, method.fitted_columns
        self.gauge_columns, self.hourly = dict(method.gauge_columns), method.hourly

    def memory(self, length: timedelta) -> timedelta:
        return max(self._method.memory(length), _LOOK_BACK_PERIODS * length)

    def influence(self, grid: Grid, box: Box, row: Array, col: Array) -> Box | None:
        """The method's own, and the neighbours by which its outermost gauges are judged."""
        own = self._method.influence(grid, box, row, col)
        return own and widened(grid, own, NEIGHBOUR_KM)

    def compare(self, case: Case) -> Array:
        look_back = self.memory(case.radar.period.length)
        return np.hstack(
            [
                evidence(case.radar, case.gauges, look_back, self._settings),
                self._method.compare(case),
            ]
        )

    def verdicts(self, periods: Sequence[Observations]) -> list[Flags]:
        """For a period's compared observations, which come last, and for their history."""
        last = periods[-1].period
        return judge(periods, last.start - self.memory(last.length), self._settings)

    def calibrated(self, series: Sequence[Observations], feedback: Feedback) -> Method:
        sound = []
        for step, seen in enumerate(series):
            oldest = seen.period.start - self.memory(seen.period.length)
            first = step
            while first and series[first - 1].period.start >= oldest:
                first -= 1
            periods = [*back_to_back(seen, series[first:step]), seen]
            sound.append(_sound(seen, self.verdicts(periods)[-1]))
        return Checked(self._method.calibrated(sound, feedback), self._settings)

    def fit(self, case: Case, history: Sequence[Observations]) -> Fit:
        """The method's history holds only the periods with rain. In a dry one, none is flagged."""
        now = case.gauges
        oldest = now.period.start - self._method.memory(now.period.length)

        @cache
        def judged() -> list[tuple[Observations, Flags]]:
            periods = [*back_to_back(now, history), now]
            wet = [has_rain(seen) for seen in periods]
            periods = [seen for n, seen in enumerate(periods) if any(wet[n : n + 2]) or seen is now]
            return list(zip(periods, self.verdicts(periods)))

        sound = _Deferred(
            lambda: [
                _sound(seen, flags)
                for seen, flags in judged()[:-1]
                if seen.period.start >= oldest and has_rain(seen)
            ]
        )
        if not has_rain(now):
            own = replace(now, pairs=now.pairs[:, COLUMNS:])
            return self._method.fit(replace(case, gauges=own), sound)
        verdict = judged()[-1][1]

        def fitted(flags: Array) -> Fit:
            own = verdict._replace(flags=flags)
            return self._method.fit(replace(case, gauges=_sound(now, own)), sound)

        if not verdict.disputed.any():
            return _CheckedFit(case, verdict.flags, fitted(verdict.flags))
        opposite = np.where(verdict.flags == "", UNDER_ECHO, "")
        rival = fitted(np.where(verdict.disputed, opposite, verdict.flags))
        fit = _CheckedFit(case, verdict.flags, fitted(verdict.flags), rival)
        fit.disputed = now.index[verdict.disputed].tolist()
        return fit


def _sound(seen: Observations, verdict: Flags) -> Observations:
    """The unflagged gauges, with the wrapped method's own pairs."""
    own = replace(seen, pairs=seen.pairs[:, COLUMNS:])
    return own[verdict.flags == ""] if any(verdict.flags) else own


class _Deferred(Sequence[Observations]):
    """A history that is checked only if the method reads it, which in dry weather few do."""

    def __init__(self, make: Callable[[], list[Observations]]) -> None:
        self._made = cache(make)

    def __getitem__(self, at: Any) -> Any:
        return self._made()[at]

    def __len__(self) -> int:
        return len(self._made())


class _CheckedFit(Fit):
    """It has no closed form: a withheld gauge would stay in the checks of its neighbours.

    The `rival` is the fit in which each disputed gauge is judged the other way.
    """

    def __init__(self, case: Case, flags: Array, fit: Fit, rival: Fit | None = None) -> None:
        given, kept = case.gauges.index, fit.case.gauges.index
        self._kept = np.ones(len(given), bool) if len(kept) == len(given) else np.isin(given, kept)
        super().__init__(case, self._spread(fit.used, False), fit.note)
        self.inner, self.gauge_count, self.fitted = fit, fit.gauge_count, fit.fitted
        self.uses_radar, self.remembered, self._rival = fit.uses_radar, fit.remembered, rival
        columns = {name: self._spread(values, None) for name, values in fit.per_gauge.items()}
        reasons = self._spread(fit.per_gauge.get("reason", flags[self._kept]), "")
        self.per_gauge = {**columns, "reason": np.where(flags == "", reasons, flags)}

    def _spread(self, values: Sequence[Any] | Array, blank: Any) -> Array:
        """A column about the kept gauges as one about all."""
        every = np.full(len(self._kept), blank, bool if blank is False else object)
        every[self._kept] = values
        return every

    def predict(self, cells: Cells) -> Array:
        return self.inner.predict(cells)

    def error(self, cells: Cells) -> Array | None:
        return self.inner.error(cells)

    def uncertainty(self, cells: Cells) -> Uncertainty | None:
        known = self.inner.uncertainty(cells)
        if self._rival is None:
            return known
        # With no gauge left, the radar stands alone, and only the rival says how sure that is.
        known = known or self._rival.uncertainty(cells)
        return known and known._replace(rival_mm=self._rival.predict(cells))
