"""Beam blockage."""

from __future__ import annotations

from ...core.model.quantities import Quantity
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared.inputs.radar import read_stack, stack_input
from ..shared.inputs.terrain import terrain_parameters, terrain_settings
from ..shared.parameters import Parameter, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


class BeamBlockage(Tool):
    key = "beamblockage"
    title = tr("Beam blockage")
    keywords = tr("terrain, DEM, elevation, shadow, shielding, occultation, visibility, Bech")
    manual = tr(
        "Works out how much of the radar's beam the terrain has taken up to each gate, from 0 to "
        "1 (Bech et al. 2003). The output has the rays and gates of the scans; 'Polar to grid' "
        "puts it on the map.\n\n"
        "To correct the scans, give the terrain model to 'Radar to catchments' or to 'Remove "
        "clutter and blocked beams'."
    )

    def declare(self) -> list[Parameter]:
        return [
            stack_input("INPUT", tr("Polar stack")),
            *terrain_parameters(optional=False),
            stack_output("OUTPUT", tr("Share of the beam lost")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.model.field import Field
        from ...core.radar.beam import as_sweep
        from ...core.radar.terrain.blockage import Blockage

        scans, terrain = read_stack(run, "INPUT"), terrain_settings(run)
        sweep = as_sweep(scans.geometry)
        if terrain.dem is None:
            raise InputError(tr("Choose a terrain model as DEM."))
        shares = Blockage(sweep, terrain.dem, terrain.beam_width_deg, run.feedback).shares
        run.feedback.info(
            tr("{share:.1%} of the gates have lost more than half of the beam.").format(
                share=(shares > 0.5).mean()
            )
        )
        run.outputs.add_field("OUTPUT", Field(shares, sweep, Quantity.BLOCKAGE, scans.span))
