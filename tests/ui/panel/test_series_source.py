from datetime import datetime

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle

from arealrain.core.model.table import Shapes, Table
from arealrain.ui.panel.series_source import SeriesSource
from support.builders import LOCAL_CRS, at, field
from support.maps import finish, stack_layer, table_layer


@pytest.fixture
def click(canvas):
    """`click(layer, x, y)` gives the series, or the message that says why there is none."""
    source, outcomes = SeriesSource(canvas, canvas), []
    source.found.connect(outcomes.append)
    source.worker.failed.connect(outcomes.append)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem.fromProj(LOCAL_CRS))
    canvas.setExtent(QgsRectangle(-2000, -2000, 2000, 2000))

    def click(layer, x, y):
        source.open(layer)
        source.pick(QgsPointXY(x, y))
        finish(source.worker)
        return outcomes[-1]

    yield click
    source.worker.close()


def two_catchments(project, tmp_path, **fields):
    """A western and an eastern one, and a table in which '1' has 10 mm and '2' has 20 mm."""
    boxes = (QgsGeometry.fromRect(QgsRectangle(x, -500, x + 1000, 500)) for x in (-1000, 0))
    shapes = [bytes(QgsGeometry.collectGeometry([box]).asWkb()) for box in boxes]
    polygons = Table(
        dict.fromkeys(fields, str), zip(*fields.values(), shapes), Shapes("MultiPolygon", LOCAL_CRS)
    )
    project.addMapLayer(table_layer(tmp_path / "polygons.csv", polygons))
    columns = {"catchment": str, "start": datetime, "end": datetime, "depth_mm": float}
    rows = [("1", at(0), at(60), 10), ("2", at(0), at(60), 20)]
    return table_layer(tmp_path / "rain.csv", Table(columns, rows))


def test_a_click_finds_the_field_that_names_the_catchments(click, project, tmp_path):
    table = two_catchments(project, tmp_path, river=["Ahr", "Erft"], code=["2", "1"])
    assert list(click(table, -500, 0).columns["depth_mm"]) == [20]
    assert "no catchment" in click(table, -500, 900)


def test_two_numberings_are_never_guessed_between(click, project, tmp_path):
    table = two_catchments(project, tmp_path, old=["1", "2"], new=["2", "1"])
    assert "beyond doubt" in click(table, -500, 0)


@pytest.mark.parametrize("ending", ["tif", "nc"])
def test_a_cell_is_found_on_a_map_in_another_crs(click, canvas, tmp_path, ending):
    fields = [field([[1, 2], [3, 4]]), field([[5, np.nan], [7, 8]], 60, 120)]
    layer = stack_layer(tmp_path / f"rain.{ending}", fields)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    np.testing.assert_equal(click(layer, 10.005, 50.005).columns["depth_mm"], [2, np.nan])
    assert "outside" in click(layer, 11, 50)
