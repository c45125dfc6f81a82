"""Ways to part the gauges into those that a method may use and those that judge it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..model.gauges import Gauges
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.text import tr
from .settings import ValidationSettings


@dataclass(frozen=True, eq=False)
class Split:
    """Fit without the stations `withheld`, and estimate at the stations `judges`."""

    withheld: Array
    judges: Array


@dataclass(frozen=True, eq=False)
class Plan:
    """`withheld` counts into `gauges`, and `judges` into `judging`, which may be the same.

    With `disaggregate`, the fits have shares of the readings that are longer than the period.
    """

    gauges: Gauges
    judging: Gauges
    splits: list[Split]
    disaggregate: bool = False

    @property
    def independent(self) -> bool:
        return self.judging is not self.gauges

    @property
    def one_by_one(self) -> bool:
        return not self.independent and all(len(split.withheld) == 1 for split in self.splits)

    @property
    def most_gauges(self) -> int:
        """How many stations every fit has at its disposal."""
        return len(self.gauges.names) - max(len(split.withheld) for split in self.splits)

    def describe(self) -> str:
        if self.independent:
            return tr("The judges are independent gauges, which no method has seen.")
        if self.one_by_one:
            return tr("Each gauge was withheld in turn (leave-one-out).")
        return tr("The gauges were dealt into {count} folds, each withheld in turn.").format(
            count=len(self.splits)
        )

    def without(self, stations: Array) -> Plan:
        """Withhold these from every fit as well."""
        splits = [Split(np.union1d(one.withheld, stations), one.judges) for one in self.splits]
        return replace(self, splits=splits)

    def thinned(self, size: int, seed: int) -> Plan:
        """The same judges, with only `size` stations left to each fit.

        With one seed, a larger network holds every smaller one.
        """
        random = np.random.default_rng(seed)
        splits = []
        for split in self.splits:
            others = np.setdiff1d(np.arange(len(self.gauges.names)), split.withheld)
            dropped = random.permutation(others)[size:]
            splits.append(Split(np.union1d(split.withheld, dropped), split.judges))
        return replace(self, splits=splits)


def make_plan(
    gauges: Gauges, settings: ValidationSettings, independent: Gauges | None = None
) -> Plan:
    """Judge by `independent` gauges, or else deal the stations into folds as cards are dealt."""
    if independent is not None:
        everyone = np.arange(len(independent.names))
        return Plan(gauges, replace(independent), [Split(np.empty(0, int), everyone)])
    stations = len(gauges.names)
    if stations < 2:
        raise InputError(
            tr(
                "With one gauge, none is left when it is withheld. Give more gauges, or "
                "independent ones in INDEPENDENT."
            )
        )
    count = settings.fold_count(stations)
    folds = [np.arange(first, stations, count) for first in range(count)]
    return Plan(gauges, gauges, [Split(fold, fold) for fold in folds])
