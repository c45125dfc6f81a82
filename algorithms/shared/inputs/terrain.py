"""The terrain model: its parameters, and the settings that they stand for."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsProcessingParameterCrs

from ....core.radar.terrain.settings import TerrainSettings
from ....core.support.errors import InputError
from ....core.support.text import tr
from .. import parameters as p
from ..host.compat import crs_text
from ..host.sources import resolved
from ..run import Run
from .radar import stack_input

if TYPE_CHECKING:
    from ....core.model.terrain import Terrain


def terrain_parameters(*, optional: bool = True) -> list[p.Parameter]:
    """With an optional DEM comes the limit past which a gate is not used."""
    label = tr("Terrain model")
    dem = stack_input("DEM", label, optional=optional)
    crs = QgsProcessingParameterCrs("DEM_CRS", tr("CRS of the terrain model"), optional=True)
    width = p.number("BEAM_WIDTH_DEG", tr("Beam width (degrees; empty: the file's, or 1)"), None)
    most = p.number(
        "MAX_BLOCKAGE", tr("Use gates with a blocked share up to"), TerrainSettings.max_blockage
    )
    return [
        p.explained(
            dem,
            tr(
                "Heights above sea level in metres, in any CRS. It shows where the "
                "beam of a polar scan is blocked, and the main job's merge "
                "learns from it how rain grows with height."
            ),
        ),
        *p.advanced(
            p.explained(crs, tr("For a terrain model that states none, or a wrong one.")),
            width,
            *([p.added(most)] if optional else []),
        ),
    ]


def mean_rain_parameter() -> p.Parameter:
    layer = stack_input("MEAN_RAIN", tr("Map of mean rain"), optional=True)
    return p.explained(
        layer,
        tr("Such as PRISM's normals, in any unit. The merge uses it in place of the heights."),
    )


def terrain_settings(run: Run) -> TerrainSettings:
    return run.settings(TerrainSettings, dem=read_terrain(run, "DEM"))


def read_terrain(run: Run, name: str) -> Terrain | None:
    from ....core.io.terrain import MeanRainFile, TerrainFile

    if not run.given(name):
        return None
    value = run.parameters.get(name) or run.tool.parameterDefinition(name).defaultValue()
    found = resolved(value.sink if hasattr(value, "sink") else value, run.context)
    crs, kind = run.value(f"{name}_CRS"), TerrainFile if name == "DEM" else MeanRainFile
    if not isinstance(found, QgsMapLayer):
        return kind(str(found), crs)
    if found.providerType() != "gdal":
        message = tr("{layer} is a web service or has no file. Export it as a GeoTIFF.")
        raise InputError(message.format(layer=found.name()))
    provider = found.dataProvider()
    if not crs and provider is not None and found.crs() != provider.crs():
        crs = crs_text(found.crs())
    return kind(found.source(), crs)
