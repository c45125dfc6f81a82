"""What was on the disk before a run is still there after one that goes wrong."""

import resource
import signal
from contextlib import contextmanager

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support.qgis_session import rows
from support.sample import sample_files


@contextmanager
def room_for(size):
    """Writing past `size` bytes fails, as on a full disk."""
    limit = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limit[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limit)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.usefixtures("either_gdal_mode")
@pytest.mark.parametrize("share", [0.1, 0.9])
@pytest.mark.parametrize("ending", ["tif", "nc", "gpkg", "csv", "shp"])
def test_a_full_disk_leaves_the_earlier_file(run_tool, tmp_path, ending, share):
    kind = "radar" if ending in ("tif", "nc") else "gauges"
    given = {"INPUT": sample_files()[f"OUTPUT_{kind.upper()}"], "OUTPUT": tmp_path / f"a.{ending}"}
    run_tool(f"import{kind}", **given)
    earlier = {file: file.read_bytes() for file in tmp_path.iterdir()}
    size = int(max(map(len, earlier.values())) * share)
    with pytest.raises(QgsProcessingException, match="Cannot write"), room_for(size):
        run_tool(f"import{kind}", **given)
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == earlier


def catchment_rain(run_tool, **more):
    return run_tool("catchmentrain", INPUT=sample_files()["OUTPUT_TRUTH"], ID_FIELD="name", **more)


@pytest.mark.parametrize("output", [{"OUTPUT": "a.dbf"}, {"OUTPUT_TOTALS": "a.csv"}])
def test_the_companions_of_an_input_shapefile_are_kept(run_tool, tmp_path, output):
    gdal.VectorTranslate(str(tmp_path / "a.shp"), sample_files()["OUTPUT_CATCHMENTS"])
    outputs = {name: tmp_path / file for name, file in output.items()}
    with pytest.raises(QgsProcessingException, match="also an input"):
        catchment_rain(run_tool, CATCHMENTS=tmp_path / "a.shp", **outputs)


def test_a_table_may_join_an_input_in_its_geopackage_but_not_replace_it(run_tool, tmp_path):
    file = tmp_path / "all.gpkg"
    gdal.VectorTranslate(str(file), sample_files()["OUTPUT_CATCHMENTS"], layerName="basins")
    basins = f"{file}|layername=basins"
    with pytest.raises(QgsProcessingException, match="also an input"):
        catchment_rain(run_tool, CATCHMENTS=basins, OUTPUT=f"ogr:dbname='{file}' table=\"basins\"")
    catchment_rain(run_tool, CATCHMENTS=basins, OUTPUT=f"ogr:dbname='{file}' table=\"rain\"")
    assert len(rows(f"{file}|layername=rain")) == 4 * len(rows(basins)) > 0
