import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.model.field import Stack
from arealrain.core.radar.rain.zr import rain_rate, to_rain_rate
from arealrain.core.radar.settings import ZRLaw, ZRSettings
from arealrain.core.support.errors import InputError
from support.builders import Notes
from support.sweeps import dbz, scan


@pytest.mark.parametrize(
    ("settings", "at_40_dbz"),
    [
        (ZRSettings(), 11.531),
        (ZRSettings(ZRLaw.FUJIWARA), 8.365),
        (ZRSettings(ZRLaw.NEXRAD), 12.240),
        (ZRSettings(ZRLaw.NEXRAD, zr_a=100, zr_b=2), 10),
        (ZRSettings(zr_b=1), 50),
    ],
)
def test_hand_calculated_rates(settings, at_40_dbz):
    assert rain_rate(np.float32([40]), settings) == pytest.approx(at_40_dbz, abs=1e-3)


def test_no_echo_is_exactly_zero_and_missing_stays_missing():
    rate = rain_rate(np.float32([-32, -32.5, -np.inf, np.nan]), ZRSettings())
    np.testing.assert_array_equal(rate, [0, 0, 0, np.nan])


def test_hail_is_cut_counted_and_reported_once():
    notes = Notes()
    scans = Stack.of([scan([[55, 60, 70]]), scan([[55, 55, 70]], minute=5)])
    rates = list(to_rain_rate(scans, ZRSettings(), notes))
    np.testing.assert_allclose([rate.values for rate in rates], 99.852, rtol=1e-4)
    assert [rate.tags["hail_cells"] for rate in rates] == ["2", "1"]
    assert len(notes.warnings) == 1


@given(st.floats(0.01, 30), st.sampled_from(ZRLaw))
def test_the_law_is_inverted(rate, law):
    assert rain_rate(dbz(rate, law.value.a, law.value.b), ZRSettings(law)) == pytest.approx(rate)


@pytest.mark.parametrize("wrong", [{"zr_a": 0}, {"zr_a": 1.6, "zr_b": 200}, {"zr_b": np.nan}])
def test_impossible_laws_are_refused_by_name(wrong):
    with pytest.raises(InputError, match=r"ZR_[AB] is"):
        ZRSettings(**wrong)
