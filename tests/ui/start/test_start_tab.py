"""The Start tab by itself, with a user's likely mistakes."""

import time
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsMimeDataUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton

from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.gauges.settings import Unit
from arealrain.core.model.periods import Period
from arealrain.core.support.feedback import SILENT
from arealrain.ui.results.notices import Notices
from arealrain.ui.start.tab import StartTab
from support.builders import at, stack_file
from support.feeding import gauge_file
from support.mountains import catalan_basins
from support.qgis_session import rows
from support.sample import column, sample_inputs
from support.sweeps import scan, sweep


@pytest.fixture
def bar(project):
    return QgsMessageBar()


@pytest.fixture
def tab(bar):
    notices = Notices(bar, bar)
    tab = StartTab(notices)
    yield tab
    tab.release()
    notices.release()


def rest(tab):
    deadline = time.monotonic() + 300
    while tab.busy or tab.job.running:
        assert time.monotonic() < deadline
        QTest.qWait(20)
    QTest.qWait(1)


def give(tab, **others):
    for kind, card in tab.cards._asdict().items():
        usual = [] if kind == "terrain" else [sample_inputs()[kind.upper()]]
        card.take([str(path) for path in others.get(kind, usual)])
    rest(tab)


def run(tab):
    assert tab.run.isEnabled(), tab.status.text()
    tab.run.click()
    rest(tab)


def test_a_storm_report_is_one_step(tab, bar, project, tmp_path):
    (tmp_path / "design.csv").write_text("mm,2,100\n15 min,2,30\n1 h,5,50\n")
    give(tab)
    tab.folder.setFilePath(str(tmp_path))
    tab.report.click()
    tab.report_dialog.title.setText("The flood")
    tab.report_dialog.design.setFilePath(str(tmp_path / "design.csv"))
    tab.report_dialog.accept()
    rest(tab)
    assert (tmp_path / "run_1" / "storm_report.pdf").read_bytes().startswith(b"%PDF")
    assert project.layoutManager().layoutByName("The flood") is not None
    [table] = project.mapLayersByName("Catchment rain")
    assert {(row["end"] - row["start"]).total_seconds() for row in rows(table)} == {300}
    assert "Open the report" in [one.text() for one in bar.currentItem().findChildren(QPushButton)]


def test_it_gives_what_the_tool_gives_and_replaces_nothing(tab, bar, project, run_tool, tmp_path):
    give(tab)
    tab.folder.setFilePath(str(tmp_path))
    run(tab)
    period = tab.answers.settings.values()["PERIOD"]
    expected = rows(run_tool("radartocatchments", **sample_inputs(), PERIOD=period)["OUTPUT_TABLE"])
    [table] = project.mapLayersByName("Catchment rain")
    assert table.source().startswith(str(tmp_path))
    assert [row["catchment"] for row in rows(table)] == [row["catchment"] for row in expected]
    assert column(rows(table)) == pytest.approx(column(expected))
    assert bar.currentItem().level() == Qgis.MessageLevel.Success
    run(tab)
    assert len(list(tmp_path.glob("*/report.html"))) == 2


@pytest.mark.parametrize(
    ("kind", "files", "words"),
    [
        ("radar", ["GAUGES"], "gauges.gpkg"),
        ("gauges", ["RADAR"], "radar.tif"),
        ("catchments", ["GAUGES"], "holds no polygons"),
        ("catchments", ["RADAR"], "holds no polygons"),
        ("catchments", ["CATCHMENTS", "GAUGES"], "as one layer"),
    ],
)
def test_a_file_in_the_wrong_place_is_refused_there(tab, kind, files, words):
    give(tab, **{kind: [sample_inputs()[name] for name in files]})
    assert words in getattr(tab.cards, kind).status.text() + tab.answers.why.text()
    assert not tab.run.isEnabled()


