"""Read the chosen files away from the main thread, and each only when it or its settings change."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...algorithms.shared.host.sources import layer_file
from ...algorithms.shared.inputs.catchments import layer_crs, polygon_layer
from ...core.io.gauges.settings import GaugeFileSettings
from ...core.support.errors import InputError
from ...core.support.feedback import Feedback
from ...core.support.text import listing, tr
from ..map.layer_kinds import POLYGON
from ..map.table_reader import Features, names_field

if TYPE_CHECKING:
    from ...core.accumulation.settings import AccumulationSettings
    from ...core.pipeline.preview.sketch import Sketch
    from ...core.pipeline.preview.survey import InputPreview


class Chosen(NamedTuple):
    """Something for each of the inputs."""

    radar: Any
    gauges: Any
    catchments: Any
    terrain: Any


class Survey(NamedTuple):
    """`seen` has None for an input that is not given. `fields` are the catchments'.

    `period` is proposed, and `run` has the periods that follow from it and from what the user has
    set. Both are None until the radar, or without it the gauges, have been understood.
    """

    seen: Chosen
    period: AccumulationSettings | None
    fields: Sequence[str]
    names_field: str
    run: InputPreview[Any] | None

    @property
    def refused(self) -> list[InputPreview[Any]]:
        return [one for one in (*self.seen, self.run) if one is not None and one.refusal]


class Reader:
    """`survey` prepares a job on the main thread. The jobs run on one other thread, in turn."""

    def __init__(self, tool: QgsProcessingAlgorithm) -> None:
        self._tool = tool
        self._kept: dict[str, tuple[object, Any]] = {}
        self.rounds = dict.fromkeys(Chosen._fields, 0)
        """Counted up when an input is chosen again, as its files may have changed."""

    def survey(self, paths: Chosen, answers: Mapping[str, Any]) -> Callable[[Feedback], Survey]:
        """Without ID_FIELD among the `answers`, the field of names is sought."""
        polygons = _Polygons(paths.catchments[0]) if paths.catchments else None
        return partial(self._survey, paths, dict(answers), polygons, Chosen(**self.rounds))

    def sketch(self, seen: Chosen, feedback: Feedback) -> Sketch | None:
        from ...core.pipeline.preview.sketch import backdrop, ground, sketch

        radar, gauges, catchments, terrain = (one and one.value for one in seen)
        if radar is not None:
            behind = self._once("backdrop", radar, backdrop, radar, feedback)
        elif catchments is not None:
            behind = ground(catchments, gauges, terrain)
        else:
            return None
        return sketch(behind, gauges, catchments)

    def _survey(
        self,
        paths: Chosen,
        answers: dict[str, Any],
        polygons: _Polygons | None,
        rounds: Chosen,
        feedback: Feedback,
    ) -> Survey:
        from ...algorithms.shared.inputs.radar import radar_file_settings
        from ...algorithms.shared.options.periods import accumulation_settings
        from ...algorithms.shared.run import Run
        from ...core.model.sweep import Sweep
        from ...core.pipeline.preview import survey
        from ...core.pipeline.preview.fitting_period import fitting_period

        run = Run(self._tool, answers, QgsProcessingContext(), QgsProcessingFeedback())

        def see_radar() -> InputPreview[Any]:
            settings = radar_file_settings(run)
            has_band = bool(answers.get("BAND"))
            key, given = (rounds.radar, settings, has_band), (settings, feedback, has_band)
            return self._seen("radar", key, survey.see_radar, paths.radar, *given)

        def see_gauges() -> InputPreview[Any]:
            settings = run.settings(GaugeFileSettings, "GAUGES_", layer_parameter="GAUGES")
            given = paths.gauges, settings, survey.lent_periods(stack), feedback
            return self._seen("gauges", (rounds.gauges, given[1:3]), survey.see_gauges, *given)

        def see_catchments(layer: _Polygons) -> InputPreview[Any]:
            if len(paths.catchments) > 1:
                text = tr("Give the catchments as one layer. 'Merge vector layers' makes one.")
                raise InputError(text)
            given = field, run.value("CATCHMENTS_CRS")
            return self._seen("catchments", (rounds.catchments, given), layer.see, *given, feedback)

        def see_terrain() -> InputPreview[Any]:
            if len(paths.terrain) > 1:
                raise InputError(tr("Give one raster. 'Build virtual raster' joins tiles."))
            polar = stack is not None and isinstance(stack.geometry, Sweep)
            given = run.value("DEM_CRS"), None if polar else catchments and catchments.value
            key = rounds.terrain, given
            return self._seen("terrain", key, survey.see_terrain, paths.terrain[0], *given)

        def see_periods(proposed: AccumulationSettings) -> InputPreview[Any]:
            given = {"PERIOD": proposed.period, "OFFSET": proposed.offset, **answers}
            own = Run(self._tool, given, QgsProcessingContext(), QgsProcessingFeedback())
            return survey.see_periods(stack, readings, accumulation_settings(own))

        radar = survey.or_refusal(see_radar) if paths.radar else None
        stack = None if radar is None else radar.value
        gauges = survey.or_refusal(see_gauges) if paths.gauges else None
        readings = None if gauges is None else gauges.value
        catchments, field = None, answers.get("ID_FIELD")
        if polygons is not None:
            if not field:
                field = self._once("names", rounds.catchments, polygons.names_field, feedback)
            catchments = survey.or_refusal(partial(see_catchments, polygons))
        terrain = survey.or_refusal(see_terrain) if paths.terrain else None
        period, periods = None, None
        if (stack if paths.radar else readings) is not None:
            period = fitting_period(() if stack is None else stack.periods, readings)
            periods = survey.or_refusal(partial(see_periods, period))
        seen, fields = Chosen(radar, gauges, catchments, terrain), polygons and polygons.fields
        return Survey(seen, period, fields or (), field or "", periods)

    def _seen(self, what: str, key: object, see: Callable[..., Any], *arguments: object) -> Any:
        """A refusal is kept too: it may have taken as long to reach."""
        from ...core.pipeline.preview.survey import or_refusal

        return self._once(what, key, or_refusal, partial(see, *arguments))

    def _once(self, what: str, key: object, make: Callable[..., Any], *arguments: object) -> Any:
        if what not in self._kept or self._kept[what][0] != key:
            self._kept[what] = key, make(*arguments)
        return self._kept[what][1]


class _Polygons:
    """A layer of the project by its id, or a file. Made on the main thread, and read on another."""

    def __init__(self, source: str) -> None:
        layer = QgsProject.instance().mapLayer(source)
        self._source, self._rivals = source, []
        if layer is None:
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(source, source.replace("\\", "/").split("/")[-1], "ogr", options)
            if "|" not in source:
                inner = (
                    QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(source)
                )
                self._rivals = list(dict.fromkeys(one.name() for one in inner))
        fits = isinstance(layer, QgsVectorLayer) and (
            layer.geometryType() == POLYGON
            or QgsWkbTypes.flatType(layer.wkbType()) == QgsWkbTypes.Type.GeometryCollection
        )
        self._features = Features(layer) if fits else None
        self._crs, self._file = layer_crs(layer) if fits else None, layer_file(layer)
        self.fields = layer.fields().names() if fits else []

    def names_field(self, feedback: Feedback) -> str:
        return "" if self._features is None else names_field(self._features, feedback)

    def see(self, field: str, crs: str | None, feedback: Feedback) -> InputPreview[Any]:
        from ...core.pipeline.preview.survey import see_catchments

        if len(self._rivals) > 1:
            text = tr(
                "{file} has several layers: {names}. Add the catchments to the map, and choose "
                "them with 'Layer'."
            )
            raise InputError(text.format(file=self._source, names=listing(self._rivals)))
        if self._features is None:
            text = tr("{file} holds no polygons. Choose a shapefile, a GeoPackage or the like.")
            raise InputError(text.format(file=self._source))
        features = self._features.read(QgsFeatureRequest(), feedback)
        layer = polygon_layer(self._features.name, self._crs, self.fields, features)
        known = field if field in self.fields else ""
        return see_catchments(layer._replace(file=self._file), known, crs, feedback)
