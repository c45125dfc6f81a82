import numpy as np
import pytest

from arealrain.core.model.quantities import Quantity
from support.builders import Notes, period
from support.grid_files import imerg
from support.radar_files import read, values


@pytest.mark.parametrize("version", [5, 6, 7])
@pytest.mark.parametrize("header", [True, False])
@pytest.mark.parametrize("cols", [2, 3])
def test_half_hours_are_mean_rates_with_north_up(tmp_path, version, header, cols):
    rates = np.array([[0, 1, 2], [np.nan, 4, 5]])[:, :cols]
    for minute in (0, 30):
        imerg(tmp_path, rates, minute, version, header)
    stack = read(tmp_path, notes=(notes := Notes()))
    assert (stack.quantity, stack.periods) == (Quantity.RATE, [period(0, 30), period(30, 60)])
    np.testing.assert_array_equal(values(stack)[1], rates)
    assert stack.grid.locate(36, -2, "EPSG:4326") == pytest.approx((2, 0), abs=1e-4)
    assert notes.codes == {"radar_is_satellite": "note"}


def test_another_variable_can_be_chosen(tmp_path):
    assert (values(read(imerg(tmp_path, np.ones((2, 3))), variable="randomError")) == 7).all()
