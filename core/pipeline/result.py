"""What the job gives for one period, and the tables that are made of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..adjustment.period_result import Adjusted
from ..adjustment.uncertainty import ArealUncertainty
from ..areal.coverage import Coverage
from ..areal.rain import LEAST, MOST, ArealRain
from ..areal.series import KEY_COLUMNS, TIME_MEASURED, long_table, reported
from ..areal.settings import ArealSettings
from ..model.field import GAUGES_ONLY
from ..model.periods import Period, to_seconds
from ..model.table import Table
from ..support.arrays import Array
from ..support.feedback import LOG, Feedback
from ..support.text import tr
from .settings import EnsembleSettings

EXTRA_COLUMNS: Mapping[str, type] = {
    "depth_low_mm": float,
    "depth_high_mm": float,
    "radar_mm": float,
    "radar_coverage": float,
    "adjustment": str,
    "gauges_used": int,
    "long_readings": int,
    "flags": str,
    **TIME_MEASURED,
}
"""What the job's catchment table has beyond that of Catchment rain."""
CONTRADICTION = "contradiction"
"""The flag of a row whose range covers both a gauge and the radar, of which one has failed."""


class Result:
    """`radar` is the unadjusted depth, `field` the adjusted one and `rain` its catchment means."""

    def __init__(self, adjusted: Adjusted, coverage: Coverage, settings: ArealSettings) -> None:
        self.adjusted = adjusted
        self.radar, self.field = adjusted.case.radar.raw, adjusted.field
        self._coverage = coverage
        rain = coverage.summarise(self.field, settings)
        unchanged = self.field.values is self.radar.values
        raw = rain if unchanged else coverage.summarise(self.radar, settings)
        self.rain, low, high, contradicted = rain, rain.depth_mm, rain.depth_mm, False
        known = adjusted.uncertainty
        if known is None or self.field.values is not known.error_mm:  # else all is dry, and sure
            low, high, contradicted = self._range()
        if adjusted.status != GAUGES_ONLY and (filled_mm := adjusted.gauges_alone_mm) is not None:
            rain = rain.with_extra(gauges_only_mm=self._weights @ filled_mm.ravel())
        self.rain = rain.with_extra(
            depth_low_mm=low.copy(),
            depth_high_mm=high.copy(),
            radar_mm=raw.depth_mm.copy(),
            radar_coverage=raw.coverage.copy(),
            adjustment=adjusted.status,
            gauges_used=adjusted.gauges_used,
            long_readings=adjusted.long_readings,
            flags=np.full(len(rain.depth_mm), ""),
        ).flagged(CONTRADICTION, contradicted)
        for flag in adjusted.flags:
            self.rain = self.rain.flagged(flag)

    @property
    def _weights(self) -> Any:
        return self._coverage.mean_weights(self.field)

    @cached_property
    def _errors(self) -> ArealUncertainty | None:
        return self.adjusted.areal(self._weights)

    def _range(self) -> tuple[Array, Array, Any]:
        """The method's, widened for what was not measured; and where the sensors contradict."""
        errors, depth, doubt = self._errors, self.rain.depth_mm, self.rain.unmeasured_mm
        low, high = (np.nan, np.nan) if errors is None else errors.range()
        below = np.hypot(np.maximum(depth - low, 0), (1 - LEAST) * doubt)
        above = np.hypot(np.maximum(high - depth, 0), (MOST - 1) * doubt)
        return (
            np.maximum(depth - below, 0),
            depth + above,
            errors is not None and errors.contradicted,
        )

    def members(self, settings: EnsembleSettings) -> Array:
        """Equally likely depths, shaped (members, catchments); NaN where the method has none."""
        drawn = np.full((settings.members, 1), np.nan)
        if self._errors is not None:
            drawn = self._errors.members(self.rain.period, settings.members, settings.seed)
        random = np.random.default_rng([settings.seed, abs(to_seconds(self.rain.period.end))])
        unmeasured = self.rain.unmeasured_mm * (random.exponential(size=(settings.members, 1)) - 1)
        return np.maximum(drawn + unmeasured, 0)


def catchment_table(
    names: Sequence[str], rains: Iterable[ArealRain], feedback: Feedback = LOG
) -> Table:
    return long_table(names, reported(names, rains, feedback), EXTRA_COLUMNS)


def member_table(
    names: Sequence[str], drawn: Sequence[tuple[Period, Array]], feedback: Feedback = LOG
) -> Table:
    """A row a period, catchment and member; members count from 1."""
    if without := sum(np.isnan(members).all() for _, members in drawn):
        feedback.note(
            "ensemble_missing",
            tr(
                "The ensemble is NULL in {count} of {total} periods, for which the method "
                "gives no error range."
            ).format(count=without, total=len(drawn)),
        )
    rows = (
        (name, period.start, period.end, depth_mm, member)
        for period, members in drawn
        for name, depths in zip(names, members.T.tolist())
        for member, depth_mm in enumerate(depths, 1)
    )
    return Table({**KEY_COLUMNS, "depth_mm": float, "member": int}, rows)
