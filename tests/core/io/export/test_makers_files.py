"""HEC-DSS and dfs0, read back with their makers' libraries."""

import sys
from datetime import datetime, timedelta

import numpy as np
import pyproj
import pytest

from arealrain.core.io.export.dss.file import DssTime
from arealrain.core.io.export.dss.grids import Regridder, export_grids, model_grid
from arealrain.core.io.export.formats import export
from arealrain.core.io.export.plain_names import spelled_in
from arealrain.core.io.export.settings import (
    ExportSettings,
    ExportUnit,
    Format,
    GridExportSettings,
    GridSystem,
)
from arealrain.core.io.tables.catchment_table import parse_catchment_table
from arealrain.core.model.field import Stack
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import UTC
from arealrain.core.support.errors import InputError
from arealrain.core.support.feedback import SILENT
from arealrain.core.support.time_zones import time_zone
from support.builders import Notes, field, grid, stack_file
from support.catchments import ABSENT, box, catchments, polygon_wkt, series

UNDEFINED = -3.4028234663852886e38
TABLE = {"Flöha/Süd": [1.5, None, ABSENT, 0], "floha_sud": [2.54, 0, 0, 5.08], "Łódź": [None] * 4}


@pytest.fixture
def hecdss():
    return pytest.importorskip("hecdss")


def records(hecdss, path, *span):
    """Of a copy with a plain name, as hecdss opens no other."""
    copy = path.parent.parent / "copy.dss"
    copy.write_bytes(path.read_bytes())
    with hecdss.HecDss(str(copy)) as file:
        return {str(name): file.get(str(name), *span) for name in file.get_catalog()}


def table_of(edges):
    rows = [("a", *pair, depth) for depth, pair in enumerate(zip(edges, edges[1:]), 1)]
    return parse_catchment_table(["catchment", "start", "end", "depth_mm"], rows, "table")


def test_letters_that_a_library_lacks_are_spelled_out():
    assert spelled_in("ascii", "Große Flöha, Øre, Łódź\t Ж") == "Grosse Floha, Ore, Lodz_ U0416"
    assert spelled_in("cp1252", "Flo\u0308ha, Łódź") == "Flöha, Lódz"


@pytest.mark.parametrize(("name", "library"), [("a.dss", "hecdss"), ("a.dfs0", "mikeio")])
def test_a_missing_library_is_named_with_the_way_to_get_it(tmp_path, monkeypatch, name, library):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match=f"pip install {library}"):
        export(tmp_path / name, series(TABLE), ExportSettings(), feedback=SILENT)


@pytest.mark.parametrize("file", ["out/a.dss", "Düse/ä.bin"])
def test_a_dss_file_has_a_series_a_catchment_with_its_own_missing_code(hecdss, tmp_path, file):
    path, notes = tmp_path / file, Notes()
    path.parent.mkdir()
    settings = ExportSettings(Format.DSS, ExportUnit.INCH, basin="Mulde")
    export(path, series(TABLE), settings, time_zone("+01:00"), feedback=notes)
    assert list(path.parent.iterdir()) == [path]
    span = (datetime(2024, 6, 1, hour) for hour in (14, 17))  # noqa: DTZ001
    found = {name.split("/")[2]: one for name, one in records(hecdss, path, *span).items()}
    assert found["Floha_Sud"].values == pytest.approx([1.5 / 25.4, UNDEFINED, UNDEFINED, 0])
    assert list(found["Lodz"].values) == [UNDEFINED] * 4
    other = found["floha_sud_2"]
    assert other.values == pytest.approx([0.1, 0, 0, 0.2])
    assert other.id == "/Mulde/floha_sud_2/PRECIP-INC//1Hour/AREALRAIN/"
    assert (other.units, other.data_type) == ("IN", "PER-CUM")
    assert other.times[0] == datetime(2024, 6, 1, 13, tzinfo=UTC)
    assert "'Flöha/Süd' -> 'Floha_Sud'" in notes.text


@pytest.mark.parametrize(
    "edges",
    [
        [datetime(2023, 12, 31, 23, 55, tzinfo=UTC) + timedelta(minutes=5 * n) for n in range(400)],
        [datetime(2023, 12, 29, 8, tzinfo=UTC) + timedelta(days=n) for n in range(6)],
        [datetime(2024, 1, 1, tzinfo=UTC) + timedelta(weeks=n) for n in range(4)],
        [datetime(2024, month, 1, tzinfo=UTC) for month in range(1, 6)],
        [datetime(2024, 6, 1, hour, 50, tzinfo=UTC) for hour in (8, 9)],
    ],
    ids=["minutes", "days from 8", "weeks", "months", "one odd hour"],
)
def test_a_dss_value_is_at_the_end_of_its_period(hecdss, tmp_path, edges):
    (tmp_path / "out").mkdir()
    export(tmp_path / "out/a.dss", table_of(edges), ExportSettings(), feedback=SILENT)
    [found] = records(hecdss, tmp_path / "out/a.dss").values()
    assert list(found.times) == edges[1:]
    assert list(found.values) == list(range(1, len(edges)))


def test_dss_refuses_a_step_that_it_lacks_and_rates(tmp_path):
    with pytest.raises(InputError, match="such a PERIOD"):
        export(tmp_path / "a.dss", series(TABLE, step=45), ExportSettings(), feedback=SILENT)
    with pytest.raises(InputError, match="mm or in"):
        export(tmp_path / "a.dss", series(TABLE), ExportSettings(unit=ExportUnit.MM_PER_HOUR))


def test_midnight_is_2400_as_an_end_and_0000_as_a_start():
    assert DssTime(2024, 11, 1).part(ending=True) == "31OCT2024:2400"
    assert DssTime(2024, 5, 1).part(ending=False) == "01MAY2024:0000"


