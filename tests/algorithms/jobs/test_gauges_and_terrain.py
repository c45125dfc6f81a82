"""The main job and the command, without radar or with too little of it, and in mountains."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.cli.main import main
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.radar.read import open_radar
from arealrain.core.model.periods import iso
from arealrain.core.support.feedback import SILENT
from support.builders import LOCAL_CRS, gauges, grid, stack_file
from support.catchments import box, catchment_file, polygon_wkt
from support.daily import read_every
from support.feeding import assert_same, catchments_file, gauge_file, scans, storm, time
from support.qgis_session import rows
from support.sample import column
from support.terrain import dem_file, raster_file

TOOL = "radartocatchments"
HALVES = {"low": (-20e3, 10e3, 0, -10e3), "high": (0, 10e3, 20e3, -10e3)}


def height_m(east_km, north_km=0):
    return 1500 + 50 * east_km


@pytest.fixture(scope="module")
def slope(tmp_path_factory):
    """Rain grows by 60% a km on a ramp from 500 to 2,500 m. The highest gauge is at 1,725 m."""
    folder, random = tmp_path_factory.mktemp("slope"), np.random.default_rng(1)
    cells = [(row, col) for row in (3, 10, 17) for col in range(0, 25, 4)]
    lift = 1 + 0.6 * (height_m(np.array(cells)[:, 1] - 19.5) - 1500) / 1000
    hours = np.resize([2.0, 4, 0, 6], 48)[:, None] * lift * random.normal(1, 0.03, (48, len(cells)))
    mixed = read_every(gauges(grid(20, 40), cells, hours), [1, 9], 1440)
    halves = [(name, polygon_wkt(box(*edges))) for name, edges in HALVES.items()]
    return {
        "GAUGES_FILE": gauge_file(folder / "gauges.gpkg", mixed),
        "CATCHMENTS": catchment_file(folder / "basins.gpkg", halves),
        "DEM": dem_file(folder / "dem.tif", height_m),
    }


@pytest.fixture(scope="module")
def short_radar(tmp_path_factory):
    """The radar has hours 2 to 4 of the gauges' six."""
    folder = tmp_path_factory.mktemp("short")
    return {
        "RADAR": stack_file(folder / "radar.tif", scans().between(time(2), time(4))),
        "GAUGES_FILE": gauge_file(folder / "gauges.gpkg", read_every(storm().gauges, [0], 180)),
        "CATCHMENTS": catchments_file(folder / "basins.gpkg", storm().catchments),
        "ADVECTION": False,
    }


def command(parameters, table, *more):
    words = ["run", "--output-table", table, "--workers", 1, *more]
    for name, value in parameters.items():
        flag = f"--{name.lower().replace('_file', '').replace('_', '-')}"
        words += {"RADAR": [value], "ADVECTION": ["--no-advection"]}.get(name, [flag, value])
    assert main([str(word) for word in words]) == 0
    return rows(table)


def both_agree(run_tool, parameters, folder, chunk_days):
    desktop = rows(run_tool(TOOL, **parameters, OUTPUT_TABLE=folder / "a.gpkg")["OUTPUT_TABLE"])
    assert_same(command(parameters, folder / "b.gpkg", "--chunk-days", chunk_days), desktop, 1e-5)
    return desktop


def text(report):
    return re.sub(r"(<[^>]*>|\s)+", " ", Path(report).read_text("utf-8"))


def total(table, name):
    return column([row for row in table if row["catchment"] == name]).sum()


@pytest.mark.parametrize(
    ("more", "count"),
    [
        ({}, 48),
        ({"PERIOD": 1440, "OFFSET": 720}, 2),
        ({"START": "2024-06-02T09:00:00Z", "END": "2024-06-03T02:00:00Z"}, 17),
    ],
)
def test_chunks_equal_the_desktop_run_on_a_slope(run_tool, slope, tmp_path, more, count):
    table = both_agree(run_tool, {**slope, **more}, tmp_path, 0.6)
    assert len(table) == 2 * count and {row["adjustment"] for row in table} == {"gauges_only"}
    assert total(table, "high") / total(table, "low") == pytest.approx(1.3 / 0.7, rel=0.1)


