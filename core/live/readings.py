"""The gauges' readings from one update to the next."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..gauges.long_readings import is_long
from ..io.gauges.account import RainLost
from ..io.gauges.sheet import NoReadings
from ..io.store.fingerprints import reading_prints
from ..io.store.packing import pack_arrays, pack_gauges, unpack_arrays, unpack_gauges
from ..io.store.store import NEVER, Store
from ..model.gauges import NO_GAUGES, Gauges
from ..model.periods import from_seconds, iso
from ..support import earth
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.findings import doubt
from ..support.text import listing, tr
from .setup import Setup

_HOUR_S = 3600
_NOT_YET = 2**62
_AHEAD_S = 2 * 86_400
"""Readings this far past the store's clock are kept."""


class Readings:
    """`gauges` are the source's, and the stored ones from before it begins; None if neither is.

    So a source may be corrected at will, and may also drop its old readings.
    """

    def __init__(
        self, store: Store, setup: Setup, read: Callable[[], Gauges | None], feedback: Feedback
    ) -> None:
        self._store, self._setup, self._feedback = store, setup, feedback
        try:
            source = read()
        except RainLost as error:  # no one is there to answer, and the alarms must go on
            feedback.report(replace(error.finding, set_aside=True))
            source = error.gauges
        except NoReadings as error:
            feedback.note(
                "no_readings_yet",
                tr("The gauges have no reading as yet. {cause}").format(cause=error),
            )
            source = NO_GAUGES
        except InputError as error:
            if store.clock is None:
                raise
            message = tr("The gauges cannot be read, so only earlier readings are used. {cause}")
            feedback.report(doubt("gauges_unreadable", message).filled(cause=error))
            source = NO_GAUGES
        self.given = source is not None
        packed = store.note("gauges")
        kept = NO_GAUGES if packed is None else unpack_gauges(packed)
        self.gauges: Gauges | None = source
        self._source = source or NO_GAUGES
        if len(kept.end):
            self.gauges = joined(kept, self._source, setup.period_s)
            if source is None:
                feedback.note(
                    "only_earlier_readings",
                    tr("No gauges were given; only earlier readings are used."),
                )
        self._prints = reading_prints(self.gauges or NO_GAUGES)
        self._report_late()

    def key(self, start: int, end: int) -> int:
        """Stands for the readings that share time with a span."""
        gauges = self.gauges or NO_GAUGES
        return int(self._prints[(gauges.end > start) & (gauges.start < end)].sum())

    def narrow(self, after: int) -> None:
        """Let go of the readings that end by then, which nothing needs any more."""
        if self.gauges is not None:
            needed = self.gauges.end > after
            self.gauges, self._prints = self.gauges.keep(needed), self._prints[needed]

    def save(self) -> None:
        store, gauges = self._store, self.gauges or NO_GAUGES
        near = gauges.end <= (store.clock or NEVER) + _AHEAD_S
        store.set_note("gauges", pack_gauges(gauges.keep(near)))
        if len(self._source.end):
            hours, sums = self._settled_sums(store.settled)
            short, long = _first_ends(self._source, self._setup.period_s)
            times = np.array([short, store.settled, long])
            store.set_note(
                "settled_gauges", pack_arrays({"hours": hours, "sums": sums, "of": times})
            )

    def _settled_sums(self, until: int) -> tuple[Array, Array]:
        """The source's readings in final periods, as a fingerprint an hour."""
        source, setup = self._source, self._setup
        shared = is_long(source, setup.period_s) & setup.job.intake.long_readings
        final = np.where(shared, source.start < until, source.end <= until)
        source = source.keep(final & (source.end > (self._store.beginning or until)))
        hours, hour = np.unique((source.end - 1) // _HOUR_S, return_inverse=True)
        sums = np.zeros(len(hours), np.uint64)
        np.add.at(sums, hour, reading_prints(source))
        return hours, sums

    def _report_late(self) -> None:
        if not len(self._source.end):
            return
        packed = self._store.note("settled_gauges")
        firsts = _first_ends(self._source, self._setup.period_s)
        before, began, until = set(), firsts, self._store.settled
        if packed is not None:
            stored = unpack_arrays(packed)
            before = set(zip(stored["hours"], stored["sums"]))
            short, until, *long = stored["of"]  # the first release kept no time of long readings
            began = [short, *long]
        hours = {hour for hour, _ in before ^ set(zip(*self._settled_sums(until)))}
        for first, then in zip(firsts, began):
            if then < first:  # the source has dropped its oldest readings
                hours = {hour for hour in hours if hour > (first - 1) // _HOUR_S}
        if hours:
            ends = (iso(from_seconds((hour + 1) * _HOUR_S)) for hour in sorted(hours))
            self._feedback.note(
                "readings_too_late",
                tr(
                    "Gauge readings came or changed after the look-back, and final periods "
                    "stay as they are. Hours ({count}), by their ends: {hours}. Raise "
                    "LOOK_BACK_HOURS if that is usual."
                ).format(count=len(hours), hours=listing(ends, 3)),
            )


def _first_ends(source: Gauges, period_s: int) -> list[int]:
    """Of the short readings and of the long ones: a source may hold more days of either."""
    long = is_long(source, period_s)
    return [source.end[kind].min(initial=_NOT_YET) for kind in (~long, long)]


def joined(kept: Gauges, source: Gauges, period_s: int) -> Gauges:
    """`source`, after those `kept` readings that end before any of its own of that kind."""
    if not len(source.end):
        return kept
    begins = np.full(len(source.names), np.iinfo(np.int64).max)
    np.minimum.at(begins, source.station, source.start)
    begin_of = dict(zip(source.names, begins))
    limit = np.array([begin_of.get(name, kept.end.max()) for name in kept.names])
    short, long = (
        source.end.min() if at == _NOT_YET else at for at in _first_ends(source, period_s)
    )
    first_end = np.where(is_long(kept, period_s), long, short)
    kept = kept.keep((kept.end < first_end) & (kept.end <= limit[kept.station]))
    if not len(kept.end):
        return source
    gone = [at for at in np.unique(kept.station) if kept.names[at] not in begin_of]
    names = (*source.names, *(kept.names[at] for at in gone))
    x, y = earth.transform(kept.x, kept.y, kept.crs, source.crs)
    place = {name: at for at, name in enumerate(names)}
    kept = replace(kept, station=np.array([place.get(n, -1) for n in kept.names])[kept.station])
    columns = (
        np.concatenate([getattr(kept, name), getattr(source, name)])
        for name in ("station", "start", "end", "depth_mm")
    )
    return Gauges(
        names, np.append(source.x, x[gone]), np.append(source.y, y[gone]), source.crs, *columns
    )
