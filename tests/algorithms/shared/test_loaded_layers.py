"""What the project shows after a run, with no window."""

import pytest
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer

from support.gauge_files import long_rows, write
from support.qgis_session import Recorder, rows
from support.sample import bands, column, sample_inputs


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def load(tool, **parameters):
    import processing

    feedback = Recorder()
    processing.runAndLoadResults(f"arealrain:{tool}", parameters, feedback)
    return "\n".join(feedback.lines)


@pytest.mark.parametrize(("raster", "table"), [("tif", "gpkg"), ("nc", "csv")])
def test_a_rerun_to_the_same_files_renews_their_layers(project, run_tool, tmp_path, raster, table):
    rain, series = str(tmp_path / f"rain.{raster}"), str(tmp_path / f"series.{table}")
    given = {**sample_inputs(), "OUTPUT_RASTER": rain, "OUTPUT_TABLE": series}
    run_tool("radartocatchments", **{**given, "GAUGES": None})
    rain_layer = project.addMapLayer(QgsRasterLayer(rain))
    series_layer = project.addMapLayer(QgsVectorLayer(series))
    box = rain_layer.extent()
    corner = QgsPointXY(box.xMinimum() + 30_500, box.yMaximum() - 30_500)
    old_cell, old_rows = rain_layer.dataProvider().sample(corner, 2)[0], rows(series_layer)
    kept = run_tool("radartocatchments", **{**given, "PERIOD": 120, "OUTPUT_TABLE": "memory:"})
    run_tool("radartocatchments", **given, PERIOD=120)
    assert rain_layer.bandCount() == 2
    assert rain_layer.dataProvider().sample(corner, 2)[0] == bands(rain)[1, 30, 30] != old_cell
    assert series_layer.featureCount() == len(old_rows) / 2
    assert column(rows(series_layer)) == pytest.approx(column(rows(kept["OUTPUT_TABLE"])), 1e-3)


@pytest.mark.parametrize(
    ("changes", "name"),
    [({}, "Adjusted rain"), ({"GAUGES": None}, "Unadjusted rain")],
)
def test_rain_is_called_adjusted_only_if_it_is(project, changes, name):
    outputs = dict.fromkeys(("OUTPUT_RASTER", "OUTPUT_TABLE"), "TEMPORARY_OUTPUT")
    load("radartocatchments", **{**sample_inputs(), **changes}, **outputs)
    assert {layer.name() for layer in project.mapLayers().values()} == {name, "Catchment rain"}


def test_gauges_load_into_a_temporary_layer_without_an_error(project, tmp_path):
    file = str(write(tmp_path / "g.csv", long_rows()))
    assert "ERROR" not in load("importgauges", INPUT=file, OUTPUT="TEMPORARY_OUTPUT")
    assert [layer.featureCount() for layer in project.mapLayers().values()] == [8]
