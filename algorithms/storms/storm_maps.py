"""Storm maps from a stack of depths."""

from __future__ import annotations

from ...core.events.settings import RaritySettings
from ...core.model.quantities import Quantity
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs import design
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.periods import span_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class StormMaps(Tool):
    key = "stormmaps"
    title = tr("Storm maps")
    manual = tr(
        "Maps a storm from a stack of depths: its total, and with a band for each duration, each "
        "cell's greatest sliding total, when that ended, and its return period. A return period "
        "is 0 under the design table's first one, and the table's last one over that.\n\n"
        "The depth-area-duration table has, for each duration and area, the greatest mean depth "
        "over the wettest cells of one window. They need not touch one another.\n\n"
        "A cell with missing time is empty, unless you allow for some."
    )
    keywords = tr("storm, total, maximum, duration, return period, depth-area-duration, DAD, map")

    def declare(self) -> list[p.Parameter]:
        return [
            stack_input("INPUT", tr("Rain depths")),
            *span_parameters(),
            design.durations_parameter(),
            *design.design_parameters(),
            p.number("MAX_MISSING_PERCENT", tr("Most missing time in a cell (%)"), 0, 0, 100),
            p.stack_output("OUTPUT", tr("Storm total")),
            p.stack_output("OUTPUT_MAXIMA", tr("Greatest totals")),
            p.added(p.stack_output("OUTPUT_TIMES", tr("Hours to the greatest totals"))),
            p.added(p.stack_output("OUTPUT_RETURN_PERIODS", tr("Return periods"))),
            p.table_output("OUTPUT_DAD", tr("Depth, area, duration"), optional=True, skipped=False),
        ]

    def execute(self, run: Run) -> None:
        from ...core.events.places import at_cells
        from ...core.events.storm_maps import map_storm

        stack = read_stack(run, "INPUT", Quantity.DEPTH)
        whole = stack.span
        start, end = run.value("START") or whole.start, run.value("END") or whole.end
        steps = [n for n, one in enumerate(stack.periods) if start <= one.start and one.end <= end]
        if not len(stack := stack.select(steps)):
            message = tr("No period lies between START and END. The stack covers {span}.")
            raise InputError(message.format(span=whole))
        table, curves = design.read_design_table(run, stack.grid), None
        if table is not None:
            if not run.outputs.wanted("OUTPUT_RETURN_PERIODS"):
                raise InputError(tr("DESIGN serves only OUTPUT_RETURN_PERIODS. Ask for that too."))
            curves = at_cells(table, stack.grid, run.settings(RaritySettings), run.feedback)
        most_missing = run.value("MAX_MISSING_PERCENT")
        maps = map_storm(stack, design.read_durations(run), most_missing, curves, run.feedback)
        run.outputs.stack("OUTPUT", [maps.total])
        run.outputs.stack("OUTPUT_MAXIMA", maps.maxima)
        run.outputs.stack("OUTPUT_TIMES", maps.times)
        run.outputs.stack("OUTPUT_RETURN_PERIODS", maps.return_periods)
        run.outputs.table("OUTPUT_DAD", maps.depth_area)
