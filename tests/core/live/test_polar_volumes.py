"""In real time, polar scans keep their moments and higher sweeps, in whatever order they come."""

import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.io.terrain import TerrainFile
from arealrain.core.live.settings import LiveSettings
from arealrain.core.live.setup import Setup
from arealrain.core.live.update import update
from arealrain.core.pipeline.job import Job
from arealrain.core.radar.terrain.settings import TerrainSettings
from arealrain.core.support.errors import InputError
from support.builders import Notes, open_stack
from support.catchments import box, catchment_file, polygon_wkt, records
from support.feeding import quick
from support.terrain import dem_file, ridges, volume_files


def with_dem(path, height_m=250):
    job, terrain = (
        quick(period=20),
        TerrainSettings(TerrainFile(dem_file(path, ridges(0, height_m)))),
    )
    clutter = replace(job.chain.clutter, terrain=terrain)
    return replace(job, chain=replace(job.chain, clutter=clutter), dem=terrain.dem)


@pytest.fixture
def setup(tmp_path):
    west = [("west", polygon_wkt(box(9.68, 50.03, 9.8, 49.97)))]
    basins = read_catchments(catchment_file(tmp_path / "c.gpkg", west, "EPSG:4326"), "name")
    (tmp_path / "scans").mkdir()
    return Setup(tmp_path / "scans", tmp_path / "store", basins, with_dem(tmp_path / "dem.tif"))


def depths(setup, notes=None):
    with update(setup, lambda: None, notes or Notes()) as products:
        return [row["depth_mm"] for row in records(products.table())]


def on_the_desktop(setup):
    job = Job(open_stack(setup.folder), None, setup.catchments, setup.job, Notes())
    return [result.rain.depth_mm[0] for result in job]


def test_volumes_give_the_desktops_rain_and_their_removed_clutter(setup):
    for minute in range(0, 41, 10):
        volume_files(setup.folder, minute)
        found = depths(setup)
    assert found == on_the_desktop(setup) and len(found) == 2 and min(found) > 0.5
    with update(setup, lambda: None, Notes()) as products:
        assert [np.nanmax(one.values) > 1 for one in products.removed()] == [True, True]


def test_files_of_one_moment_or_sweep_count_whenever_they_come(setup, tmp_path):
    files = [file for m in (0, 10, 20) for file in volume_files(tmp_path / "all", m, apart=True)]
    results = []
    for part in ("0.5 RHOHV", "0.5 DBZH", "2.5 DBZH", "PHIDP"):
        for file in (file for file in files if part in file.name):
            shutil.copy(file, setup.folder)
        results.append(depths(setup, notes := Notes()))
        assert "files_of_other_series" not in notes.codes
    waiting, [blocked], [by_higher_sweep], [by_phase] = results
    assert waiting == [] and (blocked is None or np.isnan(blocked))
    assert by_higher_sweep != by_phase == on_the_desktop(setup)[0]


def test_old_companions_leave_the_store(setup):
    setup = replace(setup, live=LiveSettings(look_back_hours=0.5))
    for minute in range(0, 300, 20):
        volume_files(setup.folder, minute)
    depths(setup)
    with closing(sqlite3.connect(setup.store / "store.gpkg")) as store:
        counts = dict(store.execute("SELECT kind, count(*) FROM arealrain_fields GROUP BY kind"))
    assert counts["with:reflectivity_at_2.5"] == counts["scan"] < 10


def test_another_dem_is_a_changed_setting(setup, tmp_path):
    volume_files(setup.folder, 0)
    depths(setup)
    depths(replace(setup, job=with_dem(tmp_path / "dem.tif")))
    with pytest.raises(InputError, match=r"DEM was dem\.tif"):
        depths(replace(setup, job=with_dem(tmp_path / "dem.tif", 300)))
