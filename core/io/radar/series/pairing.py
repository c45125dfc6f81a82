"""Find the files that go with a polar scan, where each moment or sweep has a file of its own."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from ....model.companions import MOMENTS, Companion
from ....model.quantities import Quantity
from ....model.sweep import Sweep
from ..decoding.rays import same_site
from ..decoding.volumes import HIGHER_SWEEPS, is_above, nominal_deg
from .catalogue import Entry, Link, Series

_SAME_SWEEP = timedelta(seconds=45)
"""The moments of one turn of the antenna may be stamped with its start or its end."""
SAME_VOLUME = timedelta(minutes=5)


def holds_moments(series: Series) -> bool:
    return series.quantity in MOMENTS and not series.ours


def goes_with(main: Series, other: Series) -> bool:
    """Whether `other` holds moments of the same radar, or its reflectivity higher up."""
    mine, theirs = main.geometry, other.geometry
    if main.ours or main.quantity is not Quantity.REFLECTIVITY:
        return False
    if not (isinstance(mine, Sweep) and isinstance(theirs, Sweep) and same_site(mine, theirs)):
        return False
    if holds_moments(other):
        return not is_above(mine.elevation_deg, theirs.elevation_deg)
    alike = (other.product, other.quantity) == (main.product, main.quantity)
    return alike and is_above(theirs.elevation_deg, mine.elevation_deg)


def as_companion(main: Series, other: Series, held: Companion | None) -> Companion:
    """What a scan of `other`, or the companion that it has `held`, is to the scans of `main`."""
    quantity, elevation_deg = held or Companion(other.quantity)
    mine, theirs = (getattr(one.geometry, "elevation_deg", 0.0) for one in (main, other))
    if elevation_deg is None and is_above(theirs, mine):
        elevation_deg = nominal_deg(theirs)
    return Companion(quantity, elevation_deg)


def nearest(times: Sequence[datetime], time: datetime, companion: Companion) -> int | None:
    """Which of a companion's sorted times goes with a scan; the earlier of two as near."""
    reach = _SAME_SWEEP if companion.elevation_deg is None else SAME_VOLUME
    after = bisect_left(times, time)
    near = [at for at in (after - 1, after) if 0 <= at < len(times)]
    best = min(near, key=lambda at: abs(times[at] - time), default=None)
    return best if best is not None and abs(times[best] - time) <= reach else None


def within_reach(companions: Iterable[Companion]) -> list[Companion]:
    """Those of the scan's own sweep, and of the next ones above that have reflectivity."""
    every = list(companions)
    angles = sorted(one.elevation_deg or 0 for one in every if one.quantity not in MOMENTS)
    return [one for one in every if one.elevation_deg in (None, *angles[:HIGHER_SWEEPS])]


def paired(main: Series, every: Iterable[Series]) -> Series:
    """The series with each entry linked to the nearest in time of each kind of companion."""
    kinds: dict[Companion, dict[datetime, Link]] = {}
    for other in filter(lambda other: goes_with(main, other), every):
        for entry in other.entries:
            for held in (None, *entry.companions) if entry.period else ():
                links = kinds.setdefault(as_companion(main, other, held), {})
                links.setdefault(entry.period.end, Link(entry.member, entry.number, held))  # type: ignore[union-attr]
    times = {companion: sorted(links) for companion, links in kinds.items()}

    def linked(entry: Entry) -> Entry:
        found = {}
        for companion, known in times.items() if entry.period else ():
            at = nearest(known, entry.period.end, companion)  # type: ignore[union-attr]
            if at is not None and companion not in entry.companions:
                found[companion] = kinds[companion][known[at]]
        kept = within_reach([*entry.companions, *found])
        return entry._replace(beside=tuple(pair for pair in found.items() if pair[0] in kept))

    return replace(main, entries=list(map(linked, main.entries))) if kinds else main
