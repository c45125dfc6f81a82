"""Clutter and blocked beams that are known beforehand: from maps, sectors and a long total."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...model.field import Field, Geometry
from ...model.periods import Period
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import Feedback, Recorder
from ...support.findings import doubt, fault, note
from ...support.text import tr
from ..beam import as_sweep
from .long_total import find_blocked, find_clutter, find_shadows, sectors_of
from .settings import ClutterSettings, Sector, parse_sectors

CLUTTERED, BLOCKED = 1, 2
"""The codes in the map of what was removed; 0 is kept."""


def sector_mask(sweep: Sweep, sectors: Iterable[Sector]) -> Array:
    """The gates whose centres lie in any of the sectors, edges included."""
    mask = np.zeros(sweep.shape, bool)
    for sector in sectors:
        width = (sector.to_deg - sector.from_deg) % 360 or 360
        rays = (sweep.azimuths_deg - sector.from_deg) % 360 <= width
        mask |= rays[:, None] & (sweep.ranges_m >= sector.from_km * 1000)
    return mask


class KnownFaults:
    """The codes of one geometry's cells, each month by its own clutter map."""

    def __init__(self, geometry: Geometry, settings: ClutterSettings, feedback: Feedback) -> None:
        for field in filter(None, (*settings.maps, settings.total)):
            if not geometry.matches(field.geometry):
                raise InputError(
                    tr(
                        "The clutter map or long total does not have the scans' cells. "
                        "Make it from the same radar and sweep, or the same grid."
                    )
                )
        self._share = np.float32(settings.clutter_share)
        self.maps = sorted(settings.maps, key=lambda field: field.period)
        self._other_month = Recorder(feedback, firsts=True)
        self._fixed = _fixed_codes(geometry, settings, feedback)

    def map_for(self, period: Period) -> Field | None:
        """The scan's month's map, else the latest before it, else the first."""
        if not self.maps:
            return None
        earlier = [one for one in self.maps if one.period.start <= period.start]
        chosen = earlier[-1] if earlier else self.maps[0]
        if not chosen.period.start <= period.start < chosen.period.end:
            self._other_month.report(
                note(
                    "clutter_map_other_month",
                    tr(
                        "There is no clutter map for the month of {time}, so that of {month} is "
                        "used. Any other such month takes the latest map before it."
                    ).format(time=period, month=f"{chosen.period.start:%Y-%m}"),
                )
            )
        return chosen

    def codes(self, clutter_map: Field | None) -> Array:
        if clutter_map is None:
            return self._fixed
        cluttered = clutter_map.values >= self._share
        return np.maximum(self._fixed, CLUTTERED * cluttered)


def _fixed_codes(geometry: Geometry, settings: ClutterSettings, feedback: Feedback) -> Array:
    """What is removed in every month: the given sectors, and the faults of the long total."""
    codes = np.zeros(geometry.shape, np.uint8)
    if settings.total is not None:
        blocked = find_blocked(settings.total, settings.blocked_ratio)
        cluttered = find_clutter(settings.total, blocked, settings.clutter_ratio)
        codes[cluttered], codes[blocked] = CLUTTERED, BLOCKED
        sectors = "; ".join(map(str, sectors_of(blocked, as_sweep(geometry))))
        feedback.info(
            tr("The long total shows {count} cluttered gates. Blocked sectors: {sectors}").format(
                count=np.count_nonzero(codes == CLUTTERED), sectors=sectors or tr("none")
            )
        )
        if shadows := sectors_of(find_shadows(settings.total, blocked), as_sweep(geometry)):
            feedback.doubt(
                "sectors_partly_blocked",
                tr(
                    "The sectors {sectors} get over a fifth less rain than those beside them, "
                    "and may be partly blocked."
                ).format(sectors="; ".join(map(str, shadows))),
                tr("They are kept; BLOCKED_SECTORS removes them."),
            )
    for sector in parse_sectors(settings.blocked_sectors):
        mask = sector_mask(as_sweep(geometry), [sector])
        codes[mask] = BLOCKED
        share = mask.any(axis=1).mean()
        if not 0 < share <= 0.5:
            feedback.report(
                (doubt if share else fault)(
                    "blocked_sector_odd",
                    tr("The blocked sector {sector} takes {share:.0%} of the rays.").format(
                        sector=sector, share=share
                    ),
                    tr("Sectors run clockwise, and their range is in km."),
                )
            )
    return codes
