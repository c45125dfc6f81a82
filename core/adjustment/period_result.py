"""One period's result, and what it says about itself."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..model.field import ADJUSTED, GAUGES_ONLY, MISSING, UNADJUSTED, Field
from ..model.quantities import Quantity
from ..support.arrays import Array
from .method import Case, Cells, Fit
from .uncertainty import ArealUncertainty, Uncertainty
from .unused_reasons import station_reasons

RECENT_BIAS = "recent_bias"
"""The flag of a period that has no gauge, and rests on what earlier ones have shown."""
SPREAD_EVENLY = "spread_evenly"
"""That of one whose share of a longer reading neither radar nor a gauge has timed."""


@dataclass(frozen=True, eq=False)
class Adjusted:
    """`filled` marks cells with a depth but no radar. `flags` hold for every catchment.

    `reasons` has for every station the code of why it is not used, or "". `long_readings` counts
    the used ones that have a share of a long reading. The field's tags hold the `status` and the
    counts of gauges and of filled cells.
    """

    field: Field
    case: Case
    fit: Fit
    status: str
    gauges_used: int
    filled: Array
    reasons: Array
    long_readings: int
    flags: tuple[str, ...]
    uncertainty: Uncertainty | None
    summed_alone_mm: Array | None = None

    @classmethod
    def of(cls, case: Case, fit: Fit, cells: Cells) -> Adjusted:
        count, depth_mm = fit.gauge_count, fit.predict(cells)
        unchanged = depth_mm is case.radar.values
        if not case.has_radar if unchanged else np.isnan(depth_mm).all():
            status, count = MISSING, 0
        elif not (case.has_radar and fit.uses_radar):
            status = GAUGES_ONLY
        else:
            status = ADJUSTED if count or fit.remembered else UNADJUSTED
        field, filled = _tagged(case.radar, depth_mm, status, count, {})
        shared = int(np.count_nonzero(fit.case.gauges.shared & fit.used))
        flags: tuple[str, ...] = (RECENT_BIAS,) if fit.remembered else ()
        if shared and case.gauges.shares is not None and case.gauges.shares.untimed:
            flags += (SPREAD_EVENLY,)
        reasons, known = station_reasons(case, fit), fit.uncertainty(cells)
        return cls(field, case, fit, status, count, filled, reasons, shared, flags, known)

    def with_depth(
        self,
        case: Case,
        fit: Fit,
        depth_mm: Array,
        known: Uncertainty | None,
        tags: Mapping[str, str] | None = None,
    ) -> Adjusted:
        """The result of another period, which rests on the same gauges."""
        field, filled = _tagged(case.radar, depth_mm, self.status, self.gauges_used, tags or {})
        return replace(self, field=field, case=case, fit=fit, filled=filled, uncertainty=known)

    @property
    def gauges_alone_mm(self) -> Array | None:
        """The part of each cell's depth that no radar saw; None if there is none."""
        if self.summed_alone_mm is not None:
            return self.summed_alone_mm
        alone = np.isfinite(self.field.values) if self.status == GAUGES_ONLY else self.filled
        return np.where(alone, self.field.values, 0) if alone.any() else None

    def companion(self, values: Array | None, quantity: Quantity) -> Field:
        """Another raster of this period; all missing without `values`."""
        if values is None:
            values = np.full(self.field.values.shape, np.nan, "float32")
        return self.field.with_values(values, quantity)

    def error(self) -> Field:
        """The standard error; missing where the fit has none."""
        known = self.uncertainty
        error_mm = self.fit.error(Cells(self.field.grid)) if known is None else known.error_mm
        return self.companion(error_mm, Quantity.DEPTH_ERROR)

    def areal(self, weights: Any) -> ArealUncertainty | None:
        """The range and the members of areal means, if the method knows its errors."""
        if self.uncertainty is None:
            return None
        return ArealUncertainty(self.field.values, self.uncertainty, self.field.grid, weights)


def _tagged(
    radar: Field, depth_mm: Array, status: str, gauges: int, tags: Mapping[str, str]
) -> tuple[Field, Array]:
    filled = np.zeros(depth_mm.shape, bool)
    if np.isnan(radar.extremes[0]):
        filled = np.isfinite(depth_mm) & np.isnan(radar.values)
    own = {
        "adjustment": status,
        "gauges_used": str(gauges),
        "filled_cells": str(np.count_nonzero(filled)),
    }
    return Field(
        depth_mm, radar.geometry, radar.quantity, radar.period, {**(tags or radar.tags), **own}
    ), filled
