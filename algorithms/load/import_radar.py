"""Import radar."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs.radar import (
    extent_parameter,
    given_extent,
    radar_file_parameters,
    radar_file_settings,
    read_sources,
)
from ..shared.run import Run
from ..shared.tool import Tool


class ImportRadar(Tool):
    key = "importradar"
    title = tr("Import radar")
    manual = tr(
        "Reads radar files into a stack: one raster with a band for each time, which the other "
        "tools take. Give a file, an archive, a folder or loaded layers.\n\n"
        "Formats are told by content: NetCDF, ODIM HDF5, RADOLAN, KNMI HDF5, GRIB, XMRG, Nimrod, "
        "IMERG, GeoTIFF and other rasters; and polar ODIM, CfRadial, NEXRAD, GAMIC and DX. IRIS, "
        "Rainbow, Furuno and UF need the Python package xradar. Files may be packed in gz, bz2, "
        "zip or tar. Stray files, duplicates and forecasts are left out, and a scan that cannot "
        "be read leaves a gap; the log names them.\n\n"
        "Leave the other settings empty at first. If the files do not state their unit, CRS or "
        "times, or if several radars are mixed, the tool stops and names the setting it needs."
    )
    keywords = tr(
        "radar, read, load, NetCDF, HDF5, ODIM, RADOLAN, DWD, KNMI, MRMS, GRIB, CfRadial, NEXRAD, "
        "Stage IV, Nimrod, IMERG, satellite"
    )

    def declare(self) -> list[p.Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        rasters = QgsProcessing.SourceType.TypeRaster
        return [
            # QGIS's own filter, *.*, refuses names without a dot, and RADOLAN's have none.
            QgsProcessingParameterFile(
                "INPUT", tr("Radar file or archive"), optional=True, fileFilter=tr("All files (*)")
            ),
            QgsProcessingParameterFile("FOLDER", tr("Or a folder of them"), folder, optional=True),
            QgsProcessingParameterMultipleLayers(
                "LAYERS", tr("Or loaded raster layers"), rasters, optional=True
            ),
            extent_parameter(),
            *radar_file_parameters(in_view=True),
            p.stack_output("OUTPUT", tr("Radar stack")),
        ]

    def execute(self, run: Run) -> None:
        sources = [run.value(name) for name in ("INPUT", "FOLDER") if run.given(name)]
        if run.given("LAYERS"):
            sources += run.get("LayerList", "LAYERS")
        if not sources:
            raise InputError(tr("Give a radar file (INPUT), a folder (FOLDER) or layers (LAYERS)."))
        settings = replace(radar_file_settings(run), extent=given_extent(run))
        run.outputs.stack("OUTPUT", read_sources(run, sources, settings))
