"""A refusal names its missing settings for programs too, and its likely answers get past it."""

import numpy as np
import pytest

from arealrain.core.io.radar.decoding.known_grids import HRAP, ask_for_crs
from arealrain.core.io.radar.settings import GivenQuantity
from arealrain.core.model.periods import TimeLabel
from arealrain.core.support import earth
from arealrain.core.support.errors import NeedsSetting
from support.radar_files import put, radolan, read


def asks(*sources, **settings):
    with pytest.raises(NeedsSetting) as refusal:
        read(*sources, **settings)
    return {ask.setting.lower(): ask for ask in refusal.value.asks}


def test_the_likely_answers_open_the_german_file_in_one_round(data):
    file = data / "germany/radolan_ry_data_compressed.nc"
    likely = {name: ask.likely for name, ask in asks(file).items()}
    assert len(read(file, **likely)) == 12
    crs = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
    assert earth.same_crs(likely.pop("crs"), crs)
    assert likely == {"quantity": GivenQuantity.DEPTH, "time_label": TimeLabel.START}


def test_each_choice_of_product_selects_one(tmp_path):
    put(tmp_path, {"a": radolan(), "b": radolan(product="SF", rest="PR E-01INT1440")})
    choices = asks(tmp_path)["select"].choices
    assert [read(tmp_path, select=one).periods[0].hours for one in choices] == [1, 24]


@pytest.mark.parametrize(
    ("x", "y", "cell", "likely"),
    [
        (-34 * 4762.5, -1338 * 4762.5, 4762.5, HRAP),
        (7.005, 50.005, 0.01, earth.WGS84),
        (500_500, 5_500_500, 1000, None),
        (-523.1, -4658.3, 1, None),
    ],
)
def test_a_crs_is_offered_only_for_a_known_lattice(x, y, cell, likely):
    steps = np.arange(20) * cell
    assert ask_for_crs(x + steps, y + steps).likely == likely
