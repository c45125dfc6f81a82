"""Where a run's inputs come from: to keep outputs off them, and for the record."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

PRIVATE_PARAMETERS = ("ALARM_PROGRAM", "ALARM_URL")
"""They may hold a secret, so no output or project records them."""
_FILE_KINDS = ("raster", "vector", "source", "layer", "multilayer", "file")
_SUBDATASET = re.compile(r'\w{2,}:"(.+)"(?::.*)?')
"""NETCDF:"file":variable, which older versions of QGIS do not take apart."""


def layer_file(layer: QgsMapLayer) -> str:
    """The file behind a layer; empty if there is none."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") or ""
    return inner[1] if (inner := _SUBDATASET.fullmatch(path)) else path


def resolved(value: Any, context: QgsProcessingContext) -> Any:
    """The layer that a value stands for if it is loaded, else the plain value."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, str) and value:
        layer = QgsProcessingUtils.mapLayerFromString(value, context, False)
        return value if layer is None else layer
    return value


def _layer_inputs(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, list[Any]]:
    found = {}
    for definition in tool.parameterDefinitions():
        value = parameters.get(definition.name())
        if definition.type() in _FILE_KINDS and value is not None:
            values = value if isinstance(value, (list, tuple)) else [value]
            found[definition.name()] = [resolved(one, context) for one in values]
    return found


def input_layers(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, str]:
    """By parameter, the id of the first layer, or its path if it is not loaded."""
    return {
        name: values[0].id() if isinstance(values[0], QgsMapLayer) else str(values[0])
        for name, values in _layer_inputs(tool, parameters, context).items()
        if values
    }


def input_files(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[str]:
    files = [
        layer_file(one) if isinstance(one, QgsMapLayer) else str(one).split("|")[0]
        for values in _layer_inputs(tool, parameters, context).values()
        for one in values
    ]
    return [file for file in files if file]


def refuse_input_table(
    destination: str,
    tool: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
) -> None:
    """A table may be added to an input's GeoPackage, but not take the place of the input's."""
    from ....core.io.shared.staging import refuse_overlap

    if not destination.startswith("ogr:"):
        return
    target = QgsDataSourceUri(destination.removeprefix("ogr:"))
    for values in _layer_inputs(tool, parameters, context).values():
        for one in values:
            source = one.source() if isinstance(one, QgsMapLayer) else str(one)
            parts = QgsProviderRegistry.instance().decodeUri("ogr", source)
            table = parts.get("layerName") or target.table()
            if str(table).lower() == target.table().lower():
                refuse_overlap([target.database()], [parts.get("path") or source])


def recorded_parameters(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """Every input with its value or default. Layers are named without their passwords."""
    layers = _layer_inputs(tool, parameters, context)
    record: dict[str, Any] = {}
    for definition in tool.parameterDefinitions():
        name = definition.name()
        value = parameters.get(name, definition.defaultValue())
        if definition.isDestination() or value is None or name in PRIVATE_PARAMETERS:
            continue
        if name in layers:
            record[name] = ";".join(
                layer_file(one) or one.name() if isinstance(one, QgsMapLayer) else _public(one)
                for one in layers[name]
            )
        elif isinstance(value, (str, int, float, list)):
            record[name] = value
        else:
            record[name] = definition.valueAsPythonString(value, context)
    return record


def _public(source: object) -> str:
    return QgsDataSourceUri.removePassword(str(source))
