"""Running totals, which hold all the rain since some start and so must not be summed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ....model.field import Field, Stack
from ....model.periods import Period
from ....support.feedback import Feedback
from ....support.findings import doubt
from ....support.text import tr

_TELLING_RISES = 5
_ROUNDING_MM = 0.051


def step_depths(stack: Stack, feedback: Feedback) -> Stack:
    """Depths with a common start become the rain since the one before; others are watched."""
    periods = stack.periods
    running = [i > 0 and period.start == periods[i - 1].start for i, period in enumerate(periods)]
    if not any(running):
        return replace(stack, load=_Watch(stack, feedback))
    feedback.info(tr("The depths are running totals. Each step is the rain since the one before."))
    steps = [Period(periods[i - 1].end, p.end) if running[i] else p for i, p in enumerate(periods)]
    warned = False

    def load(at: Sequence[int]) -> Iterator[Field]:
        nonlocal warned
        for step in at:
            *before, total = stack.load([step - 1, step] if running[step] else [step])
            rain = total.values - before[0].values if before else total.values
            fallen = rain < -_ROUNDING_MM
            if fallen.any() and not warned:
                warned = True
                message = tr("Where a running total falls, as in {time}, the rain is missing.")
                feedback.report(
                    doubt("radar_running_total_falls", message.format(time=steps[step]))
                )
            rain = np.where(fallen, np.float32("nan"), np.maximum(rain, 0))
            yield replace(total, values=rain, period=steps[step])

    return replace(stack, periods=steps, load=load)


class _Watch:
    """Passes depths on, and warns if they keep rising and no cell ever falls."""

    def __init__(self, stack: Stack, feedback: Feedback) -> None:
        self._stack, self._feedback = stack, feedback
        self._settled = False

    def __call__(self, at: Sequence[int]) -> Iterator[Field]:
        before, rises = None, 0
        for field in self._stack.load(at):
            if before is not None and before.period.end < field.period.end:
                self._settled |= bool((field.values < before.values).any())
                rises += bool((field.values > before.values).any())
                if rises == _TELLING_RISES and not self._settled:
                    self._settled = True
                    self._feedback.report(
                        doubt(
                            "radar_looks_like_running_totals",
                            tr("Up to {time} no cell's depth ever falls.").format(
                                time=field.period
                            ),
                            tr(
                                "If these are running totals, their sums are far too high: give "
                                "them time bounds, or subtract each from the next."
                            ),
                        )
                    )
            before = None if self._settled else field
            yield field
