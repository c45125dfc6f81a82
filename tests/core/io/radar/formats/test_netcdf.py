import itertools

import h5py
import numpy as np
import pyproj
import pytest
from scipy.io import netcdf_file

from arealrain.core.io.radar.settings import Extent, GivenQuantity
from arealrain.core.io.shared.netcdf3 import check_whole
from arealrain.core.model.periods import TimeLabel, to_seconds
from arealrain.core.support import earth
from arealrain.core.support.errors import InputError
from support.builders import T0, Notes, period
from support.radar_files import netcdf, read, values

RAIN = np.arange(24.0).reshape(2, 3, 4)
X, Y = 800_500.0 + 1000 * np.arange(4), 5_502_500.0 - 1000 * np.arange(3)
UTM = "EPSG:32632"
UTM_KM = "+proj=utm +zone=32 +datum=WGS84 +units=km"
SINCE = {"units": "minutes since 2024-06-01 12:00:00"}
LON, LAT = earth.transform(X[None, :], Y[:, None], UTM, "EPSG:4326")
POSITIONS = {"lon": ("y x", LON, {}), "lat": ("y x", LAT, {})}
KM = {"x": ("x", X / 1000, {}), "y": ("y", Y / 1000, {})}


@pytest.fixture
def file(tmp_path):
    def write(name="rain.nc", **changes):
        variables = {
            "time": ("time", [0, 5], SINCE),
            "y": ("y", Y, {"units": "m"}),
            "x": ("x", X, {"units": "m"}),
            "crs": ("", 0, {"crs_wkt": pyproj.CRS(UTM).to_wkt("WKT1_GDAL")}),
            "rain": ("time y x", RAIN, {"units": "mm h-1"}),
            **changes,
        }
        return netcdf(tmp_path / name, {k: v for k, v in variables.items() if v})

    return write


def check(stack, expected=RAIN):
    np.testing.assert_allclose(values(stack), expected, rtol=1e-6)
    assert stack.grid.locate(X[1], Y[2], UTM) == pytest.approx((2.5, 1.5), abs=0.01)


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
@pytest.mark.parametrize(("down", "across"), [(1, 1), (-1, 1), (-1, -1)])
def test_dimensions_come_in_any_order_and_direction(file, order, down, across):
    dims = " ".join(["time", "y", "x"][i] for i in order)
    stored = RAIN[:, ::down, ::across].transpose(order)
    path = file(
        rain=(dims, stored, {"units": "mm/h"}), y=("y", Y[::down], {}), x=("x", X[::across], {})
    )
    check(read(path))
    part = read(path, extent=Extent(X[1], Y[1], X[3], Y[0], UTM))
    np.testing.assert_array_equal(values(part), RAIN[:, :2, 1:])


def test_packed_values_fills_and_limits(file):
    packed = (RAIN * 10 - 100).astype("i2")
    packed[0, 0, :3] = -999, -998, 3000
    attrs = {"units": "kg m-2 s-1", "scale_factor": 0.1 / 3600, "add_offset": 10 / 3600}
    attrs |= {"_FillValue": np.int16(-999), "missing_value": np.int16(-998)}
    expected = RAIN.copy()
    expected[0, 0, :3] = np.nan
    check(read(file(rain=("time y x", packed, {**attrs, "valid_max": np.int16(2000)}))), expected)


@pytest.mark.parametrize(("dtype", "base"), [("i1", 200), ("i2", 40_000)])
def test_unsigned_numbers_in_a_classic_file(file, dtype, base):
    stored = (RAIN + base).astype("i4").astype(dtype)
    stored[0, 0, 0], expected = -1, np.where(RAIN, RAIN + base, np.nan)
    attrs = {"units": "mm/h", "_Unsigned": "true", "_FillValue": stored[0, 0, 0]}
    check(read(file(rain=("time y x", stored, attrs))), expected)


def test_signed_bytes_keep_their_sign(file):
    check(read(file(rain=("time y x", (RAIN - 10).astype("i1"), {"units": "dBZ"}))), RAIN - 10)


def test_an_undeclared_negative_code_is_missing_not_rain(file):
    notes = Notes()
    stack = read(
        file(rain=("time y x", np.where(RAIN == 5, -999, RAIN), {"units": "mm/h"})), notes=notes
    )
    check(stack, np.where(RAIN == 5, np.nan, RAIN))
    assert "-999" in notes.warnings[0]


def test_axes_in_km_with_a_false_origin_in_km(file):
    mapping = {"grid_mapping_name": "transverse_mercator", "longitude_of_central_meridian": 9.0}
    mapping |= {"scale_factor_at_central_meridian": 0.9996, "latitude_of_projection_origin": 0.0}
    mapping |= {"false_easting": 500.0, "false_northing": 0.0}
    axes = {k: (k, v[1], {"units": "km"}) for k, v in KM.items()}
    check(read(file(crs=("", 0, mapping), **axes)))


