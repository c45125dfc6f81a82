import pickle
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal

from arealrain.core.io.terrain import TerrainFile
from arealrain.core.radar.terrain.blockage import Blockage, share_below
from arealrain.core.support.errors import InputError, NeedsSetting
from support.builders import Notes
from support.radar_files import read
from support.sweeps import sweep
from support.terrain import dem_file, raster_file, ridges

RADAR = sweep(72, elevation_deg=1.0, beam_width_deg=1.0)
EAST, WEST = 18, 54
AXIS_M = 170.0
"""Of the beam at 9.5 km, where the ridges begin: 165.8 m by its angle and 5.3 by the earth."""


def shares(path, radar=RADAR, notes=None, crs=None, width=None):
    return Blockage(radar, TerrainFile(path, crs), width, notes or Notes()).shares


@given(st.floats(-2, 2))
def test_the_share_is_the_area_of_the_circle_below_the_ground(height):
    y = np.linspace(-1, 1, 20_001)
    chords = np.sqrt(1 - y**2)
    assert share_below(np.array(height)) == pytest.approx(
        chords[y < height].sum() / chords.sum(), abs=1e-4
    )


def test_a_ridge_up_to_the_axis_takes_half_though_it_lies_between_two_gates(tmp_path):
    dem, notes = dem_file(tmp_path / "d.tif", ridges(AXIS_M, 1000)), Notes()
    found = shares(dem, replace(RADAR, gate_m=2000.0, gates=20), notes)
    assert not found[:, :5].any() and not found[0].any() and not notes.findings
    np.testing.assert_allclose(found[EAST, 5:], 0.5, atol=0.03)
    assert (found[WEST, 5:] == 1).all()


def test_the_given_beam_width_replaces_the_files_and_a_guess_is_reported(tmp_path):
    # The ridge is a radius of a 1° beam below the axis, so half a radius of a 2° beam.
    dem, notes = dem_file(tmp_path / "d.tif", ridges(AXIS_M - 83)), Notes()
    assert shares(dem, width=2)[EAST, -1] == pytest.approx(0.1955, abs=0.01)
    assert shares(dem, replace(RADAR, beam_width_deg=None), notes)[EAST, -1] < 0.01
    assert notes.codes == {"beam_width_assumed": "note"}


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:31467", "EPSG:2263"])
def test_any_crs_gives_the_same(tmp_path, crs, either_gdal_mode):
    hill = lambda x, y: 330 * np.exp(-((x - 12) ** 2 + (y - 9) ** 2) / 30) - 5  # noqa: E731
    dem = dem_file(tmp_path / "d.tif", hill)
    gdal.Warp(str(tmp_path / "w.tif"), str(dem), dstSRS=crs, resampleAlg="bilinear", dstNodata=-999)
    assert 0.5 < shares(dem).max() < 1
    np.testing.assert_allclose(shares(tmp_path / "w.tif"), shares(dem), atol=0.01)


def test_a_dem_across_the_date_line_in_feet_and_upside_down(tmp_path):
    feet = np.zeros((200, 400))
    feet[:100, 215:] = 3000  # south-east of the radar
    dem = raster_file(tmp_path / "d.tif", feet, (178, 0.01, 0, 49, 0, 0.01), "EPSG:4326")
    radar = replace(RADAR, lon=-179.99, altitude_m=1000.0, elevation_deg=0.0)
    assert shares(dem, radar)[EAST + 2, -1] == 1
    dataset = gdal.Open(str(dem), gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType("ft")
    del dataset
    found = shares(dem, radar)
    assert 0.1 < found[EAST + 2, -1] < 0.4 and found[[EAST - 4, WEST], -1].max() == 0


def test_a_dem_too_large_to_read_whole_is_thinned_out(tmp_path):
    dem = dem_file(tmp_path / "d.tif", ridges(AXIS_M))
    huge = gdal.Translate(str(tmp_path / "d.vrt"), str(dem), width=200_000, height=200_000)
    del huge
    assert shares(tmp_path / "d.vrt")[EAST, -1] == pytest.approx(0.5, abs=0.03)


@pytest.mark.parametrize(
    ("height", "more", "code", "severity"),
    [
        (ridges(900), {"reach_km": 20}, "dem_too_small", "doubt"),
        (lambda x, y: np.where(x > 5, 999, -5), {"nodata": 999}, "dem_has_gaps", "note"),
        (lambda x, y: np.where(x > 5, 32767, -5), {}, "dem_has_gaps", "note"),
        (lambda x, y: 20, {}, "antenna_raised", "doubt"),
        (lambda x, y: 500, {}, "antenna_under_ground", "fault"),
    ],
)
def test_what_is_wrong_with_a_dem_is_reported(tmp_path, height, more, code, severity):
    found = shares(dem_file(tmp_path / "d.tif", height, **more), notes=(notes := Notes()))
    assert notes.codes[code] == severity
    assert found[[0, WEST], -1].tolist() == [severity == "fault"] * 2
    assert code != "dem_has_gaps" or not found.any()


def test_what_is_no_dem_for_this_radar_is_refused(tmp_path, either_gdal_mode):
    bare = dem_file(tmp_path / "bare.tif", ridges(), crs=None)
    with pytest.raises(NeedsSetting, match="DEM_CRS"):
        shares(bare)
    with pytest.raises(InputError, match="no heights around the radar"):
        shares(bare, crs="EPSG:32632")
    gdal.Translate(
        str(tmp_path / "rgb.tif"),
        str(bare),
        options="-ot Byte -b 1 -b 1 -b 1 -colorinterp red,green,blue",
    )
    with pytest.raises(InputError, match="picture"):
        shares(tmp_path / "rgb.tif")
    with pytest.raises(InputError, match=r"absent\.tif"):
        shares(tmp_path / "absent.tif")
    whole = dem_file(tmp_path / "cut.tif", ridges())
    whole.write_bytes(whole.read_bytes()[:200_000])
    with pytest.raises(InputError, match=r"cut\.tif"):
        shares(whole)


def test_a_dem_is_known_by_its_content(tmp_path):
    first = TerrainFile(dem_file(tmp_path / "d.tif", ridges(1)))
    assert str(pickle.loads(pickle.dumps(first))) == str(first)
    assert str(TerrainFile(dem_file(tmp_path / "d.tif", ridges(1)))) == str(first)
    assert str(TerrainFile(dem_file(tmp_path / "d.tif", ridges(2)))) != str(first)


def test_bonns_blocked_rays_are_the_shadow_in_a_real_sweep(data):
    [scan] = read(data / "polar/2014-08-10--182000.ppi.mvol")
    found = shares(data / "terrain/bonn_gtopo.tif", scan.geometry, notes := Notes())
    assert notes.codes == {"dem_crs_assumed": "note"}
    dbz, blocked = scan.values[60:180, 50:250].mean(axis=1), found[60:180, 250] > 0.02
    assert dbz[blocked].mean() < dbz[~blocked].mean() - 5
