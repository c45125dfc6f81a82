"""Find the catchment or gauge under a click, away from the main thread."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas

from ...algorithms.shared.inputs.catchments import plain_value
from ...core.support.errors import InputError
from ...core.support.feedback import Feedback
from ...core.support.text import tr
from ..map.table_reader import Features

_REACH_PIXELS = 12


class Place(NamedTuple):
    """`shape` is in the CRS of the layer with the id `layer`."""

    name: str
    shape: QgsGeometry
    layer: str


class Probe:
    """A click, or the whole of a layer without one, in the layer's own coordinates."""

    def __init__(self, layer: QgsVectorLayer, canvas: QgsMapCanvas, at: QgsPointXY | None) -> None:
        self.features, self.layer = Features(layer), layer.id()
        self.point, self.request = QgsGeometry(), QgsFeatureRequest()
        if at is not None:
            settings, reach = canvas.mapSettings(), _REACH_PIXELS * canvas.mapUnitsPerPixel()
            box = QgsRectangle.fromCenterAndSize(at, 2 * reach, 2 * reach)
            self.point = QgsGeometry.fromPointXY(settings.mapToLayerCoordinates(layer, at))
            self.request.setFilterRect(settings.mapToLayerCoordinates(layer, box))

    def places(self, field: str, feedback: Feedback) -> list[Place]:
        from ...core.io.tables.catchment_table import catchment_name

        found: dict[str, Place] = {}
        for feature in self.features.read(self.request, feedback):
            value = plain_value(feature[field])
            name = str(value) if field == "station" else catchment_name(value)
            found.setdefault(name, Place(name, feature.geometry(), self.layer))
        return list(found.values())


def nearest_gauge(probe: Probe, feedback: Feedback) -> Place:
    if not (near := probe.places("station", feedback)):
        raise InputError(tr("There is no gauge of {layer} here.").format(layer=probe.features.name))
    return min(near, key=lambda place: place.shape.distance(probe.point))


def catchments_at(
    probes: Sequence[Probe], names: Collection[str], feedback: Feedback
) -> list[Place]:
    """The catchments that hold the click, smallest first; all of them if there was no click."""
    from ...core.io.tables.catchment_table import catchment_name

    stored = {catchment_name(name): name for name in names}
    for probe in probes:
        if field := _naming_field(probe.features, stored.keys(), feedback):
            here = [
                place._replace(name=stored[place.name])
                for place in probe.places(field, feedback)
                if place.name in stored
                and (probe.point.isNull() or place.shape.intersects(probe.point))
            ]
            if not here:
                raise InputError(tr("There is no catchment of this table here."))
            return sorted(here, key=lambda place: place.shape.area())
    raise InputError(
        tr(
            "No polygon layer names this table's catchments beyond doubt. Choose one from the "
            "list, or add the output 'Catchment totals' to the map."
        )
    )


def _naming_field(polygons: Features, names: Collection[str], feedback: Feedback) -> str | None:
    """The field that has all the names. None if several do and they disagree, as two numberings
    may, or if a name is there twice: a guess could show another catchment's rain."""
    from ...core.io.tables.catchment_table import catchment_name

    fields = polygons.fields.names()
    fields = ["catchment"] if "catchment" in fields else fields
    fitting = {}
    for field, values in zip(fields, zip(*polygons.rows(fields, feedback))):
        given = tuple(map(catchment_name, values))
        if sorted(name for name in given if name in names) == sorted(names):
            fitting[given] = field
    return next(iter(fitting.values())) if len(fitting) == 1 else None
