"""Terrain, the clutter filter and dual polarisation, through the tools."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer

from arealrain.core.model.quantities import Quantity
from support.builders import LOCAL_CRS, field, open_stack, stack_file
from support.catchments import box, catchment_file, polygon_wkt
from support.qgis_session import rows
from support.sweeps import scan, sweep
from support.terrain import dem_file, ridges, volume_files


def values(path):
    return np.array([one.values for one in open_stack(path)])


@pytest.fixture
def dem(tmp_path):
    return dem_file(tmp_path / "dem.tif", ridges(0, 250))


@pytest.fixture
def folder(tmp_path):
    for minute in (0, 10, 20):
        volume_files(tmp_path / "scans", minute, apart=True)
    return tmp_path / "scans"


@pytest.fixture
def job(run_tool, folder, tmp_path):
    west = [("west", polygon_wkt(box(9.68, 50.03, 9.8, 49.97)))]
    basins = catchment_file(tmp_path / "c.gpkg", west, "EPSG:4326")
    given = {"FOLDER": folder, "CATCHMENTS": basins, "ID_FIELD": "name", "PERIOD": 20}
    given["RAIN_TYPE"] = 1
    return lambda tool="radartocatchments", **more: run_tool(tool, **given, **more)


def test_beam_blockage_is_a_polar_raster_that_can_go_on_the_map(run_tool, folder, dem):
    made = run_tool("beamblockage", INPUT=folder, DEM=dem)["OUTPUT"]
    [shares] = open_stack(made)
    assert (shares.quantity, shares.values.shape) == (Quantity.BLOCKAGE, (72, 30))
    assert shares.values[54, [5, 20]].tolist() == [0, 1]
    assert np.nanmax(values(run_tool("polartogrid", INPUT=made)["OUTPUT"])) == pytest.approx(1)


def test_the_crs_that_a_dem_has_in_qgis_is_used(run_tool, folder, tmp_path):
    layer = QgsRasterLayer(str(dem_file(tmp_path / "bare.tif", ridges(0, 250), crs=None)))
    with pytest.raises(QgsProcessingException, match="DEM_CRS"):
        run_tool("beamblockage", INPUT=folder, DEM=layer)
    layer.setCrs(QgsCoordinateReferenceSystem.fromProj(LOCAL_CRS))
    assert values(run_tool("beamblockage", INPUT=folder, DEM=layer)["OUTPUT"]).max() == 1


def test_the_wrong_kind_of_radar_is_refused(run_tool, dem, tmp_path):
    gridded = stack_file(tmp_path / "grid.tif", [field([[1, 2]])])
    for tool in ("beamblockage", "removeclutter"):
        with pytest.raises(QgsProcessingException, match="polar sweeps"):
            run_tool(tool, INPUT=gridded, DEM=dem)
    single = stack_file(tmp_path / "single.tif", [scan(30, sweep())])
    with pytest.raises(QgsProcessingException, match="no differential phase"):
        run_tool("dualpolarisation", INPUT=single)


def test_the_main_job_uses_all_three_and_says_so(job, dem, tmp_path):
    made = job(DEM=dem, OUTPUT_REMOVED=tmp_path / "r.tif", OUTPUT_FINDINGS=tmp_path / "f.csv")
    found = {row["code"]: row["severity"] for row in rows(made["OUTPUT_FINDINGS"])}
    assert {"clutter_removed", "beam_blocked", "phase_used"} <= set(found)
    # The higher sweep's 27 dBZ, with 0.28 dB for each of some 4.6 degrees, for 20 minutes.
    assert rows(made["OUTPUT_TABLE"])[0]["depth_mm"] == pytest.approx(0.71, abs=0.02)
    [removed] = values(tmp_path / "r.tif")
    assert np.nanmax(removed) > 1 and np.count_nonzero(removed > 0) < 5
    assert np.nanmax(values(made["OUTPUT_RASTER"])) < 2


def test_the_main_job_can_keep_to_the_papers_chain(job, run_tool, folder):
    made = job(FILTER_CLUTTER=False, USE_PHASE=False)
    rate = run_tool("rainratebytype", INPUT=folder, RAIN_TYPE=1)["OUTPUT"]
    depth = run_tool("accumulate", INPUT=rate, PERIOD=20)["OUTPUT"]
    np.testing.assert_array_equal(values(made["OUTPUT_RASTER"]), values(depth))
    assert np.nanmax(values(depth)) > 2


def test_the_single_tools_give_the_main_jobs_rain(job, run_tool, folder, dem, tmp_path):
    made = run_tool("importradar", INPUT=folder)
    made = run_tool(
        "removeclutter",
        INPUT=made["OUTPUT"],
        DEM=dem,
        FILTER_CLUTTER=True,
        OUTPUT_REMOVED=tmp_path / "codes.tif",
    )
    assert values(tmp_path / "codes.tif")[:, [0, 54, 18], [5, 20, 20]].tolist() == [[1, 2, 0]] * 3
    made = run_tool("dualpolarisation", INPUT=made["OUTPUT"], OUTPUT_KDP=tmp_path / "kdp.nc")
    np.testing.assert_allclose(values(tmp_path / "kdp.nc")[:, 18, 15], [0.1, 0.125, 0.15], 1e-3)
    made = run_tool("polartogrid", INPUT=made["OUTPUT"])
    made = run_tool("accumulate", INPUT=made["OUTPUT"], PERIOD=20)
    whole = job(DEM=dem)["OUTPUT_RASTER"]
    np.testing.assert_array_equal(values(made["OUTPUT"]), values(whole))


def test_the_update_takes_a_dem_and_gives_what_was_removed(job, dem, tmp_path):
    made = job("update", DEM=dem, STORE=tmp_path / "store", OUTPUT_REMOVED=tmp_path / "r.tif")
    assert rows(made["OUTPUT_TABLE"])[0]["depth_mm"] == pytest.approx(0.71, abs=0.02)
    assert np.nanmax(values(tmp_path / "r.tif")) > 1


def test_the_mosaic_takes_a_dem_for_gridded_stacks_too(run_tool, dem, tmp_path):
    stacks = []
    for rate, on in ((1, sweep(72, elevation_deg=0.5)), (5, sweep(72, lon=9.4, altitude_m=900.0))):
        polar = stack_file(tmp_path / f"{rate}.tif", [scan(rate, on, quantity=Quantity.RATE)])
        stacks.append(run_tool("polartogrid", INPUT=polar)["OUTPUT"])
    [one] = open_stack(run_tool("mosaic", INPUT=stacks, DEM=dem)["OUTPUT"])
    behind = one.grid.sample(one.values, *one.grid.locate([9.82], 50, "EPSG:4326"))
    assert behind[0] == pytest.approx(5)
