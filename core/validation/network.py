"""The network study: how the error grows as gauges are taken away."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..adjustment.method import Method
from ..gauges.observations import Network
from ..model.field import Stack
from ..model.table import Table
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.text import listing, tr
from .cross_validation import CrossValidation, judged, warn_of_twins
from .pairs import Pairs
from .settings import NetworkSettings, positive_numbers
from .splits import Plan
from .tables import SCORE_COLUMNS

_USUAL_SIZES = 6


def study_network(
    depths: Stack,
    methods: Mapping[str, Method],
    plan: Plan,
    settings: NetworkSettings,
    longer_minutes: Sequence[float] = (),
    feedback: Feedback = LOG,
    scans: Stack | None = None,
) -> dict[int, Pairs]:
    """For each number of gauges, the pairs of all the random networks of that size."""
    warn_of_twins(plan, depths.grid, feedback)
    plan = _local(plan, depths, feedback)
    rounds = -(-settings.networks // len(plan.splits))
    studies = {
        size: [
            CrossValidation(
                methods, plan.thinned(size, settings.seed + n), depths.grid, feedback, scans, depths
            )
            for n in range(1 if size == plan.most_gauges else rounds)
        ]
        for size in _sizes(plan.most_gauges, settings, feedback)
    }
    for field in feedback.track(depths, len(depths)):
        for validations in studies.values():
            for validation in validations:
                validation.add(field)
    studies[max(studies)][0].report_fallbacks()
    return {
        size: judged(_joined([one.pairs(longer_minutes) for one in validations]), feedback)
        for size, validations in studies.items()
    }


def network_table(study: Mapping[int, Pairs]) -> Table:
    rows = (
        (name, size, minutes, *part.scores(name))
        for size, pairs in study.items()
        for minutes, part in pairs.by_length().items()
        for name in part.estimates
    )
    return Table({"method": str, "gauges": int, "period_minutes": float, **SCORE_COLUMNS}, rows)


def _local(plan: Plan, depths: Stack, feedback: Feedback) -> Plan:
    """A gauge that is far away or silent would count in a network's size and add nothing."""
    network = Network(plan.gauges, depths.grid)
    reporting = np.unique(plan.gauges.during(depths.span).station)
    active = reporting[depths.grid.holds(network.row, network.col)[reporting]]
    idle = np.setdiff1d(np.arange(len(plan.gauges.names)), active)
    if not len(idle):
        return plan
    feedback.note(
        "gauges_in_no_network",
        tr("Gauges in no network, as they are off the grid or have no reading: {names}.").format(
            names=listing(plan.gauges.names[i] for i in idle)
        ),
    )
    plan = plan.without(idle)
    if plan.most_gauges < 1:
        raise InputError(tr("Too few gauges are on the grid: none is left to fit to. Raise FOLDS."))
    return plan


def _sizes(most: int, settings: NetworkSettings, feedback: Feedback) -> list[int]:
    asked = positive_numbers(settings.sizes, "SIZES")
    if not asked:
        return sorted({round(size) for size in np.geomspace(min(2, most), most, _USUAL_SIZES)})
    message = tr("SIZES above {most}, the gauges that a fit has, cannot be tried: {sizes}.").format(
        most=most, sizes=listing(size for size in asked if size > most)
    )
    if asked[0] > most:
        raise InputError(message)
    if asked[-1] > most:
        feedback.note("network_sizes_too_large", message)
    return [size for size in asked if size <= most]


def _joined(rounds: Sequence[Pairs]) -> Pairs:
    """Rounds with the same judges, as one set of pairs."""
    repeated = rounds[0][np.tile(np.arange(len(rounds[0])), len(rounds))]
    estimates = {n: np.concatenate([r.estimates[n] for r in rounds]) for n in repeated.estimates}
    return replace(repeated, estimates=estimates)
