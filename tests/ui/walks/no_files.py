"""From a polygon and two dates to a hyetograph, in each country, by way of Get data."""

import json
from pathlib import Path

from driver import (
    HOME,
    canvas,
    click_map,
    iface,
    install,
    layer,
    menu_entries,
    panel,
    plotted,
    shoot,
    walk,
)
from qgis.core import QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtTest import QTest

CASES = json.loads((HOME / "cases.json").read_text())


def begin():
    iface.newProject()
    menu_entries()[0].trigger()
    panel().start.get_data.opener.setChecked(True)
    return panel().start


def get_the_rain(name):
    case, start = CASES[name], panel().start
    box = start.get_data
    yield box.go.isEnabled
    box.start.setDateTime(QDateTime.fromString(case["start"], Qt.DateFormat.ISODate))
    box.end.setDateTime(QDateTime.fromString(case["end"], Qt.DateFormat.ISODate))
    box.folder.setFilePath(str(HOME / "downloads"))
    box.go.click()
    yield lambda: not box.busy
    assert "100% of the span" in box.status.text() and "12 near" in box.status.text()
    yield from shoot(f"{name}-offer")
    box.go.click()
    yield lambda: not (box.busy or start.busy)
    yield from shoot(f"{name}-ready")
    assert start.answers.box.isHidden() and not start.verdict.shown.alarms
    start.folder.setFilePath(str(HOME / name))
    start.run.click()
    yield lambda: not start.job.running
    assert not start.job.messages.errors
    yield lambda: panel().series.isVisible() and plotted()
    yield from shoot(f"{name}-result")
    rows = list(layer("Catchment rain").getFeatures())
    assert len(rows) == len(panel().series.plot.series.end) == case["hours"]
    for row in rows:
        assert abs(row["radar_mm"] / case["radar_mm"] - 1) < 0.05, row.attributes()
        assert abs(row["depth_mm"] / case["radar_mm"] - 1.5) < 0.15, row.attributes()


def report(name):
    return next(Path(HOME, name).glob("*/report.html")).read_text("utf-8")


def germany_from_a_drawn_catchment():
    start = begin()
    west, south, east, north = CASES["RW"]["box"]
    assert not start.get_data.go.isEnabled()
    start.get_data.draw.click()
    yield from shoot("world")
    assert canvas.layers() == [layer("World map")]
    canvas.setExtent(QgsRectangle(west, south, east, north).buffered(0.05))
    for corner in ((west, south), (east, south), (east, north), (west, north)):
        click_map(QgsPointXY(*corner))
    yield from shoot("drawing")
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton)
    yield from get_the_rain("RW")
    page = report("RW")
    assert "CC BY 4.0" in page and "No gain is claimed" in page and "Gain over" not in page


def the_united_states_from_a_file():
    begin().cards.catchments.take([str(HOME / "MRMS.gpkg")])
    yield from get_the_rain("MRMS")
    page = report("MRMS")
    assert "Multi-Radar Multi-Sensor" in page and "Iowa Environmental Mesonet" in page
    assert "Gain over" in page and layer("Adjusted rain").width() < 400


walk([install, germany_from_a_drawn_catchment, the_united_states_from_a_file])
