"""Correct attenuation."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.radar.settings import AttenuationSettings, ZRSettings
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.radar import attenuation_parameters, zr_parameters
from ..shared.parameters import Parameter, advanced, stack_output, table_output
from ..shared.run import Run
from ..shared.tool import Tool


class CorrectAttenuation(Tool):
    key = "correctattenuation"
    title = tr("Correct attenuation")
    keywords = tr("PIA, path, X band, C band, Hitschfeld, Bordan, gate by gate")
    manual = tr(
        "Gives back to polar reflectivity what the rain in front of each gate has taken from the "
        "beam, on the way out and back. Remove clutter first.\n\n"
        "The coefficients follow the radar's band. The correction can run away in heavy rain, so "
        "it is capped; the optional table lists the rays that reach the cap."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Polar reflectivity")),
            *attenuation_parameters(),
            *advanced(*zr_parameters()),
            stack_output("OUTPUT", tr("Corrected reflectivity")),
            stack_output("OUTPUT_ATTENUATION", tr("Path attenuation"), optional=True),
            table_output("OUTPUT_CAPPED", tr("Rays at the cap"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.beam import as_sweep
        from ...core.radar.rain.attenuation import Attenuation, attenuation_law, capped_table

        scans = read_stack(run, "INPUT", Quantity.REFLECTIVITY)
        settings, zr = run.settings(AttenuationSettings), run.settings(ZRSettings)
        sweep = as_sweep(scans.geometry)
        law = attenuation_law(sweep, settings, run.feedback)
        correct = Attenuation(law, settings.attenuation_cap_db, run.feedback)
        capped = []
        for scan in run.feedback.track(scans, len(scans)):
            corrected = correct(scan, zr)
            run.outputs.add_field("OUTPUT", corrected.scan)
            run.outputs.add_field("OUTPUT_ATTENUATION", corrected.path)
            if corrected.capped.rays.size:
                capped.append(corrected.capped)
        run.feedback.info(
            tr("{rays} rays in {scans} of {total} scans reached the cap.").format(
                rays=sum(one.rays.size for one in capped), scans=len(capped), total=len(scans)
            )
        )
        run.outputs.table("OUTPUT_CAPPED", capped_table(capped, sweep))
