"""A catchment table as a layer, for every tool or panel that reads one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProviderRegistry,
)

from ....core.support.feedback import LOG, Feedback
from ....core.support.text import tr
from .. import parameters as p
from ..run import Run
from .catchments import every_feature, open_source, plain_value

if TYPE_CHECKING:
    from ....core.model.catchment_series import CatchmentSeries

Rows = tuple[Sequence[str], Iterable[Sequence[Any]]]
_WITH_ZONES = (".gpkg", ".geojson", ".json", ".fgb", ".sqlite")
"""Formats whose times may have an offset from UTC."""


def catchment_table_input(name: str, label: str) -> p.Parameter:
    return p.explained(
        QgsProcessingParameterFeatureSource(name, label, [p.TABLE]),
        tr("Any table with the columns catchment, start, end and depth_mm."),
    )


def read_catchment_table(run: Run, name: str) -> CatchmentSeries:
    from ....core.io.tables.catchment_table import parse_catchment_table

    return parse_catchment_table(*_given_rows(run, name), run.feedback)


def read_each_catchment(run: Run, name: str) -> tuple[tuple[str, ...], Iterator[CatchmentSeries]]:
    """For tables of many years: the names, and a series for each in turn."""
    from ....core.io.tables.catchment_table import parse_each_catchment

    return parse_each_catchment(*_given_rows(run, name, False), run.feedback)


def series_of(layer: Any, feedback: Feedback = LOG) -> CatchmentSeries:
    from ....core.io.tables.catchment_table import parse_catchment_table

    rows = _file_rows(layer) or _layer_rows(layer, layer, feedback)
    return parse_catchment_table(*rows, layer.sourceName(), feedback)


def _given_rows(run: Run, name: str, extras: bool = True) -> tuple[Any, Any, str]:
    from .layer_cells import layer_of

    layer, source, given = layer_of(run, name), open_source(run, name), run.parameters.get(name)
    whole = not isinstance(given, QgsProcessingFeatureSourceDefinition) or (
        layer is not None and source.featureCount() == layer.featureCount()
    )
    rows = (whole and _file_rows(layer, extras)) or _layer_rows(layer, source, run.feedback)
    return (*rows, source.sourceName())


def _file_rows(layer: Any, extras: bool = True) -> Rows | None:
    """Straight from a GeoPackage or a plain CSV file, if the layer shows just what that holds."""
    from ....core.io.tables.catchment_table import ALWAYS, NEEDED
    from ....core.io.tables.plain_table import csv_rows, package_rows
    from .layer_cells import stored_file

    path = stored_file(layer)
    if path is None or layer.providerType() != "ogr" or layer.subsetString():
        return None
    fields = layer.fields().names()
    wanted = [field for field in fields if field.casefold() in (*NEEDED, "flags", *ALWAYS * extras)]
    if not {*NEEDED} <= {field.casefold() for field in wanted}:
        return None
    if path.suffix.lower() == ".csv" and layer.dataProvider().encoding() == "UTF-8":
        rows = csv_rows(path, [fields.index(field) for field in wanted])
        return (wanted, rows) if [*next(rows)] == wanted else None
    if path.suffix.lower() != ".gpkg":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    table = parts.get("layerName") or parts.get("layerId") or 0
    return wanted, package_rows(path, table, wanted)


def _layer_rows(layer: Any, source: Any, feedback: Feedback) -> Rows:
    from .layer_cells import stored_sheet

    if sheet := source.featureCount() and stored_sheet(layer, source, _WITH_ZONES, feedback):
        cells = (map(one.cells.__getitem__, one.codes.tolist()) for one in sheet.columns)
        return [column.name for column in sheet.columns], zip(*cells)
    return source.fields().names(), plain_rows(source)


def plain_rows(source: Any) -> Iterator[list[Any]]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    for feature in every_feature(source, request):
        yield [plain_value(value) for value in feature.attributes()]
