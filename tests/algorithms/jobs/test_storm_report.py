import numpy as np
import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsProcessingException,
    QgsProject,
)

from arealrain.core.model.field import Field
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import Period
from arealrain.core.model.quantities import Quantity
from support.builders import at, stack_file
from support.catchments import catchment_file, cells_wkt
from support.qgis_session import rows
from support.sample import sample_inputs

GRID = Grid("EPSG:3035", 4.3e6, 3.2e6, 1000, 1000, 8, 8)
EVIL = "[% 1+1 %] <b>$x$"


@pytest.fixture
def project(qgis):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def shower(tmp_path):
    """16 mm from 12:25 to 12:40 UTC on the western half, and half as much on the eastern."""
    depths = [0, 0, 0, 0, 1, 5, 6, 5, 1, 0, 0, 0]
    halves = np.repeat([[1, 0.5]] * 8, 4, axis=1)
    fields = [
        Field(mm * halves, GRID, Quantity.DEPTH, Period(at(5 * n), at(5 * n + 5)))
        for n, mm in enumerate(depths)
    ]
    boxes = [
        (name, cells_wkt(GRID, [(x, 1), (x + 2, 1), (x + 2, 7), (x, 7)]))
        for name, x in (("East", 5), (EVIL, 1))
    ]
    (tmp_path / "design.csv").write_text("mm,2,10,100\n15 min,10,16,25\n1 h,20,32,50\n")
    return {
        "RADAR": stack_file(tmp_path / "rain.tif", fields),
        "CATCHMENTS": catchment_file(tmp_path / "basins.gpkg", boxes, GRID.crs),
        "DESIGN": tmp_path / "design.csv",
        "ADVECTION": False,
        "OUTPUT": tmp_path / "out" / "storm.pdf",
    }


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def text_of(layout):
    return "\n".join(label.currentText() for label in items(layout, QgsLayoutItemLabel))


def test_the_worst_15_minutes_are_found_in_one_run_and_told_in_local_time(
    run_tool, project, shower, tmp_path
):
    run_tool("stormreport", **shower, TITLE=EVIL, REPORT_TIME_ZONE="Europe/Berlin")
    assert shower["OUTPUT"].read_bytes().startswith(b"%PDF")
    project.write(str(tmp_path / "saved.qgz"))
    project.clear()
    project.read(str(tmp_path / "saved.qgz"))
    layout = project.layoutManager().layoutByName(EVIL)
    text = text_of(layout)
    assert f"The wettest catchment, {EVIL}, got 18.0 mm." in text
    assert "16.0 mm in 15 min, until 2024-06-01 14:40. Its return period is 10 years." in text
    [shown] = items(layout, QgsLayoutItemMap)
    polygons, rain = shown.layers()
    assert rain.isValid() and items(layout, QgsLayoutItemLegend)
    assert items(layout, QgsLayoutItemScaleBar) and len(items(layout, QgsLayoutItemPicture)) == 2
    east = rows(polygons)[0]
    assert (east["rank"], east["mm_in_15_min"], east["return_period"]) == (2, 8, "under 2 years")


def test_a_gap_beside_the_wettest_known_window_makes_it_a_lower_bound(
    run_tool, project, shower, tmp_path
):
    fields = [
        Field(np.full(GRID.shape, mm), GRID, Quantity.DEPTH, Period(at(60 * n), at(60 * n + 60)))
        for n, mm in enumerate([32, np.nan, np.nan, 1.0])
    ]
    shower.update(RADAR=stack_file(tmp_path / "gap.tif", fields), DURATIONS="1 h")
    table = run_tool("stormreport", **shower, OUTPUT_TABLE=tmp_path / "t.csv")["OUTPUT_TABLE"]
    text = text_of(project.layoutManager().layoutByName("Storm report"))
    assert "≥ 32.0 mm in 1 h" in text and "is at least 10 years" in text
    events = rows(run_tool("events", INPUT=table, DESIGN=shower["DESIGN"])["OUTPUT"])
    found = [(one["return_period"], one["return_period_years"]) for one in events]
    assert found == [("at least 10 years", None)] * 2


def test_a_second_report_leaves_the_first_layout_and_its_map_alone(run_tool, project, shower):
    run_tool("stormreport", **shower)
    run_tool("stormreport", **shower, END="2024-06-01T12:30:00")
    first, second = (
        rows(items(project.layoutManager().layoutByName(name), QgsLayoutItemMap)[0].layers()[0])
        for name in ("Storm report", "Storm report 2")
    )
    assert (first[1]["depth_mm"], second[1]["depth_mm"]) == (18, 6)


def test_with_gauges_the_totals_have_a_range(run_tool, project, tmp_path):
    run_tool("stormreport", **sample_inputs(), PERIOD=30, OUTPUT=tmp_path / "storm.pdf")
    for row in rows(tmp_path / "storm.pdf.catchments.gpkg"):
        assert row["depth_low_mm"] <= row["depth_mm"] <= row["depth_high_mm"]
        assert row["depth_low_mm"] < row["depth_high_mm"]
    assert "No design rainfall was given" in text_of(project.layoutManager().layouts()[0])


@pytest.mark.parametrize(
    ("mistake", "message"),
    [({"DURATIONS": "7 min"}, "do not add up"), ({"REPORT_TIME_ZONE": "Berlin"}, "not known")],
)
def test_a_mistake_writes_nothing(run_tool, project, shower, mistake, message):
    with pytest.raises(QgsProcessingException, match=message):
        run_tool("stormreport", **shower, **mistake)
    assert not list(shower["OUTPUT"].parent.glob("*")) and not project.layoutManager().layouts()


def test_without_radar_the_report_says_so(run_tool, project, tmp_path):
    inputs = {name: one for name, one in sample_inputs().items() if name != "RADAR"}
    run_tool("stormreport", **inputs, PERIOD=60, OUTPUT=tmp_path / "storm.pdf")
    text = text_of(project.layoutManager().layouts()[0])
    assert "side by side" not in text and "interpolated between the gauges" in text
