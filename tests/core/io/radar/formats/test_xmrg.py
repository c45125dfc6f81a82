import numpy as np
import pytest

from arealrain.core.support.errors import InputError
from support.builders import Notes, period
from support.grid_files import xmrg
from support.radar_files import read_bytes, values

ROWS = [[0, 1, -1], [254, -999, 1000]]


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("second", [0, 37, 38, 66])
def test_each_age_and_byte_order(tmp_path, order, second):
    stack = read_bytes(tmp_path, xmrg(ROWS, order, second), "xmrg0601202412z")
    np.testing.assert_allclose(values(stack)[0], [[2.54, np.nan, 10], [0, 0.01, np.nan]])
    assert stack.periods == [period(-60, 0)]
    # 1,300 boxes from the pole along 105 W, by the formula of Reed and Maidment (1999).
    lat = 90 - 2 * np.degrees(np.arctan(1300 * 4.7625 / (6371.2 * (1 + np.sin(np.pi / 3)))))
    assert stack.grid.locate(-105, lat, "EPSG:4326") == pytest.approx((2, 0), abs=1e-3)


@pytest.mark.parametrize("name", ["xmrg06012412z.Z", "xmrg_06012024_12z_AB.gz"])
def test_an_old_file_has_its_hour_in_its_name(tmp_path, name):
    assert read_bytes(tmp_path, xmrg(ROWS, second=0), name).periods == [period(-60, 0)]


def test_the_header_gives_the_time_and_the_length_before_the_name(tmp_path):
    content, notes = xmrg(ROWS, process="MPM24"), Notes()
    assert read_bytes(tmp_path, content, "xmrg0601202413z", notes).periods == [period(-1440, 0)]
    assert notes.codes == {"radar_name_contradicts_time": "doubt"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (xmrg(ROWS, second=0), "FIRST_TIME"),
        (xmrg(ROWS, process="QPA06"), "only forecasts"),
        (xmrg(ROWS)[:-2], "length"),
        (xmrg(ROWS) + b"\0", "longer"),
    ],
)
def test_what_is_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read_bytes(tmp_path, content)
