"""The rain that a job takes out as clutter, on its grid and in its periods."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..accumulation.accumulate import accumulate
from ..accumulation.windows import windows
from ..model.field import Field, Stack
from ..model.periods import Period
from ..model.quantities import Quantity
from ..model.sweep import Sweep
from ..radar.clutter.known import CLUTTERED
from ..radar.clutter.removal import Cleaner
from ..radar.gridding.polar_to_grid import to_grid
from ..radar.rain.zr import rain_rate
from ..support.feedback import SILENT
from .settings import JobSettings


def removed_rain(
    radar: Stack, settings: JobSettings, periods: Sequence[Period] | None = None
) -> Iterator[Field]:
    """Depths by the one Z-R law, without attenuation or motion; none if nothing is looked for.

    It reads the scans again, and says nothing that the job has not said.
    """
    chain, in_dbz = settings.chain, radar.quantity is Quantity.REFLECTIVITY
    cleaner = Cleaner(radar.geometry, chain.clutter, SILENT)
    if not cleaner.active:
        return iter(())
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
    if isinstance(radar.geometry, Sweep):
        rain = to_grid(rain, chain.grid, SILENT)
    periods = periods or windows(radar.periods, settings.accumulation, SILENT)
    return accumulate(rain, periods, replace(settings.accumulation, advection=False), SILENT)
