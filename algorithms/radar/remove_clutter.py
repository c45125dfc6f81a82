"""Remove clutter and blocked beams."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.model.quantities import Quantity
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.radar import clutter_parameters, clutter_settings
from ..shared.parameters import Parameter, stack_output
from ..shared.run import Run
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ...core.model.field import Field


class RemoveClutter(Tool):
    key = "removeclutter"
    title = tr("Remove clutter and blocked beams")
    keywords = tr("ground echo, blockage, shielding, occlusion, sector, spoke, fill, Gabella")
    manual = tr(
        "Takes cluttered and blocked cells out of reflectivity, rates or depths, and fills them "
        "from their neighbours or leaves them missing.\n\n"
        "Give any of: the filter, which judges each polar scan by itself; a terrain model; a "
        "clutter map; blocked sectors; a long total of the same polar sweep, in which the tool "
        "finds both clutter and blocked beams. With a terrain model, partly blocked gates are "
        "corrected, and the others come from higher sweeps or are missing.\n\n"
        "The optional map of what was removed holds 1 for clutter and 2 for a blocked beam. With "
        "the filter or a terrain model it has a band for each scan."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Radar stack")),
            *clutter_parameters(),
            stack_output("OUTPUT", tr("Cleaned radar")),
            stack_output("OUTPUT_REMOVED", tr("What was removed"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.beam import as_sweep
        from ...core.radar.clutter.removal import Cleaner

        kinds = Quantity.REFLECTIVITY, Quantity.RATE, Quantity.DEPTH, Quantity.POWER
        stack, settings = read_stack(run, "INPUT", *kinds), clutter_settings(run)
        if settings.filter_clutter or settings.terrain.dem:
            as_sweep(stack.geometry)
        cleaner = Cleaner(stack.geometry, settings, run.feedback)
        if not cleaner.active:
            raise InputError(
                tr(
                    "There is nothing to remove. Turn FILTER_CLUTTER on, or give DEM, "
                    "CLUTTER_MAP, BLOCKED_SECTORS or LONG_TOTAL."
                )
            )

        def clean(field: Field) -> Field:
            scan, _, codes = cleaner.cleaned(field)
            if cleaner.by_scan:
                run.outputs.add_field("OUTPUT_REMOVED", field.with_values(codes, Quantity.CLUTTER))
            return scan

        run.outputs.stack("OUTPUT", stack.map(clean))
        if not cleaner.by_scan:
            run.outputs.stack("OUTPUT_REMOVED", cleaner.masks(stack.span))
        cleaner.report()
