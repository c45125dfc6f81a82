import numpy as np
import pytest

from arealrain.core.io.radar.settings import GivenQuantity
from arealrain.core.model.quantities import NO_ECHO_DBZ, Quantity
from arealrain.core.support import earth
from arealrain.core.support.errors import InputError
from support.builders import LOCAL_CRS, Notes, at, period
from support.radar_files import hdf5, read, values

RAW = np.array([[0, 255, 100], [1, 2, 3]], "u1")
CODING = {"gain": 0.5, "offset": -10.0, "nodata": 255.0, "undetect": 0.0}


def times(start, end):
    edges = {"start": at(start), "end": at(end)}
    dates = {f"{edge}date": f"{time:%Y%m%d}" for edge, time in edges.items()}
    return dates | {f"{edge}time": f"{time:%H%M%S}" for edge, time in edges.items()}


def composite(path, tree, projdef=LOCAL_CRS, inset=0, minute=0, source="ORG:247"):
    lon, lat = earth.transform([inset, 6000 - inset], [inset, 4000 - inset], LOCAL_CRS, "EPSG:4326")
    where = {"projdef": projdef, "xscale": 2000.0, "yscale": 2000.0}
    where |= {"LL_lon": lon[0], "LL_lat": lat[0], "UR_lon": lon[1], "UR_lat": lat[1]}
    what = {"object": "COMP", "date": "20240601", "time": f"{at(minute):%H%M%S}", "source": source}
    return hdf5(path, {"what": what, "where": where, **tree})


def layer(number=1, level="data1/what", span=(-5, 0), **what):
    tree = {f"dataset{number}/what": times(*span), f"dataset{number}/data1/data": RAW}
    key = f"dataset{number}/{level}"
    return tree | {key: {**tree.get(key, {}), **CODING, **what}}


@pytest.mark.parametrize("level", ["what", "data1/what"])
@pytest.mark.parametrize(
    ("name", "dry", "when"),
    [("DBZH", NO_ECHO_DBZ, period(0)), ("RATE", 0, period(0)), ("ACRR", 0, period(-5, 0))],
)
def test_odim_undetect_is_dry_and_nodata_is_missing(tmp_path, level, name, dry, when):
    stack = read(composite(tmp_path / "c.nc", layer(level=level, quantity=name)))
    np.testing.assert_array_equal(values(stack)[0, 0], [dry, np.nan, 40])
    assert stack.periods == [when]


@pytest.mark.parametrize("inset", [0, 1000])
@pytest.mark.parametrize("projdef", [LOCAL_CRS, LOCAL_CRS.replace("units=m", "units=km")])
def test_odim_corners_may_be_edges_or_centres_in_m_or_km(tmp_path, inset, projdef):
    grid = read(composite(tmp_path / "c.h5", layer(quantity="DBZH"), projdef, inset)).grid
    assert grid.locate(5000, 1000, LOCAL_CRS) == pytest.approx((1.5, 2.5), abs=1e-4)


@pytest.mark.parametrize("dtype", ["i1", ">i2", "i4", "i8", ">f4", "f8"])
def test_odim_values_of_any_type(tmp_path, dtype):
    tree = layer(quantity="DBZH", nodata=-128.0) | {"dataset1/how": {"simulated": False}}
    tree["dataset1/data1/data"] = np.array([[0, -128, -20], [100, 2, 3]], dtype)
    first = values(read(composite(tmp_path / "c.h5", tree)))[0]
    np.testing.assert_array_equal(first.ravel()[:4], [NO_ECHO_DBZ, np.nan, -20, 40])


def test_odim_quantities_are_chosen_and_quality_is_not_rain(tmp_path):
    both = layer(1, quantity="QIND") | layer(2, quantity="DBZH") | layer(3, quantity="RATE")
    path = composite(tmp_path / "c.h5", both)
    assert read(path).quantity is Quantity.RATE
    assert read(path, quantity=GivenQuantity.REFLECTIVITY).quantity is Quantity.REFLECTIVITY
    assert read(path, variable="dbzh").quantity is Quantity.REFLECTIVITY
    with pytest.raises(InputError, match="VARIABLE to one of: QIND"):
        read(composite(tmp_path / "q.h5", layer(quantity="QIND")))


def test_odim_forecast_steps_are_left_out(tmp_path):
    steps = [layer(n + 1, span=(5 * n - 5, 5 * n), quantity="ACRR") for n in range(3)]
    assert read(composite(tmp_path / "c.h5", steps[0] | steps[1] | steps[2])).periods == [
        period(-5, 0)
    ]


def test_a_composite_stays_one_product_when_a_radar_drops_out(tmp_path):
    composite(tmp_path / "a", layer(quantity="DBZH"), source="NOD:one,NOD:two")
    composite(tmp_path / "b", layer(span=(0, 5), quantity="DBZH"), minute=5, source="NOD:one")
    assert read(tmp_path).periods == [period(0), period(5)]


def test_one_code_for_both_no_data_and_no_echo_is_asked_about(tmp_path):
    path = composite(tmp_path / "c.h5", layer(quantity="RATE", nodata=0.0))
    with pytest.raises(InputError, match="UNDETECT"):
        read(path)
    assert np.isnan(values(read(path, nodata=0))[0, 0, 0])
    assert values(read(path, undetect=0))[0, 0, 0] == 0


