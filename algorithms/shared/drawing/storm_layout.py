"""The storm report as a print layout: its first page with the map, and the map's files."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ....core.io.stack.write import write_stack_file
from ....core.io.tables.write import write_table_file
from ....core.model.field import Stack
from ....core.pipeline.storm_report import StormPages
from ....core.radar.gridding.target_grid import utm_crs
from ....core.support.errors import OutputError
from ....core.support.text import tr
from ....core.version import VERSION
from . import scales, symbols
from .sheets import BOTTOM, GREY, LEFT, WIDTH, Sheets, font, literal, text_format

_ENDINGS = (".gauges.gpkg", ".catchments.gpkg", ".rain.tif")
_PAPERS = {"none": "#e9f6ee", "unchecked": "#f0f2f5", "doubt": "#fff5e0", "fault": "#fdeaea"}
_LEGEND_WIDTH, _LEAST_MAP_HEIGHT, _MOST_MAP_HEIGHT = 38, 100, 185
_LEAST_CELLS = 12
_WETTEST_NAMED, _NAMED_GAUGES = 10, 25


def layer_stem(pdf: Path, in_use: set[str]) -> str:
    """How the map's files beside a PDF begin. An earlier layout keeps those that it shows."""
    stems = (f"{pdf.name}.{n}" if n > 1 else pdf.name for n in count(1))
    return next(stem for stem in stems if not any(stem + end in in_use for end in _ENDINGS))


def write_layers(stem: Path, pages: StormPages, metadata: Mapping[str, str]) -> None:
    gauges, catchments, rain = (Path(f"{stem}{ending}") for ending in _ENDINGS)
    write_table_file(gauges, pages.gauges, metadata)
    write_table_file(catchments, pages.catchments, metadata)
    write_stack_file(rain, Stack.of([pages.total]), metadata)


def export_pdf(pages: StormPages, stem: Path, pdf: Path) -> None:
    """In a project of its own, which lets go of the files afterwards."""
    project = QgsProject()
    try:
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi, settings.appendGeoreference = 200, False
        settings.textRenderFormat = _as_text()
        metadata = project.metadata()
        metadata.setTitle(pages.page.title)
        project.setMetadata(metadata)
        exporter = QgsLayoutExporter(add_layout(project, pages, stem))
        if exporter.exportToPdf(str(pdf), settings) != QgsLayoutExporter.ExportResult.Success:
            raise OutputError(
                tr("Cannot write {file}. Choose another folder.").format(file=pdf.name)
            )
    finally:
        project.clear()
        sip.delete(project)


def _as_text() -> Any:
    """So that the PDF can be searched. The enum has moved, and was renamed."""
    from qgis.core import Qgis, QgsRenderContext

    if hasattr(Qgis, "TextRenderFormat"):
        return Qgis.TextRenderFormat.AlwaysText
    return QgsRenderContext.TextRenderFormat.TextFormatAlwaysText


def add_layout(project: QgsProject, pages: StormPages, stem: Path) -> QgsPrintLayout:
    """With the map's layers, in a group that is switched off. An earlier layout stays as it is."""
    page, manager, sheets = pages.page, project.layoutManager(), Sheets(project)
    names = (f"{page.title} {n}" if n > 1 else page.title for n in count(1))
    sheets.layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    layers = _layers(stem)
    group = project.layerTreeRoot().addGroup(sheets.layout.name())
    for layer in layers:
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)

    sheets.write(page.title, 20, True)
    sheets.write(pages.subtitle, 11)
    sheets.y += 2
    for n, line in enumerate(page.verdict):
        sheets.write(line, 10.5, not n, paper="#eaf3fb")
    if (found := page.found) is not None:
        sheets.y += 2
        for n, line in enumerate(found.lines()):
            sheets.write(line, 9, not n, paper=_PAPERS[found.word])
    sheets.y += 3
    _add_map(sheets, layers, pages)
    for text in (pages.caption, *page.credits):
        sheets.note(text)
    sheets.flow(page.blocks)
    numbers = "[% @layout_page %] / [% @layout_numpages %]"
    footer = "  ·  ".join([literal(page.title), f"Areal Rain {VERSION}", numbers])
    for number in range(sheets.layout.pageCollection().pageCount()):
        sheets.put(sheets.label(footer, 7, colour=GREY), LEFT, BOTTOM + 5, WIDTH, 5, page=number)
    sheets.layout.undoStack().stack().clear()
    manager.addLayout(sheets.layout)
    return sheets.layout


