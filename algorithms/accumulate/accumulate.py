"""Accumulate: rain rates or short depths to depths per period."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.model.quantities import Quantity
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.periods import accumulation_settings, period_parameters, span_parameters
from ..shared.parameters import Parameter, stack_output, table_output
from ..shared.run import Run
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ...core.model.field import Field, Stack
    from ...core.support.feedback import Feedback


class Accumulate(Tool):
    key = "accumulate"
    title = tr("Accumulate")
    keywords = tr("sum, total, hourly, daily, storm total, NEXRAD, advection, rain depth")
    manual = tr(
        "Sums rain rates or short depths, on a map grid or polar, to a depth in mm for each "
        "period, by the NEXRAD accumulation algorithm.\n\n"
        "Between two scans under 30 minutes apart, the mean of their rates holds, and short depths "
        "that were lost are bridged likewise. Across a longer gap each scan holds for 15 minutes "
        "and the rest is missing. A cell has a depth only if more than 90% of the period is "
        "covered, and that is scaled up to the whole. A lone cell over 400 mm in an hour takes "
        "the mean of its neighbours.\n\n"
        "With advection correction the rain is followed from scan to scan, so that a fast shower "
        "leaves a swath instead of a row of blobs.\n\n"
        "The optional table gives each period's flag, missing time, bad scans and outliers."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Rain rates or depths")),
            *period_parameters(every_rule=True),
            *span_parameters(),
            stack_output("OUTPUT", tr("Rain depth")),
            table_output("OUTPUT_FLAGS", tr("Flags of each period"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.accumulation.accumulate import accumulate
        from ...core.accumulation.flags import NO_ACCUMULATION, flag_table
        from ...core.accumulation.windows import windows
        from ...core.support.limits import check_bands

        settings = accumulation_settings(run)
        stack = read_stack(run, "INPUT", Quantity.RATE, Quantity.DEPTH)
        periods = windows(stack.periods, settings, run.feedback)
        if (destination := run.outputs.file("OUTPUT")).suffix.lower() != ".nc":
            check_bands(len(periods), destination.name)
        flags = []
        for field in accumulate(_tracked(stack, run.feedback), periods, settings, run.feedback):
            run.outputs.add_field("OUTPUT", field)
            flags.append((field.period, field.tags))
        if all(tags["flag"] == NO_ACCUMULATION for _, tags in flags):
            raise InputError(
                tr(
                    "The radar data span {span}, but no cell has values for more than {percent:g}% "
                    "of any period. Choose a shorter PERIOD, or lower MIN_COVERED_PERCENT."
                ).format(span=stack.span, percent=settings.min_covered_percent)
            )
        run.outputs.table("OUTPUT_FLAGS", flag_table(flags))


def _tracked(stack: Stack, feedback: Feedback) -> Stack:
    """Let the progress follow the steps read, since a storm total is a single window."""

    def load(steps: Sequence[int]) -> Iterator[Field]:
        for step, field in zip(steps, stack.load(steps)):
            feedback.progress(step / len(stack))
            yield field

    return replace(stack, load=load)
