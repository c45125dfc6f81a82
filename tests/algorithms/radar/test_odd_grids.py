"""A catchment's rain is the same on whatever grid the radar comes."""

import numpy as np
import pyproj
import pytest

from support.catchments import box, catchment_file, polygon_wkt
from support.qgis_session import rows
from support.radar_files import geotiff

HOUR = {"units": "mm", "start": "2024-06-01T12:00Z", "end": "2024-06-01T13:00Z"}
GRIDS = {
    "degrees": ("EPSG:4326", 25, 65, (0.02, 0, 0, -0.02)),
    "degrees to 360": ("EPSG:4326", 260, 40, (0.01, 0, 0, -0.01)),
    "date line": ("EPSG:4326", 179.95, -17, (0.01, 0, 0, -0.01)),
    "south up": ("EPSG:4326", 150, -33, (0.01, 0, 0, 0.01)),
    "feet": ("EPSG:2263", -74, 41, (3000, 0, 0, -3000)),
    "km": ("+proj=utm +zone=32 +datum=WGS84 +units=km", 10, 50, (1, 0, 0, -1)),
    "Mercator": ("EPSG:3857", 25, 65, (2000, 0, 0, -2000)),
    "turned": ("EPSG:32632", 10, 50, (866, 500, 500, -866)),
}


@pytest.mark.parametrize("name", GRIDS)
def test_a_sloping_field_has_its_mean_at_the_catchments_centre(run_tool, tmp_path, name):
    crs, lon, lat, (a, b, c, d) = GRIDS[name]
    local = f"+proj=laea +lat_0={lat} +lon_0={lon} +datum=WGS84"
    x0, y0 = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(lon, lat)
    row, col = np.indices((60, 60)) - 29.5
    to_local = pyproj.Transformer.from_crs(crs, local, always_xy=True)
    east, north = to_local.transform(x0 + a * col + b * row, y0 + c * col + d * row)
    corner = (x0 - 30 * (a + b), a, b, y0 - 30 * (c + d), c, d)
    radar = geotiff(tmp_path / "r.tif", [20 + east / 1e4 + north / 5e3], crs, corner, **HOUR)
    basin = catchment_file(tmp_path / "c.gpkg", [("a", polygon_wkt(box(0, 15e3, 1e4, 5e3)))], local)
    made = run_tool("radartocatchments", RADAR=radar, CATCHMENTS=basin, ID_FIELD="name")
    [result] = rows(made["OUTPUT_TABLE"])
    assert result["depth_mm"] == pytest.approx(22.5, abs=0.02)
    assert result["volume_m3"] == pytest.approx(22.5e-3 * 1e8, rel=1e-3)
