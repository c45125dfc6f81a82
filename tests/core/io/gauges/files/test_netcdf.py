import numpy as np
import pytest
from scipy.io import netcdf_file

from arealrain.core.support.errors import InputError
from support.gauge_files import CLEAN, DEPTHS, PLACES, assert_clean, read

RAIN = np.array(list(DEPTHS.values()))
LON, LAT = np.array(list(PLACES.values())).T
HOURS = np.arange(22.0, 26)
SINCE = {"units": "hours since 2021-08-23 00:00:00"}
NAMES = np.frombuffer(b"".join(n.encode().ljust(6, b"\0") for n in PLACES), "S1").reshape(2, 6)
SITES = {
    "station_name": (("station", "strlen"), NAMES, {"cf_role": "timeseries_id"}),
    "a": (("station",), LON, {"standard_name": "longitude"}),
    "b": (("station",), LAT, {"standard_name": "latitude"}),
}
TIME = {"time": (("time",), HOURS, SINCE)}
AMOUNT = {"standard_name": "precipitation_amount", "units": "kg m-2"}
PADDED = np.c_[[HOURS, HOURS], [-1, -1]]


def write(path, variables):
    with netcdf_file(path, "w") as file:
        for name, (dims, values, attributes) in variables.items():
            values = np.asarray(values)
            for dim, size in zip(dims, values.shape):
                if dim not in file.dimensions:
                    file.createDimension(dim, size)
            variable = file.createVariable(name, values.dtype, dims)
            variable[...] = values
            for key, value in attributes.items():
                setattr(variable, key, value)
    return path


LAYOUTS = {
    "station by time": {**TIME, "v": (("station", "time"), RAIN.astype("f4"), AMOUNT)},
    "time by station, packed": {
        **TIME,
        "precip": (("time", "station"), (RAIN.T * 10).round().astype("i2"), {"scale_factor": 0.1}),
    },
    "a flux with bounds, stamped in the middle": {
        "time": (("time",), HOURS - 0.5, {**SINCE, "bounds": "edges"}),
        "edges": (("time", "two"), np.c_[HOURS - 1, HOURS], {}),
        "pr": (("station", "time"), RAIN / 3600, {"units": "kg m-2 s-1"}),
    },
    **{
        f"bounds that only their name {name} shows": {
            "time": (("time",), HOURS - 1, SINCE),
            name: (("time", "two"), np.c_[HOURS - 1, HOURS], {}),
            "v": (("station", "time"), RAIN, AMOUNT),
        }
        for name in ("time_bnds", "time_bounds")
    },
    "an offset in the units": {
        "time": (("time",), HOURS, {"units": "hours since 2021-08-23 02:00:00 +02:00"}),
        "rain": (("station", "time"), RAIN / 1000, {"units": "m"}),
    },
    "padded": {
        "time": (("station", "obs"), PADDED, {**SINCE, "missing_value": -1.0}),
        "v": (("station", "obs"), np.c_[RAIN, [-5, -5]], {**AMOUNT, "missing_value": -5.0}),
    },
    "contiguous ragged": {
        "row_size": (("station",), np.array([4, 4], "i4"), {"sample_dimension": "obs"}),
        "time": (("obs",), np.tile(HOURS, 2), SINCE),
        "v": (("obs",), RAIN.ravel(), AMOUNT),
    },
    "indexed ragged": {
        "which": (("obs",), np.array([0, 1] * 4, "i4"), {"instance_dimension": "station"}),
        "time": (("obs",), np.repeat(HOURS, 2), SINCE),
        "v": (("obs",), RAIN.T.ravel(), AMOUNT),
    },
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_cf_time_series(tmp_path, layout):
    gauges, notes = read(write(tmp_path / "ö n.nc", {**SITES, **LAYOUTS[layout]}))
    assert_clean(gauges)
    assert not notes.warnings


def test_a_single_station(tmp_path):
    scalars = {"lon": ((), LON[0], {}), "lat": ((), LAT[0], {})}
    name = {"station_name": (("strlen",), NAMES[0], {})}
    file = write(tmp_path / "a.nc", {**scalars, **name, **TIME, "rain": (("time",), RAIN[0], {})})
    assert_clean(read(file)[0], CLEAN[:4])


def test_what_is_unclear_is_asked_for(tmp_path):
    both = {
        name: (("station", "time"), RAIN, {"units": "furlong"}) for name in ("rain_a", "rain_b")
    }
    file = write(tmp_path / "a.nc", {**SITES, **TIME, **both})
    with pytest.raises(InputError, match="VALUE_FIELD to one of: rain_a, rain_b"):
        read(file)
    with pytest.raises(InputError, match=r"furlong.*UNIT"):
        read(file, value_field="rain_b")


def test_a_file_that_is_cut_short_is_refused(tmp_path):
    file = write(tmp_path / "a.nc", {**SITES, **LAYOUTS["station by time"]})
    whole = file.read_bytes()
    for kept in (40, len(whole) - 20):
        file.write_bytes(whole[:kept])
        with pytest.raises(InputError, match=r"a.nc"):
            read(file)


def test_gothenburg(data):
    gauges, notes = read(data / "gothenburg")
    assert (len(gauges.names), gauges.names[0], gauges.names[-1]) == (11, "Jarn", "SMHI")
    assert set((gauges.end - gauges.start)[gauges.station == 10]) == {900}
    assert set((gauges.end - gauges.start)[gauges.station < 10]) == {60}
    # The sums that xarray gives for the two files.
    assert np.bincount(gauges.station, gauges.depth_mm)[[0, 10]] == pytest.approx([40.7, 58.3])
    assert "openmrg_rad_8d.nc" in notes.warnings[0]
    with pytest.raises(InputError, match="Import radar"):
        read(data / "gothenburg" / "openmrg_rad_8d.nc", value_field="R")


def test_what_attributes_outside_cf_say(tmp_path):
    about = {**SINCE, "long_name": "start of the hour", "timezone": "UTC+3"}
    variables = {
        "time": (("time",), HOURS + 2, about),
        "R": (("station", "time"), RAIN / 25.4, {"unit": "inch", "long_name": "rainfall"}),
    }
    assert_clean(read(write(tmp_path / "a.nc", {**SITES, **variables}))[0])