def test_an_odim_quantity_named_on_the_group_itself(tmp_path):
    tree = layer() | {"dataset1/data1": {"quantity": "DBZH"}}
    assert values(read(composite(tmp_path / "c.h5", tree)))[0, 0, 2] == 40


def test_a_nowcast_with_a_file_a_lead_time_and_32_bit_codes(tmp_path):
    codes = {"gain": 0.001, "offset": -0.001, "nodata": 2.0**32 - 1}
    for lead in (0, 5, 10):
        tree = layer(span=(lead - 5, lead), quantity="ACRR", **codes)
        tree["dataset1/data1/data"] = np.array([[0, 2**32 - 1, 101]] * 2, "u4")
        composite(tmp_path / f"{lead}-hd5", tree | {"how": {"simulated": str(lead > 0)}})
    stack = read(tmp_path)
    assert stack.periods == [period(-5, 0)]
    np.testing.assert_allclose(values(stack)[0, 0], [0, np.nan, 0.1])


def knmi(path, parameter, formula, out_of_image=255, images=1):
    stamp = "01-JUN-2024;12:{:02d}:00.000".format
    cells = {"geo_pixel_size_x": 1.0, "geo_pixel_size_y": -1.0, "geo_dim_pixel": "KM,KM"}
    proj = "+proj=stere +lat_0=90 +lon_0=0 +lat_ts=60 +a=6378.14 +b=6356.75 +x_0=0 y_0=0"
    tree = {
        "overview": {"product_datetime_start": stamp(0), "product_datetime_end": stamp(5)},
        "geographic": {**cells, "geo_column_offset": 0.0, "geo_row_offset": 3650.0},
        "geographic/map_projection": {"projection_proj4_params": proj},
    }
    codes = {"calibration_missing_data": 0, "calibration_out_of_image": out_of_image}
    for n in range(1, images + 1):
        about = {"image_geo_parameter": parameter, "image_datetime_valid": stamp(5 * n - 5)}
        tree |= {f"image{n}": about, f"image{n}/image_data": RAW}
        tree[f"image{n}/calibration"] = {"calibration_formulas": formula, **codes}
    return hdf5(path, tree)


def test_a_knmi_reflectivity_image_and_its_forecast(tmp_path):
    stack = read(knmi(tmp_path / "k.h5", "REFLECTIVITY_[DBZ]", "GEO = 0.5 * PV + -32.0", images=2))
    assert stack.periods == [period(0)]
    np.testing.assert_array_equal(values(stack)[0, 0], [NO_ECHO_DBZ, np.nan, 18])
    assert stack.grid.locate(0, 55.9736, "EPSG:4326") == pytest.approx((0, 0), abs=0.05)


def test_knmi_bytes_with_16_bit_codes_and_a_0_that_is_called_missing(tmp_path):
    path, notes = knmi(tmp_path / "k.h5", "PRECIP_[MM]", "GEO=0.01*PV+0.0", 65535), Notes()
    np.testing.assert_array_equal(values(read(path, notes=notes))[0, 0], [0, np.nan, 1])
    assert "NODATA" in notes.text
    np.testing.assert_array_equal(values(read(path, nodata=0))[0, 0], [np.nan, np.nan, 1])


def test_odim_corners_are_on_wgs84_where_the_projection_has_a_datum_shift(tmp_path):
    """The projection and corners are those of MeteoSwiss's composites."""
    projdef = "+proj=somerc +lat_0=46.95240555555556 +lon_0=7.439583333333333 +k_0=1 +x_0=2600000"
    projdef += " +y_0=1200000 +ellps=bessel +towgs84=674.374,15.056,405.346,0,0,0,0 +units=m"
    where = {"projdef": projdef, "xscale": 1000.0, "yscale": 1000.0}
    where |= {"LL_lon": 3.16878, "LL_lat": 43.629, "UR_lon": 12.4623, "UR_lat": 49.3633}
    tree = layer(quantity="RATE") | {"dataset1/data1/data": np.zeros((640, 710)), "where": where}
    grid = read(composite(tmp_path / "c.h5", tree)).grid
    assert (grid.left, grid.top) == pytest.approx((2_255_000, 1_480_000), abs=5)


def test_a_late_layer_that_is_said_not_to_be_simulated_is_no_forecast(tmp_path):
    tree = layer(span=(5, 10), quantity="ACRR") | {"how": {"simulated": "False"}}
    assert read(composite(tmp_path / "c.h5", tree)).periods == [period(5, 10)]


def test_a_gain_of_0_does_not_make_everything_dry(tmp_path):
    path = composite(tmp_path / "c.h5", layer(quantity="RATE", gain=0.0, offset=0.0))
    with pytest.raises(InputError, match="VALUE_GAIN"):
        read(path)
    assert values(read(path, value_gain=1))[0, 0, 2] == 100


def test_odim_bytes_without_nodata_have_255_as_missing(tmp_path):
    tree = layer(quantity="DBZH")
    del tree["dataset1/data1/what"]["nodata"]
    assert np.isnan(values(read(composite(tmp_path / "c.h5", tree)))[0, 0, 1])
