"""One method on trial: what it estimates at gauges that it has not seen."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..adjustment.method import Case, Cells, Fit, Method
from ..adjustment.stage import Comparer
from ..gauges.observations import Network, Observations
from ..gauges.pairing import Pair, pair
from ..model.field import Stack
from ..support.arrays import Array
from ..support.feedback import SILENT, Feedback
from .splits import Plan


class Trial:
    """Withholds a gauge from the period, from its history and from a calibration on the series.

    `series` is read here if the method needs it; the first split's calibration speaks for all.
    `add` each pair in time order. `rows` has the depth in the due judges' cells for each scored
    period, and NaN for the others. `notes` counts the fits' fallbacks.
    """

    def __init__(
        self,
        method: Method,
        plan: Plan,
        judges: Network,
        feedback: Feedback,
        scans: Stack | None = None,
        series: Stack | None = None,
    ) -> None:
        self.notes: Counter[str] = Counter()
        self.fits = 0
        self._method, self._plan, self._feedback = method, plan, feedback
        self._judges, self._comparer = judges, Comparer(method, feedback, scans)
        self.rows: list[Array] = []
        self._fitters = [method] * len(plan.splits)
        if method.needs_series:
            if series is None:
                raise TypeError("this method reads the series twice: pass it as a Stack")
            compare, pairs = (
                Comparer(method, feedback, scans).add,
                pair(series, plan.gauges, plan.disaggregate),
            )
            seen = [compare(one)[0].gauges for one in pairs]
            for number, split in enumerate(plan.splits):
                feedback.check()
                kept = _without(seen, split.withheld)
                self._fitters[number] = method.calibrated(kept, SILENT if number else feedback)

    def add(self, pair: Pair, due: Array | None) -> None:
        """`due` marks the judges to estimate at. Without it, the period is only history."""
        case, history = self._comparer.add(pair)
        if due is not None:
            self.rows.append(self._estimate(case, history, due))

    def _estimate(self, case: Case, history: Sequence[Observations], due: Array) -> Array:
        found = np.full(len(due), np.nan, np.float32)
        todo = due.copy()

        def predict(fit: Fit, at: Array) -> None:
            rows, cols = self._judges.row[at].astype(int), self._judges.col[at].astype(int)
            found[at] = fit.predict(Cells(case.radar.grid, rows, cols))

        if due.any() and self._has_shortcut(case) and case.gauges.shares is None:
            whole = self._fit(self._method, case, history)
            closed = whole.leave_one_out()
            if closed is not None:
                found[case.gauges.index] = closed
                found[~due] = np.nan
                todo &= np.isnan(found)
            silent = todo.copy()  # a gauge with no total this period is withheld already
            silent[case.gauges.index] = False
            if silent.any():
                predict(whole, np.flatnonzero(silent))
                todo &= ~silent
        for fitter, split in zip(self._fitters, self._plan.splits):
            at = split.judges[todo[split.judges]]
            if len(at):
                earlier = _without(history, split.withheld)
                predict(self._fit(fitter, case.without(split.withheld), earlier), at)
        return found

    def _has_shortcut(self, case: Case) -> bool:
        """A closed form knows one period: it is exact only where no other has a say."""
        method = self._method
        return self._plan.one_by_one and not (
            method.memory(case.radar.period.length) or method.needs_series
        )

    def _fit(self, fitter: Method, case: Case, history: Sequence[Observations]) -> Fit:
        self._feedback.check()
        fit = fitter.fit(case, history)
        self.fits += 1
        if fit.note:
            self.notes[fit.note] += 1
        return fit


def _without(series: Sequence[Observations], stations: Array) -> list[Observations]:
    return [observations.without(stations) for observations in series]
