"""Reading a stack's steps for accumulation, and noting which were bad or dry."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..model.field import ADJUSTED, Stack
from ..model.quantities import Quantity
from ..model.sweep import SITE_TAG
from ..model.unmeasured import unmeasured
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.findings import note
from ..support.text import listing, tr
from .timeline import ScanTimes


class State(IntEnum):
    UNREAD = 0
    BAD = 1
    DRY = 2
    WET = 3


@dataclass(frozen=True, eq=False)
class ValidScan:
    """A good step: mm/h if it is an instant, mm if it has a length. Times are seconds.

    `whole` says that no cell is missing. `unmeasured` is for a depth that is itself a sum.
    """

    step: int
    start: int
    end: int
    values: Array
    peak: float
    whole: bool
    unmeasured: Array | None = None

    @property
    def wet(self) -> bool:
        return self.peak > 0

    @cached_property
    def known(self) -> Array:
        return self.values == self.values

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def to_mm_h(self) -> float:
        """The factor that makes the values a rate."""
        return 3600 / (self.end - self.start) if self.end > self.start else 1.0

    @cached_property
    def rates(self) -> Array:
        return self.values * np.float32(self.to_mm_h) if self.end > self.start else self.values


class Scans:
    """The good steps of a stack of rates or depths. `states` tells of the latest reading."""

    def __init__(self, stack: Stack, feedback: Feedback) -> None:
        self._stack, self._feedback = stack, feedback
        self.line = ScanTimes.of(stack.periods)
        self.states = np.zeros(len(stack), "int8")
        self._site_tag: dict[str, str] = {}
        self._adjusted = np.zeros(len(stack), bool)
        self._bad: set[int] = set()
        self._impossible: set[int] = set()
        _check(stack, self.line)

    def read(self, steps: Sequence[int]) -> Iterator[ValidScan]:
        """Bad steps, which have no valid cell, are skipped."""
        self.states[:] = State.UNREAD
        for step, field in zip(steps, self._stack.load(steps)):
            self._feedback.check()
            if SITE_TAG in field.tags:
                self._site_tag[SITE_TAG] = field.tags[SITE_TAG]
            self._adjusted[step] = field.adjusted
            values = field.values
            low, high = float(values.min()), float(np.fmax.reduce(values, None))
            whole = low >= 0 and high < np.inf
            if not whole and (np.fmin.reduce(values, None) < 0 or high == np.inf):
                self._impossible.add(step)
                values = np.where((values < 0) | np.isinf(values), np.float32("nan"), values)
                high = float(np.fmax.reduce(values, None))
            if math.isnan(high):
                self.states[step] = State.BAD
                self._bad.add(step)
                continue
            self.states[step] = State.WET if high > 0 else State.DRY
            start, end = int(self.line.starts[step]), int(self.line.ends[step])
            if end > start and self._stack.quantity is Quantity.RATE:
                hours = np.float32((end - start) / 3600)
                values, high = values * hours, float(np.float32(high) * hours)
            yield ValidScan(step, start, end, values, high, whole, unmeasured(field))

    def passed_on(self, steps: Array) -> dict[str, str]:
        """The tags of the steps that hold for their sum too."""
        adjusted = self._adjusted[steps].any()
        return {**self._site_tag, **({"adjustment": ADJUSTED} if adjusted else {})}

    def report(self) -> None:
        for steps, finding in (
            (
                sorted(self._bad),
                note(
                    "scans_empty", tr("Scans with no valid cell were skipped ({count}): {times}.")
                ),
            ),
            (
                sorted(self._impossible),
                note(
                    "radar_rain_impossible",
                    tr(
                        "Negative or infinite rain was taken as missing, in {count} scans: {times}."
                    ),
                ),
            ),
        ):
            if steps:
                times = listing(self._stack.periods[step] for step in steps)
                self._feedback.report(finding.filled(count=len(steps), times=times))


def _check(stack: Stack, line: ScanTimes) -> None:
    if stack.quantity not in (Quantity.RATE, Quantity.DEPTH):
        raise InputError(
            tr(
                "This needs rain rates or depths, not {quantity}. "
                "Run 'Reflectivity to rain rate' first."
            ).format(quantity=stack.quantity.value)
        )
    instants = line.starts == line.ends
    if instants.any() and (stack.quantity is Quantity.DEPTH or line.longest):
        raise InputError(
            tr(
                "The step at {time} has no length, so it cannot be summed with depths. "
                "Import the radar data again, with their QUANTITY and TIME_LABEL."
            ).format(time=stack.periods[int(instants.argmax())])
        )
    if (np.diff(line.ends) < 0).any():
        raise ValueError("the stack's steps are not in time order")
