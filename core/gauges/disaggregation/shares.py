"""One period's shares of the long readings that overlap it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period, to_seconds
from ...support.arrays import Array
from .timing import Timing

LEAST_TIMED = 0.9
"""The share of a wet reading's time for which radar or neighbours must have a value."""
_MOST_FACTOR = 10.0
"""The most by which a guide is scaled up, so that a faint echo does not become a burst."""
_UNSEEN_MM = 10.0
"""A reading may hold this much that nothing else saw, as of drizzle under the beam."""
_NOBODY = np.empty(0, np.int64)


class Shares:
    """`near` are the readings that overlap `period`, of which `long` marks those to share out.

    `chain` holds the periods that those cover, back to back and with this one among them; it may
    be empty if all are dry. No station in `withheld` has a say in any share.

    `depth_mm` has each station's total or NaN, and `sharing` marks those that hold a share of one
    of the `readings`. `unseen` numbers the stations whose reading is refused. In an `untimed`
    period there is no radar, and most of the shares' rain is spread evenly.
    """

    def __init__(
        self,
        period: Period,
        near: Gauges,
        long: Array,
        chain: Sequence[Timing],
        withheld: Array = _NOBODY,
    ) -> None:
        self._period, self._near, self._long = period, near, long
        self._chain, self._withheld = chain, withheld
        self._others: dict[bytes, Shares] = {}
        self.unseen, self.untimed = _NOBODY, False
        readings = near.keep(long)
        pieces = np.zeros(len(readings.station))
        if (wet := readings.depth_mm > 0).any():
            pieces[wet] = self._pieces(readings.keep(wet))
        self.depth_mm = with_pieces(period, near, long, pieces)
        self.readings = readings.keep(np.isfinite(pieces + self.depth_mm[readings.station]))
        self.sharing = np.bincount(self.readings.station, minlength=len(near.names)) > 0

    def without(self, stations: Array) -> Shares:
        """The shares as they would be had these stations never been given."""
        if not self._chain:
            return self
        withheld = np.union1d(self._withheld, stations).astype(np.int64)
        key = withheld.tobytes()
        if key not in self._others:
            self._others[key] = Shares(self._period, self._near, self._long, self._chain, withheld)
        return self._others[key]

    def _pieces(self, readings: Gauges) -> Array:
        """Each guide in turn takes what it can of a reading, and the rest is spread evenly.

        Where there is no radar at all, a reading is never lost: its mean rate is the guide of the
        periods that no gauge times, and nothing can show that its rain did not fall.
        """
        own = [timing.period for timing in self._chain].index(self._period)
        start, end = np.array([(timing.start, timing.end) for timing in self._chain]).T[..., None]
        guides = np.array([t.guides_mm(self._withheld)[:, readings.station] for t in self._chain])
        seconds = np.maximum(np.minimum(end, readings.end) - np.maximum(start, readings.start), 0)
        part = seconds / (end - start)
        alone, unknown = all(timing.blind for timing in self._chain), np.isnan(guides[:, 0])
        if alone:
            steady_mm = readings.depth_mm * (end - start) / (readings.end - readings.start)
            guides[:, 0] = np.where(unknown, steady_mm, guides[:, 0])
        else:
            seconds[unknown] = 0
        timed = seconds.sum(axis=0) / (readings.end - readings.start)
        usable = (timed >= LEAST_TIMED) & (seconds[own] > 0)

        left_mm, piece_mm = readings.depth_mm * timed, np.zeros(len(timed))
        for guide in np.nan_to_num(guides).swapaxes(0, 1) * seconds / (end - start):
            total = guide.sum(axis=0)
            taken = np.minimum(left_mm, _MOST_FACTOR * total)
            piece_mm += taken * guide[own] / np.where(total > 0, total, 1)
            left_mm = left_mm - taken
        even_mm = left_mm * seconds[own] / np.maximum(seconds.sum(axis=0), 1)
        piece_mm += even_mm

        unseen = usable & (not alone and self._unseen(readings, part))
        self.unseen = readings.station[unseen]
        usable &= ~unseen
        even_mm = np.where(unknown[own], piece_mm, even_mm)
        self.untimed = self._chain[own].blind and 2 * even_mm @ usable > piece_mm @ usable
        return np.where(usable, piece_mm, np.nan)

    def _unseen(self, readings: Gauges, part: Array) -> Array:
        """Far more than radar and all neighbours allow: the rain of another day, most likely.

        Withholding a gauge can only refuse more readings, never fewer.
        """
        least_mm = (readings.depth_mm - _UNSEEN_MM) / _MOST_FACTOR
        radar_mm = np.array([timing.radar_mm[readings.station] for timing in self._chain])
        unseen = np.nansum(part * radar_mm, axis=0) < least_mm
        for at in np.flatnonzero(unseen):
            seen_mm = [t.most_seen_mm(readings.station[at], self._withheld) for t in self._chain]
            unseen[at] = part[:, at] @ seen_mm < least_mm[at]
        return unseen


def with_pieces(period: Period, near: Gauges, long: Array, pieces_mm: Array) -> Array:
    """Each station's total, with the `long` readings cut down to these pieces of the period."""
    start, end, depth_mm = near.start.copy(), near.end.copy(), near.depth_mm.astype(float)
    start[long] = np.maximum(start[long], to_seconds(period.start))
    end[long] = np.minimum(end[long], to_seconds(period.end))
    depth_mm[long] = pieces_mm
    return replace(near, start=start, end=end, depth_mm=depth_mm).totals(period)[0]
