import h5py
import pytest

from support.catchments import box, catchment_file, polygon_wkt
from support.qgis_session import rows


def test_the_main_job_gives_a_real_half_hour_of_imerg_as_a_depth(run_tool, data, tmp_path):
    [file] = (data / "formats").glob("3B-HHR*")
    with h5py.File(file) as stored:
        lon, lat, rates = (stored[name][:] for name in ("lon", "lat", "precipitationCal"))
    rate = rates[0][(lon > -122) & (lon < -121)][:, (lat > 38) & (lat < 39)].mean()
    square = polygon_wkt(box(-122, 39, -121, 38))
    basin = catchment_file(tmp_path / "basin.gpkg", [("a", square)], "EPSG:4326")
    given = {"RADAR": file, "CATCHMENTS": basin, "ID_FIELD": "name", "PERIOD": 30}
    outputs = {"OUTPUT_RASTER": tmp_path / "rain.tif", "OUTPUT_TABLE": tmp_path / "rain.csv"}
    done = run_tool("radartocatchments", **given, **outputs)
    [row] = rows(done["OUTPUT_TABLE"])
    assert rate > 0.1
    assert float(row["depth_mm"]) == pytest.approx(rate / 2, rel=0.01)
    assert "satellites" in done.log
