import h5py
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.io.radar.decoding.rays import Rays, wavelength_cm
from arealrain.core.model.quantities import NO_ECHO_DBZ
from arealrain.core.support.errors import InputError
from support.builders import Notes, period
from support.radar_files import hdf5, netcdf, read, values

FACTS = {"lon": 8, "lat": 48, "altitude_m": 0, "elevation_deg": 0.5, "gates": 1, "gate_m": 250}
RAW = np.repeat(np.arange(360, dtype="u2")[:, None], 4, axis=1)


def volume(
    path, elevations=(0.5,), how=None, node="aaa", minute=0, raw=RAW, rstart=0.0, version="2_2"
):
    what = {
        "object": "PVOL",
        "date": "20240601",
        "time": f"12{minute:02d}00",
        "source": f"NOD:{node}",
    }
    tree = {"/": {"Conventions": f"ODIM_H5/V{version}"}, "what": what}
    tree["where"] = {"lon": 8.0, "lat": 48.0, "height": 100.0}
    for n, angle in enumerate(elevations, 1):
        tree[f"dataset{n}/where"] = {
            "elangle": angle,
            "rscale": 500.0,
            "rstart": rstart,
            "a1gate": 77,
        }
        tree[f"dataset{n}/how"] = how or {}
        for k, name in enumerate(["TH", "VRADH", "DBZH"], 1):
            tree[f"dataset{n}/data{k}/data"] = raw * (name == "DBZH")
            tree[f"dataset{n}/data{k}/what"] = {"quantity": name, "offset": angle, "undetect": 0.0}
    return hdf5(path, tree)


@given(st.sampled_from([360, 720]), st.integers(0, 359), st.booleans(), st.integers(0, 999))
def test_jittered_rays_from_any_start_land_on_their_own_azimuth(count, start, backwards, seed):
    rng = np.random.default_rng(seed)
    order = np.roll(np.arange(count), start)[:: -1 if backwards else 1]
    lost, order = order[:5], order[5:]
    rays = Rays((order + 0.5 + rng.uniform(-0.15, 0.15, len(order))) * 360 / count)
    sweep = rays.sweep(**FACTS)
    assert (sweep.rays, sweep.first_ray_deg) == (count, 0)
    expected = np.arange(count, dtype=float)
    expected[lost] = np.nan
    np.testing.assert_array_equal(rays.onto(order[:, None], sweep)[:, 0], expected)


def test_a_wide_ray_fills_its_whole_width():
    edges = np.array([0, *range(3, 361)], float)
    rays = Rays.between(edges[:-1], edges[1:])
    regular = rays.onto(np.arange(358)[:, None], rays.sweep(**FACTS))
    assert regular[:4, 0].tolist() == [0, 0, 0, 1]


@pytest.mark.parametrize("stated", [(5.3, None), (0.053, None), (53, None), (None, 5.656e9)])
def test_a_wavelength_in_any_usual_unit(stated):
    assert wavelength_cm(*stated) == pytest.approx(5.3, abs=0.001)


def test_the_lowest_sweep_and_the_corrected_moment_are_the_default(tmp_path):
    path = volume(tmp_path / "v.h5", [25.0, 0.5, 1.5])
    assert values(read(path))[0, :2, 0].tolist() == [NO_ECHO_DBZ, 1.5]
    assert read(path, elevation_deg=1.4).geometry.elevation_deg == 1.5


def test_odim_ray_angles_count_before_their_order(tmp_path):
    start = (np.arange(360.0) + 99.5) % 360
    stack = read(volume(tmp_path / "v.h5", how={"startazA": start, "stopazA": (start + 1) % 360}))
    assert stack.geometry.azimuths_deg[110] == 110
    assert values(stack)[0, 110, 0] == 10.5


@pytest.mark.parametrize(("version", "rstart"), [("2_2", 0.25), ("2_4", 250.0)])
def test_odim_range_start_by_version(tmp_path, version, rstart):
    assert (
        read(volume(tmp_path / "v.h5", rstart=rstart, version=version)).geometry.ranges_m[0] == 500
    )


