"""One command turns a folder of a service's files into a catchment table."""

import csv

import numpy as np
import pytest

from arealrain.cli.main import main
from support import nexrad_files as nexrad
from support.builders import at
from support.catchments import box, catchment_file, polygon_wkt
from support.grid_files import grib1, imerg, nimrod, xmrg
from support.radar_files import put, tar


def hours(folder, corners, options="", column="depth_mm"):
    """The rain of each hour that has any, by the clock time of its end."""
    basin, table = folder / ".basin.gpkg", folder / ".rain.csv"
    catchment_file(basin, [("basin", polygon_wkt(box(*corners)))], "EPSG:4326")
    words = f"run {folder} --catchments {basin} --id-field name --output-table {table} {options}"
    assert main(words.split()) == 0
    with table.open(encoding="utf-8") as file:
        return {r["end"][11:16]: float(r[column]) for r in csv.DictReader(file) if r[column]}


NEAR_THE_RADAR = (-96.9, 35.1, -96.8, 35.0)


def test_level_3_rates(tmp_path):
    put(tmp_path, {f"DPR{m}": nexrad.dpr(100, m, gates=100) for m in range(0, 61, 10)})
    assert hours(tmp_path, NEAR_THE_RADAR, "--no-advection") == pytest.approx({"13:00": 2.54})


def test_hourly_sums_from_scan_to_scan_are_not_added_up(tmp_path):
    put(tmp_path, {f"DAA{m}": nexrad.daa(10, m) for m in range(2, 130, 14)})
    found = hours(tmp_path, NEAR_THE_RADAR)
    assert found == pytest.approx({"12:00": 2.54, "13:00": 2.54, "14:00": 2.54})


def test_stage_4_as_it_is_delivered(tmp_path):
    files = {f"ST4.{n}.01h": grib1(np.full((9, 9), n), 60 * n) for n in range(6)}
    put(tmp_path, {**files, "ST4.6.06h": grib1(np.full((9, 9), 15), 0, (0, 6, 4))})
    found = hours(tmp_path, (-118.97, 23.3, -118.9, 23.2))
    assert found == pytest.approx({f"{13 + n}:00": n for n in range(6)})


def test_real_time_keeps_to_the_hours_when_a_longer_sum_arrives(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    square = polygon_wkt(box(-118.97, 23.3, -118.9, 23.2))
    catchment_file(tmp_path / "b.gpkg", [("basin", square)], "EPSG:4326")
    words = [
        "update",
        "in",
        "--store",
        "s",
        "--catchments",
        "b.gpkg",
        "--id-field",
        "name",
        "--output-table",
        "t.csv",
    ]
    first = {f"{n}.01h": grib1(np.full((9, 9), n), 60 * n) for n in range(5)}
    later = {"5.01h": grib1(np.full((9, 9), 5), 300)}
    later["5.06h"] = grib1(np.full((9, 9), 15), 0, (0, 6, 4))
    for files in (first, later):
        put(tmp_path / "in", files)
        assert main(words) == 0
    with open("t.csv", encoding="utf-8") as file:
        assert [float(row["depth_mm"]) for row in csv.DictReader(file)] == list(range(6))


def test_xmrg(tmp_path):
    put(tmp_path, {f"{m}": xmrg(np.full((9, 9), 250), minute=m) for m in (0, 60)})
    assert hours(tmp_path, (-104.9, 35.1, -104.8, 35.05)) == {"12:00": 2.5, "13:00": 2.5}


def test_nimrod(tmp_path):
    put(
        tmp_path,
        {"a.tar": tar({f"{m}": nimrod(np.full((30, 30), 64), m) for m in range(0, 61, 5)})},
    )
    assert hours(tmp_path, (-1.9, 52.5, -1.8, 52.45)) == pytest.approx({"13:00": 2})


def test_satellite_half_hours_are_summed_and_adjusted_by_gauges(tmp_path):
    pattern = 1 + np.add.outer(np.arange(20), np.arange(20)) / 19
    for minute, rate in zip(range(0, 120, 30), (1, 3, 2, 6)):
        imerg(tmp_path, rate * pattern, minute)
    lines = ["station,lon,lat,time,rain_mm"]
    for row, col in np.ndindex(4, 4):
        place = f"g{row}{col},{36.25 + col / 2},{-0.25 - row / 2}"
        for minute, mm in ((60, 2), (120, 4)):
            true_mm = 1.5 * mm * pattern[2 + 5 * row, 2 + 5 * col]
            lines.append(f"{place},{at(minute):%Y-%m-%dT%H:%MZ},{true_mm:.2f}")
    (tmp_path / ".gauges.csv").write_text("\n".join(lines))
    basin, gauges = (36.5, -0.5, 37.5, -1.5), f"--gauges {tmp_path / '.gauges.csv'}"
    assert hours(tmp_path, basin) == pytest.approx({"13:00": 4, "14:00": 8}, rel=1e-3)
    assert hours(tmp_path, basin, gauges) == pytest.approx({"13:00": 6, "14:00": 12}, rel=0.05)


def test_a_real_hour_of_stage_4(data, tmp_path):
    """The mean is that of the cells whose centres pygrib puts in the box."""
    put(tmp_path, {"st4": (data / "formats/grib/ST4.2005010100.01h").read_bytes()})
    assert hours(tmp_path, (-113, 35, -111, 33)) == pytest.approx({"00:00": 0.02906}, rel=0.02)
