"""What the map and its legend say."""

from datetime import datetime

from qgis.core import (
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsLayerTreeModel,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from arealrain.core.model.periods import to_seconds
from arealrain.core.model.table import Shapes, Table
from arealrain.ui.map import map_time
from arealrain.ui.map.playback import play, show_frame
from arealrain.ui.shared.zone_box import ZoneBox
from arealrain.ui.styles.styling import as_outlines, style
from support.builders import at, field
from support.maps import stack_layer, table_layer


def labels(*layers):
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(400, 400))
    settings.setExtent(layers[0].extent())
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    placed = job.takeLabelingResults()
    return [one.labelText for one in placed.labelsWithinRect(settings.extent())]


def test_a_catchment_has_one_label_with_or_without_its_total(project, tmp_path):
    box = QgsGeometry.collectGeometry([QgsGeometry.fromRect(QgsRectangle(0, 0, 9000, 9000))])
    columns = {"catchment": str, "start": datetime, "end": datetime, "depth_mm": float}
    row = "Brook", at(0), at(60), 12.0, bytes(box.asWkb())
    table = Table(columns, [row], Shapes("MultiPolygon", "EPSG:3857"))
    totals = table_layer(tmp_path / "totals.gpkg", table)
    style(totals)
    outlines = as_outlines(totals)
    assert labels(outlines) == ["Brook"]
    assert labels(outlines, totals) == ["Brook\n12.0 mm"]


def test_the_legend_gives_the_time_of_the_band_that_is_shown(project, canvas, tmp_path):
    fields = [field([[n]], start=60 * n, end=60 * n + 60) for n in range(3)]
    layer = project.addMapLayer(stack_layer(tmp_path / "rain.tif", fields))
    model, node = (
        QgsLayerTreeModel(project.layerTreeRoot()),
        project.layerTreeRoot().findLayer(layer),
    )
    style(layer)
    play(layer, canvas)
    for minute, text in (
        (70, "2024-06-01 13:00\N{EN DASH}14:00 UTC"),
        (130, "14:00\N{EN DASH}15:00 UTC"),
    ):
        map_time.go_to(canvas, to_seconds(at(minute)))
        show_frame(layer, canvas)
        assert model.layerLegendNodes(node)[0].data(0).endswith(text)


def test_a_zone_is_kept_and_an_unknown_one_gives_way(qgis):
    box = ZoneBox()
    box.choose("Europe/Berlin")
    box.choose("Berlin")
    assert (box.currentText(), str(ZoneBox().zone)) == ("Europe/Berlin", "Europe/Berlin")
    box.choose("UTC")