def test_unitless_axes_are_fitted_to_the_positions_or_refused(file):
    check(read(file("a.nc", crs=None, **KM), crs=UTM_KM))
    check(read(file("b.nc", crs=None, **KM, **POSITIONS), crs=UTM))
    with pytest.raises(InputError, match="units=km"):
        read(file("c.nc", crs=None, **KM), crs=UTM)
    with pytest.raises(InputError, match="km from its own longitudes"):
        read(file("d.nc", crs=None, **KM, **POSITIONS), crs="EPSG:32633")


def test_a_file_with_only_positions_is_resampled_or_placed_exactly(file):
    path, notes = file(crs=None, x=None, y=None, **POSITIONS), Notes()
    stack = read(path, notes=notes)
    at_cells = stack.grid.sample(values(stack)[1], *stack.grid.locate(LON, LAT, "EPSG:4326"))
    np.testing.assert_array_equal(at_cells, RAIN[1])
    assert "nearest neighbour" in notes.warnings[0]
    check(read(path, crs=UTM))


def test_longitudes_from_0_to_360(file):
    east, north = {"units": "degrees_east"}, {"units": "degrees_north"}
    grid = read(
        file(crs=None, x=("x", 260.5 + np.arange(4), east), y=("y", [42.5, 41.5, 40.5], north))
    ).grid
    assert (grid.crs, grid.left, grid.top) == ("EPSG:4326", -100, 43)


def test_what_is_unsaid_is_asked_for_by_name(file):
    path = file(crs=None, rain=("time y x", RAIN, {}))
    with pytest.raises(InputError, match=r"rain\.nc.*QUANTITY.*CRS"):
        read(path)
    given = {"crs": UTM, "quantity": GivenQuantity.DEPTH}
    with pytest.raises(InputError, match="TIME_LABEL"):
        read(path, **given)
    assert read(path, **given, time_label=TimeLabel.END).periods == [period(-5, 0), period(0, 5)]
    assert read(path, **given, time_label=TimeLabel.START, step=1).periods[1] == period(5, 6)


def test_time_bounds_give_the_periods(file):
    time = ("time", [2.5, 7.5], {"units": "minutes since 2024-06-01 14:00 +02:00", "bounds": "b"})
    path = file(
        time=time, b=("time nv", [[0, 5], [5, 10]], {}), rain=("time y x", RAIN, {"units": "mm"})
    )
    assert read(path).periods == [period(0, 5), period(5, 10)]


def test_a_model_calendar_is_refused(file):
    with pytest.raises(InputError, match="FIRST_TIME"):
        read(file(time=("time", [0, 5], {**SINCE, "calendar": "360_day"})))


def test_one_step_a_file(file, tmp_path):
    file("z.nc", time=("", 0, SINCE), rain=("y x", RAIN[0], {"units": "mm/h"}))
    file("a_202406011205.dat", time=None, rain=("y x", RAIN[1], {"units": "mm/h"}))
    stack = read(tmp_path)
    check(stack)
    assert stack.periods == [period(0), period(5)]


def test_steps_after_the_reference_time_are_forecasts(file):
    assert read(file(forecast_reference_time=("", 0, SINCE))).periods == [period(0)]


def test_several_variables(file):
    path = file(quality=("time y x", RAIN * 0, {}), echo=("time y x", RAIN + 1, {"units": "dBZ"}))
    with pytest.raises(InputError, match=r"VARIABLE.*rain.*echo"):
        read(path)
    check(read(path, variable="RAIN"))
    check(read(f'NETCDF:"{path}":echo'), RAIN + 1)
    check(read(path, quantity=GivenQuantity.RATE))


def test_levels_are_not_taken_for_times(file):
    with pytest.raises(InputError, match="2 layers along 'z'"):
        read(file(rain=("time z y x", np.stack([RAIN, RAIN], 1), {"units": "mm/h"})))


def test_a_cut_classic_file_is_not_read_as_dry(file):
    path = file()
    path.write_bytes(path.read_bytes()[:-4])
    with pytest.raises(InputError, match="ends too early"):
        read(path)


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("count", [1, 2])
def test_a_classic_file_of_records_is_whole_until_its_last_value_is_cut(tmp_path, version, count):
    path = tmp_path / "records.nc"
    with netcdf_file(path, "w", version=version) as file:
        file.createDimension("time", None)
        file.createDimension("x", 3)
        for name in "ab"[:count]:
            file.createVariable(name, "i2", ("time", "x"))[:] = np.ones((5, 3))
    check_whole(str(path))
    path.write_bytes(path.read_bytes()[:-3])
    with pytest.raises(EOFError):
        check_whole(str(path))