@pytest.mark.parametrize(
    ("crs", "x", "y", "name", "kind"),
    [("EPSG:5070", -402_000, 1_200_000, "SHG", 420), ("EPSG:32756", 332e3, 6_250e3, "UTM56S", 430)],
)
def test_dss_grids_are_area_means_from_the_bottom_row_up(hecdss, tmp_path, crs, x, y, name, kind):
    values = [[1, 3, 0, 0], [1, 3, 0, 0], [8, 8, np.nan, np.nan], [5, np.nan, np.nan, 9]]
    on, notes = Grid(crs, x, y, 1000, 1000, 4, 4), Notes()
    hours = [
        field(values, 660, 720, geometry=on),
        field(np.full((4, 4), np.nan), 780, 840, geometry=on),
    ]
    (tmp_path / "out").mkdir()
    path = tmp_path / "out/a.dss"
    export_grids(path, Stack.of(hours), GridExportSettings(basin="Süd"), feedback=notes)
    found = records(hecdss, path)
    wet = found.pop(f"/{name}/Sud/PRECIPITATION/01JUN2024:2300/01JUN2024:2400/AREALRAIN/")
    assert wet.data.tolist() == [[7, UNDEFINED], [2, 0]]
    assert (wet.lowerLeftCellX, wet.lowerLeftCellY) == (x / 2000, y / 2000 - 2)
    assert (wet.type, wet.data_type, wet.dataUnits, wet.cellSize) == (kind, 1, "MM", 2000)
    same = pyproj.Transformer.from_crs(crs, wet.srsDefinition, always_xy=True)
    assert same.transform(x, y) == pytest.approx((x, y), abs=0.01)
    [unknown] = found.values()
    assert (unknown.data == UNDEFINED).all()
    assert {"export_grids_lacking", "export_cells_missing"} <= notes.codes.keys()


@pytest.mark.parametrize("size", [400, 2000, 5000])
def test_a_shower_keeps_its_volume_and_its_place_on_a_turned_grid(size):
    source = grid(60, 60)
    values = 20 * np.exp(-((source.x - 4000) ** 2 + (source.y[:, None] + 7000) ** 2) / 6000**2)
    name, target = model_grid(source, None, GridExportSettings(cell_size_m=size, utm_zone=31))
    found = np.nan_to_num(Regridder(source, target, SILENT)(values))
    assert name == "UTM31N"
    area = target.cell_area_m2(*np.indices(target.shape) + 0.5)
    assert (found * area).sum() == pytest.approx(values.sum() * 1e6, rel=0.005)
    middle = (found * target.x).sum(), (found * target.y[:, None]).sum()
    expected = pyproj.Transformer.from_crs(source.crs, 32631, always_xy=True).transform(4000, -7000)
    assert middle / found.sum() == pytest.approx(expected, abs=30)


def test_catchments_cut_the_grid_and_shg_is_refused_in_europe():
    basin = catchments("EPSG:25832", polygon_wkt(box(570_500, 5_540_500, 575_500, 5_543_500)))
    _, target = model_grid(grid(200, 200), basin, GridExportSettings())
    assert (target.left, target.top, target.shape) == (566_000, 5_548_000, (6, 7))
    with pytest.raises(InputError, match="Set GRID to UTM"):
        model_grid(grid(9, 9), None, GridExportSettings(GridSystem.SHG))


def test_the_tool_exports_grids(hecdss, run_tool, tmp_path):
    hours = stack_file(tmp_path / "hours.tif", [field(np.full((20, 20), 2.5))])
    path = tmp_path / "out" / "rain.dss"
    run_tool("exportgrids", INPUT=hours, TIME_ZONE="-05:00", CELL_SIZE_M=1000, OUTPUT=path)
    [(name, found)] = records(hecdss, path).items()
    assert name == "/UTM32N//PRECIPITATION/01JUN2024:0700/01JUN2024:0800/AREALRAIN/"
    assert set(found.data.ravel()) == {2.5, UNDEFINED}
    assert (found.data == 2.5).sum() == pytest.approx(400, abs=10)


@pytest.mark.parametrize(
    ("unit", "factor", "about"),
    [
        (ExportUnit.MM, 1, ("Rainfall", "millimeter", "StepAccumulated")),
        (
            ExportUnit.INCH_PER_HOUR,
            2 / 25.4,
            ("Rainfall_Intensity", "inch_per_hour", "MeanStepBackward"),
        ),
    ],
)
def test_a_dfs0_file_has_an_item_a_catchment(tmp_path, unit, factor, about):
    mikeio = pytest.importorskip("mikeio")
    path = tmp_path / "Łódź.dfs0"
    export(path, series(TABLE, step=30), ExportSettings(unit=unit), time_zone("+01:00"))
    found = mikeio.read(path.rename(tmp_path / "a.dfs0"))
    assert found.names == ["Flöha/Süd", "floha_sud", "Lódz"]
    assert [f"{time:%H:%M}" for time in found.time] == ["13:00", "13:30", "14:00", "14:30", "15:00"]
    np.testing.assert_allclose(
        found[0].values, np.array([0, 1.5, np.nan, np.nan, 0]) * factor, 1e-6
    )
    item = found.items[0]
    assert (item.type.name, item.unit.name, item.data_value_type.name) == about


def test_a_dfs0_file_keeps_months_of_unequal_length(tmp_path):
    mikeio = pytest.importorskip("mikeio")
    edges = [datetime(2024, month, 1, tzinfo=UTC) for month in range(1, 5)]
    export(tmp_path / "a.dfs0", table_of(edges), ExportSettings(), feedback=SILENT)
    assert list(mikeio.read(tmp_path / "a.dfs0").time.tz_localize("UTC")) == edges
