"""Get data by itself: its question before a large download, its Cancel and its failures."""

from dataclasses import replace

import pytest
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMessageBox

from arealrain.algorithms.shared.host.compat import to_qt
from arealrain.core.io.download.declarations import utc
from arealrain.ui.start.get_data import GetData
from support.services import GERMAN, HOUR

END = utc(2021, 8, 23, 8, 50)


@pytest.fixture
def box(project, services, tmp_path):
    services.add_month([END])
    services.add_month([END], radklim=True)
    box = GetData(None)
    box.use(GERMAN)
    box.start.setDateTime(to_qt(END - HOUR))
    box.end.setDateTime(to_qt(END))
    box.gauges.setCurrentIndex(2)
    box.folder.setFilePath(str(tmp_path))
    box.got = []
    box.downloaded.connect(box.got.append)
    assert not services.asked
    yield box
    box.release()


def press(box, until=lambda: False):
    box.go.click()
    while box.busy and not until():
        QTest.qWait(10)


def test_a_large_download_is_asked_about_and_the_chosen_product_comes(box, services, monkeypatch):
    answers = [QMessageBox.StandardButton.No, QMessageBox.StandardButton.Yes]
    monkeypatch.setattr(QMessageBox, "question", lambda *_: answers.pop(0))
    box._settings = replace(box._settings, max_mb=0)
    press(box)
    assert box.radars.count() == 2 and "MB to fetch" in box.status.text()
    box.radars.setCurrentIndex(1)
    press(box)
    assert not services.fetched(".tar")
    press(box)
    assert box.got[0].radar.parent.name.startswith("dwd-rw") and not answers


def test_a_failure_and_cancel_leave_the_button_ready_to_try_again(box, services):
    services.faults[".tar"] = [503] * 4 + ["stall"]
    press(box)
    press(box)
    assert "status 503" in box.status.text() and box.go.text() == "Download"
    press(box, services.stalled.is_set)
    assert box.go.text() == "Cancel"
    press(box)
    assert "Cancelled" in box.status.text() and not box.got
    press(box)
    assert len(box.got) == 1


def test_other_dates_outdate_the_offer(box):
    press(box)
    box.end.setDateTime(to_qt(END - 2 * HOUR))
    assert box.go.text() == "Find data"
    press(box)
    assert "must be before" in box.status.text()
