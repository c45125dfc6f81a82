"""Remove clutter and blocked beams."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...model.field import Field, Geometry, Stack
from ...model.periods import Period
from ...model.quantities import Quantity
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.findings import doubt, note
from ...support.text import tr
from ..beam import as_sweep
from ..decibels import from_linear, to_linear
from ..gridding.weights import WeightedMeans
from ..notices import Once
from .filling import neighbour_means
from .long_total import find_blocked, find_clutter, find_shadows, sectors_of
from .settings import ClutterSettings, Removed, Sector, parse_sectors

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


class Cleaner:
    """Cleans the fields of one geometry, each with the clutter map of its month."""

    def __init__(
        self, geometry: Geometry, settings: ClutterSettings, feedback: Feedback = LOG
    ) -> None:
        for field in filter(None, (*settings.maps, settings.total)):
            if not geometry.matches(field.geometry):
                raise InputError(
                    tr(
                        "The clutter map or long total does not have the scans' cells. "
                        "Make it from the same radar and sweep, or the same grid."
                    )
                )
        self._geometry, self._settings = geometry, settings
        self._maps = sorted(settings.maps, key=lambda field: field.period)
        self._other_month, self._unfilled = Once(feedback), Once(feedback)
        self._fixed = _fixed_codes(geometry, settings, feedback)
        self._ready: tuple[Field | None, Array, WeightedMeans] | None = None

    def __call__(self, field: Field) -> Field:
        removed, means = self._prepared(self._map_for(field.period))
        values = field.values.copy()
        values[removed] = np.nan
        if self._settings.removed is Removed.FILLED:
            filled = from_linear(means(to_linear(values, field.quantity)), field.quantity)
            values[removed] = filled
            lost = np.count_nonzero(np.isnan(filled) & ~np.isnan(field.values[removed]))
            if lost:
                self._unfilled.report(
                    note(
                        "removed_cells_unfilled",
                        tr(
                            "{count} removed cells at {time} have too few measured neighbours "
                            "within {km:g} km (FILL_REACH_KM). Such cells stay missing."
                        ).format(count=lost, time=field.period, km=self._settings.fill_reach_km),
                    )
                )
            # What the radar never measured is not made up, so that a bad scan stays one.
            values[np.isnan(field.values)] = np.nan
        return field.with_values(values, removed_cells=str(np.count_nonzero(removed)))

    def masks(self, span: Period) -> list[Field]:
        """What is removed, as codes: a field a clutter map, or one for `span` if there is none."""
        monthly = [one.with_values(self._codes(one)) for one in self._maps]
        return monthly or [Field(self._fixed, self._geometry, Quantity.CLUTTER, span)]

    def _map_for(self, period: Period) -> Field | None:
        """The scan's month's map, else the latest before it, else the first."""
        if not self._maps:
            return None
        earlier = [one for one in self._maps if one.period.start <= period.start]
        chosen = earlier[-1] if earlier else self._maps[0]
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

    def _codes(self, clutter_map: Field | None) -> Array:
        if clutter_map is None:
            return self._fixed
        cluttered = clutter_map.values >= np.float32(self._settings.clutter_share)
        return np.maximum(self._fixed, CLUTTERED * cluttered)

    def _prepared(self, clutter_map: Field | None) -> tuple[Array, WeightedMeans]:
        ready = self._ready
        if ready is None or ready[0] is not clutter_map:
            removed = self._codes(clutter_map) > 0
            means = neighbour_means(removed, self._geometry, self._settings.fill_reach_km)
            ready = self._ready = clutter_map, removed, means
        return ready[1:]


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
            feedback.report(
                doubt(
                    "sectors_partly_blocked",
                    tr(
                        "The sectors {sectors} get over a fifth less rain than those beside them, "
                        "and may be partly blocked."
                    ).format(sectors="; ".join(map(str, shadows))),
                    tr("They are kept; BLOCKED_SECTORS removes them."),
                )
            )
    for sector in parse_sectors(settings.blocked_sectors):
        mask = sector_mask(as_sweep(geometry), [sector])
        codes[mask] = BLOCKED
        share = mask.any(axis=1).mean()
        if not 0 < share <= 0.5:
            feedback.report(
                doubt(
                    "blocked_sector_odd",
                    tr("The blocked sector {sector} takes {share:.0%} of the rays.").format(
                        sector=sector, share=share
                    ),
                    tr("Sectors run clockwise, and their range is in km."),
                )
            )
    return codes


def remove_clutter(stack: Stack, settings: ClutterSettings, feedback: Feedback = LOG) -> Stack:
    return stack.map(Cleaner(stack.geometry, settings, feedback)) if settings.wanted else stack
