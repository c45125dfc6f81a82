"""One period's result, and what it says about itself."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..model.field import ADJUSTED, GAUGES_ONLY, MISSING, UNADJUSTED, Field
from ..model.quantities import Quantity
from ..support.arrays import Array
from .method import Case, Cells, Fit
from .unused_reasons import station_reasons


@dataclass(frozen=True, eq=False)
class Adjusted:
    """`status` is the field's tag `adjustment`; `filled` marks cells with a depth but no radar.

    The field's tags hold the status and the counts of gauges and of filled cells.
    """

    field: Field
    case: Case
    fit: Fit
    status: str
    gauges_used: int
    filled: Array

    @classmethod
    def of(cls, case: Case, fit: Fit, depth_mm: Array) -> Adjusted:
        count = fit.gauge_count
        if np.isnan(depth_mm).all():
            status, count = MISSING, 0
        elif not (case.has_radar and fit.uses_radar):
            status = GAUGES_ONLY
        else:
            status = ADJUSTED if count else UNADJUSTED
        filled = np.isfinite(depth_mm) & np.isnan(case.radar.values)
        field = case.radar.with_values(
            depth_mm,
            adjustment=status,
            gauges_used=str(count),
            filled_cells=str(np.count_nonzero(filled)),
        )
        return cls(field, case, fit, status, count, filled)

    @property
    def long_readings(self) -> int:
        """How many of the used gauges have a share of a long reading."""
        return int(np.count_nonzero(self.fit.case.gauges.shared & self.fit.used))

    def companion(self, values: Array | None, quantity: Quantity) -> Field:
        """Another raster of this period; all missing without `values`."""
        if values is None:
            values = np.full(self.field.values.shape, np.nan, "float32")
        return self.field.with_values(values, quantity)

    def error(self) -> Field:
        """The standard error; missing where the fit has none."""
        return self.companion(self.fit.error(Cells(self.field.grid)), Quantity.DEPTH_ERROR)

    @cached_property
    def reasons(self) -> Array:
        """For every station, the code of why it is not used in this period, or ""."""
        return station_reasons(self.case, self.fit)
