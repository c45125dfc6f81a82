"""From real files, as they are, to a hyetograph by way of the Start tab."""

import os
from pathlib import Path

from driver import (
    HOME,
    canvas,
    depths,
    drop,
    iface,
    install,
    layer,
    menu_entries,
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
from qgis import core
from qgis.core import Qgis, QgsApplication
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTextEdit

DATA = Path(os.environ["AREALRAIN_DATA"])
GOTHENBURG = DATA / "gothenburg"
totals = {}


def begin(radar, gauges, catchments):
    iface.newProject()
    iface.messageBar().clearWidgets()
    menu_entries()[0].trigger()
    start = panel().start
    assert start.isVisible()
    start.page.ensureVisible(0, 0)
    for card, paths in zip(start.cards, ([radar], gauges, [catchments])):
        drop(card, *paths) if paths else card.take([])
    yield lambda: not start.busy


def history():
    if hasattr(QgsGui, "historyProviderRegistry"):
        entries = QgsGui.historyProviderRegistry().queryEntries()
        return [one.entry["python_command"] for one in entries]
    from processing.core.ProcessingLog import ProcessingLog

    return [one.text for one in ProcessingLog.getLogEntries()]


def run():
    start, runs = panel().start, len(history())
    assert start.run.isEnabled(), start.status.text()
    start.run.click()
    yield lambda: not start.job.running
    assert not start.job.messages.errors
    yield lambda: panel().series.isVisible() and plotted()
    yield from settle()
    assert len(history()) == runs + 1


def more_settings():
    """What the dialog would run with."""
    panel().start.more.click()
    dialog = tool_dialog()
    values = dialog.mainWidget().createProcessingParameters()
    dialog.close()
    given = panel().start.answers.settings.values()
    assert {name: values[name] for name in given} == given, (values, given)
    return values


def ends_as_the_sample_does(*switched_on):
    group = project.layerTreeRoot().children()[0]
    assert group.name().startswith("Areal Rain results")
    assert [one.name() for one in canvas.layers()] == list(switched_on)
    [table] = [node.layer() for node in group.findLayers() if node.name() == "Catchment rain"]
    by_name, by_end = {}, {}
    for row in table.getFeatures("depth_mm IS NOT NULL"):
        by_name[row["catchment"]] = by_name.get(row["catchment"], 0) + row["depth_mm"]
        by_end[row["end"]] = by_end.get(row["end"], 0) + row["depth_mm"]
    assert panel().series.source.layer is table
    assert panel().series.plot.series.title == max(by_name, key=by_name.get)
    if len(by_end) > 1:
        clock = "yyyy-MM-dd HH:mm"
        wettest = max(by_end, key=by_end.get)
        assert canvas.temporalRange().end().toString(clock) == wettest.toString(clock)
    lines = canvas.layers()[-2]
    box, view = (
        canvas.mapSettings().layerExtentToOutputExtent(lines, lines.extent()),
        canvas.extent(),
    )
    assert view.contains(box)
    assert max(box.width() / view.width(), box.height() / view.height()) > 0.4
    assert lines.renderer().symbol().symbolLayer(0).brushStyle() == Qt.BrushStyle.NoBrush


def the_menu_begins_with_the_start_tab():
    menu_entries()[0].trigger()
    yield from shoot("start-empty")
    assert panel().start.isVisible() and not panel().start.run.isEnabled()


def germany_asks_once_for_all_that_its_files_leave_open():
    folder = DATA / "germany"
    gauges = folder / "radolan_rain_gauge_data.csv"
    mulde = DATA / "catchments" / "freiberger_mulde.shp"
    yield from begin(folder / "radolan_ry_data_compressed.nc", [gauges], mulde)
    start = panel().start
    yield from shoot("germany-asked")
    assert not start.answers.confirm.visibleRegion().isEmpty()
    assert not start.run.isEnabled()
    assert set(start.answers.questions.widgets) == {"CRS", "QUANTITY", "TIME_LABEL", "GAUGES_STEP"}
    start.answers.confirm.click()
    yield lambda: not start.busy
    yield from shoot("germany-checked")
    settings = start.answers.settings.values()
    assert (settings["PERIOD"], settings["OFFSET"], settings["ID_FIELD"]) == (60, 50, "NAME")
    assert "2021-08-23 08:50 to 09:50 UTC" in start.cards.radar.facts()
    assert "2021-08-23 08:50 to 09:50 UTC" in start.cards.gauges.facts()
    assert len(start.map.sketch.gauges) == 1142
    assert start.verdict.shown.word == "none", start.verdict.shown.lines()
    values = more_settings()
    assert (values["GAUGES_FILE"], values["CATCHMENTS"]) == (str(gauges), str(mulde)), values
    assert "radolan_ry" in values["RADAR"]
    yield from run()
    yield from shoot("germany-result")
    ends_as_the_sample_does("Gauges used", "Catchments", "Adjusted rain")
    assert layer("Catchment rain").featureCount() == 430
    assert notices()[0][0] == Qgis.MessageLevel.Success


def the_history_repeats_the_run():
    import processing

    [command] = history()
    again = eval(command, {**vars(core), "processing": processing})["OUTPUT_TABLE"]
    first, second = (
        [row["depth_mm"] for row in x.getFeatures()] for x in (layer("Catchment rain"), again)
    )
    assert first == second and max(first) > 1
    yield lambda: True


def helchteren_runs_from_a_folder_of_polar_volumes():
    yield from begin(DATA / "polar" / "helchteren", [], HOME / "limburg.geojson")
    yield from shoot("helchteren-checked")
    assert not panel().start.answers.questions.widgets
    yield from run()
    yield from shoot("helchteren-result")
    ends_as_the_sample_does("Catchments", "Unadjusted rain")
    assert len(panel().series.plot.series.end) > 3


def gothenburg_needs_no_answer():
    gauges = sorted(GOTHENBURG.glob("*gauge*.nc"))
    yield from begin(GOTHENBURG / "openmrg_rad_8d.nc", gauges, HOME / "gothenburg.geojson")
    start = panel().start
    yield from shoot("gothenburg-checked")
    assert not start.answers.questions.widgets
    assert start.verdict.shown.word == "none", start.verdict.shown.lines()
    values = more_settings()
    assert values["GAUGES_FILES"] == list(map(str, gauges)), values
    assert "openmrg_rad" in values["RADAR"]
    yield from run()
    yield from shoot("gothenburg-result")
    ends_as_the_sample_does("Gauges used", "Catchments", "Adjusted rain")
    totals["right"] = depths("Centre")
    assert len(totals["right"]) == 192


def gauges_in_local_time_are_mended_by_one_click():
    local = HOME / "gauges_local_time.csv"
    yield from begin(GOTHENBURG / "openmrg_rad_8d.nc", [local], HOME / "gothenburg.geojson")
    start = panel().start
    yield from shoot("local-time-found")
    assert any("taken as UTC" in fact for fact in start.cards.gauges.facts())
    assert start.verdict.shown.word == "fault"
    start.verdict.remedies[start.verdict.shown.alarms[0].code].click()
    yield lambda: not start.busy
    yield from shoot("local-time-mended")
    assert start.verdict.shown.word == "none", start.verdict.shown.lines()
    yield from run()
    mended, right = (
        [depth or 0 for depth in series] for series in (depths("Centre"), totals["right"])
    )
    assert mended.index(max(mended)) == right.index(max(right))
    assert abs(sum(mended) / sum(right) - 1) < 0.02


def files_dragged_into_qgis_fill_the_main_dialog_whose_fault_reaches_the_message_bar():
    iface.newProject()
    iface.addRasterLayer(f'NETCDF:"{GOTHENBURG / "openmrg_rad_8d.nc"}":R', "radar")
    iface.addVectorLayer(str(HOME / "gothenburg.geojson"), "", "ogr")
    iface.addVectorLayer(str(HOME / "gauges_local_time.csv"), "", "ogr")
    menu_entry("Radar to catchments…").trigger()
    dialog = tool_dialog()
    dialog.resize(900, 860)
    yield from shoot("dialog", dialog)
    dialog.runButton().click()
    yield lambda: not QgsApplication.taskManager().countActiveTasks()
    yield lambda: notices() and "Stopped" in notices()[0][1]
    yield from shoot("dialog-stopped", dialog)
    assert "Clock offset" in dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert notices()[0][0] == Qgis.MessageLevel.Critical
    dialog.setParameters({"STOP_AT": 0})
    dialog.showParameters()
    dialog.runButton().click()
    yield plotted
    dialog.close()
    yield from shoot("dialog-result")
    ends_as_the_sample_does("Gauges used", "Catchments", "Adjusted rain")
    level, text = notices()[0]
    assert level == Qgis.MessageLevel.Critical and "Do not use this result" in text


walk(
    [
        install,
        the_menu_begins_with_the_start_tab,
        germany_asks_once_for_all_that_its_files_leave_open,
        the_history_repeats_the_run,
        helchteren_runs_from_a_folder_of_polar_volumes,
        gothenburg_needs_no_answer,
        gauges_in_local_time_are_mended_by_one_click,
        files_dragged_into_qgis_fill_the_main_dialog_whose_fault_reaches_the_message_bar,
    ]
)
