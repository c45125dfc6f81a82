"""Take the new and changed files of the folder into the store, oldest scans first."""

from __future__ import annotations

import time
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple, cast

from ..accumulation.windows import due_windows
from ..io.radar.read import NotReadable
from ..io.radar.series.catalogue import Series
from ..io.radar.series.loading import UNREADABLE
from ..io.radar.series.pairing import holds_moments
from ..io.shared.archive_members import natural_order
from ..io.store.fingerprints import fingerprint
from ..io.store.inbox import CompanionFile, Inbox, OtherSeries
from ..io.store.store import SeenFile, SeenScan, Store
from ..model.companions import Companions
from ..model.field import Field
from ..model.periods import Period, from_seconds, iso, to_seconds
from ..model.quantities import Quantity
from ..support.errors import ArealRainError, InputError
from ..support.feedback import Feedback
from ..support.findings import doubt, note
from ..support.text import listing, tr
from .setup import Setup

_DAY_S = 86_400


class Arrival(NamedTuple):
    end: int
    period: Period
    file: str


class Arrivals:
    """`batches` have a day of scans each; `take` one in a transaction, and `report` at the end.

    A file counts as seen with its last scan, so a run that is killed reads it again.
    """

    def __init__(self, store: Store, setup: Setup, feedback: Feedback) -> None:
        self._store, self._setup, self._feedback = store, setup, feedback
        self._inbox = Inbox(setup.folder, setup.radar, setup.store)
        self._seen = store.files()
        self._failed: set[str] = set()
        self._findings: dict[str, list[object]] = defaultdict(list)
        self._higher = setup.job.chain.clutter.terrain.dem is not None
        self.taken = 0
        if setup.folder is None or setup.folder.is_dir():
            store.forget_files(self._seen.keys() - self._inbox.stamps.keys())
        else:
            message = tr("FOLDER {folder} is not there, so no scans can come.")
            feedback.report(doubt("folder_missing", message).filled(folder=setup.folder))
        found = self._survey()
        if found and store.series() is None:
            series = self._inbox.series(list(found), feedback)
            if holds_moments(series):  # they wait for the reflectivity
                found = {}
            else:
                store.set_series(series)
        every = sorted(
            Arrival(to_seconds(period.end), period, name)
            for name, periods in found.items()
            for period in periods
        )
        # This raises on a mistyped year, before that scan is in the store for good.
        due_windows(
            [one.period for one in every if not self._past(one.period)], setup.job.accumulation
        )
        self._sizes = Counter(arrival.file for arrival in every)
        self._left = self._sizes.copy()
        days = groupby(every, lambda one: (one.end - every[0].end) // _DAY_S)
        self.batches = [list(batch) for _, batch in days]

    def _survey(self) -> dict[str, list[Period]]:
        """The times in each file that is new, changed or was unreadable."""
        found, questions = {}, []
        for name, stamp in self._inbox.stamps.items():
            seen = self._seen.get(name)
            if seen and seen.stamp == stamp and not seen.waiting:
                continue
            self._feedback.check()
            try:
                periods = self._inbox.periods(name)
            except InputError as error:
                self._wait_for(name, str(error))
                if not isinstance(error, NotReadable):
                    questions.append(error)
                continue
            if periods:
                found[name] = periods
            else:
                self._store.set_file(name, SeenFile(stamp))
                self._findings["stray"].append(name)
        if self._store.newest is None and len(questions) > len(found):
            raise questions[0]
        return self._without_lone_jumps(self._without_future(found))

    def _without_future(self, found: dict[str, list[Period]]) -> dict[str, list[Period]]:
        """One mistyped date would put the data's clock forward, and make everything final."""
        tomorrow = time.time() + _DAY_S
        ahead = [name for name in found if to_seconds(found[name][-1].end) > tomorrow]
        newest = self._store.newest
        if len(ahead) < len(found) if newest is None else newest <= tomorrow:
            message = tr("{file} is dated {time}, which is in the future.")
            for name in ahead:
                self._wait_for(name, message.format(file=name, time=found.pop(name)[-1]))
        return found

    def _without_lone_jumps(self, found: dict[str, list[Period]]) -> dict[str, list[Period]]:
        """So would a misdated scan in a store that lags today. After an outage, more follow."""
        newest, holders = self._store.newest, defaultdict(list)
        for name, periods in found.items():
            for period in periods:
                if newest is None or to_seconds(period.end) > newest:
                    holders[period].append(name)
        ahead = sorted(holders, key=lambda period: period.end)
        while ahead:
            period = ahead.pop()
            before = to_seconds(ahead[-1].end) if ahead else newest
            longest_s = min(map(self._longest_jump_s, holders[period]))
            if before is None or to_seconds(period.start) - before <= longest_s:
                break
            if newest is None and len(ahead) == 1:  # either may be wrong, so a year is refused
                due_windows([*ahead, period], self._setup.job.accumulation)
            message = tr("{file} is dated {time}, and the scan before it {before}.")
            for name in holders[period]:
                found[name] = [other for other in found[name] if other != period]
                reason = message.format(file=name, time=period, before=iso(from_seconds(before)))
                self._wait_for(name, reason, "lone")
        return {name: periods for name, periods in found.items() if periods}

    def _longest_jump_s(self, name: str) -> int:
        """A scan that is held back must not slip in as the clock draws within the look-back."""
        setup, seen = self._setup, self._seen.get(name)
        held = seen is not None and seen.stamp == self._inbox.stamps[name]
        return max(setup.reach_s + (0 if held else setup.live.look_back_s), setup.period_s)

    def _wait_for(self, name: str, reason: str, kind: str | None = None) -> None:
        """Try a file again in each run, until the look-back has passed or it changes."""
        stamp, newest, seen = self._inbox.stamps[name], self._store.newest, self._seen.get(name)
        since = seen.since if seen and seen.stamp == stamp and seen.since is not None else newest
        waiting = newest is None or since is None or newest - since <= self._setup.live.look_back_s
        self._store.set_file(name, SeenFile(stamp, waiting, since))
        self._failed.add(name)
        self._findings[kind or ("waiting" if waiting else "given_up")].append(reason)

    def take(self, batch: Sequence[Arrival]) -> None:
        by_file: dict[str, set[Period]] = defaultdict(set)
        for arrival in batch:
            by_file[arrival.file].add(arrival.period)
        for name in sorted(by_file, key=natural_order):
            try:
                with self._inbox.attempt(name, min(one.end for one in by_file[name])):
                    self._take_file(name, set(by_file[name]))
            except OtherSeries as error:
                self._findings["other"].append(error)
            except InputError as error:
                self._wait_for(name, str(error))
            self._left[name] -= len(by_file[name])
            if not (self._left[name] or name in self._failed):
                self._store.set_file(name, SeenFile(self._inbox.stamps[name]))

    def _take_file(self, name: str, periods: set[Period]) -> None:
        store = self._store
        series = cast(Series, store.series())  # set by the first arrival
        if self._sizes[name] > 1:  # a file that grows is not read from its beginning every time
            periods = {p for p in periods if not (self._past(p) and store.scan(p))}
        opened = self._inbox.open(name, series, self._higher, self._feedback)
        stack = opened.stack if isinstance(opened, CompanionFile) else opened
        steps = [step for step, period in enumerate(stack.periods) if period in periods]
        for scan in stack.load(steps):
            self._feedback.check()
            if scan.quantity is Quantity.DEPTH and not series.ours:
                self._refuse_running_total(scan.period, name)
            if series.ours or UNREADABLE not in scan.tags:
                if isinstance(opened, CompanionFile):
                    self._note_late(scan.period)
                    self._take_companions(opened.companions(scan), scan.period, own=False)
                else:
                    self._take_scan(scan, name)
                periods.remove(scan.period)
        if periods:
            raise NotReadable(tr("{file} is not whole.").format(file=name))

    def _refuse_running_total(self, period: Period, name: str) -> None:
        """Not an `InputError`, which would only leave this file for the next run."""
        if other := self._store.scan_from(period):
            raise ArealRainError(
                tr(
                    "{file} and {other} hold depths since the same start. Real time cannot use "
                    "such running totals: put the rain of each step in FOLDER, as Import radar "
                    "gives it."
                ).format(file=name, other=other)
            )

    def _past(self, period: Period) -> bool:
        """Whether no period that may still change needs this scan."""
        setup = self._setup
        return to_seconds(period.end) < self._store.settled - setup.period_s - setup.reach_s

    def _take_scan(self, scan: Field, name: str) -> None:
        store, period = self._store, scan.period
        new, old = SeenScan(name, fingerprint(scan)), store.scan(period)
        if old and old.fingerprint == new.fingerprint:
            if old.file == name:  # a volume grows sweep by sweep
                self._take_companions(scan.companions, period, own=True)
            return
        if old and old.file != name and old.file in self._inbox.stamps:
            first = min(old.file, name, key=natural_order)
            self._findings["twice"].append(f"{old.file} / {name}")
            if first == old.file:
                return
        self._note_late(period)
        if not self._past(period):
            store.set_scan(scan, new)
            self._take_companions(scan.companions, period, own=True)
            self.taken += 1

    def _note_late(self, period: Period) -> None:
        if to_seconds(period.start) - self._setup.reach_s < self._store.settled:
            self._findings["late"].append(period)

    def _take_companions(self, companions: Companions, period: Period, own: bool) -> None:
        """Higher sweeps are large, and of use only with a DEM."""
        for companion, read in companions.items():
            if (self._higher or companion.elevation_deg is None) and not self._past(period):
                self._store.companions.set(companion, period, read(), own)

    def report(self) -> None:
        warnings = {
            "waiting": note(
                "files_not_readable_yet",
                tr("Not readable as yet, and tried again next time ({count}): {items}"),
            ),
            "given_up": doubt(
                "files_given_up",
                tr(
                    "Not readable for the whole look-back, and left alone until the file changes "
                    "({count}): {items}"
                ),
            ),
            "lone": doubt(
                "scan_held_back",
                tr("Held back, as a lone scan so far ahead may be misdated ({count}): {items}"),
                tr("After an outage, it is taken with the next scan. Otherwise delete the file."),
            ),
            "other": note(
                "files_of_other_series",
                tr(
                    "Left out ({count}): {items} Set SELECT to pass over other products; for a "
                    "radar whose grid has changed, choose a new STORE."
                ),
            ),
            "twice": doubt(
                "scans_conflict",
                tr(
                    "Files hold different values for one time; the first by name is used "
                    "({count}): {items}."
                ),
            ),
            "late": note(
                "scans_too_late",
                tr(
                    "Scans came or changed after the look-back, and final periods stay without "
                    "them ({count}): {items}. Raise LOOK_BACK_HOURS if that is usual."
                ),
            ),
        }
        for kind, finding in warnings.items():
            if items := list(dict.fromkeys(map(str, self._findings[kind]))):
                self._feedback.report(finding.filled(count=len(items), items=listing(items, 3)))
        if strays := self._findings["stray"]:
            message = tr("No scan in these files; each is read again if it changes: {files}.")
            self._feedback.info(message.format(files=listing(strays)))
