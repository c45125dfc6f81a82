"""The rain that is said to be removed as clutter is what the mending took out."""

import numpy as np
import pytest

from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.tables.write import write_table_file
from support.adjusting import scattered
from support.builders import field, gauges, open_stack, stack_file
from support.catchments import box, catchment_file, polygon_wkt


@pytest.mark.parametrize("minutes", [30, 60, 120])
def test_the_removed_rain_is_the_raw_less_the_mended(run_tool, tmp_path, minutes):
    raw = np.full((40, 40), 1.0)
    raw[20, 20] = 60
    halves = [field(raw, start, start + 30) for start in range(0, 120, 30)]
    on = halves[0].grid
    readings = gauges(on, scattered(15, 40, 6), [[2.0] * 6] * 2)
    write_table_file(tmp_path / "gauges.gpkg", gauge_table(readings), {})
    (left, right), (top, bottom) = on.position(np.array([5, 35]), np.array([5, 35]))
    basin = polygon_wkt(box(left, top, right, bottom))
    made = run_tool(
        "radartocatchments",
        RADAR=stack_file(tmp_path / "radar.tif", halves),
        GAUGES=tmp_path / "gauges.gpkg",
        CATCHMENTS=catchment_file(tmp_path / "basin.gpkg", [("basin", basin)], on.crs),
        PERIOD=minutes,
        OUTPUT_RASTER=tmp_path / "rain.tif",
        OUTPUT_REMOVED=tmp_path / "removed.tif",
    )
    rain, removed = (
        np.array([one.values for one in open_stack(made[name])])
        for name in ("OUTPUT_RASTER", "OUTPUT_REMOVED")
    )
    assert removed[:, 20, 20] == pytest.approx(59 * minutes / 30, rel=1e-3)
    np.testing.assert_allclose((rain + removed).sum(axis=0), 4 * raw, atol=0.05)