def test_gothenburg_has_its_stored_values_at_its_own_positions(data):
    path = data / "gothenburg" / "openmrg_rad_8d.nc"
    stack = read(path)
    with h5py.File(path) as file:
        stored, lon, lat = file["R"][:], file["lon"][:], file["lat"][:]
    np.testing.assert_allclose(values(stack), np.where(stored < 0, np.nan, stored / 100), rtol=1e-6)
    place = stack.grid.locate(lon, lat, "EPSG:4326")
    np.testing.assert_allclose(place, np.indices(lon.shape) + 0.5, atol=0.01)
    assert str(stack.span) == "2015-07-22T00:00:00Z/2015-07-29T23:55:00Z"


def test_running_totals_become_the_rain_of_each_step(file):
    totals, notes = np.stack([RAIN[0], RAIN[0] + 2]), Notes()
    totals[1, 2, 3] = 0
    bounds = ("time nv", [[-5, 0], [-5, 5]], {})
    stack = read(file(time_bounds=bounds, rain=("time y x", totals, {"units": "mm"})), notes=notes)
    assert stack.periods == [period(-5, 0), period(0, 5)]
    check(stack, [RAIN[0], np.where(totals[1], 2, np.nan)])
    assert "running total falls" in notes.warnings[0]


def test_times_in_single_precision_are_made_round_again(file):
    stored, notes = (to_seconds(T0) + np.array([0, 300])).astype("f4"), Notes()
    path = file(time=("time", stored, {"units": "Seconds Since 1970-01-01"}))
    assert read(path, notes=notes).periods == [period(0), period(5)]
    assert "64 s out" in notes.warnings[0]


def test_the_coverage_of_a_rate_is_only_the_time_that_its_scan_took(tmp_path):
    variables = {"lat": ("lat", [50.0, 50.1], {}), "lon": ("lon", [8.0, 8.1], {})}
    span = {"time_coverage_start": "2024-06-01T11:59Z", "time_coverage_end": "2024-06-01T12:00Z"}
    for unit, when in (("mm/h", period(0)), ("mm", period(-1, 0))):
        variables["rain"] = ("lat lon", np.ones((2, 2)), {"unit": unit})
        assert read(netcdf(tmp_path / "a.nc", variables, **span)).periods == [when]


@pytest.mark.parametrize(
    ("most", "last"), [(300.0, np.nan), (30_000.0, 327.66), (32_765.0, np.nan)]
)
def test_a_limit_in_floats_on_packed_numbers_may_be_of_either_kind(file, most, last):
    packed, expected = (RAIN * 100).astype("i2"), RAIN.copy()
    packed[1, 2, 3], expected[1, 2, 3] = 32_766, last
    attrs = {"units": "mm/h", "scale_factor": 0.01, "valid_min": 0.0, "valid_max": most}
    check(read(file(rain=("time y x", packed, attrs))), expected)


@pytest.mark.parametrize(
    ("unit", "metres"), [("ft", 0.3048), ("US_survey_foot", 1200 / 3937), ("100 m", 100)]
)
def test_axes_in_other_units(file, unit, metres):
    check(read(file(x=("x", X / metres, {"units": unit}), y=("y", Y / metres, {"units": unit}))))


def test_axes_in_km_with_a_false_origin_in_metres_and_the_earth_in_km(file):
    mapping = {"grid_mapping_name": "transverse_mercator", "longitude_of_central_meridian": 9.0}
    mapping |= {"scale_factor_at_central_meridian": 0.9996, "latitude_of_projection_origin": 0.0}
    mapping |= {"false_easting": 5e5, "semi_major_axis": 6378.137, "semi_minor_axis": 6356.7523}
    axes = {k: (k, v[1], {"units": "km"}) for k, v in KM.items()}
    check(read(file(crs=("", 0, mapping), **axes)))


def test_axes_that_only_count_give_way_to_real_ones(file):
    counts = {"x": ("x", np.arange(4), {}), "y": ("y", np.arange(3), {})}
    check(read(file(easting=("x", X, {}), northing=("y", Y, {}), **counts)))


def test_rounded_axes_are_still_a_regular_grid(file):
    stack = read(file(x=("x", X + np.array([60, -60, -60, 60]), {"units": "m"})))
    check(stack)
    assert stack.grid.dx == pytest.approx(1000)


def test_positions_count_before_a_stated_crs_that_contradicts_them(file):
    notes = Notes()
    stack = read(file(crs=("", 0, {"epsg": "32633"}), **POSITIONS), notes=notes)
    at_cells = stack.grid.sample(values(stack)[1], *stack.grid.locate(LON, LAT, "EPSG:4326"))
    np.testing.assert_array_equal(at_cells, RAIN[1])
    assert "does not fit" in notes.warnings[0]