@pytest.mark.parametrize(
    ("radar", "more", "count"),
    [
        (True, {}, 6),
        (True, {"PERIOD": 5, "START": iso(time(1.5)), "END": iso(time(2.5))}, 12),
        (True, {"START": iso(time(5))}, 1),
        (False, {"PERIOD": 5, "START": iso(time(2.5)), "END": iso(time(3.5))}, 12),
        (False, {"WINDOW": 1, "PERIOD": 30, "START": iso(time(5))}, 7),
    ],
)
def test_chunks_equal_the_desktop_run_beyond_the_radar(
    run_tool, short_radar, tmp_path, radar, more, count
):
    given = {name: one for name, one in short_radar.items() if radar or name != "RADAR"}
    table = both_agree(run_tool, {**given, **more}, tmp_path, 0.1 if count == 6 else 0.03)
    assert len({row["end"] for row in table}) == count and np.isfinite(column(table)).all()


def test_the_command_finds_the_recording_gauges_within_a_longer_daily_record(
    run_tool, short_radar, tmp_path
):
    read = read_gauges(short_radar["GAUGES_FILE"], feedback=SILENT)
    away = np.where(
        read.end - read.start > 3600, (read.end - read.span.start.timestamp() - 16_200) * 99, 0
    )
    moved = replace(read, start=read.start + away.astype(int), end=read.end + away.astype(int))
    given = {**short_radar, "GAUGES_FILE": gauge_file(tmp_path / "long.gpkg", moved)}
    assert len({row["end"] for row in both_agree(run_tool, given, tmp_path, 10)}) == 6


def test_a_map_of_mean_rain_serves_in_any_unit(run_tool, slope, tmp_path):
    """Its east is wetter than the heights would have it, and no gauge stands there."""
    given = {name: path for name, path in slope.items() if name != "DEM"}
    found = []
    for unit in (1, 1e5):
        normals = dem_file(
            tmp_path / f"{unit}.tif",
            lambda x, y, unit=unit: unit * (1 + 0.03 * x + 0.04 * (x - 5).clip(0)),
        )
        found.append(
            both_agree(run_tool, {**given, "MEAN_RAIN": normals, "END": iso(time(4))}, tmp_path, 1)
        )
    assert total(found[0], "high") == pytest.approx(total(found[1], "high"), rel=1e-4)
    assert total(found[0], "high") == pytest.approx(12 * (1.3 + 0.225), rel=0.1)


def test_prism_is_read_as_it_is_delivered(run_tool, data, tmp_path):
    """The gauges read a tenth of PRISM's own values, in the North Cascades."""
    [prism] = (data / "formats" / "reanalysis").glob("PRISM*.zip")
    [field] = open_radar([prism], feedback=SILENT)
    row, col = (int(one) for one in field.grid.locate(-121.8333, 48.75, "EPSG:4326"))
    cells = [(row + down, col + across) for down in (-2, 3, 8) for across in (-14, -9, -5, 6)]
    read = gauges(field.grid, cells, [field.values[cell] / 10 for cell in cells])
    (left, right), (top, bottom) = field.grid.position([row - 1, row + 2], [col - 1, col + 2])
    basins = [("Baker", polygon_wkt(box(left, top, right, bottom)))]
    given = {
        "GAUGES_FILE": gauge_file(tmp_path / "gauges.gpkg", read),
        "CATCHMENTS": catchment_file(tmp_path / "basins.gpkg", basins, field.grid.crs),
    }
    true_mm = field.values[row - 1 : row + 2, col - 1 : col + 2].mean() / 10
    plain, mapped = (
        column(rows(run_tool(TOOL, **given, **more)["OUTPUT_TABLE"]))[0]
        for more in ({}, {"MEAN_RAIN": prism})
    )
    assert column(command({**given, "MEAN_RAIN": prism}, tmp_path / "a.gpkg")) == pytest.approx(
        [mapped], rel=1e-3
    )
    assert plain < 0.8 * true_mm and mapped == pytest.approx(true_mm, rel=0.12)


