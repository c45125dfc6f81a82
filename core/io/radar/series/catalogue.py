"""List what a set of files holds, from their headers alone."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import timedelta
from typing import NamedTuple

from ....model.companions import Companion
from ....model.field import Geometry
from ....model.grid import Grid
from ....model.periods import Period
from ....model.quantities import Quantity
from ....model.sweep import Sweep
from ....support.errors import Ask, InputError
from ....support.feedback import Feedback
from ....support.findings import Finding
from ....support.text import tr
from ...shared.archive_members import Member
from ...shared.archive_streams import TooLarge
from ..decoding.rays import alike
from ..formats.table import scans_of
from ..questions import ASK_TIMES, NotRadar, Question
from ..scan import ReadContext, Scan, Source, TimeHints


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
