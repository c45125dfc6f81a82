from datetime import datetime

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterRasterLayer,
    QgsProject,
    QgsVectorLayer,
)

from arealrain.algorithms.shared import parameters as p
from arealrain.algorithms.shared.tool import Tool
from arealrain.core.model.periods import iso
from arealrain.core.model.table import Shapes, Table, point_wkb
from arealrain.core.support.errors import InputError
from support.builders import T0, field, open_stack, stack_file
from support.qgis_session import Recorder, rows


class Double(Tool):
    key = title = manual = "double"

    def declare(self):
        return [
            QgsProcessingParameterRasterLayer("INPUT"),
            p.flag("FAIL", "", False),
            p.stack_output("OUTPUT", "Doubled"),
            p.table_output("TABLE", "Table", p.POINTS, optional=True),
        ]

    def execute(self, run):
        stack = open_stack(run.get("RasterLayer", "INPUT").source())
        run.outputs.stack("OUTPUT", (f.with_values(f.values * 2) for f in stack))
        columns = {"name": str, "end": datetime, "depth": float, "count": int, "wet": bool}
        table = [("007", T0, np.float32("nan"), np.int64(3), np.True_, point_wkb(10, 50))]
        run.outputs.table("TABLE", Table(columns, table, Shapes("Point", "EPSG:4326")))
        if run.value("FAIL"):
            raise InputError("as asked")


@pytest.fixture
def double(qgis, tmp_path):
    source = stack_file(tmp_path / "in.tif", [field([[1, np.nan]]), field([[2, 3]], 60, 120)])
    context = QgsProcessingContext()

    def call(feedback=None, **parameters):
        given = {"INPUT": str(source), "OUTPUT": str(tmp_path / "out.tif"), **parameters}
        tool = Double().create()
        return tool.run(given, context, feedback or Recorder(), catchExceptions=False)[0]

    call.context = context
    return call


def test_a_stack_records_its_times_and_what_made_it(double):
    path = double()["OUTPUT"]
    np.testing.assert_array_equal([f.values for f in open_stack(path)], [[[2, np.nan]], [[4, 6]]])
    dataset = gdal.Open(path)
    assert dataset.GetMetadataItem("arealrain_format") == "1"
    assert dataset.GetMetadataItem("units") == "mm"
    assert '"FAIL": false' in dataset.GetMetadataItem("arealrain_parameters")
    assert dataset.GetRasterBand(2).GetMetadataItem("start") == "2024-06-01T13:00:00Z"
    assert np.isnan(dataset.GetRasterBand(2).GetNoDataValue())


@pytest.mark.parametrize("ending", ["gpkg", "csv", "shp", "geojson", None])
def test_a_table_keeps_text_nulls_times_and_positions(double, tmp_path, ending):
    made = double(TABLE=str(tmp_path / f"ö t.{ending}") if ending else "TEMPORARY_OUTPUT")["TABLE"]
    layer = QgsVectorLayer(made) if ending else double.context.getMapLayer(made)
    [row] = rows(layer)
    assert (row["name"], row["depth"], row["count"], row["wet"]) == ("007", None, 3, True)
    assert row["end"] in (T0, iso(T0))
    assert next(layer.getFeatures()).geometry().asWkt() == "Point (10 50)"
    assert layer.crs().authid() == "EPSG:4326"
    assert layer.featureCount() == 1


@pytest.mark.parametrize("cancel", [False, True])
def test_a_failed_or_cancelled_run_leaves_earlier_files(double, tmp_path, cancel):
    for name in ("out.tif", "table.gpkg"):
        (tmp_path / name).write_text("earlier")
    feedback = Recorder()
    if cancel:
        feedback.cancel()
    with pytest.raises(QgsProcessingException, match="Cancelled" if cancel else "as asked"):
        double(feedback, FAIL=not cancel, TABLE=str(tmp_path / "table.gpkg"))
    assert {f.name for f in tmp_path.iterdir()} == {"in.tif", "out.tif", "table.gpkg"}
    assert (tmp_path / "out.tif").read_text() == (tmp_path / "table.gpkg").read_text() == "earlier"


def test_an_output_may_not_replace_an_input(double, tmp_path):
    with pytest.raises(QgsProcessingException, match="also an input"):
        double(OUTPUT=str(tmp_path / "." / "in.tif"))
    assert len(open_stack(tmp_path / "in.tif")) == 2


def test_outputs_are_loaded_under_their_labels_when_asked(double):
    wanted = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    results = double(OUTPUT=wanted, TABLE=wanted)
    names = {k: v.name for k, v in double.context.layersToLoadOnCompletion().items()}
    assert names == {results["OUTPUT"]: "Doubled", results["TABLE"]: "Table"}
