"""The catchment layer, for every tool that takes one."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ....core.areal.settings import ArealSettings
from ....core.model.catchments import Catchments
from ....core.support.errors import InputError
from ....core.support.text import tr
from .. import parameters as p
from ..host.compat import crs_text, from_qt, is_null
from ..host.sources import layer_file
from ..run import Run

if TYPE_CHECKING:
    from ....core.io.catchments.read import PolygonLayer


def catchment_parameters() -> list[p.Parameter]:
    """The layer's parameters, and MIN_COVERAGE for `ArealSettings`."""
    label = tr("Share of a catchment that must be known (0 to 1)")
    share = p.explained(
        p.number("MIN_COVERAGE", label, ArealSettings.min_coverage, 0, 1),
        tr("With less, the depth is NULL. With more, it is the mean of the known part."),
    )
    return [
        *catchment_layer_parameters(tr("Catchments")),
        *p.advanced(share, downstream_parameter()),
    ]


def downstream_parameter() -> p.Parameter:
    label = tr("Field that names the next catchment downstream")
    field = QgsProcessingParameterField(
        "DOWNSTREAM_FIELD", label, None, "CATCHMENTS", optional=True
    )
    text = tr("Each catchment's whole upstream area then gets rows too, as 'name (upstream)'.")
    return p.explained(field, text)


def catchment_layer_parameters(label: str, optional: bool = False) -> list[p.Parameter]:
    """CATCHMENTS, ID_FIELD and CATCHMENTS_CRS."""
    id_field = QgsProcessingParameterField(
        "ID_FIELD", tr("Field that names the catchments"), None, "CATCHMENTS", optional=True
    )
    crs = QgsProcessingParameterCrs("CATCHMENTS_CRS", tr("CRS of the catchments"), None, True)
    return [
        QgsProcessingParameterFeatureSource("CATCHMENTS", label, [p.POLYGONS], None, optional),
        p.explained(
            id_field,
            tr(
                "If it is empty, the field that plainly holds the names is taken. A repeated id "
                "gets _2, _3 and so on. Features with no id are named by number."
            ),
        ),
        *p.advanced(p.explained(crs, tr("For a layer that has no CRS, or the wrong one."))),
    ]


def open_source(run: Run, name: str) -> QgsProcessingFeatureSource:
    source = run.get("Source", name)
    if source is None:
        raise InputError(run.tool.invalidSourceError(run.parameters, name))
    return source


def every_feature(source: Any, request: QgsFeatureRequest) -> Any:
    """Also those with invalid geometry, which Processing would skip or stop at."""
    if not isinstance(source, QgsProcessingFeatureSource):
        return source.getFeatures(request)
    skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return source.getFeatures(request, skip_checks)


def read_catchment_layer(run: Run) -> Catchments:
    from ....core.io.catchments.read import clean_catchments
    from ....core.io.catchments.upstream import with_upstream

    source, layer = open_source(run, "CATCHMENTS"), run.get("VectorLayer", "CATCHMENTS")
    polygons = polygon_layer(
        source.sourceName(),
        crs_text(source.sourceCrs()) if layer is None else layer_crs(layer),
        source.fields().names(),
        every_feature(source, QgsFeatureRequest()),
    )._replace(counted=source.featureCount(), file="" if layer is None else layer_file(layer))
    given = run.value("ID_FIELD"), run.value("CATCHMENTS_CRS")
    found = clean_catchments(polygons, *given, run.feedback)
    if run.given("DOWNSTREAM_FIELD"):
        return with_upstream(found, run.value("DOWNSTREAM_FIELD"), run.feedback)
    return found


def layer_crs(layer: QgsVectorLayer) -> str | None:
    """QGIS takes a layer of geometry collections, as in KML, for a table, and drops its CRS."""
    return crs_text(layer.crs() if layer.isSpatial() else layer.dataProvider().crs())


def polygon_layer(
    name: str, crs: str | None, fields: list[str], features: Iterable[QgsFeature]
) -> PolygonLayer:
    from ....core.io.catchments.read import PolygonLayer

    # A selection comes in no fixed order, and the order decides which repeated id is renamed.
    ordered = sorted(features, key=QgsFeature.id)
    values = {field: [plain_value(one[n]) for one in ordered] for n, field in enumerate(fields)}
    shapes = [bytes(one.geometry().asWkb()) for one in ordered]
    return PolygonLayer(name, crs, [one.id() for one in ordered], values, shapes)


def plain_value(value: Any) -> Any:
    """An attribute as Python's own type: None for NULL, a datetime for a time, text for a date."""
    if isinstance(value, (str, float, int)):
        return value
    if is_null(value):
        return None
    if isinstance(value, QDateTime):
        return from_qt(value)
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, QDate) else value
