"""Judge any methods at gauges that they have not seen, one period at a time."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment.method import Case, Cells, Fit, Method
from ..adjustment.stage import Comparer
from ..gauges.observations import Network, Observations
from ..gauges.pairing import Pair, Pairing, pair
from ..model.field import Field, Stack
from ..model.grid import Grid
from ..model.periods import Period
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import LOG, SILENT, Feedback
from ..support.text import listing, tr
from .pairs import RADAR, Pairs, pair_up
from .splits import Plan

_SAME_PLACE_KM = 0.05


class CrossValidation:
    """`add` each unadjusted depth field in time order, then ask for the `pairs`.

    `scans` and `series` (all the fields to come) are for methods that need them. Gauges judge
    where the radar has a value or, `without_radar`, anywhere on the grid.
    """

    def __init__(
        self,
        methods: Mapping[str, Method],
        plan: Plan,
        grid: Grid,
        feedback: Feedback = LOG,
        scans: Stack | None = None,
        series: Stack | None = None,
        without_radar: bool = False,
    ) -> None:
        if scans is not None and not grid.matches(scans.geometry):
            raise InputError(
                tr(
                    "The SCANS are not on the grid of the depths. Give the stack that "
                    "'Accumulate' summed, after 'Polar to grid' if it is polar."
                )
            )
        self._plan, self._feedback = plan, feedback
        self._judges = Network(plan.judging, grid)
        self._always = grid.holds(self._judges.row, self._judges.col) & without_radar
        self._trials = {
            name: Trial(method, plan, self._judges, feedback, scans, series)
            for name, method in methods.items()
        }
        self._pairing = Pairing(plan.gauges, plan.disaggregate)
        self._due: deque[Array | None] = deque()
        self._periods: list[Period] = []
        self._radar: list[Array] = []

    def add(self, radar: Field, scored: bool = True) -> None:
        """A period that is not `scored` costs no fit, and is only the history of later ones."""
        refuse_adjusted(radar, self._plan)
        raw = radar.grid.sample(radar.raw.values, self._judges.row, self._judges.col)
        self._due.append(np.isfinite(raw) | self._always if scored else None)
        self._try(self._pairing.add(radar))
        if scored:
            self._periods.append(radar.period)
            self._radar.append(raw.astype(np.float32))

    def _try(self, ready: Iterable[Pair]) -> None:
        for one in ready:
            due = self._due.popleft()
            for trial in self._trials.values():
                trial.add(one, due)

    def pairs(self, longer_minutes: Sequence[float] = ()) -> Pairs:
        """Every total of a judge, with NaN where there is no estimate: see `Pairs.complete`."""
        self._try(self._pairing.finish())
        shape = len(self._periods), len(self._plan.judging.names)
        every = {RADAR: self._radar, **{name: t.rows for name, t in self._trials.items()}}
        estimates = {name: np.reshape(rows, shape) for name, rows in every.items()}
        return pair_up(self._plan.judging, self._periods, estimates, longer_minutes)

    def report_fallbacks(self) -> None:
        self._try(self._pairing.finish())
        for name, trial in self._trials.items():
            for said, count in trial.notes.most_common():
                self._feedback.note(
                    "validation_fallback",
                    tr("{method}, in {count} of {fits} fits: {note}").format(
                        method=name, count=count, fits=trial.fits, note=said
                    ),
                )


def refuse_adjusted(radar: Field, plan: Plan) -> Field:
    """The field, unless the gauges that are to be withheld may have shaped it."""
    if radar.adjusted and not plan.independent:
        raise InputError(
            tr(
                "The depths of {period} are adjusted already, so no gauge can be withheld "
                "from them. Give the unadjusted depths from 'Accumulate', or judge by "
                "INDEPENDENT gauges."
            ).format(period=radar.period)
        )
    return radar


def warn_of_twins(plan: Plan, grid: Grid, feedback: Feedback) -> None:
    """A judge with a twin among the fitted gauges is hardly withheld, and flatters the methods."""
    judges, fitted = (Network(g, grid).ground_km for g in (plan.judging, plan.gauges))
    placed = np.flatnonzero(np.isfinite(judges[:, 0]))
    tree = cKDTree(fitted[np.isfinite(fitted[:, 0])])
    near = tree.query_ball_point(judges[placed], _SAME_PLACE_KM, return_length=True)
    twins = placed[near > (0 if plan.independent else 1)]
    if len(twins):
        feedback.note(
            "twin_gauges",
            tr(
                "These gauges stand within {metres:g} m of one that the methods may use, which "
                "flatters the scores: {names}."
            ).format(
                metres=1000 * _SAME_PLACE_KM,
                names=listing(plan.judging.names[i] for i in twins),
            ),
        )


def judged(pairs: Pairs, feedback: Feedback) -> Pairs:
    """The pairs that have every estimate; an error if there is none."""
    complete = pairs.complete(feedback)
    if not len(complete):
        raise InputError(
            tr(
                "No gauge total can be set beside an estimate. A judging gauge must lie on the "
                "grid, and its readings must fill a period or lie wholly within the radar's time. "
                "For readings of only a few periods, accumulate with an OFFSET that fits them."
            )
        )
    return complete


def cross_validate(
    depths: Stack,
    methods: Mapping[str, Method],
    plan: Plan,
    longer_minutes: Sequence[float] = (),
    feedback: Feedback = LOG,
    scans: Stack | None = None,
) -> Pairs:
    """The whole of a series at once."""
    warn_of_twins(plan, depths.grid, feedback)
    validation = CrossValidation(methods, plan, depths.grid, feedback, scans, depths)
    for field in feedback.track(depths, len(depths)):
        validation.add(field)
    validation.report_fallbacks()
    return judged(validation.pairs(longer_minutes), feedback)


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
