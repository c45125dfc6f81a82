"""A new user's first session, on the sample and on simulated files."""

import csv
import gc
import shutil
import sys
import threading

import numpy
from driver import (
    HOME,
    canvas,
    click_map,
    controller,
    depths,
    iface,
    install,
    layer,
    main,
    menu_entry,
    notices,
    panel,
    plotted,
    project,
    settle,
    shoot,
    tool_dialog,
    walk,
)
from osgeo import gdal, ogr
from qgis import utils
from qgis.core import QgsApplication, QgsPointXY, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

before = {}


def hours_on_map(points):
    context = QgsVectorLayerTemporalContext()
    context.setLayer(points)
    where = points.temporalProperties().createFilterString(context, canvas.temporalRange())
    return {feature["start"].time().hour() for feature in points.getFeatures(where)}


def traces():
    """What the plugin could leave behind."""
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    return {
        "modules": [name for name in sys.modules if name.split(".")[0] == "arealrain"],
        "menu": [action.text() for action in iface.pluginMenu().actions() if action.text()],
        "toolbar": len(iface.pluginToolBar().actions()),
        "docks": len(main.findChildren(QDockWidget, "ArealRainPanel")),
        "map items": len(canvas.scene().items()),
        "provider": bool(QgsApplication.processingRegistry().providerById("arealrain")),
        "threads": [one.name for one in threading.enumerate() if "arealrain" in one.name],
        "time listeners": canvas.receivers(canvas.temporalRangeChanged),
    }


def install_the_zip():
    before.update(traces())
    yield from install()
    tools = QgsApplication.processingRegistry().providerById("arealrain").algorithms()
    assert all(not tool.icon().pixmap(16).isNull() for tool in tools) and len(tools) > 25
    assert not any(name.startswith("arealrain.core.io.stack") for name in sys.modules)


def one_click_gives_an_animated_map_and_a_hyetograph():
    menu_entry("Try with sample data").trigger()
    yield plotted
    assert panel().isVisible()
    assert list(panel().series.plot.series.columns["depth_mm"]) == depths("Whole basin")
    band = layer("Adjusted rain").renderer().usesBands()[0]
    yield lambda: layer("Adjusted rain").renderer().usesBands()[0] != band
    controller.pause()


