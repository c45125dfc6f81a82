"""What fell on each catchment in one period."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..model.periods import Period
from ..support.arrays import Array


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

    def flagged(self, code: str, where: Array | bool = True) -> ArealRain:
        """With a word more in the column `flags` of these catchments."""
        flags = np.broadcast_to(self.extra.get("flags", ""), self.depth_mm.shape)
        if np.any(where):
            lacking = np.char.find(np.char.add(np.char.add(" ", flags), " "), f" {code} ") < 0
            flags = np.where(where & lacking, np.char.lstrip(np.char.add(flags, f" {code}")), flags)
        return self.with_extra(flags=flags)
