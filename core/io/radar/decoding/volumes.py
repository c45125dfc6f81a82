"""From the sweeps and moments of a polar file to the scan that is read, with its companions."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from ....model.companions import Companion
from ....model.field import Geometry
from ....model.quantities import Quantity
from ....model.sweep import Sweep
from ....support.arrays import Array
from ....support.text import listing, tr
from ..questions import NotRadar, Question
from ..scan import Scan, Source
from .rays import SAME_ELEVATION_DEG, alike, chosen_sweep
from .variables import pick

T = TypeVar("T")

HIGHER_SWEEPS = 6
"""So many sweeps above the one that is read go with it. Those beyond look over the rain."""

_NAMES = {
    Quantity.PHASE: (
        *("phidp", "differential_phase", "differential_phase_hv", "phi", "psidp", "uphidp"),
        *("uncorrected_differential_phase", "radar_differential_phase_hv", "dp_phase_shift"),
        *("radar_total_differential_phase_hv", "unfolded_differential_phase"),
    ),
    Quantity.CORRELATION: (
        *("rhohv", "cross_correlation_ratio", "cross_correlation_ratio_hv", "rho", "urhohv"),
        *("uncorrected_cross_correlation_ratio", "radar_correlation_coefficient_hv", "copol_coeff"),
    ),
}
"""As ODIM, CfRadial, Py-ART and the vendors call them, in the order of preference."""

_OTHER_MOMENT = re.compile(
    r"^(u?(phi|psi|rho|kdp|zdr|ldr|sqi|ncp|snr|vrad|wrad|vel|width)|[vw][hv]?$)|"
    r"differential|correlation|copol|phase|velocity|spectr|noise|coherent",
    re.IGNORECASE,
)


class Cut(NamedTuple):
    """One sweep of a file. Its scans are made on demand, so listing a volume stays quick.

    `main` is the variable that the user wants, if this sweep has it.
    """

    elevation_deg: float
    main: Callable[[], Scan] | None
    moments: Mapping[Quantity, Callable[[], Scan]]


def moments_among(named: Iterable[tuple[str, T]]) -> dict[Quantity, T]:
    """Of a sweep's variables under their names, the one to read for each moment."""
    found = {name.lower(): variable for name, variable in named}
    best = {moment: [name for name in names if name in found] for moment, names in _NAMES.items()}
    return {moment: found[names[0]] for moment, names in best.items() if names}


def main_variable(source: Source, names: Sequence[str], preferred: Sequence[str]) -> str | None:
    """As `pick`, but None for a file that only has moments, which may go with another file."""
    try:
        return pick(source, names, preferred)
    except Question:
        if not names or not all(_OTHER_MOMENT.search(name) for name in names):
            raise
    if moments_among(zip(names, names)):
        return None
    raise NotRadar(tr("It holds no reflectivity, only {names}.").format(names=listing(names)))


def volume_scans(source: Source, cuts: Sequence[Cut]) -> list[Scan]:
    """Each turn at the chosen elevation. A file of moments alone gives those, for another file."""
    usable = [cut for cut in cuts if cut.main] or [cut for cut in cuts if cut.moments]
    chosen = usable[chosen_sweep(source, [cut.elevation_deg for cut in usable])]
    first = _accompanied(chosen, usable, cuts)
    scans = {first.period: first}
    for cut in usable:
        if cut is not chosen and cut.main and _level_with(cut, chosen):
            scan = _accompanied(cut, usable, cuts)
            scans.setdefault(scan.period, _like(first, scan))
    return list(scans.values())


def _level_with(one: Cut, other: Cut) -> bool:
    return abs(one.elevation_deg - other.elevation_deg) < SAME_ELEVATION_DEG / 2


def _like(first: Scan, scan: Scan) -> Scan:
    """A further turn may have gates of another length, and is then put on those of the first."""
    mine, theirs = first.geometry, scan.geometry
    if isinstance(mine, Sweep) and isinstance(theirs, Sweep) and alike(mine, theirs):
        return scan
    return replace(scan, geometry=mine, read=partial(values_on, scan))


def _accompanied(own: Cut, usable: Sequence[Cut], cuts: Sequence[Cut]) -> Scan:
    scan = (own.main or next(iter(own.moments.values())))()
    if own.main and scan.quantity is not Quantity.REFLECTIVITY:
        return scan
    companions = {Companion(moment): make for moment, make in _moments(own, cuts).items()}
    companions.pop(Companion(scan.quantity), None)
    for cut in _higher(own, usable):
        main = {Quantity.REFLECTIVITY: cut.main} if cut.main else {}
        for quantity, make in {**main, **_moments(cut, cuts)}.items():
            companions[Companion(quantity, nominal_deg(cut.elevation_deg))] = make
    return replace(scan, companions=companions)


def nominal_deg(elevation_deg: float) -> float:
    """Without the antenna's jitter, so that a sweep keeps its name from volume to volume."""
    return round(float(elevation_deg), 1)


def _moments(cut: Cut, cuts: Sequence[Cut]) -> dict[Quantity, Callable[[], Scan]]:
    """Some files list each moment of a sweep as a sweep of its own."""
    apart = [other for other in cuts if not other.main and _level_with(other, cut)]
    return {moment: make for one in (*apart, cut) for moment, make in one.moments.items()}


def _higher(own: Cut, cuts: Sequence[Cut]) -> list[Cut]:
    """Of those at one elevation, the one with the most moments that is nearest in the file."""
    kept, place = [own], cuts.index(own)
    near = [cuts[at] for at in sorted(range(len(cuts)), key=lambda at: abs(at - place))]
    for cut in sorted(near, key=lambda cut: (nominal_deg(cut.elevation_deg), -len(cut.moments))):
        if is_above(cut.elevation_deg, kept[-1].elevation_deg):
            kept.append(cut)
    return kept[1 : 1 + HIGHER_SWEEPS]


def is_above(elevation_deg: float, other_deg: float) -> bool:
    return elevation_deg - other_deg > SAME_ELEVATION_DEG - 0.01


def values_on(scan: Scan, sweep: Geometry) -> Array:
    """A scan's values at the gates that lie over those of `sweep`; missing beyond its reach."""
    own = scan.geometry
    if not (isinstance(own, Sweep) and isinstance(sweep, Sweep)):
        raise TypeError("only a polar scan can go with another")
    values = scan.read(own)
    if own == sweep:
        return values
    ray = np.floor((sweep.azimuths_deg - own.first_ray_deg) * own.rays / 360 + 1e-6).astype(int)
    slant = math.cos(math.radians(sweep.elevation_deg)) / math.cos(math.radians(own.elevation_deg))
    gate = np.floor((sweep.ranges_m * slant - own.first_gate_m) / own.gate_m).astype(int)
    placed = values[ray % own.rays].take(gate, axis=1, mode="clip")
    placed[:, (gate < 0) | (gate >= own.gates)] = np.nan
    return placed
