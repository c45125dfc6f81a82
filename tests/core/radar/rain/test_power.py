import numpy as np
import pytest

from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.rain.power import gas_absorption_db, radar_constant_db, to_reflectivity
from arealrain.core.radar.settings import PowerSettings
from arealrain.core.support.errors import NeedsSetting
from support.sweeps import scan, sweep


def test_table_1_of_brandes_gives_his_equation_2():
    assert radar_constant_db(PowerSettings(), 10.6) == pytest.approx(77.3, abs=0.05)


def test_gases_absorb_what_brandes_says():
    assert gas_absorption_db(np.array([40, 80]), 0, 10.6) == pytest.approx([0.8, 1.4], abs=0.05)


@pytest.mark.parametrize(
    ("change", "wavelength", "db"),
    [
        ({"peak_power_kw": 452}, 10.6, -3.01),
        ({"gain_db": 39.1}, 10.6, -2),
        ({"beam_width_deg": 1}, 10.6, 6.02),
        ({"vertical_width_deg": 1}, 10.6, 3.01),
        ({}, 5.3, -6.02),
    ],
)
def test_each_constant_enters_as_in_the_radar_equation(change, wavelength, db):
    shift = radar_constant_db(PowerSettings(**change), wavelength) - 77.31
    assert shift == pytest.approx(db, abs=0.02)


def test_power_becomes_reflectivity_and_noise_no_echo():
    on = sweep(3, 2, gate_m=40_000, first_gate_m=20_000, wavelength_cm=None)
    power = scan([[-80, -80], [-110, -105], [np.nan, -200]], on, quantity=Quantity.POWER)
    [found] = to_reflectivity(Stack.of([power]), PowerSettings(noise_dbm=-105, wavelength_cm=10.6))
    expected = [[-80 + 77.3 + 32.04 + 0.8, -80 + 77.3 + 38.06 + 1.4], [-32, -32], [np.nan, -32]]
    np.testing.assert_allclose(found.values, expected, atol=0.05)


@pytest.mark.parametrize(("cm", "asked"), [(None, "WAVELENGTH_CM"), (5.3, "PEAK_POWER_KW")])
def test_another_radar_does_not_get_the_constants_of_the_wsr_57(cm, asked):
    power = scan(-80, sweep(3, 2, wavelength_cm=cm), quantity=Quantity.POWER)
    with pytest.raises(NeedsSetting, match=asked):
        to_reflectivity(Stack.of([power]), PowerSettings())
