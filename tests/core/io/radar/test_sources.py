"""What `open_radar` can be given: one path, or an xarray object by the rules of its file."""

import numpy as np
import pytest

from arealrain.core import RadarFileSettings, open_radar
from arealrain.core.support.errors import NeedsSetting
from support.builders import Notes, at, field, period, stack_file
from support.grid_files import imerg
from support.radar_files import put, radolan, values

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning")
RAIN = np.array([[[0, 1.5, np.nan], [3, 4, 5]], [[6, 7, 8], [9, 10, 0.5]]])


@pytest.fixture
def xr():
    return pytest.importorskip("xarray")


@pytest.fixture
def array(xr):
    times = np.array([at(minute).replace(tzinfo=None) for minute in (0, 5)], "datetime64[ns]")
    coords = {"time": times, "lat": [50.05, 50.15], "lon": [10.05, 10.15, 10.25]}
    return xr.DataArray(RAIN, coords, attrs={"units": "mm/h"})


def same(one, other):
    assert (list(one.periods), one.quantity) == (list(other.periods), other.quantity)
    assert one.geometry.matches(other.geometry)
    np.testing.assert_allclose(values(one), values(other), 1e-6)


@pytest.mark.parametrize("spelled", [str, lambda path: path])
def test_one_path_is_not_a_list_of_letters(tmp_path, spelled):
    put(tmp_path, {"scan": radolan()})
    assert len(open_radar(spelled(tmp_path / "scan"))) == len(open_radar(spelled(tmp_path))) == 1


def test_an_array_needs_no_name_and_may_lie_any_way(array):
    for given in (array, array.transpose(), array.to_dataset(name="r"), [array[1], array[0]]):
        stack = open_radar(given)
        assert stack.periods == [period(0), period(5)]
        np.testing.assert_array_equal(values(stack), RAIN[:, ::-1])
        assert stack.grid.locate(10, 50, "EPSG:4326") == pytest.approx((2, 0), abs=1e-6)


def test_what_an_array_does_not_say_is_asked_for(array):
    array.attrs.clear()
    with pytest.raises(NeedsSetting, match="QUANTITY"):
        open_radar(array)
    settings = RadarFileSettings(quantity="depth", time_label="end")
    assert open_radar(array, settings).periods == [period(-5, 0), period(0, 5)]


@pytest.mark.parametrize("options", [{}, {"decode_cf": False}, {"decode_coords": "all"}])
def test_a_packed_file_and_its_dataset_give_the_same(xr, array, tmp_path, options):
    array.attrs["valid_max"] = np.int16(18)
    packing = {"dtype": "i2", "scale_factor": 0.5, "_FillValue": -1}
    array.to_dataset(name="r").to_netcdf(tmp_path / "a.nc", encoding={"r": packing})
    with xr.open_dataset(tmp_path / "a.nc", **options) as held:
        same(open_radar(held), open_radar(tmp_path / "a.nc"))
        assert np.nanmax(values(open_radar(held))) == 9


def test_a_changed_array_is_not_packed_by_its_old_encoding(xr, array, tmp_path):
    packing = {"dtype": "i2", "scale_factor": 0.5, "_FillValue": -1}
    array.to_dataset(name="r").to_netcdf(tmp_path / "a.nc", encoding={"r": packing})
    held = xr.load_dataset(tmp_path / "a.nc").r
    held.values *= 1.1
    np.testing.assert_allclose(values(open_radar(held)), 1.1 * RAIN[:, ::-1], 1e-6)


def test_our_own_stack_may_be_cut_first(xr, tmp_path):
    path = stack_file(tmp_path / "s.nc", [field(RAIN[0]), field(RAIN[1], 60, 120)])
    with xr.open_dataset(path) as held:
        same(open_radar(held), open_radar(path))
        later = open_radar(held.isel(time=[1]))
        assert later.periods == [period(60, 120)]
        np.testing.assert_array_equal(values(later), RAIN[1:])


def test_imerg_as_xarray_opens_it(xr, tmp_path):
    if not hasattr(xr, "load_datatree"):  # Debian's old xarray calls its version 999
        pytest.skip("this xarray cannot load a DataTree")
    path = imerg(tmp_path, RAIN[0])
    same(open_radar(xr.load_datatree(path)), open_radar(path))


def test_a_real_dataset_in_dask_chunks(xr, data):
    path = data / "gothenburg/openmrg_rad_8d.nc"
    pytest.importorskip("dask.array")
    with xr.open_dataset(path, chunks={"time": 50}) as held:
        found = open_radar(held.isel(time=slice(1000, 1100)), feedback=Notes())
        stored = open_radar(path, feedback=Notes())
        assert (found.periods, found.grid) == (stored.periods[1000:1100], stored.grid)
        np.testing.assert_allclose(values(found), values(stored.load(range(1000, 1100))), 1e-6)


def test_a_volume_as_xradar_opens_it(data):
    path = data / "polar/knmi_polar_volume.h5"
    tree = pytest.importorskip("xradar").io.open_odim_datatree(path)
    np.testing.assert_array_equal(values(open_radar(tree)), values(open_radar(path)))
