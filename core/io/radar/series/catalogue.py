"""List what a set of files holds, from their headers alone."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import NamedTuple

from ....model.companions import Companion
from ....model.field import Geometry
from ....model.grid import Grid
from ....model.periods import Period
from ....model.quantities import Quantity
from ....model.sweep import Sweep
from ....support.errors import Ask, InputError
from ....support.feedback import SILENT, Feedback
from ....support.findings import Finding
from ....support.text import tr
from ...shared.archive_members import Member
from ...shared.archive_streams import TooLarge
from ..decoding.file_name_times import date_in_name
from ..decoding.rays import alike
from ..formats.table import scans_of
from ..questions import ASK_TIMES, NotRadar, Question
from ..scan import ReadContext, Scan, Source, TimeHints

_SLACK = timedelta(days=2)
"""How far a scan may be from the time in its file's name: a day's file, in any zone."""
_TRIES = 3


class Link(NamedTuple):
    """The scan at `number` among those of a file, or the companion that it has `held`."""

    member: Member
    number: int
    held: Companion | None


class Entry(NamedTuple):
    """The scan at `number` among those of a file, its `companions` there, and those `beside` it.

    A running total has the one `before` it, which is taken from it.
    """

    member: Member
    number: int
    period: Period | None
    companions: tuple[Companion, ...] = ()
    beside: tuple[tuple[Companion, Link], ...] = ()
    before: Entry | None = None
    zone: str = ""

    @property
    def links(self) -> dict[Companion, Link]:
        own = {one: Link(self.member, self.number, one) for one in self.companions}
        return {**own, **dict(self.beside)}


@dataclass(eq=False)
class Series:
    """Scans of one product on one geometry."""

    product: str
    geometry: Geometry
    quantity: Quantity
    ours: bool
    entries: list[Entry] = field(default_factory=list)
    notes: dict[str | Finding, None] = field(default_factory=dict)
    timing: TimeHints = TimeHints()  # noqa: RUF009
    length: timedelta | None = None

    def takes(self, scan: Scan) -> bool:
        if (scan.product, scan.quantity) != (self.product, self.quantity):
            return False
        if self.length and scan.length != self.length:
            return False
        mine, other = self.geometry, scan.geometry
        if isinstance(mine, Grid) or self.ours:
            return mine == other or mine.matches(other)
        return isinstance(other, Sweep) and alike(mine, other)


class Skipped(NamedTuple):
    """A file that gave no scan. `product` is known for some of those that raise a question."""

    name: str
    reason: str
    product: str = ""
    asks: tuple[Ask, ...] = ()


class Catalogue:
    def __init__(self, files: Iterable[Member], context: ReadContext, feedback: Feedback) -> None:
        self.series: list[Series] = []
        self.strays: list[Skipped] = []
        self.damaged: list[Skipped] = []
        self.questions: list[Skipped] = []
        self.forecasts = 0
        self._kinds: dict[tuple[Companion, ...], tuple[Companion, ...]] = {}  # each is held once
        for file in files:
            for member, head in context.unpacker.walk(file, self._add_damaged):
                feedback.check()
                self._add(Source(member, head, context))

    def _add_damaged(self, member: Member, error: InputError) -> None:
        named = member.name in str(error)
        self.damaged.append(
            Skipped(member.name, str(error) if named else f"{member.name}: {error}")
        )

    def _add(self, source: Source) -> None:
        member = source.member
        try:
            scans = scans_of(source)
            if not source.settings.first_time and any(scan.period is None for scan in scans):
                raise Question(
                    tr("Neither its metadata nor its name gives times. Set FIRST_TIME and STEP."),
                    asks=ASK_TIMES,
                )
        except NotRadar as error:
            self.strays.append(Skipped(member.name, str(error)))
        except Question as error:
            self.questions.append(Skipped(member.name, str(error), error.product, error.asks))
        except TooLarge:
            raise
        except InputError as error:
            self._add_damaged(member, error)
        else:
            self.forecasts += source.forecasts
            for number, scan in enumerate(scans):
                series = self._series_for(scan)
                companions = tuple(scan.companions)
                companions = self._kinds.setdefault(companions, companions)
                entry = Entry(member, number, scan.period, companions, zone=source.timing.zone)
                series.entries.append(entry)
                series.notes.update(source.notes)
                series.timing = source.timing

    def _series_for(self, scan: Scan) -> Series:
        for series in self.series:
            if series.takes(scan):
                mine, other = series.geometry, scan.geometry
                if (
                    isinstance(mine, Sweep)
                    and isinstance(other, Sweep)
                    and other.gates > mine.gates
                ):
                    series.geometry = other
                return series
        self.series.append(
            Series(
                scan.product,
                scan.geometry,
                scan.quantity,
                scan.tags is not None,
                length=scan.length,
            )
        )
        return self.series[-1]


def near_span(
    files: Sequence[Member], span: Period, context: ReadContext, feedback: Feedback
) -> list[Member]:
    """Without the files whose names put them far from `span`, which are left unopened.

    Names that differ only in their digits are trusted together, if one fits its file's scans.
    """
    alike: dict[str, list[tuple[datetime, Member]]] = defaultdict(list)
    for file in files:
        name = file.name.rpartition("/")[2]
        if time := date_in_name(name):
            alike[re.sub(r"\d", "", name)].append((time, file))
    far = {file for dated in alike.values() for file in _far(dated, span, context)}
    if far:
        message = tr("{count} files are not read, as their names put them far from START and END.")
        feedback.info(message.format(count=len(far)))
    return [file for file in files if file not in far]


def _far(dated: list[tuple[datetime, Member]], span: Period, context: ReadContext) -> list[Member]:
    def distance(time: datetime) -> timedelta:
        return max(span.start - time, time - span.end, timedelta())

    dated.sort(key=lambda pair: distance(pair[0]))
    if distance(dated[-1][0]) <= _SLACK:
        return []
    for tried, (named, file) in enumerate(dated[:_TRIES], 1):
        found = Catalogue([file], context, SILENT).series
        if periods := [one.period for series in found for one in series.entries if one.period]:
            held = Period.spanning(periods)
            if not held.start - _SLACK <= named <= held.end + _SLACK:
                return []
            far = [pair for pair in dated[tried:] if distance(pair[0]) > _SLACK]
            if held.length > _SLACK:  # the nearest on either side may reach into the span
                before = [pair for pair in far if pair[0] < span.start]
                far = before[1:] + [pair for pair in far if pair[0] > span.end][1:]
            return [file for _, file in far]
    return []
