"""The main dialog, and the layers of the project that it starts with."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...algorithms.shared.host.sources import layer_file
from ...core.io.gauges.cells.vocabulary import Role, role_of
from ...core.model.quantities import Quantity
from ...core.support.errors import InputError
from ...core.support.feedback import SILENT
from ..map.layer_kinds import POINT, POLYGON, LayerKind, kind_of, stack_index
from ..map.table_reader import Features, names_field

JOB = "arealrain:radartocatchments"
_NETCDF = (".nc", ".nc4")
_RADAR_ENDINGS = (*_NETCDF, ".h5", ".hdf", ".hdf5", ".grb", ".grb2", ".grib", ".grib2")
_MOST_BANDS_OF_A_PHOTO = 4
_STATIONS = "stations"


def open_job(parameters: dict[str, Any]) -> None:
    import processing

    processing.createAlgorithmDialog(JOB, parameters).show()


def job_inputs() -> dict[str, str]:
    """The project's topmost radar, gauges and plain polygons: imported, or just dragged in."""
    project, found = QgsProject.instance(), dict[str, str]()
    layers = [node.layer() for node in project.layerTreeRoot().findLayers() if node.layer()]
    # What an import has made comes first, since the file that it was made of may be there too.
    for layer in sorted(layers, key=lambda layer: kind_of(layer) is None):
        if name := _parameter_for(layer):
            as_layer = isinstance(layer, (QgsRasterLayer, QgsVectorLayer)) and name != "GAUGES_FILE"
            found.setdefault(name, layer.id() if as_layer else layer_file(layer))
    _settle_gauges(found)
    if polygons := found.get("CATCHMENTS"):
        found["ID_FIELD"] = names_field(Features(project.mapLayer(polygons)), SILENT)
    return found


def _settle_gauges(found: dict[str, str]) -> None:
    """Keep one way of giving them. A table goes with a layer of stations, or else as its file."""
    stations, key = found.pop(_STATIONS, ""), found.pop("GAUGES_READINGS", "")
    if "GAUGES" in found:
        found.pop("GAUGES_FILE", None)
    elif (table := QgsProject.instance().mapLayer(key)) is not None:
        if stations and not _roles(table) & {Role.LON, Role.X}:
            found.update(GAUGES=stations, GAUGES_READINGS=key)
        elif layer_file(table) and not table.subsetString():
            found["GAUGES_FILE"] = layer_file(table)
        else:
            found["GAUGES_READINGS"] = key


def _parameter_for(layer: QgsMapLayer) -> str:
    if index := stack_index(layer):
        scans = index.tool.endswith(":createsampledata") and index.quantity is not Quantity.DEPTH
        return "RADAR" if scans or index.tool.endswith(":importradar") else ""
    if kind := kind_of(layer):
        return "GAUGES" if kind is LayerKind.READINGS else ""
    if isinstance(layer, QgsVectorLayer):
        return _parameter_for_vectors(layer)
    file = layer_file(layer).lower()
    bands = layer.bandCount() if isinstance(layer, QgsRasterLayer) else 0
    if file.endswith(_NETCDF) and _holds_stations(layer_file(layer)):
        return "GAUGES_FILE"
    return "RADAR" if file.endswith(_RADAR_ENDINGS) or bands > _MOST_BANDS_OF_A_PHOTO else ""


def _parameter_for_vectors(layer: QgsVectorLayer) -> str:
    if layer.geometryType() == POLYGON:
        return "CATCHMENTS"
    roles = _roles(layer)
    if layer.geometryType() == POINT:
        return "GAUGES" if Role.VALUE in roles else _STATIONS if Role.STATION in roles else ""
    return "GAUGES_READINGS" if not layer.isSpatial() and Role.VALUE in roles else ""


def _roles(layer: QgsVectorLayer) -> set[Role]:
    return {found[0] for name in layer.fields().names() if (found := role_of(name))}


def _holds_stations(file: str) -> bool:
    """QGIS opens a NetCDF of stations as a raster or a mesh, just as it does radar."""
    from osgeo import gdal

    from ...core.support.file_errors import reading

    with suppress(InputError), reading(file):
        root = gdal.OpenEx(file, gdal.OF_MULTIDIM_RASTER).GetRootGroup()
        roles = [role_of(dimension.GetName()) for dimension in root.GetDimensions()]
        return any(role and role[0] is Role.STATION for role in roles)
    return False
