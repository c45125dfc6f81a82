"""A file is read by pointing alone, from the Start tab and from Import gauges."""

import json
import time
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from arealrain.core.io.gauges.settings import GaugeFileSettings
from arealrain.ui.results.notices import Notices
from arealrain.ui.start.layout_dialog import LayoutDialog, offer_pointing
from arealrain.ui.start.tab import StartTab
from support.gauge_files import CLEAN, assert_clean, read, write
from support.qgis_session import rows

LEFT = Qt.MouseButton.LeftButton
SAMPLES = Path(__file__).parents[2] / "core/io/gauges/agencies/samples"
MARKS = ["Station", "Lat or y", "Lon or x", *["Time"] * 4, "", "Rain"]


@pytest.fixture
def file(tmp_path):
    """No header, a battery's voltage beside the rain, and a trial with a watering can first."""
    cells = [[n, y, x, *end.timetuple()[:4], 12.7, mm] for n, x, y, _, end, mm in CLEAN]
    trial = [*cells[0][:6], 21, 12.8, 30.0]
    return write(tmp_path / "logger.txt", [["Logger export"], trial, *cells], ";")


@pytest.fixture
def layout(tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "own"), ""))
    return tmp_path / "own.json"


def rest(widget):
    deadline = time.monotonic() + 120
    while widget.busy:
        assert time.monotonic() < deadline
        QTest.qWait(20)
    QTest.qWait(1)


def marks(dialog):
    table = dialog.table
    labels = (table.horizontalHeaderItem(at).text()[:-2] for at in range(table.columnCount()))
    return ["" if label.isdigit() else label for label in labels]


def mark(dialog, place, label):
    header, menu = dialog.table.horizontalHeader(), dialog.table.menu
    dialog.table.scrollTo(dialog.table.model().index(0, place))
    middle = header.sectionViewportPosition(place) + header.sectionSize(place) // 2
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(middle, 5))
    [action] = (action for action in menu.actions() if action.text() == label)
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


def point(dialog):
    rest(dialog)
    assert not dialog.save.isEnabled()
    table = dialog.table
    QTest.mouseClick(table.viewport(), LEFT, pos=table.visualItemRect(table.item(2, 0)).center())
    rest(dialog)
    for place, label in enumerate(MARKS):
        if label:
            mark(dialog, place, label)
    rest(dialog)
    dialog.answers.confirm.click()  # the CRS, for which WGS 84 is offered
    rest(dialog)
    assert marks(dialog) == MARKS
    assert dialog.total.text() == "16.4 mm in 8 readings. Stations: 2."
    assert [dialog.readings.table.item(2, at).text() for at in range(4)] == [
        *("007", "2021-08-23 23:00", "2021-08-24 00:00", "12.6")
    ]
    assert [mm for *_, mm in dialog.readings.plot.bars] == [0, 1.2, 12.6, 0]


def test_from_the_start_tab_a_file_without_a_header_is_read_by_pointing(project, file, layout):
    bar = QgsMessageBar()
    notices = Notices(bar, bar)
    tab = StartTab(notices)
    tab.show()
    assert not tab.point.isVisible()
    tab.cards.gauges.take([str(file)])
    rest(tab)
    assert not tab.cards.gauges.facts()
    tab.point.click()
    dialog = tab.findChild(LayoutDialog)
    point(dialog)
    dialog.grab().save(str(layout.with_name("pointing.png")))
    dialog.save.click()
    rest(tab)
    assert "2, with 8 readings" in tab.cards.gauges.facts()
    assert tab.answers.given() == {"GAUGES_LAYOUT": str(layout)}
    assert json.loads(layout.read_text())["settings"]["time_field"] == "4+5+6+7"
    assert_clean(read(file, layout=str(layout))[0])
    tab.release()
    notices.release()


def test_from_import_gauges_the_layout_takes_the_settings_place(project, run_tool, file, layout):
    tool = QgsApplication.processingRegistry().algorithmById("arealrain:importgauges")
    tool.provider().importer_made.connect(offer_pointing)
    importer = tool.createCustomParametersWidget(None)
    tool.provider().importer_made.disconnect(offer_pointing)
    importer.show()
    button = importer.findChild(QPushButton, "point")
    button.click()
    assert importer.findChild(LayoutDialog) is None  # there is no file yet
    importer.setParameters({"INPUT": str(file), "VALUE_FIELD": "8"})
    button.click()
    dialog = importer.findChild(LayoutDialog)
    rest(dialog)
    mark(dialog, 7, "None of these")
    point(dialog)
    dialog.save.click()
    given = importer.mainWidget().createProcessingParameters()
    importer.grab().save(str(layout.with_name("importer.png")))
    assert (given["LAYOUT"], given["VALUE_FIELD"]) == (str(layout), "")
    made = rows(run_tool("importgauges", **{**given, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"])
    assert [row["depth_mm"] for row in made] == [row[-1] for row in CLEAN]
    importer.close()


@pytest.mark.parametrize(
    ("name", "first", "marked", "total"),
    [
        ("etmgeg_999.txt", 53, {1: "Time", 22: "Rain"}, "70.8 mm"),
        ("davis_weatherlink.txt", 3, {0: "Time", 1: "Time", 7: "Rain"}, "0.2 mm"),
        ("fews_pi.xml", 1, {0: "Station"}, "1.6 mm"),
    ],
)
def test_our_guess_is_the_starting_point(project, tmp_path, name, first, marked, total):
    dialog = LayoutDialog(None, [str(SAMPLES / name)], GaugeFileSettings())
    dialog.show()
    rest(dialog)
    dialog.grab().save(str(tmp_path / "guess.png"))
    assert dialog.preview.head.first == first
    assert {at: marks(dialog)[at] for at in marked} == marked
    assert dialog.total.text().startswith(total)
    dialog.reject()


def test_a_file_that_is_no_table_gets_its_message(project, tmp_path):
    (tmp_path / "a.txt").write_text("Nothing here.\n")
    dialog = LayoutDialog(None, [str(tmp_path / "a.txt")], GaugeFileSettings())
    rest(dialog)
    assert "holds no table" in dialog.remarks.text()
    assert not dialog.save.isEnabled()
    dialog.reject()
