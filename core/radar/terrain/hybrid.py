"""NEXRAD's hybrid scan (Fulton et al. 1998): each gate from the lowest sweep that sees it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from ...model.companions import MOMENTS, PHASE, Companion
from ...model.field import Field
from ...model.periods import Period
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...model.sweep import Sweep
from ...support.arrays import Array
from ...support.feedback import Feedback, Recorder
from ...support.findings import note
from ...support.text import tr
from .. import beam
from ..settings import ZRLaw
from ..windows import box_count
from .blockage import Blockage

TAG = "gates_from_higher_sweeps"
"""Marks a scan that has been corrected for the terrain."""

_MOST_HIGHER_KM = 4.0
"""A beam that is so far above the lowest looks over the rain, and would report none."""
_SEAM_KM = 2.0
"""The phase is dropped this near to where two sweeps meet, since it jumps there."""
_NOTICEABLE = 0.05


class SweepGates(NamedTuple):
    """A sweep of a scan, and the gates that are taken from it."""

    sweep: Field
    gates: Array
    shares: Array


class HybridScan:
    def __init__(self, sweep: Sweep, blockage: Blockage, most: float, feedback: Feedback) -> None:
        self._sweep, self._blockage, self._most = sweep, blockage, most
        self._feedback, self._twice = feedback, Recorder(feedback, firsts=True)
        self.blocked = blockage.shares > most
        self._views: dict[float, tuple[Array, Array]] = {}
        self._taken: dict[Period, int] = {}

    def parts(self, scan: Field) -> list[SweepGates]:
        """The scan's own sweep first. A higher one is read only if it has something to give."""
        if TAG in scan.tags:
            message = tr("The scans are corrected for the terrain already, so DEM is not used.")
            self._twice.report(note("terrain_corrected_before", message))
            return [SweepGates(scan, np.ones_like(self.blocked), np.zeros_like(scan.values))]
        parts, wanted = [SweepGates(scan, ~self.blocked, self._blockage.shares)], self.blocked
        for angle in _higher_angles(scan):
            shares, clear = self._view(angle)
            if (wanted & clear).any():
                higher = _sweep_at(scan, angle)
                gates = wanted & clear & ~np.isnan(higher.values)
                parts.append(SweepGates(higher, gates, shares))
                wanted = wanted & ~gates
        self._taken[scan.period] = _from_higher(parts)
        return parts

    def _view(self, elevation_deg: float) -> tuple[Array, Array]:
        if elevation_deg not in self._views:
            low, shares = self._sweep, self._blockage.at(elevation_deg)
            ground_km = beam.ground_range_km(low, low.ranges_m / 1000)
            above_km = beam.beam_height_km(replace(low, elevation_deg=elevation_deg), ground_km)
            above_km -= beam.beam_height_km(low, ground_km)
            clear = (shares <= self._most) & (above_km <= _MOST_HIGHER_KM)
            self._views[elevation_deg] = shares, clear
        return self._views[elevation_deg]

    def joined(self, parts: list[SweepGates]) -> Field:
        """One sweep with the blocked share made up, and missing where no part has the gate."""
        scan = parts[0].sweep
        values = _picked(parts, lambda part: _made_up(part.sweep, np.minimum(part.shares, 0.99)))
        moments = [one for one in map(Companion, MOMENTS) if one in scan.companions]
        joined = replace(scan, values=values, tags={TAG: str(_from_higher(parts)), **scan.tags})
        return replace(joined, companions={m: partial(self._moment, parts, m) for m in moments})

    def _moment(self, parts: list[SweepGates], moment: Companion) -> Array:
        held = [part for part in parts if moment in part.sweep.companions]
        values = _picked(held, lambda part: part.sweep.companions[moment]())
        if moment == PHASE:
            reach = min(round(_SEAM_KM * 1000 / self._sweep.gate_m), 100)
            for part in held[1:]:
                begins = np.diff(part.gates, axis=1, prepend=part.gates[:, :1])
                values[box_count(begins, 0, reach) > 0] = np.nan
        return values

    def report(self) -> None:
        """On the scans since the last report."""
        if not self._taken:
            return
        blocked = self.blocked.mean()
        higher = np.mean(list(self._taken.values())) / self.blocked.size
        self._taken.clear()
        message = tr(
            "Behind terrain, {partly:.1%} of the gates are corrected for a partly blocked beam, "
            "{higher:.1%} come from higher sweeps and {missing:.1%} are missing."
        ).format(
            partly=np.mean((self._blockage.shares > _NOTICEABLE) & ~self.blocked),
            higher=higher,
            missing=max(blocked - higher, 0),
        )
        remedy = tr("Whole volumes have the higher sweeps that can stand in.")
        self._feedback.note("beam_blocked", message, remedy if blocked and not higher else "")


def _from_higher(parts: list[SweepGates]) -> int:
    return sum(np.count_nonzero(part.gates) for part in parts[1:])


def _higher_angles(scan: Field) -> Iterator[float]:
    same = (one.elevation_deg for one in scan.companions if one.quantity is scan.quantity)
    yield from sorted(angle for angle in same if angle is not None)


def _sweep_at(scan: Field, angle: float) -> Field:
    moments = {
        Companion(one.quantity): cache(read)
        for one, read in scan.companions.items()
        if one.elevation_deg == angle and one.quantity in MOMENTS
    }
    values = scan.companions[Companion(scan.quantity, angle)]()
    return replace(scan, values=values, companions=moments)


def _picked(parts: list[SweepGates], values: Callable[[SweepGates], Array]) -> Array:
    picked = np.full(parts[0].gates.shape, np.nan, np.float32)
    for part in parts:
        np.copyto(picked, values(part), where=part.gates)
    return picked


def _made_up(scan: Field, shares: Array) -> Array:
    """The echo's power is in proportion to the share of the beam that is left."""
    if scan.quantity in (Quantity.RATE, Quantity.DEPTH):
        return scan.values * (1 - shares) ** (-1 / ZRLaw.MARSHALL_PALMER.value.b)
    echo = scan.values > NO_ECHO_DBZ if scan.quantity is Quantity.REFLECTIVITY else True
    return scan.values - 10 * np.log10(1 - shares) * echo
