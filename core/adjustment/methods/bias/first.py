"""Bias correction ahead of another method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....gauges.observations import Observations
from ....support.arrays import Array
from ....support.feedback import Feedback
from ....support.text import tr
from ...method import Case, Cells, Fit, Method
from ...uncertainty import Uncertainty
from .method import Bias


class BiasFirst(Method):
    """Bias correction, then another method on the corrected radar: the paper's order.

    The second method gets no history, since earlier periods were compared with uncorrected radar.
    Gauge checks go around the whole: `Checked(BiasFirst(...))`.
    """

    def __init__(self, then: Method, bias: Bias | None = None) -> None:
        self._then, self._bias = then, bias or Bias()
        self.needs_series, self.needs_scans = self._bias.needs_series, then.needs_scans
        self.reach_km, self.gauge_columns = then.reach_km, then.gauge_columns
        self.fitted_columns = ("bias_factor", *then.fitted_columns)

    def calibrated(self, series: Sequence[Observations], feedback: Feedback) -> Method:
        return BiasFirst(self._then, self._bias.calibrated(series, feedback))

    def fit(self, case: Case, history: Sequence[Observations] = ()) -> Fit:
        first = self._bias.fit(case)
        corrected = case.radar
        if first.gauge_count:
            corrected = corrected.with_values(first.predict(Cells(corrected.grid)))
        second = self._then.fit(self._then.compared(replace(case, radar=corrected)), ())
        return _AfterBias(case, first, second)


class _AfterBias(Fit):
    """It has no closed form: the second method's would keep a withheld gauge in the factor."""

    def __init__(self, case: Case, first: Fit, second: Fit) -> None:
        only_bias = case.has_radar and first.gauge_count and not second.gauge_count
        notes = [tr("Only the bias was corrected.") if only_bias else first.note, second.note]
        super().__init__(case, (first if only_bias else second).used, " ".join(notes).strip())
        self.fitted = {"bias_factor": first.fitted.get("factor", np.nan), **second.fitted}
        self.per_gauge = second.per_gauge
        self.gauge_count = second.gauge_count or first.gauge_count
        self.uses_radar, self._second = second.uses_radar, second

    def predict(self, cells: Cells) -> Array:
        return self._second.predict(cells)

    def error(self, cells: Cells) -> Array | None:
        return self._second.error(cells)

    def uncertainty(self, cells: Cells) -> Uncertainty | None:
        return self._second.uncertainty(cells)