def _layers(stem: Path) -> list[QgsMapLayer]:
    """The gauges if there are any, the catchments and the rain."""
    files = [f"{stem}{ending}" for ending in _ENDINGS]
    gauges = QgsVectorLayer(files[0], tr("Gauges"))
    catchments = QgsVectorLayer(files[1], tr("Catchments"))
    symbols.outline(catchments)
    if catchments.featureCount() <= symbols.FEW_POLYGONS:
        symbols.label(catchments, '"catchment"', bold=True, priority='max(11 - "rank", 5)')
    else:
        wettest = f'"rank" <= {_WETTEST_NAMED}'
        look = {"style": "no", "outline_color": symbols.ALARM, "outline_width": "0.5"}
        rules = [
            (tr("all"), "", catchments.renderer().symbol().clone()),
            (
                tr("the {count} wettest").format(count=_WETTEST_NAMED),
                wettest,
                QgsFillSymbol.createSimple(look),
            ),
        ]
        catchments.setRenderer(symbols.by_rules(rules))
        catchments.renderer().setUsingSymbolLevels(True)
        rules[1][2].symbolLayer(0).setRenderingPass(1)
        symbols.label(
            catchments, f'if({wettest}, "catchment", NULL)', 7, True, priority='11 - "rank"'
        )
    used, unused = symbols.marker(scales.CLEAR), symbols.marker(symbols.ALARM, "cross_fill")
    gauges.setRenderer(
        symbols.by_rules([(tr("used"), '"used"', used), (tr("never used"), "ELSE", unused)])
    )
    if gauges.featureCount() <= _NAMED_GAUGES:
        symbols.label(gauges, '"station"', points=6.5)
    rain = QgsRasterLayer(files[2], tr("Total rain"))
    return [gauges, catchments, rain][not gauges.featureCount() :]


def _add_map(sheets: Sheets, layers: list[Any], pages: StormPages) -> None:
    *_, catchments, rain = layers
    project = sheets.layout.project()

    def box(layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
        return QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(
            layer.extent()
        )

    # In the UTM zone of the catchments, north is up and the scale bar is true.
    centre = box(catchments, QgsCoordinateReferenceSystem("EPSG:4326")).center()
    crs = QgsCoordinateReferenceSystem(utm_crs(centre.x(), centre.y()))
    view, least = box(catchments, crs), 1000 * _LEAST_CELLS * max(pages.total.grid.cell_km())
    view.scale(1.2)
    view.combineExtentWith(QgsRectangle.fromCenterAndSize(view.center(), least, least))

    sheets.make_room(_LEAST_MAP_HEIGHT + 12)
    width, height = WIDTH - _LEGEND_WIDTH, min(BOTTOM - sheets.y - 12, _MOST_MAP_HEIGHT)
    item = QgsLayoutItemMap(sheets.layout)
    sheets.put(item, LEFT, sheets.y, width, height)
    item.setCrs(crs)
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.setFrameEnabled(True)
    item.zoomToExtent(view)
    seen = QgsCoordinateTransform(crs, rain.crs(), project).transformBoundingBox(item.extent())
    grid, values = pages.total.grid, pages.total.values
    rows = (grid.y >= seen.yMinimum()) & (grid.y <= seen.yMaximum())
    cols = (grid.x >= seen.xMinimum()) & (grid.x <= seen.xMaximum())
    shown = values[np.ix_(rows, cols)]
    low, high = (float(f.reduce(shown, None, initial=np.nan)) for f in (np.fmin, np.fmax))
    symbols.shade(rain, scales.even(low, high, scales.RAIN, "mm"), "#b4b9be")
    _add_legend(sheets, item, layers)
    _add_scale_bar(sheets, item, height)
    sheets.y += height + 1.5


def _add_legend(sheets: Sheets, shown: QgsLayoutItemMap, layers: list[QgsMapLayer]) -> None:
    legend = QgsLayoutItemLegend(sheets.layout)
    legend.setLinkedMap(shown)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in reversed(layers):
        node = root.addLayer(layer)
        if isinstance(layer, QgsRasterLayer):  # without the band's name
            entries = len(legend.model().layerLegendNodes(node))
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, entries)))
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Subgroup)
            legend.model().refreshLayerLegend(node)
    for part, bold in (
        (QgsLegendStyle.Style.Subgroup, True),
        (QgsLegendStyle.Style.SymbolLabel, False),
    ):
        if hasattr(QgsLegendStyle, "setTextFormat"):  # from QGIS 3.30
            legend.rstyle(part).setTextFormat(text_format(8, bold))
        else:
            legend.setStyleFont(part, font(8, bold))
    legend.setSymbolWidth(5)
    legend.setSymbolHeight(3.5)
    sheets.put(legend, LEFT + WIDTH - _LEGEND_WIDTH + 1, sheets.y, _LEGEND_WIDTH - 1, 90)


def _add_scale_bar(sheets: Sheets, shown: QgsLayoutItemMap, height: float) -> None:
    bar = QgsLayoutItemScaleBar(sheets.layout)
    bar.setLinkedMap(shown)
    bar.applyDefaultSettings()
    bar.applyDefaultSize(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_format(8))
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 200))
    sheets.put(bar, LEFT + 2, sheets.y + height - 10)
    bar.resizeToMinimumWidth()
    bar.update()
