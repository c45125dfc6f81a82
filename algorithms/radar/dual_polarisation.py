"""Rain rate by dual polarisation."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.radar.settings import AttenuationSettings, PhaseSettings, ZRSettings
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.options.radar import attenuation_parameters, phase_law_parameters, zr_parameters
from ..shared.parameters import Parameter, advanced, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


class DualPolarisationRain(Tool):
    key = "dualpolarisation"
    title = tr("Rain rate by dual polarisation")
    keywords = tr("KDP, PHIDP, differential phase, polarimetric, polarization, attenuation, ZPHI")
    manual = tr(
        "Unfolds and filters the differential phase of polar scans, corrects their attenuation by "
        "it, and gives the rain rate: by KDP in heavy rain and by the Z-R law in light rain. What "
        "comes from the phase does not depend on the radar's calibration.\n\n"
        "Give the reflectivity as 'Import radar' or 'Remove clutter and blocked beams' wrote it: "
        "the phase goes with it. Where each moment has a file of its own, import them together. A "
        "scan without a usable phase is corrected gate by gate, and has no KDP."
    )

    def declare(self) -> list[Parameter]:
        band, *others = attenuation_parameters()
        return [
            stack_input("INPUT", tr("Polar reflectivity")),
            band,
            *phase_law_parameters(),
            *advanced(*zr_parameters(), *others),
            stack_output("OUTPUT", tr("Rain rate")),
            stack_output("OUTPUT_KDP", tr("KDP"), optional=True),
            stack_output("OUTPUT_PHASE", tr("Filtered differential phase"), optional=True),
            stack_output("OUTPUT_REFLECTIVITY", tr("Corrected reflectivity"), optional=True),
            stack_output("OUTPUT_ATTENUATION", tr("Path attenuation"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        import numpy as np

        from ...core.model.companions import PHASE
        from ...core.radar.beam import as_sweep
        from ...core.radar.phase.stage import DualPolarisation
        from ...core.radar.rain.attenuation import Attenuation, attenuation_law
        from ...core.radar.rain.zr import ZRConversion

        scans, feedback = read_stack(run, "INPUT", Quantity.REFLECTIVITY), run.feedback
        sweep = as_sweep(scans.geometry)
        if not any(PHASE in scan.companions for scan in scans):
            raise InputError(
                tr(
                    "The scans have no differential phase. If it has files of its own, give them "
                    "to 'Import radar' together with those of the reflectivity."
                )
            )
        settings, zr = run.settings(AttenuationSettings), run.settings(ZRSettings)
        by_phase = DualPolarisation(sweep, run.settings(PhaseSettings), settings, feedback)
        law = attenuation_law(sweep, settings, feedback)
        by_gate, to_rate = (
            Attenuation(law, settings.attenuation_cap_db, feedback),
            ZRConversion(feedback),
        )
        for scan in feedback.track(scans, len(scans)):
            if phased := by_phase(scan):
                corrected, path = phased.corrected(), phased.path()
                rate = phased.blended(corrected, to_rate(corrected, zr))
                kdp, phase = phased.kdp(), phased.phase()
            else:
                corrected, path, _ = by_gate(scan, zr)
                rate, unknown = to_rate(corrected, zr), np.full(sweep.shape, np.nan)
                kdp, phase = (scan.with_values(unknown, q) for q in (Quantity.KDP, Quantity.PHASE))
            run.outputs.add_field("OUTPUT", rate)
            run.outputs.add_field("OUTPUT_KDP", kdp)
            run.outputs.add_field("OUTPUT_PHASE", phase)
            run.outputs.add_field("OUTPUT_REFLECTIVITY", corrected)
            run.outputs.add_field("OUTPUT_ATTENUATION", path)
        by_phase.report()
