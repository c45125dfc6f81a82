"""The rain that a job takes out as clutter, on its grid and in its periods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..accumulation.accumulate import accumulate
from ..model.field import Field, Stack
from ..model.periods import Period
from ..model.quantities import Quantity
from ..model.sweep import Sweep
from ..radar.clutter.known import CLUTTERED
from ..radar.clutter.removal import Cleaner
from ..radar.gridding.polar_to_grid import to_grid
from ..radar.rain.zr import rain_rate
from ..radar.settings import ChainSettings
from ..support.feedback import SILENT
from .settings import JobSettings


def removed_scans(radar: Stack, chain: ChainSettings) -> Stack | None:
    """What the cleaning takes from each scan, by the one Z-R law and without attenuation.

    None if nothing is looked for. It reads the scans again, and says nothing new.
    """
    in_dbz = radar.quantity is Quantity.REFLECTIVITY
    cleaner = Cleaner(radar.geometry, chain.clutter, SILENT)
    if not cleaner.active:
        return None
    quantity = Quantity.RATE if in_dbz else radar.quantity

    def removed(field: Field) -> Field:
        cleaned = cleaner.cleaned(field)
        after, before = (
            rain_rate(one.values, chain.zr) if in_dbz else one.values
            for one in (cleaned.scan, cleaned.before)
        )
        lost = np.maximum(before - np.fmax(after, 0), 0) * (cleaned.codes == CLUTTERED)
        return field.with_values(lost, quantity)

    rain = radar.map(removed, quantity)
    return to_grid(rain, chain.grid, SILENT) if isinstance(radar.geometry, Sweep) else rain


class RemovedRain:
    """Call it with the mended depth of each of the `periods` in turn, for all that was removed."""

    def __init__(
        self, scans: Stack | None, periods: Sequence[Period], settings: JobSettings
    ) -> None:
        clock = replace(settings.accumulation, advection=False)
        self._cleaned = None if scans is None else accumulate(scans, periods, clock, SILENT)
        self.possible = scans is not None or settings.intake.mend_clutter

    def __call__(self, mended: Field) -> Field:
        removed_mm = mended.raw.values - mended.values
        if self._cleaned is not None:
            removed_mm += next(self._cleaned).values
        return mended.with_values(removed_mm)
