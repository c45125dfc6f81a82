"""Running totals that are taken as depths, on either side."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...io.gauges.settings import Kind
from ...support.arrays import Array
from ...support.findings import Finding, fault
from ...support.text import listing, tr
from ..agreement import correlation, roots, unexplained
from ..comparison import Comparison
from ..running_sums import RunningSums

_MOST_FALLS = 0.12
"""Of the steps that follow rain. Depths fall in about half of them, and a counter at its resets."""
_LEAST_STEPS = 12
_LEAST_SHARE = 0.2
"""Of the wet stations. Single gauges are left to the gauge checks."""
_UNEXPLAINED_LEFT, _LEAST_CORRELATION = 0.8, 0.4
_LEAST_EXCESS = 3.0


def running_totals(pairs: Comparison) -> Finding | None:
    """A series that hardly ever falls, and whose rises match the other side better than it does."""
    if found := _evidence(pairs, "gauge_sums"):
        return fault(
            "gauge_running_totals",
            tr("The readings of {count} gauges look like running totals: {names}.").format(
                count=len(found[0]), names=listing(found[0])
            )
            + f" {found[1]}",
            tr("Set GAUGES_KIND to running totals."),
            GAUGES_KIND=Kind.COUNTER,
        )
    if found := _evidence(pairs, "radar_sums"):
        counted = fault(
            "radar_running_totals",
            tr("The radar's depths look like running totals.") + f" {found[1]}",
            tr("Give a product that holds the depth of each step, or rain rates."),
        )
        return replace(counted, blames_radar=True)
    return None


def _evidence(pairs: Comparison, side: str) -> tuple[list[str], str] | None:
    readings = getattr(pairs, side).readings
    before = np.append(np.nan, readings.depth_mm)[:-1]
    before[np.flatnonzero(np.diff(readings.station)) + 1] = np.nan
    rise = readings.depth_mm - before

    def count(marked: Array) -> Array:
        return np.bincount(readings.station[marked], minlength=len(readings.names))[pairs.stations]

    steps, falls = count(before > 0), count(rise < 0)
    rising = (count(rise > 0) > 0) & (falls <= _MOST_FALLS * steps) & (steps > 0)
    # Among short series many rise by chance, so those are judged as a whole.
    if falls.sum() > _MOST_FALLS * steps.sum():
        rising &= steps >= _LEAST_STEPS
    if steps[rising].sum() < _LEAST_STEPS or rising.sum() < _LEAST_SHARE * (steps > 0).sum():
        return None
    given = pairs.of(rising)
    rises = replace(readings, depth_mm=np.where(rise < 0, readings.depth_mm, rise))
    mended = replace(given, **{side: RunningSums(rises)})  # type: ignore[arg-type]
    known = np.where(mended.both, 1, np.nan)
    now, then = (correlation(roots(c.gauge * known), roots(c.radar)) for c in (given, mended))
    ratio, mended_ratio = (
        (np.nansum(c.gauge * known) + c.wet_mm) / (np.nansum(c.radar * known) + c.wet_mm)
        for c in (given, mended)
    )
    nearer = abs(np.log(ratio)) - abs(np.log(mended_ratio)) > np.log(_LEAST_EXCESS)
    better = unexplained(then) < _UNEXPLAINED_LEFT * unexplained(now)
    if then < _LEAST_CORRELATION or not (better or (nearer and then > now)):
        return None
    return pairs.names(rising), tr(
        "They fall in only {falls} of {steps} steps. Taking their rises as the depths changes the "
        "correlation of gauges and radar from {now:.2f} to {then:.2f}, and their ratio from "
        "{ratio:.2f} to {mended:.2f}."
    ).format(
        falls=falls[rising].sum(),
        steps=steps[rising].sum(),
        now=now,
        then=then,
        ratio=ratio,
        mended=mended_ratio,
    )
