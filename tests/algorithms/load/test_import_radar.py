import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer

from support.builders import field, period, stack_file
from support.radar_files import geotiff, netcdf, put, radolan, read, values

RADOLAN = "PROJ:+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units={}".format
GERMANY = "germany/radolan_ry_data_compressed.nc"
GOTHENBURG = "gothenburg/openmrg_rad_8d.nc"


@pytest.mark.parametrize(("unit", "ending"), [("km", "tif"), ("m", "nc")])
def test_germany_lies_in_place_with_its_crs_in_km_or_metres(run_tool, data, tmp_path, unit, ending):
    given = {
        "CRS": RADOLAN(unit),
        "QUANTITY": 3,
        "TIME_LABEL": 1,
        "OUTPUT": tmp_path / f"ry.{ending}",
    }
    made = run_tool("importradar", INPUT=data / GERMANY, EXTENT="3,5,46,48 [EPSG:4326]", **given)
    stack = read(made["OUTPUT"])
    assert str(stack.span) == "2021-08-23T08:50:00Z/2021-08-23T09:50:00Z"
    assert max(stack.grid.shape) < 200
    # The file's own position of its south-west cell.
    place = stack.grid.locate(3.58893, 46.95258, "EPSG:4326")
    assert place == pytest.approx((stack.grid.rows - 0.5, 0.5), abs=0.01)
    layer = QgsRasterLayer(made["OUTPUT"])
    assert layer.isValid() and layer.crs().isValid() and layer.bandCount() == 12


def test_germany_alone_is_asked_about(run_tool, data):
    with pytest.raises(QgsProcessingException, match=r"QUANTITY.*TIME_LABEL.*CRS"):
        run_tool("importradar", INPUT=data / GERMANY)


@pytest.mark.parametrize("form", ["path", "source", "layer with a default CRS"])
def test_gothenburg_needs_no_import(run_tool, data, form):
    radar = str(data / GOTHENBURG) if form == "path" else f'NETCDF:"{data / GOTHENBURG}":R'
    if form.startswith("layer"):
        radar = QgsRasterLayer(radar)
        radar.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    with pytest.raises(QgsProcessingException, match=r"holds rate \(mm/h\).*reflectivity"):
        run_tool("rainrate", INPUT=radar)


def test_a_netcdf_of_several_variables_is_taken_as_a_raster(run_tool, tmp_path):
    cells = np.full((1, 2, 2), 23.0103)
    variables = {
        "time": ("time", [0], {"units": "hours since 2024-06-01 12:00"}),
        "lat": ("lat", [50.0, 50.1], {}),
        "lon": ("lon", [8.0, 8.1], {}),
        "echo": ("time lat lon", cells, {"units": "dBZ"}),
        "quality": ("time lat lon", cells, {}),
    }
    made = run_tool("rainrate", INPUT=netcdf(tmp_path / "two.nc", variables))
    np.testing.assert_allclose(values(read(made["OUTPUT"])), 1, rtol=1e-4)


def test_loaded_layers_with_counted_times_and_a_crs_set_in_qgis(run_tool, tmp_path):
    paths = [geotiff(tmp_path / f"s{n}.tif", [[[n]]], crs=None) for n in (1.0, 2.0)]
    layers = [QgsRasterLayer(str(path)) for path in paths]
    for layer in layers:
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    given = {"QUANTITY": 2, "FIRST_TIME": "2024-06-01T12:00:00", "STEP": 5}
    stack = read(run_tool("importradar", LAYERS=layers, **given)["OUTPUT"])
    assert (values(stack).ravel().tolist(), stack.periods) == ([1, 2], [period(0), period(5)])
    assert "25832" in stack.grid.crs


def test_a_folder_is_imported_again_beside_its_own_output(run_tool, tmp_path):
    put(tmp_path, {"a": radolan(0), "b": radolan(60)})
    for _ in range(2):
        made = run_tool("importradar", FOLDER=tmp_path, OUTPUT=tmp_path / "stack.tif")
    assert gdal.Open(made["OUTPUT"]).RasterCount == 2


def test_a_file_without_a_dot_in_its_name_is_taken(run_tool, tmp_path):
    made = run_tool("importradar", INPUT=put(tmp_path, {"rw---bin": radolan()}) / "rw---bin")
    assert read(made["OUTPUT"]).periods == [period(-60, 0)]


def test_a_scan_in_the_folder_is_not_overwritten(run_tool, tmp_path):
    scan = stack_file(tmp_path / "hour.tif", [field([[1]])])
    with pytest.raises(QgsProcessingException, match="also an input"):
        run_tool("importradar", FOLDER=tmp_path, OUTPUT=scan)


def test_a_tool_without_the_settings_points_to_import_radar(run_tool, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"QUANTITY.*Import radar"):
        run_tool("rainrate", INPUT=geotiff(tmp_path / "202406011200.tif", [[[1.0]]]))
