"""Received power to reflectivity."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.radar.settings import PowerSettings
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.parameters import Parameter, advanced, flag, number, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


class PowerToReflectivity(Tool):
    key = "powertoreflectivity"
    title = tr("Received power to reflectivity")
    keywords = tr("radar equation, dBm, dBZ, Probert-Jones, Brandes, gaseous absorption")
    manual = tr(
        "Turns polar scans of received power in dBm into reflectivity in dBZ by the radar "
        "equation, and gives back what the air's gases have absorbed (Brandes 1975).\n\n"
        "The defaults are those of the paper's WSR-57, at 10.6 cm. Give your own radar's constants."
    )

    def declare(self) -> list[Parameter]:
        radar = PowerSettings()
        return [
            stack_input("INPUT", tr("Received power")),
            number("PEAK_POWER_KW", tr("Peak power (kW)"), radar.peak_power_kw),
            number("PULSE_LENGTH_M", tr("Pulse length (m; 300 per µs)"), radar.pulse_length_m),
            number("GAIN_DB", tr("Antenna gain (dB)"), radar.gain_db),
            number("BEAM_WIDTH_DEG", tr("Beam width (degrees)"), radar.beam_width_deg),
            number("WAVELENGTH_CM", tr("Wavelength (cm; empty: the file's)"), None),
            flag("GAS_ABSORPTION", tr("Correct gaseous absorption"), radar.gas_absorption),
            *advanced(
                number("VERTICAL_WIDTH_DEG", tr("Vertical beam width, if other (degrees)"), None),
                number("DIELECTRIC_FACTOR", tr("Dielectric factor |K|²"), radar.dielectric_factor),
                number("AVERAGING_DB", tr("Loss by averaging logarithms (dB)"), radar.averaging_db),
                number("RADOME_DB", tr("Radome and other two-way losses (dB)"), radar.radome_db),
                number("NOISE_DBM", tr("No echo at or below (dBm)"), radar.noise_dbm),
            ),
            stack_output("OUTPUT", tr("Reflectivity")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.rain.power import to_reflectivity

        power = read_stack(run, "INPUT", Quantity.POWER)
        settings = run.settings(PowerSettings)
        run.outputs.stack("OUTPUT", to_reflectivity(power, settings, run.feedback))
