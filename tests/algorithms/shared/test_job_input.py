import pytest
from qgis.core import QgsProcessingException

from support.gauge_files import long_rows, write


def test_one_failure_names_what_radar_gauges_and_catchments_all_lack(run_tool, data, tmp_path):
    gauges = write(tmp_path / "g.csv", long_rows(["station", "lon", "lat", "time", "level"]))
    with pytest.raises(QgsProcessingException) as failure:
        run_tool(
            "radartocatchments",
            RADAR=data / "germany" / "radolan_ry_data_compressed.nc",
            GAUGES_FILE=gauges,
            CATCHMENTS=data / "catchments" / "agger_merge.shp",
        )
    for name in ("CRS", "QUANTITY", "TIME_LABEL", "OFFSET", "GAUGES_VALUE_FIELD", "CATCHMENTS_CRS"):
        assert f"\n{name} is '" in str(failure.value)
    for likely in ("mm", "Start", "+proj=stere +lat_0=90"):
        assert f"Likely: {likely}" in str(failure.value)
