"""Classify rain type, and rain rate switched by it."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.radar.settings import RainTypeMode
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.radar import chain_parameters, chain_settings
from ..shared.parameters import POINTS, Parameter, stack_output, table_output
from ..shared.run import Run
from ..shared.tool import Tool


class ClassifyRainType(Tool):
    key = "classifyraintype"
    title = tr("Classify rain type")
    keywords = tr("convective, stratiform, showers, correlogram, Gerstner, Heinemann")
    manual = tr(
        "Tells convective scans from stratiform ones by how fast the rain's correlation falls with "
        "distance (Gerstner and Heinemann 2008). It takes reflectivity or rain rate, polar or on a "
        "grid. A large grid is classified in tiles of about 100 km.\n\n"
        "The table has a row a scan and tile, with the fitted coefficient and the class. Edit it, "
        "or write your own, and give it back as the manual table to override the class."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Reflectivity or rain rate")),
            *chain_parameters(RainTypeMode.AUTOMATIC, ("RAIN_TYPE_TABLE",)),
            table_output("OUTPUT", tr("Rain types"), POINTS),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.chain import Chain

        stack = read_stack(run, "INPUT", Quantity.REFLECTIVITY, Quantity.RATE)
        chain = Chain(stack, chain_settings(run), run.feedback)
        if chain.classifier is None:
            raise InputError(tr("The rain type is off. Set RAIN_TYPE to automatic or manual."))
        scans = run.feedback.track(chain.scans, len(stack))
        types = [one for scan in scans for one in chain.classifier(chain.first_pass(scan))]
        chain.scans.sum_up()
        run.feedback.info(chain.classifier.summary(types))
        run.outputs.table("OUTPUT", chain.classifier.table(types))


class RainRateByType(Tool):
    key = "rainratebytype"
    title = tr("Rain rate by rain type")
    keywords = tr("convective, stratiform, dynamic Z-R, Fujiwara, preprocess, Gerstner, Heinemann")
    manual = tr(
        "Turns reflectivity into rain rate on a grid, with one Z-R law for stratiform scans and "
        "another for convective ones. The class is found as in 'Classify rain type', or taken "
        "from a manual table.\n\n"
        "Give polar scans as they were imported: this tool removes clutter, corrects attenuation "
        "and grids them, and does so again with the convective law where that applies. It "
        "follows the paper; the main job's clutter filter, terrain and dual polarisation are "
        "among the advanced parameters."
    )

    def declare(self) -> list[Parameter]:
        shown = "RAIN_TYPE", "RAIN_TYPE_TABLE", "CLUTTER_MAP", "BLOCKED_SECTORS", "CELL_SIZE_M"
        return [
            stack_input("INPUT", tr("Reflectivity")),
            *chain_parameters(RainTypeMode.AUTOMATIC, shown),
            stack_output("OUTPUT", tr("Rain rate")),
            table_output("OUTPUT_TYPES", tr("Rain types"), POINTS, optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.chain import Chain

        stack = read_stack(run, "INPUT", Quantity.REFLECTIVITY)
        chain = Chain(stack, chain_settings(run), run.feedback)
        types = []
        for scan in run.feedback.track(chain.scans, len(stack)):
            rate, found = chain.typed_rain(scan)
            run.outputs.add_field("OUTPUT", rate)
            types += found
        chain.scans.sum_up()
        if chain.classifier:
            run.feedback.info(chain.classifier.summary(types))
            run.outputs.table("OUTPUT_TYPES", chain.classifier.table(types))