def test_sweeps_in_files_of_their_own_and_of_differing_reach(tmp_path):
    volume(tmp_path / "a", raw=RAW[:, :3])
    volume(tmp_path / "b", [1.5], minute=1)
    volume(tmp_path / "c", minute=5)
    notes = Notes()
    stack = read(tmp_path, notes=notes)
    assert stack.periods == [period(0), period(5)]
    np.testing.assert_array_equal(values(stack)[:, 1, -1], [np.nan, 1.5])
    assert "ELEVATION_DEG" in notes.warnings[0]
    assert read(tmp_path, elevation_deg=1.5).periods == [period(1)]


def test_two_radars_are_named(tmp_path):
    volume(tmp_path / "1")
    volume(tmp_path / "2", node="bbb", minute=5)
    with pytest.raises(InputError, match=r"aaa.*bbb.*SELECT"):
        read(tmp_path)
    assert read(tmp_path, select="bbb").periods == [period(5)]


@pytest.mark.parametrize("angles", [[3.0, 1.0], [1.0, 3.0]], ids=["in order", "out of order"])
@pytest.mark.parametrize("ragged", [False, True])
def test_a_cfradial_volume(tmp_path, ragged, angles):
    dbz = np.arange(72 * 3, dtype="i2").reshape(72, 3)
    dbz[40, 0] = -1
    attrs = {"units": "dBZ", "scale_factor": 0.5, "_FillValue": np.int16(-1)}
    variables = {
        "time": ("time", np.arange(72) * 60 / 36, {"units": "seconds since 2024-06-01T12:00:00Z"}),
        "range": ("range", [125.0, 375.0, 625.0], {"units": "meters"}),
        "azimuth": ("time", (np.arange(72) * 10 + 95.0) % 360, {}),
        "fixed_angle": ("sweep", angles, {}),
        "elevation": ("time", np.repeat([3.02, 0.98], 36), {}),
        "sweep_start_ray_index": ("sweep", [0, 36], {}),
        "sweep_end_ray_index": ("sweep", [35, 71], {}),
        "longitude": ("", 8.0, {}),
        "latitude": ("", 48.0, {}),
        "altitude": ("", 10.0, {}),
        "frequency": ("frequency", [9.4e9], {}),
        "DBZ": ("n_points", dbz.ravel(), attrs) if ragged else ("time range", dbz, attrs),
        "ray_start_index": ("time", np.arange(72) * 3, {}),
        "ray_n_gates": ("time", np.full(72, 3), {}),
    }
    path = netcdf(tmp_path / "v.nc", variables)
    stack = read(path)
    assert (stack.periods, stack.geometry.wavelength_cm) == ([period(1)], 3.189)
    assert stack.geometry.elevation_deg == 1
    np.testing.assert_array_equal(values(stack)[0, 13], [np.nan, 60.5, 61])
    assert values(read(path, undetect=-1))[0, 13, 0] == NO_ECHO_DBZ
    dbz[:, :2] = dbz[40] = -1  # no echo is written as the fill value, and one ray is blanked
    dbz[[39, 41, 42], 2] = 19, 20, 21
    [scan] = values(read(netcdf(path, variables)))
    np.testing.assert_array_equal(scan[13:15], [[np.nan] * 3, [NO_ECHO_DBZ, NO_ECHO_DBZ, 10]])
    np.testing.assert_array_equal(scan[20], [np.nan, np.nan, 71.5])  # censored beside rain
    assert np.isnan(values(read(path, nodata=-1))[0, 14, 0])


def test_a_sweep_whose_0_is_both_no_data_and_no_echo_is_dry_with_a_warning(tmp_path):
    path, notes = volume(tmp_path / "v.h5"), Notes()
    with h5py.File(path, "a") as file:
        file["dataset1/data3/what"].attrs["nodata"] = 0.0
    assert values(read(path, notes=notes))[0, 0, 0] == NO_ECHO_DBZ
    assert "NODATA" in notes.warnings[0]
    assert np.isnan(values(read(path, nodata=0))[0, 0, 0])


def test_each_turn_at_one_elevation_is_a_scan_at_its_own_time(tmp_path):
    path = volume(tmp_path / "a.h5", (0.5, 1.5, 0.5))
    with h5py.File(path, "a") as file:
        for number, time in enumerate((b"120000", b"120100", b"120230"), 1):
            what = file.create_group(f"dataset{number}/what")
            what.attrs.update(startdate=np.bytes_("20240601"), starttime=np.bytes_(time))
    assert read(path).periods == [period(0), period(2.5)]
    assert read(path, elevation_deg=1.5).periods == [period(1)]
