"""Read the values of listed scans, when they are asked for."""

from __future__ import annotations

import os
import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

import numpy as np

from ....model.companions import Companion
from ....model.field import Field, Geometry
from ....model.periods import Period
from ....model.quantities import Quantity
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.feedback import Feedback
from ....support.file_errors import parsing
from ....support.findings import Finding, doubt, fault
from ....support.text import tr
from ...shared.archive_members import HEAD_BYTES, Member
from ..decoding.undeclared_codes import dry_is_missing, without_codes
from ..decoding.volumes import values_on
from ..formats.table import scans_of
from ..scan import ReadContext, Scan, Source
from .catalogue import Entry, Link, Series
from .running_totals import since

UNREADABLE = "unreadable"
"""The tag of a step whose values could not be read."""

_NAMED_ONE_BY_ONE = 10
_MOVED = 0.01


class Loader:
    """`steps` has, for each period, the entries that hold it: more than one are duplicates.

    The file last read stays open, until the last step has been read or the loader is dropped.
    """

    def __init__(
        self,
        series: Series,
        steps: Mapping[Period, Sequence[Entry]],
        geometry: Geometry,
        context: ReadContext,
        feedback: Feedback,
    ) -> None:
        self._series, self._geometry, self._context = series, geometry, context
        self._steps = list(steps.items())
        self._feedback = feedback
        self._lock = threading.Lock()
        self._scans: list[Scan] = []
        self._member: Member | None = None
        self._failed: set[int] = set()
        self._total: tuple[object, Array] = None, np.empty(0)
        self._dry_known = (context.settings.nodata, context.settings.undetect) != (None, None)
        self._unseen: Array | None = None
        self._said: dict[str, set[object]] = defaultdict(set)

    def __call__(self, steps: Sequence[int]) -> Iterator[Field]:
        for step in steps:
            with self._lock:
                field = self._field(step)
                self._close_after(step)
            yield field

    def _close_after(self, step: int) -> None:
        if step == len(self._steps) - 1:
            self._release()
            self._context.unpacker.close()

    def _release(self) -> None:
        self._scans, self._member = [], None

    def _field(self, step: int) -> Field:
        period, entries = self._steps[step]
        values, tags, used, problem = None, {UNREADABLE: "1"}, "", ""
        links: dict[Companion, Link] = {}
        for entry in entries:
            name = entry.member.name
            try:
                read, read_tags = self._rain(entry, period)
            except InputError as error:
                problem = str(error) if name in str(error) else f"{name}: {error}"
                message = tr("Skipped. {reason}").format(reason=problem)
                self._report(name, doubt("radar_file_skipped", message))
                continue
            if values is None:
                values, tags, used, links = read, read_tags, name, entry.links
            elif not np.array_equal(values, read, equal_nan=True):
                message = tr(
                    "{used} and {other} hold different values for {time}; the first is used."
                ).format(used=used, other=name, time=period)
                remedy = tr("If they are different products, set SELECT.")
                self._report(name, doubt("radar_duplicates_differ", message, remedy))
        if values is None:
            self._failed.add(step)
            if len(self._failed) == len(self._steps):
                raise InputError(problem)
            values = np.full(self._geometry.shape, np.nan, np.float32)
        companions = {one: partial(self._companion, step, link) for one, link in links.items()}
        return Field(values, self._geometry, self._series.quantity, period, tags, companions)

    def _companion(self, step: int, link: Link) -> Array:
        """One that cannot be read is missing, and the scan goes on without it."""
        with self._lock:
            try:
                values = self._read_linked(link, self._steps[step][0])
            except InputError as error:
                message = tr("A moment or a higher sweep is left out. {reason}")
                finding = doubt("radar_companion_skipped", message.format(reason=error))
                self._report(link.member.name, finding)
                values = np.full(self._geometry.shape, np.nan, np.float32)
            self._close_after(step)
        return values

    def _read_linked(self, link: Link, period: Period) -> Array:
        with self._opened(link.member, link.number) as scan:
            scan = scan.companions[link.held]() if link.held else scan
            values = values_on(scan, self._geometry)
        foreign = scan.quantity is Quantity.REFLECTIVITY and not self._series.ours
        return without_codes(values, scan.quantity, period)[0] if foreign else values

    def _rain(self, entry: Entry, period: Period) -> tuple[Array, dict[str, str]]:
        """A running total is kept for the next step, so that each is read once."""
        if entry.before is None:
            return self._read(entry, period)
        (last, before), key = self._total, (entry.before.member, entry.before.number)
        before = before if last == key else self._read(entry.before, period)[0]
        total, tags = self._read(entry, period)
        self._total = (entry.member, entry.number), total
        rain, fell = since(total, before)
        if fell:
            message = tr("Where a running total falls, as in {time}, the rain is missing.")
            self._report("", doubt("radar_running_total_falls", message.format(time=period)))
        return rain, tags

    def _read(self, entry: Entry, period: Period) -> tuple[Array, dict[str, str]]:
        with self._opened(entry.member, entry.number) as scan:
            if scan.period != entry.period or not self._series.takes(scan):
                raise ValueError(tr("it has changed since it was opened"))
            values = np.ascontiguousarray(scan.read(self._geometry), np.float32)
            if values.shape != self._geometry.shape:
                raise ValueError(tr("it holds fewer values than its header says"))
        if scan.tags is None:
            values = self._screened(values, period, entry.member.name)
        return values, dict(scan.tags or {})

    def _screened(self, values: Array, period: Period, name: str) -> Array:
        values, code = without_codes(values, self._series.quantity, period)
        if code is not None:
            message = tr("Impossible values, such as {value:g} in {file}, are read as missing.")
            self._report(
                "", doubt("radar_impossible_values", message.format(value=code, file=name))
            )
        if not self._dry_known:
            self._check_dry(values, name)
        return values

    def _check_dry(self, values: Array, name: str) -> None:
        """A mask of the sea or of the radar's range stays. Missing cells that move are dry ones."""
        suspect = dry_is_missing(values, self._series.quantity)
        self._dry_known = suspect is False
        if not suspect:
            return
        before, self._unseen = self._unseen, np.isnan(values)
        now = self._unseen
        moved = before is not None and min(np.mean(before & ~now), np.mean(now & ~before)) > _MOVED
        if moved or len(self._steps) == 1:
            self._dry_known = True
            message = tr("Much of {file} is missing and none of it is dry.").format(file=name)
            remedy = tr(
                "If it marks dry cells as missing, set UNDETECT to its code for missing. If they "
                "are missing, set NODATA to it."
            )
            finding = (fault if moved else doubt)("radar_dry_is_missing", message, remedy)
            self._feedback.report(finding)

    @contextmanager
    def _opened(self, member: Member, number: int) -> Iterator[Scan]:
        with parsing(member.name):
            if self._member != member:
                self._release()
                head = b""
                if os.path.isfile(member.path):
                    with self._context.unpacker.open(member) as stream:
                        head = stream.read(HEAD_BYTES)
                self._scans, self._member = scans_of(Source(member, head, self._context)), member
            yield self._scans[number]

    def _report(self, subject: object, finding: Finding) -> None:
        """Say each thing once, and of many files only at each tenfold of their number."""
        said = self._said[finding.code]
        if subject in said:
            return
        said.add(subject)
        if len(said) < _NAMED_ONE_BY_ONE:
            self._feedback.report(finding)
        elif str(len(said)).rstrip("0") == "1":
            more = tr("That makes {count} such files; further ones are not named.")
            message = f"{finding.message} {more.format(count=len(said))}"
            self._feedback.report(replace(finding, message=message))