def test_a_polar_radars_band_is_asked_for_and_a_mixed_placemark_is_taken(tab, tmp_path):
    scans = [scan(30, sweep(wavelength_cm=None), minute) for minute in range(0, 61, 20)]
    ring = "<LinearRing><coordinates>10,50 10.1,50 10.1,50.1 10,50</coordinates></LinearRing>"
    shapes = "<Point><coordinates>10,50</coordinates></Point>"
    shapes += f"<Polygon><outerBoundaryIs>{ring}</outerBoundaryIs></Polygon>"
    mark = f"<Placemark><name>Aue</name><MultiGeometry>{shapes}</MultiGeometry></Placemark>"
    (kml := tmp_path / "a.kml").write_text(f"<kml><Document>{mark}</Document></kml>")
    give(tab, radar=[stack_file(tmp_path / "a.tif", scans)], gauges=[], catchments=[kml])
    assert list(tab.answers.questions.widgets) == ["BAND"] and not tab.run.isEnabled()
    tab.answers.questions.put("BAND", 2)
    tab.answers.confirm.click()
    rest(tab)
    assert tab.run.isEnabled(), tab.status.text()
    assert tab.answers.settings.values()["ID_FIELD"] == "Name"


def test_one_layer_of_several_is_not_guessed(tab, project, tmp_path):
    both = str(tmp_path / "both.gpkg")
    for name in ("old", "new"):
        mode = "update" if name == "new" else None
        gdal.VectorTranslate(both, sample_inputs()["CATCHMENTS"], layerName=name, accessMode=mode)
    give(tab, gauges=[], catchments=[both])
    assert "several layers" in tab.cards.catchments.status.text() and not tab.run.isEnabled()
    layer = project.addMapLayer(QgsVectorLayer(f"{both}|layername=new", "new"))
    give(tab, gauges=[], catchments=[layer.id()])
    assert tab.run.isEnabled()
    project.removeMapLayer(layer)
    assert not tab.run.isEnabled()


def test_layers_are_dropped_as_their_files_and_catchments_as_themselves(tab, project):
    layers = [
        project.addMapLayer(kind(sample_inputs()[name]))
        for name, kind in (
            ("RADAR", QgsRasterLayer),
            ("GAUGES", QgsVectorLayer),
            ("CATCHMENTS", QgsVectorLayer),
        )
    ]
    for card, layer in zip(tab.cards, layers):
        data = QgsMimeDataUtils.encodeUriList([QgsMimeDataUtils.Uri(layer)])
        plain = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        card.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *plain))
    radar, gauges, catchments = layers
    found = [card.paths for card in tab.cards]
    assert found == [[radar.source()], [gauges.source()], [catchments.id()], []]


def test_catchments_off_the_radar_are_found_before_the_run(tab, data):
    give(tab, gauges=[], catchments=[data / "catchments" / "freiberger_mulde.shp"])
    assert "Catchments on the radar: 0 of 430" in tab.map.sketch.caption
    assert tab.verdict.isVisibleTo(tab) and (tab.verdict.shown is None or tab.verdict.shown.alarms)


def test_a_shapefile_without_a_crs_is_asked_about_until_it_is_answered(tab, data):
    give(tab, gauges=[], catchments=(data / "catchments").glob("agger_merge.*"))
    assert list(tab.answers.questions.widgets) == ["CATCHMENTS_CRS"]
    tab.answers.confirm.click()
    rest(tab)
    assert not tab.run.isEnabled()
    tab.answers.questions.put("CATCHMENTS_CRS", QgsCoordinateReferenceSystem("EPSG:31466"))
    tab.answers.confirm.click()
    rest(tab)
    assert tab.run.isEnabled() and len(tab.map.sketch.rings) >= 13
    give(tab, gauges=[])
    assert "CATCHMENTS_CRS" not in tab.answers.settings.values()


def test_gauges_without_a_zone_or_positions_are_asked_for_both_at_once(tab, data):
    give(tab, gauges=[data / "gauge-files" / "USC00999901.dly"])
    assert set(tab.answers.questions.widgets) == {"GAUGES_TIME_ZONE", "GAUGES_STATIONS"}
    assert "GAUGES_" not in tab.answers.why.text()


def test_every_setting_of_the_readers_can_be_added_and_changes_nothing_until_it_is_set(tab):
    give(tab)
    facts = [card.facts() for card in tab.cards]
    for inner in tab.answers.other.menu().actions():
        for action in inner.menu().actions():
            tab.answers.offer(action.data())
    assert len(tab.answers.settings.widgets) > 30
    run(tab)
    assert tab.verdict.shown.word == "none"
    assert [card.facts() for card in tab.cards] == facts