def map_gauges_and_cursor_show_the_same_hour():
    plot = panel().series.plot
    at = QPoint(round(plot.x_of(plot.picture.span[0] + 2.5 * 3600)), plot.height() // 3)
    QTest.mouseClick(plot, Qt.MouseButton.LeftButton, pos=at)
    yield lambda: not canvas.isDrawing()
    assert canvas.temporalRange().begin().toString("HH:mm") == "14:00"
    assert layer("Adjusted rain").renderer().usesBands()[0] == 3
    assert hours_on_map(layer("Gauges used")) == hours_on_map(layer("Sample gauges")) == {14}
    assert plot.frame == (plot.series.start[2], plot.series.end[2])
    yield from shoot("sample")


def clicks_step_out_through_nested_catchments():
    [valley] = layer("Sample catchments").getFeatures("name = 'Headwaters'")
    for name in ("Headwaters", "Upper basin", "Whole basin"):
        click_map(valley.geometry().pointOnSurface().asPoint())
        yield plotted
        assert panel().series.names.currentText() == name
        assert list(panel().series.plot.series.columns["depth_mm"]) == depths(name)


def a_gauge_shows_its_readings_beside_the_radar():
    tab = panel().series
    tab.modes.button(1).click()
    gauge = layer("Gauges used").getFeature(7)
    yield plotted
    click_map(gauge.geometry().asPoint())
    yield plotted
    assert tab.plot.series.title == gauge["station"]
    first = {name: values[0] for name, values in tab.plot.series.columns.items()}
    assert (first["depth_mm"], first["radar_mm"]) == (gauge["gauge_mm"], gauge["radar_mm"])
    yield from shoot("panel-gauge", panel())


def a_cell_shows_its_range_and_the_raw_radar_and_is_saved():
    tab = panel().series
    tab.modes.button(2).click()
    click_map(QgsPointXY(350_000 + 40_500, 5_690_000 - 60_500))
    yield plotted
    yield from shoot("panel-cell", panel())
    for file in (HOME / "cell.png", HOME / "cell.csv"):
        tab.save(file)
        yield file.exists
    assert QImage(str(HOME / "cell.png")).width() > 1000
    rows = list(csv.DictReader((HOME / "cell.csv").read_text().splitlines()))
    assert (rows[0]["start"], rows[0]["end"]) == ("2024-06-01T12:00:00Z", "2024-06-01T13:00:00Z")
    for column, name in (("depth_mm", "Adjusted rain"), ("radar_mm", "Unadjusted rain")):
        truth = gdal.Open(layer(name).source()).ReadAsArray()[:, 60, 40]
        assert [float(row[column]) for row in rows] == [float(f"{one:.7g}") for one in truth]
    assert (
        float(rows[2]["depth_low_mm"])
        < float(rows[2]["depth_mm"])
        < float(rows[2]["depth_high_mm"])
    )


def a_reopened_project_still_plays():
    project.write(str(HOME / "project.qgz"))
    iface.newProject()
    yield lambda: panel().series.plot.series is None
    iface.addProject(str(HOME / "project.qgz"))
    assert controller.navigationMode() == type(controller).NavigationMode.Animated
    assert controller.temporalExtents().begin().toString("HH:mm") == "12:00"
    controller.setCurrentFrameNumber(4)
    yield lambda: layer("Adjusted rain").renderer().usesBands()[0] == 5
    assert hours_on_map(layer("Gauges used")) == {16}


def batch_outputs_are_styled():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    tool = QgsApplication.processingRegistry().createAlgorithmById("arealrain:catchmentrain")
    dialog = BatchAlgorithmDialog(tool, main)
    table = dialog.mainWidget()
    table.addRow()
    for row, name in enumerate(("Adjusted rain", "Unadjusted rain")):
        values = {
            "INPUT": project.mapLayersByName(name)[0].source(),
            "CATCHMENTS": layer("Sample catchments").source(),
            "OUTPUT": str(HOME / f"rain{row}.csv"),
            "OUTPUT_TOTALS": str(HOME / f"totals{row}.gpkg"),
        }
        for key, value in values.items():
            filler = table.tblParameters.cellWidget(0, table.parameter_to_column[key])
            filler.setRowValue(row, value, table.processing_context)
    table.checkLoadLayersOnCompletion.setChecked(True)
    known = set(project.mapLayers())
    dialog.runAlgorithm()
    yield lambda: project.count() == len(known) + 4
    new = [project.mapLayer(key) for key in project.mapLayers().keys() - known]
    assert [one.renderer().type() for one in new if one.isSpatial()] == ["RuleRenderer"] * 2
    dialog.close()


def own_files_are_imported_and_the_main_dialog_runs_as_it_opens():
    import processing
    from processing.core.ProcessingResults import resultsList

    iface.newProject()
    for tool, name, path in (
        ("gauges", "INPUT", "gauges.csv"),
        ("radar", "FOLDER", "folder"),
    ):
        given = {name: str(HOME / path), "OUTPUT": "TEMPORARY_OUTPUT"}
        processing.runAndLoadResults(f"arealrain:import{tool}", given)
        yield lambda: True
    iface.addVectorLayer(str(HOME / "catchments.gpkg"), "", "ogr")
    menu_entry("Radar to catchments…").trigger()
    dialog = tool_dialog()
    dialog.runButton().click()
    yield lambda: project.count() == 8 and plotted() and resultsList.getResults()
    assert layer("Adjusted rain").renderer().type() == "singlebandpseudocolor"
    assert layer("Catchment totals").renderer().type() == "RuleRenderer"
    assert {row["adjustment"] for row in layer("Catchment rain").getFeatures()} == {"adjusted"}
    assert panel().series.source.layer is layer("Catchment rain")
    names = {row["catchment"] for row in layer("Catchment rain").getFeatures()}
    assert panel().series.names.currentText() == max(names, key=lambda name: sum(depths(name)))
    span = controller.temporalExtents()
    assert span.begin().secsTo(span.end()) == 2 * controller.frameDuration().seconds() == 7200
    dialog.close()
    yield from shoot("imported")


def a_rerun_to_the_same_files_shows_the_new_numbers():
    import processing

    iface.newProject()
    given = {
        "FOLDER": str(HOME / "folder"),
        "CATCHMENTS": str(HOME / "catchments.gpkg"),
        "ID_FIELD": "name",
        "OUTPUT_RASTER": str(HOME / "again.tif"),
        "OUTPUT_TABLE": str(HOME / "again.gpkg"),
        "OUTPUT_TOTALS": str(HOME / "again_totals.gpkg"),
    }
    seen = []
    for gauges in ({}, {"GAUGES_FILE": str(HOME / "gauges.csv")}):
        processing.runAndLoadResults("arealrain:radartocatchments", {**given, **gauges})
        yield from settle()
        yield plotted
        series = panel().series.plot.series
        stored = ogr.Open(given["OUTPUT_TABLE"])
        rows = [row for row in stored.GetLayer() if row["catchment"] == series.title]
        assert list(series.columns["depth_mm"]) == [row["depth_mm"] for row in rows]
        seen.append(sum(row["depth_mm"] for row in rows))
        cell = gdal.Open(given["OUTPUT_RASTER"]).ReadAsArray()[0]
        [rain] = [one for one in project.mapLayers().values() if one.providerType() == "gdal"]
        assert rain.dataProvider().bandStatistics(1).maximumValue == numpy.nanmax(cell)
        assert rain.name() == ("Adjusted rain" if gauges else "Unadjusted rain")
        [total] = layer("Catchment totals").getFeatures(f"catchment = '{series.title}'")
        assert abs(total["depth_mm"] - seen[-1]) < 0.01
        del stored, rows
    assert seen[0] != seen[1]
    assert len(project.layerTreeRoot().children()) == 1
    yield from shoot("rerun")


def plots_follow_a_dark_theme():
    plot = panel().series.plot
    assert plot.picture.pixels[0, 0, :3].min() == 255
    QgsApplication.setUITheme("Night Mapping")
    panel().tabs.setCurrentWidget(panel().series)
    yield lambda: plot.picture.pixels[0, 0, :3].max() < 100
    yield from shoot("dark")


def updated():
    live = panel().live
    workers = live.duty.reader, live.duty.plotter, live.duty.plot.worker
    return not (live.task.running or any(worker.busy for worker in workers))


def live_follows_the_folder_and_shows_alarms_feeds_and_the_forecast():
    iface.newProject()
    gauges = project.addMapLayer(QgsVectorLayer(str(HOME / "gauges.csv"), "gauges"))
    live, duty = panel().live, panel().live.duty
    panel().tabs.setCurrentWidget(live)
    panel().start.cards.catchments.take([str(HOME / "catchments.gpkg")])
    panel().start.cards.radar.take([str(file) for file in (HOME / "folder").iterdir()])
    yield lambda: not panel().start.busy
    live.switch.click()
    live.dialog.runButton().click()
    assert "Store" in live.dialog.messageBar().currentItem().text()
    levels = "yellow: 0.5 mm in 1 h, red: 6 mm in 1 h"
    given = {"STORE": str(HOME / "store"), "THRESHOLDS": levels, "ALARM_PROGRAM": "true secret"}
    live.dialog.setParameters({**given, "GAUGES": gauges.id(), "PERIOD": 60})
    live.dialog.runButton().click()
    yield updated
    assert layer("Live rain").bandCount() == 2, live.status.text()
    assert "secret" not in project.readEntry("arealrain", "live_parameters")[0]
    assert [one.name() for one in canvas.layers()][:2] == ["gauges", "Live catchments"]
    assert live.timer.isActive() and duty.banner.word == "fault"
    assert any("yellow" in text for _, text in notices()) and duty.tray.isVisible()
    shutil.copytree(HOME / "later", HOME, dirs_exist_ok=True)
    live.timer.timeout.emit()
    yield updated
    assert layer("Live rain").bandCount() == 3

    def on_the_map():
        names = "Live rain", "Live rain, running period", "Live forecast"
        now = canvas.temporalRange()
        return [
            one.temporalProperties().isVisibleInTemporalRange(now)
            and not one.customProperty("arealrain/hidden")
            for one in map(layer, names)
        ]

    assert on_the_map() == [False, True, False]
    assert {row["adjustment"] for row in layer("Live catchment rain").getFeatures()} == {"adjusted"}
    assert live.verdict.shown.word == "none", live.verdict.shown.lines()
    yield from shoot("live")
    item = duty.alarms.topLevelItem(1)
    duty.alarms.itemClicked.emit(item, 0)
    yield updated
    assert duty.plot.series.title == item.text(0)
    assert duty.plot.series.end.max() == duty.plot.series.now + 7200
    assert "red (6 mm / 1 h)" in duty.outlook.text()
    duty.ahead.click()
    yield lambda: on_the_map() == [False, False, True]
    canvas.temporalController().pause()
    yield from shoot("live-ahead")
    duty.banner.read_at -= 3600
    duty.banner.refresh()
    assert "Radar: 60 min old" in duty.banner.ages.text() and "silent" in duty.banner.ages.text()


def live_raises_a_fault_once_and_says_when_an_update_fails():
    live, file = panel().live, HOME / "gauges.csv"
    rows = list(csv.DictReader(file.read_text().splitlines()))
    with file.open("w") as table:
        writer = csv.DictWriter(table, rows[0])
        writer.writeheader()
        writer.writerows({**row, "depth_mm": 25.4 * float(row["depth_mm"])} for row in rows)
    panel().tabs.setCurrentWidget(live)
    for expected in (1, 0):
        iface.messageBar().clearWidgets()
        live.timer.timeout.emit()
        yield updated
        yield from shoot("live-fault")
        assert live.verdict.shown.word == "fault"
        assert sum("set aside" in text for _, text in notices()) == expected
    (HOME / "catchments.gpkg").rename(HOME / "unplugged")
    live.timer.timeout.emit()
    yield updated
    assert "out of date" in live.status.text() and live.timer.isActive()


def live_runs_on_gauges_alone():
    iface.newProject()
    (HOME / "unplugged").rename(HOME / "catchments.gpkg")
    files = {"GAUGES_FILE": "later/gauges.csv", "CATCHMENTS": "catchments.gpkg", "STORE": "alone"}
    live, given = panel().live, {name: str(HOME / file) for name, file in files.items()}
    live.start({**given, "THRESHOLDS": "90 mm in 1 h"})
    yield updated
    assert {row["adjustment"] for row in layer("Live catchment rain").getFeatures()} == {
        "gauges_only"
    }
    assert (live.duty.banner.word, live.duty.banner.ages.text()[:7]) == ("none", "Gauges:")
    assert "no forecast" in live.duty.outlook.text()
    yield from shoot("live-gauges")
    live.switch.click()
    assert live.duty.banner.word == "doubt"


def an_example_model_opens_in_the_designer():
    from processing.gui.ProviderActions import ProviderContextMenuActions

    [action] = [x for x in ProviderContextMenuActions.actions if "Model Designer" in str(x.name)]
    model = QgsApplication.processingRegistry().providerById("arealrainexamples").algorithms()[0]
    action.setData(model, None)
    assert action.isEnabled()
    action.execute()
    [designer] = [
        x for x in QApplication.topLevelWidgets() if isinstance(x, QgsModelDesignerDialog)
    ]
    yield from shoot("designer", designer)
    assert designer.isVisible()
    assert designer.model().childAlgorithms().keys() == model.childAlgorithms().keys()
    designer.close()


def unloading_in_mid_run_leaves_nothing_and_reloading_works():
    count = len(QgsApplication.processingRegistry().providerById("arealrain").algorithms())
    menu_entry("Try with sample data").trigger()
    yield QgsApplication.taskManager().countActiveTasks
    assert utils.unloadPlugin("arealrain")
    iface.newProject()
    yield lambda: not QgsApplication.taskManager().countActiveTasks()
    assert traces() == before, (traces(), before)
    assert utils.loadPlugin("arealrain") and utils.startPlugin("arealrain")
    assert len(QgsApplication.processingRegistry().providerById("arealrain").algorithms()) == count
    assert menu_entry("Try with sample data").isEnabled()


walk(
    [
        install_the_zip,
        one_click_gives_an_animated_map_and_a_hyetograph,
        map_gauges_and_cursor_show_the_same_hour,
        clicks_step_out_through_nested_catchments,
        a_gauge_shows_its_readings_beside_the_radar,
        a_cell_shows_its_range_and_the_raw_radar_and_is_saved,
        a_reopened_project_still_plays,
        batch_outputs_are_styled,
        own_files_are_imported_and_the_main_dialog_runs_as_it_opens,
        a_rerun_to_the_same_files_shows_the_new_numbers,
        live_follows_the_folder_and_shows_alarms_feeds_and_the_forecast,
        live_raises_a_fault_once_and_says_when_an_update_fails,
        live_runs_on_gauges_alone,
        an_example_model_opens_in_the_designer,
        plots_follow_a_dark_theme,
        unloading_in_mid_run_leaves_nothing_and_reloading_works,
    ]
)