def test_a_terrain_model_that_misses_the_catchments_or_the_gauges(run_tool, slope, tmp_path):
    def given(left_km):
        placed = left_km * 1e3, 1e3, 0, 20e3, 0, -1e3
        dem = raster_file(tmp_path / f"{left_km}.tif", np.full((40, 40), 900), placed, LOCAL_CRS)
        return {**slope, "DEM": dem, "END": iso(time(1))}

    with pytest.raises(QgsProcessingException, match=r"300\.tif does not cover the catchments"):
        run_tool(TOOL, **given(300))
    made = run_tool(TOOL, **given(10), OUTPUT_FINDINGS="TEMPORARY_OUTPUT")
    codes = {row["code"] for row in rows(made["OUTPUT_FINDINGS"])}
    assert {"terrain_partly_known", "gauges_off_terrain"} <= codes
    assert np.isfinite(column(rows(made["OUTPUT_TABLE"]))).all()


def test_beyond_the_terrain_model_the_rain_is_that_of_the_gauges_there(run_tool, slope, tmp_path):
    """It ends just east of the highest gauges, which get 1.135 times the rain of 1,500 m."""
    dem = dem_file(tmp_path / "a.tif", lambda x, y: np.where(x < 5, height_m(x), np.nan))
    table = rows(run_tool(TOOL, **{**slope, "DEM": dem}, END=iso(time(4)))["OUTPUT_TABLE"])
    assert total(table, "high") == pytest.approx(12 * 1.12, rel=0.05)


def test_both_reports_say_what_lies_above_the_highest_gauge(run_tool, slope, tmp_path):
    """The ramp passes 1,725 m at 4.5 km of the upper half's 20."""
    given = {**slope, "END": iso(time(8))}
    desktop = run_tool(TOOL, **given, OUTPUT_REPORT=tmp_path / "a.html")["OUTPUT_REPORT"]
    command(given, tmp_path / "b.gpkg", "--chunk-days", 0.2, "--output-report", tmp_path / "b.html")
    pages = text(desktop), text(tmp_path / "b.html")
    for page in pages:
        assert re.search(r"high 2000 77\.[3-7]% [\d.]+ low 1000 0\.0%", page)
        assert "stands at 1725 m" in page and "90% of its time: 21 of 21" in page
        assert page.count("No radar was given") == 1
        assert not re.search("(?i)radar alone|radar covers|side by side", page)
    plots = [
        re.findall(r'alt="Totals of the run[^>]*', Path(one).read_text("utf-8"))
        for one in (desktop, tmp_path / "b.html")
    ]
    assert len(plots[0]) == 1 and plots[0] == plots[1]


def test_a_storm_report_needs_no_radar(run_tool, slope, tmp_path):
    given = {**slope, "END": iso(time(4)), "OUTPUT_TABLE": "TEMPORARY_OUTPUT"}
    made = run_tool("stormreport", **given, OUTPUT=tmp_path / "storm.pdf")
    assert Path(made["OUTPUT"]).read_bytes().startswith(b"%PDF")
    assert total(rows(made["OUTPUT_TABLE"]), "low") == pytest.approx(12 * 0.7, rel=0.05)


def test_gothenburgs_last_four_days_come_from_the_gauges(run_tool, data, tmp_path):
    folder = data / "gothenburg"
    radar = open_radar([folder / "openmrg_rad_8d.nc"], feedback=SILENT)
    read = read_gauges(sorted(folder.glob("*gauge*.nc")), feedback=SILENT)
    city = [("City", polygon_wkt(box(11.9, 57.75, 12.05, 57.65)))]
    made = run_tool(
        TOOL,
        RADAR=stack_file(tmp_path / "four_days.tif", radar.select(range(4 * 288 + 1))),
        GAUGES_FILES=[str(path) for path in folder.glob("*gauge*.nc")],
        CATCHMENTS=catchment_file(tmp_path / "city.gpkg", city, "EPSG:4326"),
        ADVECTION=False,
        OUTPUT_REPORT=tmp_path / "report.html",
    )
    table, page = rows(made["OUTPUT_TABLE"]), text(made["OUTPUT_REPORT"])
    assert len(table) >= 191 and {row["adjustment"] for row in table[96:]} == {"gauges_only"}
    assert total(table, "City") == pytest.approx(np.nansum(read.depth_mm) / 11, rel=0.1)
    assert "radar covers every period" not in page and "rest on the gauges alone" in page
