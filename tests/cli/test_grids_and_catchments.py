"""Grids and catchments that are easily misread, under default settings, by tool and by command."""

import csv
import json
import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.cli.main import main
from arealrain.core.model.grid import Grid
from support.builders import Notes, field, stack_file
from support.catchments import box, catchment_file, polygon_wkt
from support.radar_files import geotiff, netcdf, read, values

SQUARE = polygon_wkt(box(10.1, 49.9, 10.4, 49.6))
RING = "10.1,49.9 10.4,49.9 10.4,49.6 10.1,49.6 10.1,49.9"


@pytest.fixture(params=["tool", "command"])
def job(request, tmp_path, capsys):
    """Gives (catchment, end, depth) of each row. A refusal is a `ValueError`."""

    def run(radar, basins=SQUARE, **options):
        if isinstance(basins, str):
            basins = catchment_file(tmp_path / "basins.gpkg", [("basin", basins)], "EPSG:4326")
        table = tmp_path / "rain.csv"
        if request.param == "tool":
            given = {"FOLDER" if radar.is_dir() else "RADAR": radar, "CATCHMENTS": basins}
            try:
                request.getfixturevalue("run_tool")(
                    "radartocatchments", OUTPUT_TABLE=table, **given, **options
                )
            except QgsProcessingException as error:
                raise ValueError(error) from error
        else:
            flags = [
                f"--{name.lower().replace('_', '-')}={value}" for name, value in options.items()
            ]
            if main(
                ["run", str(radar), f"--catchments={basins}", f"--output-table={table}", *flags]
            ):
                raise ValueError(capsys.readouterr().err)
        with table.open(encoding="utf-8") as file:
            found = csv.DictReader(file)
            return [(r["catchment"], r["end"][:16], float(r["depth_mm"] or "nan")) for r in found]

    return run


def depths(found):
    return [depth for *_, depth in found]


def even_rain(path, amounts, hours, name, unit):
    variables = {
        "time": ("time", hours, {"units": "hours since 2024-06-01"}),
        "latitude": ("latitude", 50 - 0.1 * np.arange(6), {}),
        "longitude": ("longitude", 10 + 0.1 * np.arange(6), {}),
        name: (
            "time latitude longitude",
            np.multiply.outer(amounts, np.ones((6, 6))),
            {"units": unit},
        ),
    }
    return netcdf(path, variables)


def test_era5_land(job, data):
    file = data / "formats/reanalysis/ERA5land_Rwanda_20160101.nc"
    found = job(file, polygon_wkt(box(27.95, -0.95, 31.05, -3.05)))
    assert (found[0][1], len(found)) == ("2016-01-01T01:00", 23)
    assert sum(depths(found)) == pytest.approx(4.677, abs=0.005)
    assert values(read(file)).max() == pytest.approx(12.217, abs=0.001)


def test_era5_in_grib(job, data):
    file = data / "formats/reanalysis/2020_6_23.grib"
    [scan] = read(file, notes=(notes := Notes()))
    assert (str(scan.period), notes.codes) == ("2020-06-23T17:00:00Z/2020-06-23T18:00:00Z", {})
    assert scan.values.max() == pytest.approx(0.120, abs=0.001)
    row, col = np.unravel_index(scan.values.argmax(), scan.values.shape)
    x, y = scan.grid.position(row + 0.5, col + 0.5)
    found = job(file, polygon_wkt(box(x, y, x + 0.01, y - 0.01)))
    assert found == [("basin", "2020-06-23T18:00", pytest.approx(0.120, abs=0.001))]


def test_daily_means(job, tmp_path):
    file = even_rain(tmp_path / "chirps.nc", [12.0, 48, 0], [0, 24, 48], "precip", "mm/day")
    assert job(file, PERIOD=1440)[1] == ("basin", "2024-06-03T00:00", pytest.approx(48))
    with pytest.raises(ValueError, match=r"(?i)period 1440"):
        job(file)


def test_hourly_means(job, tmp_path):
    file = even_rain(tmp_path / "gsmap_mvk.nc", [1.0, 9, 2], [3, 4, 5], "precip", "mm/hr")
    assert job(file)[1] == ("basin", "2024-06-01T05:00", pytest.approx(9))
    assert depths(job(file, PERIOD=180)) == pytest.approx([12])


def test_a_name_with_two_readings(job, tmp_path):
    corner = 10, 0.1, 0, 50, 0, -0.1
    file = tmp_path / "Radar_2014-07-28_h15-16_Piedmont.tif"
    geotiff(file, np.ones((1, 6, 6)), "EPSG:4326", corner, units="mm")
    with pytest.raises(ValueError, match="hours from 15 to 16"):
        job(file)


@pytest.mark.parametrize("packed", [True, False])
def test_a_raster_with_side_files(job, data, tmp_path, packed):
    source = data / "formats/reanalysis/PRISM_ppt_stable_4kmD2_19810929_bil.zip"
    if not packed:
        zipfile.ZipFile(source).extractall(source := tmp_path / "prism")
    [scan] = read(source, notes=(notes := Notes()))
    assert (str(scan.period), notes.warnings) == ("1981-09-28T12:00:00Z/1981-09-29T12:00:00Z", [])
    peak = polygon_wkt(box(-121.84, 48.76, -121.83, 48.74))
    assert depths(job(source, peak, PERIOD=1440, OFFSET=720)) == pytest.approx([81.175], abs=0.001)


