"""The rasters that come with Cuccoli's rain."""

from __future__ import annotations

from ....model.field import Field
from ....model.quantities import Quantity
from ...method import Cells
from ...period_result import Adjusted
from ...settings import CuccoliSettings
from .echo import Echo
from .method import CuccoliFit


def rasters(adjusted: Adjusted, settings: CuccoliSettings) -> list[Field]:
    """A, B, variability and relative error. An unadjusted period has only the variability."""
    variability = Echo(adjusted.case, settings).variability()
    a = b = error = None
    if isinstance(adjusted.fit, CuccoliFit):
        a, b = adjusted.fit.coefficients(Cells(adjusted.field.grid))
        error = adjusted.fit.relative_error(variability)
    return [
        adjusted.companion(a, Quantity.COEFFICIENT),
        adjusted.companion(b, Quantity.COEFFICIENT),
        adjusted.companion(variability, Quantity.VARIABILITY),
        adjusted.companion(error, Quantity.RELATIVE_ERROR),
    ]
