"""What fell on each catchment in one period."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..model.periods import Period
from ..support.arrays import Array

LEAST, MOST = 0.105, 2.303
"""The 10% and 90% quantiles of an exponential law with mean 1. Rain that was not measured is taken
to be its estimate times such a number."""


@dataclass(frozen=True, eq=False)
class ArealRain:
    """Each array has an entry a catchment. All but `coverage` are NaN where too little is known.

    `extra` holds further columns: an array with an entry a catchment, or one value for them all.
    """

    period: Period
    depth_mm: Array
    volume_m3: Array
    coverage: Array
    min_mm: Array
    max_mm: Array
    extra: Mapping[str, Any] = field(default_factory=dict)

    def with_extra(self, **columns: Any) -> ArealRain:
        return replace(self, extra={**self.extra, **columns})

    @property
    def unmeasured_mm(self) -> Array:
        """The part of the depth that stands for time or area that was not measured."""
        return self.depth_mm * (1 - self.extra.get("time_measured", 1) * self.coverage)

    def flagged(self, code: str, where: Array | bool = True) -> ArealRain:
        """With a word more in the column `flags` of these catchments."""
        if where is False and "flags" in self.extra:
            return self
        flags = np.broadcast_to(self.extra.get("flags", ""), self.depth_mm.shape)
        if np.any(where):
            lacking = np.char.find(np.char.add(np.char.add(" ", flags), " "), f" {code} ") < 0
            flags = np.where(where & lacking, np.char.lstrip(np.char.add(flags, f" {code}")), flags)
        return self.with_extra(flags=flags)