def test_a_zarr_store(job, tmp_path):
    """Written to the specification of version 2, with the attributes that xarray adds."""
    rain = np.multiply.outer([10, 25], np.ones((6, 6))).astype("<i2")
    rain[:, 0, 0] = -9
    arrays = {
        "time": (np.array([0, 1], "<i8"), ["time"], {"units": "days since 2024-06-01"}),
        "lat": (50 - 0.1 * np.arange(6), ["lat"], {"units": "degrees_north"}),
        "lon": (10 + 0.1 * np.arange(6), ["lon"], {"units": "degrees_east"}),
        "precip": (rain, ["time", "lat", "lon"], {"units": "mm/day", "scale_factor": 0.5}),
    }
    store = tmp_path / "in" / "rain.zarr"
    for name, (array, dims, attrs) in arrays.items():
        (folder := store / name).mkdir(parents=True)
        layout = {"zarr_format": 2, "shape": array.shape, "chunks": array.shape, "order": "C"}
        layout |= {"dtype": array.dtype.str, "compressor": None, "filters": None}
        layout["fill_value"] = -9 if name == "precip" else 0
        (folder / ".zarray").write_text(json.dumps(layout))
        (folder / ".zattrs").write_text(json.dumps({"_ARRAY_DIMENSIONS": dims, **attrs}))
        (folder / ".".join("0" * array.ndim)).write_bytes(array.tobytes())
    (store / ".zgroup").write_text('{"zarr_format": 2}')
    assert depths(job(store, PERIOD=1440)) == pytest.approx([5, 12.5])
    for source in (store.parent, store / ".zgroup", f'ZARR:"{store}":/precip'):
        assert np.isnan(values(read(source))).sum() == 2


@pytest.mark.parametrize("west", [-180, 0])
def test_a_ring_across_the_antimeridian(job, tmp_path, west):
    grid = Grid("EPSG:4326", west, -10, 1, 1, 10, 360)
    rain = np.tile(np.select([grid.x % 360 == 179.5, grid.x % 360 == 180.5], [2, 8], 50), (10, 1))
    file = stack_file(tmp_path / "a.tif", [field(rain, geometry=grid)])
    ring, hole = box(179, -15, -179, -17), box(-179.25, -15.5, -179.75, -16.5)
    assert depths(job(file, polygon_wkt(ring))) == pytest.approx([5], rel=1e-3)
    assert depths(job(file, polygon_wkt(ring, hole))) == pytest.approx([16 / 3.5], rel=1e-3)


@pytest.mark.parametrize("pins", [0, 1])
def test_a_placemark_with_a_point_and_a_polygon(job, tmp_path, pins):
    outline = f"<LinearRing><coordinates>{RING}</coordinates></LinearRing>"
    shapes = "<Point><coordinates>10.2,49.8</coordinates></Point>"
    placemark = f"<Placemark><name>Outlet</name>{shapes}</Placemark>" * pins
    shapes += f"<Polygon><outerBoundaryIs>{outline}</outerBoundaryIs></Polygon>"
    placemark += f"<Placemark><name>Aue</name><MultiGeometry>{shapes}</MultiGeometry></Placemark>"
    kml = tmp_path / "basin.kml"
    kml.write_text(
        f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{placemark}</Document></kml>'
    )
    file = even_rain(tmp_path / "a.nc", [0.003, 0.001], [1, 2], "tp", "m")
    assert ("Aue", "2024-06-01T01:00", pytest.approx(3)) in job(file, kml)


def test_names_in_an_unstated_code_page(job, data, tmp_path):
    grid = Grid("EPSG:4326", 12, 52, 1, 1, 2, 2)
    file = stack_file(tmp_path / "a.tif", [field(np.ones((2, 2)), geometry=grid)])
    names = "".join(name for name, *_ in job(file, data / "catchments/freiberger_mulde.shp"))
    assert "Görnitzbach" in names and "\ufffd" not in names


def test_files_far_from_start_and_end_are_not_read(job, tmp_path):
    (folder := tmp_path / "in").mkdir()
    for hour in range(1, 5):
        name = f"202406010{hour - 1}00_202406010{hour}00.tif"
        rain = np.full((1, 6, 6), hour % 3.0)
        geotiff(folder / name, rain, "EPSG:4326", (10, 0.1, 0, 50, 0, -0.1), units="mm")
    for day in ("0520", "0610"):  # another grid, which would stop the run
        for hour in range(5):
            geotiff(folder / f"2024{day}0{hour}00_2024{day}0{hour + 1}00.tif", rain, units="mm")
    assert depths(job(folder, START="2024-06-01T00:00Z", END="2024-06-01T02:00Z")) == [1, 2]
    with pytest.raises(ValueError, match="several radars"):
        job(folder)
