"""Mosaic."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ...core.model.quantities import Quantity
from ...core.radar.settings import GridSettings, MosaicSettings, MosaicWeight
from ...core.support.text import tr
from ..shared.inputs.radar import layer_stack
from ..shared.inputs.terrain import terrain_parameters, terrain_settings
from ..shared.options.radar import grid_parameters
from ..shared.parameters import Parameter, advanced, choice, number, stack_output
from ..shared.run import Run
from ..shared.tool import Tool


class Mosaic(Tool):
    key = "mosaic"
    title = tr("Mosaic radars")
    keywords = tr("composite, combine, merge radars, network, range, beam height")
    manual = tr(
        "Joins the stacks of several radars on one grid. They hold the same quantity "
        "(reflectivity, rate or depth), and may be polar or come from 'Polar to grid'. Where "
        "radars overlap, the nearer one or the one with the lower beam counts more; where one is "
        "missing, the others stand in. With a terrain model, a radar counts less where its beam "
        "is blocked.\n\n"
        "If any stack is on a grid, the mosaic continues the cells of the first such. Depths must "
        "be accumulated over the same periods."
    )

    def declare(self) -> list[Parameter]:
        defaults = MosaicSettings()
        weights = {
            MosaicWeight.RANGE: tr("Range"),
            MosaicWeight.BEAM_HEIGHT: tr("Beam height"),
            MosaicWeight.EQUAL: tr("Equal weights"),
        }
        rasters = QgsProcessing.SourceType.TypeRaster
        label = tr("Scans make one step if within (s)")
        return [
            QgsProcessingParameterMultipleLayers(
                "INPUT", tr("Radar stacks (one for each radar)"), rasters
            ),
            choice("WEIGHTING", tr("Weight by"), weights, defaults.weighting),
            *terrain_parameters(),
            *grid_parameters(),
            *advanced(number("TOLERANCE_S", label, defaults.tolerance_s)),
            stack_output("OUTPUT", tr("Mosaic")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.radar.gridding.mosaic import mosaic

        kinds = Quantity.REFLECTIVITY, Quantity.RATE, Quantity.DEPTH
        stacks = [layer_stack(run, layer, *kinds) for layer in run.get("LayerList", "INPUT")]
        settings, cells = run.settings(MosaicSettings), run.settings(GridSettings)
        joined = mosaic(stacks, settings, cells, run.feedback, terrain_settings(run))
        run.outputs.stack("OUTPUT", joined)
