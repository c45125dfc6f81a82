"""The component study of Gerstner and Heinemann (2008): every combination of the four steps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..accumulation.accumulate import accumulate
from ..accumulation.settings import AccumulationSettings
from ..adjustment.methods.bias import Bias, BiasFirst
from ..adjustment.methods.soa import Soa
from ..model.field import Stack
from ..model.periods import Period
from ..model.quantities import Quantity
from ..model.spool import Spool
from ..model.table import Table
from ..radar.chain import prepare
from ..radar.settings import ChainSettings, RainTypeMode
from ..support.arrays import Array
from ..support.feedback import LOG, Feedback, Recorder
from ..support.text import tr
from .cross_validation import CrossValidation, judged, refuse_adjusted, warn_of_twins
from .pairs import RADAR, Pairs
from .splits import Plan
from .tables import SCORE_COLUMNS


class Combination(NamedTuple):
    advection: bool
    rain_type: RainTypeMode
    bias: bool
    soa: bool

    @property
    def name(self) -> str:
        steps = {
            "advection": self.advection,
            f"{self.rain_type.value}_type": self.rain_type is not RainTypeMode.OFF,
            "bias": self.bias,
            "soa": self.soa,
        }
        return "+".join(step for step, taken in steps.items() if taken) or RADAR


@dataclass(frozen=True)
class ComponentStudy:
    """`pairs` names its estimates as `combinations` does. `limits` say why there are under 24."""

    pairs: Pairs
    combinations: dict[str, Combination]
    limits: list[str]

    def table(self) -> Table:
        def rows() -> Iterator[Sequence[Any]]:
            for minutes, part in self.pairs.by_length().items():
                for rank, name in enumerate(part.ranking(), 1):
                    advection, mode, bias, soa = self.combinations[name]
                    yield rank, minutes, advection, mode.value, bias, soa, *part.scores(name)

        steps = {"advection": bool, "rain_type": str, "bias": bool, "soa": bool}
        return Table({"rank": int, "period_minutes": float, **steps, **SCORE_COLUMNS}, rows())


def study_components(
    radar: Stack,
    plan: Plan,
    windows: Sequence[Period],
    chain: ChainSettings,
    clock: AccumulationSettings,
    longer_minutes: Sequence[float] = (),
    feedback: Feedback = LOG,
) -> ComponentStudy:
    """Cross-validate each combination that the input allows, all on the same pairs."""
    modes, limits = _rain_types(radar, chain)
    radar = radar.map(lambda field: refuse_adjusted(field, plan))
    once = Recorder(feedback, steps=False, infos=False)  # scans are prepared up to six times
    methods = {(True, False): Bias(), (False, True): Soa(), (True, True): BiasFirst(Soa())}
    estimates: dict[Combination, Array] = {}
    runs = list(product(modes, (False, True)))
    for number, (mode, advection) in enumerate(runs):
        spans = chain.types.spans if mode is RainTypeMode.MANUAL else ()
        types = replace(chain.types, rain_type=mode, spans=spans)
        rain = prepare(radar, replace(chain, types=types), once).rain
        warn_of_twins(plan, rain.grid, once)
        start, middle, end = (number + np.array([0, 0.5, 1])) / len(runs)
        with closing(Spool()) as spool:
            fields = accumulate(rain, windows, replace(clock, advection=advection), once)
            for field in feedback.track(fields, len(windows), (start, middle)):
                spool.add(field)
            depths = spool.stack()
            base = Combination(advection, mode, False, False)
            tried = {base._replace(bias=b, soa=s): method for (b, s), method in methods.items()}
            named = {combination.name: method for combination, method in tried.items()}
            validation = CrossValidation(named, plan, depths.grid, once, series=depths)
            for field in feedback.track(depths, len(depths), (middle, end)):
                validation.add(field)
        if number == 0:
            validation.report_fallbacks()
        pairs = validation.pairs(longer_minutes)
        estimates[base] = pairs.estimates[RADAR]
        estimates.update({one: pairs.estimates[one.name] for one in tried})
    if all(
        np.array_equal(values, estimates[one._replace(advection=False)], equal_nan=True)
        for one, values in estimates.items()
    ):
        estimates = {one: values for one, values in estimates.items() if not one.advection}
        limits.append(tr("Advection is left out, as it changes nothing at these gauges."))
    for limit in limits:
        feedback.note("components_left_out", limit)
    every = Pairs(pairs.readings, {one.name: values for one, values in estimates.items()})
    return ComponentStudy(judged(every, feedback), {one.name: one for one in estimates}, limits)


def _rain_types(radar: Stack, chain: ChainSettings) -> tuple[list[RainTypeMode], list[str]]:
    if radar.quantity is not Quantity.REFLECTIVITY:
        limit = tr("Rain type is left out: it needs reflectivity, and this radar gives rain.")
        return [RainTypeMode.OFF], [limit]
    if not chain.types.spans:
        limit = tr("The manual rain type is left out, as no RAIN_TYPE_TABLE was given.")
        return [RainTypeMode.OFF, RainTypeMode.AUTOMATIC], [limit]
    return [RainTypeMode.OFF, RainTypeMode.AUTOMATIC, RainTypeMode.MANUAL], []
