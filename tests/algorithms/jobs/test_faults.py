"""Under default settings no tool writes a result that is known to be wrong, or passes one on."""

import time
from dataclasses import replace

import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingException,
    QgsProcessingMultiStepFeedback,
)
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtTest import QTest

from arealrain.algorithms.shared.outputs import presentation
from arealrain.core.io.gauges.read import read_gauges
from arealrain.ui.results.notices import Notices
from support.feeding import gauge_file
from support.qgis_session import Recorder, rows, run_tool
from support.sample import sample_inputs

NEVER = 0


@pytest.fixture(scope="module")
def tenths(tmp_path_factory):
    gauges = read_gauges(sample_inputs()["GAUGES"])
    path = tmp_path_factory.mktemp("tenths") / "gauges.csv"
    gauge_file(path, replace(gauges, depth_mm=10 * gauges.depth_mm))
    return {"GAUGES": None, "GAUGES_FILE": path}


@pytest.fixture(scope="module")
def forced(tenths, tmp_path_factory):
    folder = tmp_path_factory.mktemp("forced")
    outputs = {"TABLE": "rain.csv", "RASTER": "rain.tif", "TOTALS": "totals.gpkg"}
    files = {f"OUTPUT_{name}": folder / file for name, file in outputs.items()}
    return run_tool("radartocatchments", **{**sample_inputs(), **tenths}, **files, STOP_AT=NEVER)


def names(folder):
    return {path.stem for path in folder.iterdir()}


def test_the_job_stops_and_writes_only_the_findings_and_the_report(tenths, tmp_path):
    outputs = {
        "TABLE": "rain.csv",
        "RASTER": "rain.tif",
        "FINDINGS": "why.csv",
        "REPORT": "why.html",
    }
    files = {f"OUTPUT_{name}": tmp_path / file for name, file in outputs.items()}
    with pytest.raises(QgsProcessingException, match="tenths of mm"):
        run_tool("radartocatchments", **{**sample_inputs(), **tenths}, **files)
    assert names(tmp_path) == {"why"}
    assert rows(tmp_path / "why.csv")[0]["code"] == "network_factor"
    page = (tmp_path / "why.html").read_text("utf-8")
    assert "tenths of mm" in page
    assert "Radar and gauges side by side" in page


@pytest.mark.parametrize("tool", ["merge", "soa"])
def test_a_single_adjustment_stops_likewise(tool, tenths, tmp_path):
    hours = run_tool("radartocatchments", **{**sample_inputs(), "GAUGES": None})["OUTPUT_RASTER"]
    files = {"OUTPUT": tmp_path / "rain.tif", "OUTPUT_FINDINGS": tmp_path / "why.csv"}
    with pytest.raises(QgsProcessingException, match="tenths of mm"):
        run_tool(tool, INPUT=hours, **tenths, **files)
    assert names(tmp_path) == {"why"}


def test_a_forced_result_says_so_in_each_row(forced):
    assert forced["VERDICT"] == "fault"
    for table in ("OUTPUT_TABLE", "OUTPUT_TOTALS"):
        assert all("forced" in row["flags"].split() for row in rows(forced[table]))


def test_a_forced_stack_stops_the_next_tool_and_marks_what_is_forced_from_it(forced):
    areas = {name: sample_inputs()[name] for name in ("CATCHMENTS", "ID_FIELD")}
    with pytest.raises(QgsProcessingException, match="in spite of a fault"):
        run_tool("catchmentrain", INPUT=forced["OUTPUT_RASTER"], **areas)
    again = run_tool("catchmentrain", INPUT=forced["OUTPUT_RASTER"], **areas, STOP_AT=NEVER)
    assert all("forced" in row["flags"].split() for row in rows(again["OUTPUT"]))


@pytest.mark.parametrize(
    ("tool", "given"), [("thresholds", {"THRESHOLDS": "20 mm in 1 h"}), ("export", {})]
)
def test_a_forced_table_is_not_passed_on(forced, tool, given, tmp_path):
    with pytest.raises(QgsProcessingException, match="in spite of a fault"):
        run_tool(tool, INPUT=forced["OUTPUT_TABLE"], **given, OUTPUT=tmp_path / "next.csv")
    assert not names(tmp_path)


@pytest.fixture
def bar(qgis, monkeypatch):
    bar = QgsMessageBar()
    notices = Notices(bar, bar)
    monkeypatch.setattr(presentation, "hooks", presentation.Hooks(ended=notices.ended.emit))
    yield bar
    notices.release()


def test_in_a_batch_no_later_row_covers_a_fault_in_the_message_bar(tenths, bar):
    log = Recorder()
    batch = QgsProcessingMultiStepFeedback(2, log)
    with pytest.raises(QgsProcessingException):
        run_tool("radartocatchments", batch, **{**sample_inputs(), **tenths})
    assert run_tool("radartocatchments", batch, **sample_inputs())["VERDICT"] == "none"
    QTest.qWait(1)
    assert bar.currentItem().level() == Qgis.MessageLevel.Critical
    assert bar.currentItem().text().startswith("Stopped")


def test_the_dialog_stops_by_default_and_the_bar_is_red(tenths, bar, tmp_path):
    tool = QgsApplication.processingRegistry().algorithmById("arealrain:radartocatchments")
    dialog = tool.createCustomParametersWidget(None)
    files = {"GAUGES_FILE": tenths["GAUGES_FILE"], "OUTPUT_TABLE": tmp_path / "rain.csv"}
    dialog.setParameters({**sample_inputs(), **tenths, **{k: str(v) for k, v in files.items()}})
    dialog.runAlgorithm()
    deadline = time.monotonic() + 120
    while bar.currentItem() is None or not dialog.runButton().isEnabled():
        assert time.monotonic() < deadline
        QTest.qWait(20)
    assert bar.currentItem().level() == Qgis.MessageLevel.Critical
    assert not names(tmp_path)