@pytest.mark.parametrize(
    "attrs",
    [
        {"scale_factor": 0.5},
        {"gain": 0.5, "offset": 0.0, "nodata": 32_767},
        {"scale_factor": 0.5, "missing_value": "32767s"},
        {"scale_factor": 0.5, "flag_values": "32767, 1", "flag_meanings": "clutter hail"},
    ],
    ids=["undeclared", "as in ODIM", "as text", "flags"],
)
def test_other_ways_to_state_the_coding(file, attrs):
    stored = np.where(RAIN == 5, 32_767, RAIN * 2).astype("i2")
    path = file(rain=("time y x", stored, {"units": "mm/h", **attrs}))
    check(read(path), np.where(RAIN == 5, np.nan, RAIN))


def test_a_flag_for_no_echo_is_dry(file):
    attrs = {"units": "mm/h", "flag_values": 5.0, "flag_meanings": "no_echo"}
    check(read(file(rain=("time y x", RAIN, attrs))), np.where(RAIN == 5, 0, RAIN))


def test_coordinates_at_the_edges_of_their_bounds(file):
    bounds = ("x nv", np.column_stack([X - 500, X + 500]), {})
    check(read(file(x=("x", X - 500, {"units": "m", "bounds": "b"}), b=bounds)))


def test_an_oblique_mercator_without_its_full_definition_is_asked_about(file):
    mapping = {"grid_mapping_name": "oblique_mercator", "azimuth_of_central_line": 90.0}
    mapping |= {"latitude_of_projection_origin": 46.95, "longitude_of_projection_origin": 7.44}
    with pytest.raises(InputError, match="Set CRS"):
        read(file(crs=("", 0, mapping)))


def test_a_named_time_zone_is_applied_or_asked_about(file):
    for zone in ("Europe/Berlin", "UTC+2"):
        assert read(file(time=("time", [0, 5], {**SINCE, "time_zone": zone}))).periods[0] == period(
            -120
        )
    path = file(time=("time", [0, 5], {**SINCE, "time_zone": "CET"}))
    with pytest.raises(InputError, match=r"CET.*RADAR_TIME_ZONE"):
        read(path)
    assert read(path, radar_time_zone="UTC+1").periods[0] == period(-60)


def test_an_offset_in_the_units_is_not_applied_twice(file):
    since = {"units": "minutes since 2024-06-01 14:00:00 +02:00", "time_zone": "UTC+2"}
    assert read(file(time=("time", [0, 5], since))).periods[0] == period(0)


def test_the_hour_that_the_end_of_summer_time_repeats_comes_twice(file):
    since = {"units": "hours since 2024-10-27 02:00", "time_zone": "Europe/Berlin"}
    stack = read(file(time=("time", [0, 0], since)), step_kind="instant")
    assert [one.end.hour for one in stack.periods] == [0, 1]


def test_whole_numbers_with_neither_unit_nor_scale_are_asked_about(file):
    path = file(rain=("time y x", (RAIN * 10).astype("i2"), {}))
    with pytest.raises(InputError, match="VALUE_GAIN"):
        read(path, quantity="rate")
    check(read(path, quantity="rate", value_gain=0.1))


def test_metres_stay_metres_once_the_user_has_said_that_they_are_rain(file):
    path = file(rain=None, var228=("time y x", RAIN / 1000, {"units": "m"}))
    check(read(path, quantity="depth", time_label="end"))


def test_not_a_time_is_no_time(file):
    since = {"units": "nanoseconds since 2024-06-01 12:00"}
    assert read(file(time=("time", [-(2.0**63), 3e11], since))).periods == [period(5)]


def with_methods(methods):
    return "time y x", RAIN, {"units": "mm h-1", "cell_methods": methods}


def test_a_mean_rate_lasts_its_bounds_and_a_maximum_is_refused(file):
    bounds = {"time_bnds": ("time nv", [[-5, 0], [0, 5]], {})}
    stack = read(file(rain=with_methods("area: maximum time: mean (interval: 1 min)"), **bounds))
    assert stack.periods == [period(-5, 0), period(0, 5)]
    with pytest.raises(InputError, match="maxima"):
        read(file(rain=with_methods("area: mean time: maximum"), **bounds))


def test_a_maximum_beside_the_rain_is_passed_over(file):
    check(read(file(peak=("time y x", 9 * RAIN, with_methods("time: maximum")[2]))))


def test_a_mean_rate_without_a_period_lasts_its_step(file):
    path = file(rain=with_methods("time: mean"))
    with pytest.raises(InputError, match="TIME_LABEL"):
        read(path)
    assert read(path, time_label="end").periods == [period(-5, 0), period(0, 5)]


def test_polar_sweeps_are_not_taken_for_a_grid(tmp_path):
    path = netcdf(tmp_path / "a.nc", {"z": ("Azimuth Gate", RAIN[0], {"units": "dBZ"})})
    with pytest.raises(InputError, match=r"polar sweeps.*CfRadial"):
        read(path)
