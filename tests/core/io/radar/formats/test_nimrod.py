import gzip

import numpy as np
import pytest

from arealrain.core.model.quantities import Quantity
from arealrain.core.support.errors import InputError
from support.builders import Notes, period
from support.grid_files import nimrod
from support.radar_files import read_bytes, tar, values

ROWS = np.array([[0, 16, -1], [32, 64, 3200]])


def test_a_daily_tar_of_gzipped_scans_needs_no_setting(tmp_path):
    day = {f"{m}_1km-composite.dat.gz": gzip.compress(nimrod(ROWS, m)) for m in (10, 0, 5)}
    stack = read_bytes(tmp_path, tar(day), "day.dat.gz.tar", notes := Notes())
    assert (stack.quantity, stack.periods) == (Quantity.RATE, [period(0), period(5), period(10)])
    np.testing.assert_array_equal(values(stack)[2], [[0, 0.5, np.nan], [1, 2, 100]])
    assert stack.grid.locate(400_000, 300_000, "EPSG:27700") == (0, 0)
    assert notes.codes == {}


def test_rows_may_begin_in_the_south(tmp_path):
    plain = read_bytes(tmp_path, nimrod(ROWS))
    turned = read_bytes(tmp_path, nimrod(ROWS[::-1], e24=1, e34=298_500), "turned")
    assert turned.grid == plain.grid
    np.testing.assert_array_equal(values(turned), values(plain))


def test_a_file_of_several_sums(tmp_path):
    hours = b"".join(nimrod(ROWS, minute, "mm*32", "Hourly rain", e26=60) for minute in (0, 60))
    stack = read_bytes(tmp_path, hours)
    assert (stack.quantity, stack.periods) == (Quantity.DEPTH, [period(-60, 0), period(0, 60)])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (nimrod(ROWS, e10=9), "only forecasts"),
        (nimrod(ROWS)[:-6], "fewer values"),
        (nimrod(ROWS) + b"more", "longer"),
        (nimrod(ROWS, e15=3), "polar or satellite grid"),
    ],
)
def test_what_is_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read_bytes(tmp_path, content)
