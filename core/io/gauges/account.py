"""Where every millimetre of the rows went."""

from __future__ import annotations

from collections import defaultdict
from enum import Enum, auto

import numpy as np

from ...model.gauges import Gauges
from ...support.arrays import Array
from ...support.errors import Ask, NeedsSetting
from ...support.findings import Finding, doubt, fault
from ...support.text import tr
from .settings import GaugeFileSettings

MOST_LOST = 0.05
"""The share of the rain that may be lost without the user's leave: about a gauge's own error."""

LEAST_LOSS_MM = 1.0
"""On a day of drizzle, any stray tip is a large share."""


class Outcome(Enum):
    """Where rain went that is not kept. Up to `NOT_CHOSEN`, it is no loss."""

    REPEATED = auto()
    SUMMED = auto()
    FLAGGED = auto()
    IMPOSSIBLE = auto()
    NOT_RAIN = auto()
    NOT_CHOSEN = auto()
    NO_POSITION = auto()
    NO_TIME = auto()
    SUMMER_TIME = auto()
    CONFLICT = auto()
    OVERLAP = auto()
    INCOMPLETE = auto()
    NO_START = auto()
    EXCESSIVE = auto()


_NO_LOSS = tuple(Outcome)[: Outcome.NOT_CHOSEN.value]
"""Rain that is counted in other rows, numbers that are not rain, and what is not asked for."""


class RainLost(NeedsSetting):
    """Too much rain is lost. `gauges` hold the rest, for a run that no one is there to answer."""

    def __init__(self, finding: Finding, gauges: Gauges | None = None) -> None:
        super().__init__(str(finding), [Ask("GAUGES_ALLOW_LOSS", None, (True, False))])
        self.finding, self.gauges = finding, gauges

    def __reduce__(self) -> tuple[type[RainLost], tuple[Finding]]:
        return RainLost, (self.finding,)


def rain_in(depths: Array) -> float:
    """Missing and negative depths hold none."""
    return float(np.sum(depths, where=depths > 0))


class RainBalance:
    """`held` counts depths as they come in and `kept` as they go out, apart from `gone`."""

    def __init__(self) -> None:
        self.held = self.kept = 0.0
        self.gone: defaultdict[Outcome, float] = defaultdict(float)

    def hold(self, depths: Array) -> None:
        self.held += rain_in(depths)

    def drop(self, outcome: Outcome, depths: Array) -> None:
        self.gone[outcome] += rain_in(depths)

    def turn_away(self, outcome: Outcome, depths: Array) -> None:
        """For rows that never become readings."""
        self.hold(depths)
        self.drop(outcome, depths)

    def recount(self, outcome: Outcome, as_outcome: Outcome) -> None:
        self.gone[as_outcome] += self.gone.pop(outcome, 0.0)

    def __str__(self) -> str:
        sums = tr("Rain: the rows hold {held} mm, and {kept} mm are kept.").format(
            held=_spelled(self.held), kept=_spelled(self.kept)
        )
        parts = [
            f"{_spelled(mm)} mm {_where(outcome)}" for outcome, mm in self.gone.items() if mm > 1e-6
        ]
        rest = tr("The rest: {parts}.").format(parts="; ".join(parts))
        return f"{sums} {rest}" if parts else sums

    def loss(self, source: str, settings: GaugeFileSettings) -> Finding | None:
        """A fault if too much is lost, or a doubt if the user allows that."""
        losses = {outcome: mm for outcome, mm in self.gone.items() if outcome not in _NO_LOSS}
        lost = sum(losses.values())
        if lost <= max(LEAST_LOSS_MM, MOST_LOST * (lost + self.kept)):
            return None
        message = tr("{file}: {share:.0f}% of the rain is lost. {account}").format(
            file=source, share=100 * lost / (lost + self.kept), account=self
        )
        cure = settings.worded(_cure(max(losses, key=losses.__getitem__)))
        if settings.allow_loss:
            return doubt("gauge_loss_allowed", message, cure)
        leave = settings.worded(tr("To go on without that rain, set {ALLOW_LOSS}."))
        return fault("gauge_rain_lost", message, f"{cure} {leave}")


def _spelled(mm: float) -> str:
    return f"{mm:.2f}".rstrip("0").rstrip(".")


def _where(outcome: Outcome) -> str:
    return {
        Outcome.REPEATED: tr("in duplicates"),
        Outcome.SUMMED: tr("in totals of rain that other rows hold"),
        Outcome.FLAGGED: tr("flagged as bad"),
        Outcome.IMPOSSIBLE: tr("in impossible values"),
        Outcome.NO_POSITION: tr("at stations without a position"),
        Outcome.NO_TIME: tr("in rows without a usable time"),
        Outcome.SUMMER_TIME: tr("at times that summer time skips or repeats"),
        Outcome.CONFLICT: tr("in rows that contradict each other"),
        Outcome.OVERLAP: tr("in readings that overlap"),
        Outcome.INCOMPLETE: tr("in steps that are partly missing"),
        Outcome.NOT_RAIN: tr("in summaries and sensors that are no gauges"),
        Outcome.NOT_CHOSEN: tr("at stations that the given list leaves out"),
        Outcome.NO_START: tr("in totals whose start is not shown"),
        Outcome.EXCESSIVE: tr("in readings above the world record"),
    }[outcome]


def _cure(outcome: Outcome) -> str:
    return {
        Outcome.NO_POSITION: tr("List every station with its position in {STATIONS}."),
        Outcome.NO_TIME: tr("Correct the times, or check {TIME_FIELD}, {DATE_ORDER}."),
        Outcome.SUMMER_TIME: tr("If the clock keeps one offset, give that in {TIME_ZONE}."),
        Outcome.CONFLICT: tr(
            "Keep one row for each station and time, or check {STATION_FIELD}, {TIME_FIELD}, "
            "{KIND}."
        ),
        Outcome.OVERLAP: tr(
            "Import readings of one length at a time, or check {STEP}, {DURATION_FIELD}, {KIND}."
        ),
        Outcome.INCOMPLETE: tr("Give a shorter step in {STEP}."),
        Outcome.NO_START: tr("Check {TOTAL_FLAGS}, {DURATION_FIELD}."),
        Outcome.EXCESSIVE: tr("Check {UNIT}, {KIND}, {STEP}."),
    }[outcome]