def test_a_fault_is_shown_before_the_run_and_in_the_bar_after_it(tab, bar, tmp_path):
    table = tmp_path / "gauges.csv"
    options = {"layerCreationOptions": ["GEOMETRY=AS_XY"], "dstSRS": "EPSG:4326"}
    gdal.VectorTranslate(str(table), sample_inputs()["GAUGES"], format="CSV", **options)
    table.write_text(table.read_text().replace("X,Y", "lon,lat").replace("depth_mm", "rain"))
    give(tab, gauges=[table])
    assert tab.verdict.shown.word == "none"
    tab.answers.apply({"GAUGES_UNIT": Unit.INCH})
    rest(tab)
    assert tab.verdict.shown.word == "fault"
    run(tab)
    assert bar.currentItem().level() == Qgis.MessageLevel.Critical


def test_radar_alone_is_never_shown_as_checked(tab, bar):
    give(tab, gauges=[])
    run(tab)
    assert bar.currentItem().text().startswith("Not checked")


def test_a_cancelled_run_loads_nothing_and_is_no_failure(tab, project):
    give(tab)
    tab.run.click()
    assert tab.run.text() == "Cancel"
    run(tab)
    assert not project.count() and tab.run.text() == "Run" and tab.verdict.shown is not None


def test_start_and_end_cut_the_run(tab, project, run_tool):
    give(tab, gauges=[])
    assert {"START", "END"} <= tab.answers.settings.widgets.keys() - tab.parameters().keys()
    whole = rows(run_tool("radartocatchments", **tab.parameters())["OUTPUT_TABLE"])
    start, *ends = sorted({row["end"] for row in whole})[:3]
    tab.answers.apply({"START": start, "END": ends[-1]})
    rest(tab)
    run(tab)
    [table] = project.mapLayersByName("Catchment rain")
    assert sorted({row["end"] for row in rows(table)}) == ends


def answer(tab, *names):
    assert set(tab.answers.questions.widgets) == set(names) and not tab.run.isEnabled()
    tab.answers.confirm.click()
    rest(tab)
    assert tab.answers.box.isHidden()


def test_gauges_alone_give_what_the_tool_gives(tab, bar, project, run_tool):
    give(tab, radar=[])
    assert "Without radar" in tab.map.sketch.caption and "gauges alone" in tab.status.text()
    run(tab)
    assert bar.currentItem().text().startswith("Not checked against radar")
    assert "RADAR" not in tab.parameters() and tab.parameters()["PERIOD"] == 60
    expected = rows(run_tool("radartocatchments", **tab.parameters())["OUTPUT_TABLE"])
    [table] = project.mapLayersByName("Catchment rain")
    assert column(rows(table)) == pytest.approx(column(expected))


def test_a_period_that_fits_no_gauge_is_mended_with_a_click(tab, data, tmp_path):
    basins = catalan_basins(tmp_path / "basins.gpkg")
    give(tab, radar=[], gauges=[data / "catalonia" / "gauges.csv"], catchments=[basins])
    assert tab.parameters()["PERIOD"] == 1440 and tab.run.isEnabled()
    tab.answers.apply({"PERIOD": 60})
    rest(tab)
    answer(tab, "PERIOD", "OFFSET")
    assert tab.parameters()["PERIOD"] == 1440 and tab.run.isEnabled()
    tab.answers.apply({"START": at(0)})
    rest(tab)
    assert "no whole period between" in tab.status.text() and not tab.run.isEnabled()


def test_a_year_of_gauges_beside_one_storm_is_cut_with_a_click(tab, project, tmp_path):
    read = read_gauges(sample_inputs()["GAUGES"], feedback=SILENT)
    early, late = (
        np.isin(read.end, edge) * 200 * 86_400 for edge in (read.end.min(), read.end.max())
    )
    moved = replace(read, start=read.start - early + late, end=read.end - early + late)
    give(tab, gauges=[gauge_file(tmp_path / "years.gpkg", moved)])
    answer(tab, "START", "END")
    run(tab)
    [table] = project.mapLayersByName("Catchment rain")
    assert Period.spanning(Period(row["start"], row["end"]) for row in rows(table)) == read.span


def test_a_terrain_model_must_lie_under_the_catchments(tab, data):
    give(tab, radar=[], terrain=[data / "catalonia" / "dem.tif"])
    assert "does not cover the catchments" in tab.cards.terrain.status.text()
    assert not tab.run.isEnabled()
    give(tab, radar=[], terrain=[sample_inputs()["CATCHMENTS"]])
    assert "catchments.gpkg" in tab.cards.terrain.status.text() and not tab.run.isEnabled()
