from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.model.periods import TimeLabel
from arealrain.core.support.errors import InputError
from support.builders import period
from support.radar_files import SITE, dx, put, radolan, read, values

NAN = np.nan


def one(folder, content, name="scan", **settings):
    return read(put(folder, {name: content}) / name, **settings)


def test_radolan_flags_mark_missing_cells_and_keep_filled_ones(tmp_path):
    stack = one(tmp_path, radolan(first=[25, 0x1000 | 25, 0x29C4, 0x8000 | 2490, 0x4001, 4095]))
    np.testing.assert_allclose(values(stack)[0, -1, :7], [2.5, 2.5, NAN, NAN, NAN, 409.5, 0])


@pytest.mark.parametrize(
    ("product", "rest", "first"),
    [("RX", "PR E+00INT   5", [165, 249, 250]), ("WN", "PR E-01INT   5", [1650, 0x8000, 0x29C4])],
)
def test_radolan_echoes_become_dbz(tmp_path, product, rest, first):
    stack = one(tmp_path, radolan(first=first, product=product, rest=rest))
    np.testing.assert_allclose(values(stack)[0, -1, :4], [50, NAN, NAN, -32.5])


@pytest.mark.parametrize(
    ("product", "rest", "label", "minutes"),
    [
        ("YW", "PR E-02INT   5U0", TimeLabel.FROM_FILE, (0, 5)),
        ("YW", "PR E-02INT   5U0", TimeLabel.END, (-5, 0)),
        ("W1", "PR E-01INT1008", TimeLabel.FROM_FILE, (-7 * 1440, 0)),
        ("SM", "PR E+00INT  31U1", TimeLabel.FROM_FILE, (-31 * 1440, 0)),
    ],
)
def test_radolan_periods(tmp_path, product, rest, label, minutes):
    stack = one(tmp_path, radolan(product=product, rest=rest), time_label=label)
    assert stack.periods == [period(*minutes)]


@pytest.mark.parametrize(
    ("version", "south_west"), [(3, (3.5889, 46.9526)), (5, (3.604382997, 46.95361533))]
)
def test_radolan_corners_are_those_that_dwd_lists(tmp_path, version, south_west):
    grid = one(tmp_path, radolan(shape=(900, 900), version=version)).grid
    assert grid.locate(*south_west, "EPSG:4326") == pytest.approx((900, 0), abs=0.01)


def test_a_forecast_and_a_share_of_snow_are_not_rain(tmp_path):
    with pytest.raises(InputError, match="only forecasts"):
        one(tmp_path, radolan(product="RV", rest="PR E-02INT   5VV 060"))
    with pytest.raises(InputError, match="RE is not"):
        one(tmp_path, radolan(product="RE"))


def test_radolan_ascii_of_unknown_unit_is_asked_about(tmp_path):
    head = "ncols 900\nnrows 900\nxllcorner -523462\nyllcorner -4658645\ncellsize 1000\n"
    text = (head + "NODATA_value -9999\n" + ("0.25 " * 899 + "-9999\n") * 900).encode()
    with pytest.raises(InputError, match="VALUE_GAIN"):
        one(tmp_path, text, "YW_20240601_1200.asc")
    stack = one(tmp_path, text, "YW_20240601_1200.asc", value_gain=1)
    assert stack.periods[0].length == timedelta(minutes=5)
    np.testing.assert_array_equal(values(stack)[0, 0, -2:], [0.25, NAN])


def test_dx_rays_may_start_anywhere_repeat_and_be_missing(tmp_path):
    [sweep] = values(one(tmp_path, dx([*range(100, 360), *range(7), *range(8, 101)]), **SITE))
    np.testing.assert_array_equal(sweep[150, 9:14], [-32.5, 17.5, NAN, 42.5, -32.5])
    assert np.flatnonzero(np.isnan(sweep[:, 0])).tolist() == [7]


@pytest.mark.parametrize("whole", [radolan(), dx()], ids=["RW", "DX"])
def test_bytes_that_got_in_among_the_values_are_refused(tmp_path, whole):
    with pytest.raises(InputError, match="longer than"):
        values(one(tmp_path, whole[:500] + b"\r\r\r" + whole[500:], **SITE))
    assert values(one(tmp_path, whole + b"\r\n", **SITE)).size
