"""Judge any methods at gauges that they have not seen, one period at a time."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment.method import Method
from ..gauges.observations import Network
from ..gauges.pairing import Pair, Pairing
from ..model.field import Field, Stack
from ..model.grid import Grid
from ..model.periods import Period
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.text import listing, tr
from .pairs import RADAR, Pairs, pair_up
from .splits import Plan
from .trial import Trial

_SAME_PLACE_KM = 0.05


class CrossValidation:
    """`add` each unadjusted depth field in time order, then ask for the `pairs`.

    `scans` and `series` (all the fields to come) are for methods that need them.
    """

    def __init__(
        self,
        methods: Mapping[str, Method],
        plan: Plan,
        grid: Grid,
        feedback: Feedback = LOG,
        scans: Stack | None = None,
        series: Stack | None = None,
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
        self._due.append(np.isfinite(raw) if scored else None)
        self._try(self._pairing.add(radar))
        if scored:
            self._periods.append(radar.period)
            self._radar.append(raw.astype(np.float32))

    def _try(self, ready: Iterable[Pair]) -> None:
        for pair in ready:
            due = self._due.popleft()
            for trial in self._trials.values():
                trial.add(pair, due)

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
