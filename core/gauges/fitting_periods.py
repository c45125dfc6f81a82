"""The periods that gauge readings fit into, as PERIOD and OFFSET name them."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..model.gauges import MAX_SPLIT, Gauges
from ..model.periods import FIRST_MONDAY, to_seconds

Rhythm = tuple[int, int]
"""The length of the periods and the offset of their ends, in minutes."""

_FIRST_MONDAY_S = to_seconds(FIRST_MONDAY)
_HOUR_S = 3600


def fitting_rhythms(readings: Gauges, least_s: float) -> Counter[Rhythm]:
    """The rhythms of at least `least_s` that the readings fit, each with the time it would gain."""
    step = np.maximum(readings.end - readings.start, 1)
    whole = step > MAX_SPLIT * least_s
    length = np.where(whole, np.ceil(least_s / step) * step, least_s)
    offset = np.where(whole, (readings.end - _FIRST_MONDAY_S) % step, 0)
    # As one complex number, the two sort and group quickly.
    kinds, kind = np.unique(np.rint((length + 1j * offset) / 60), return_inverse=True)
    return Counter(
        {(int(k.real), int(k.imag)): int(s) for k, s in zip(kinds, np.bincount(kind, step))}
    )


def usual_rhythm(gauges: Gauges) -> Rhythm:
    """Clock hours, unless the readings are too long for those or the record is too short."""
    end = int(gauges.end.max())
    span_s = max(end - int(gauges.start.min()), 60)
    if span_s <= _HOUR_S:
        return span_s // 60, (end - _FIRST_MONDAY_S) // 60 % (span_s // 60)
    return fitting_rhythms(gauges, _HOUR_S).most_common(1)[0][0]
