"""Everything that the merge finds from the pool before it looks at the period's map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....gauges.buckets import tip_error_mm
from ....support.arrays import Array
from .alignment import Alignment, align
from .bias import MeanFieldBias, find_bias
from .gauge_field import GaugeField
from .pool import Pool, gather, members
from .record import Record
from .residual import PRIOR, Patterns, fit_variances, left_out, patterns
from .view import Lattice
from .weighing import Sources, Weighing, weigh


class Rehearsal(NamedTuple):
    """The merge at the pool's gauges: its patterns with and without each, and its depth without."""

    pool: Pool
    with_own: Patterns
    without_own: Patterns
    estimate_mm: Array


@dataclass(frozen=True, eq=False)
class Learnt:
    """There is no `rehearsal` where radar and gauges have made no wet pair."""

    alignment: Alignment
    bias: MeanFieldBias
    variances: Array
    weighing: Weighing
    rehearsal: Rehearsal | None

    @property
    def tips_mm(self) -> float:
        return self.rehearsal.pool.tips_mm if self.rehearsal else tip_error_mm(np.empty(0))


def patterns_of(
    bias: MeanFieldBias, radar_mm: Array, wide_mm: Array, wetness_mm: Array
) -> Patterns:
    """The residual's patterns, from the two blends of the radar as it was measured."""
    factor = bias.at(wide_mm)
    return patterns(factor * radar_mm, factor * wide_mm, wetness_mm, bias.typical_mm)


def learn(record: Record, gauge_field: GaugeField, lattice: Lattice) -> Learnt:
    """Shares of long readings take their timing from the radar, so they tell only of its bias."""
    chosen = members(record)
    every = pool = gather(record, *chosen)
    if record.shared.any():
        record = record.measured()
        chosen, gauge_field = members(record), GaugeField(record)
        pool = gather(record, *chosen)
    alignment = align(pool, lattice)
    bias = MeanFieldBias() if every is None else find_bias(every, *_blended(every, alignment))
    if pool is None:
        return Learnt(alignment, bias, PRIOR, Weighing(), None)
    radar, wide = _blended(pool, alignment)
    with_own = patterns_of(bias, radar, wide, pool.wetness_mm)
    without_own = patterns_of(bias, radar, wide, pool.wetness_of_others_mm)
    variances = fit_variances(pool, with_own)
    periods, stations, _ = chosen
    alone = np.take_along_axis(gauge_field.left_out(periods), stations[None], axis=2)
    sources = Sources(bias.factor * radar, left_out(pool, variances, with_own, without_own), *alone)
    weighing = weigh(pool, sources, bias.evidence_mm, float(lattice.cell_km.mean()))
    rehearsal = Rehearsal(pool, with_own, without_own, weighing.depth_mm(sources))
    return Learnt(alignment, bias, variances, weighing, rehearsal)


def _blended(pool: Pool, alignment: Alignment) -> Array:
    return np.moveaxis(pool.views @ alignment.blends, -1, 0)
