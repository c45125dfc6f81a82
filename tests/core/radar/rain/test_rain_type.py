import numpy as np
import pytest
from scipy import fft

from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.rain.rain_type import Classifier, ring_correlogram
from arealrain.core.radar.rain.zr import rain_rate
from arealrain.core.radar.settings import RainType, RainTypeSettings, TypeSpan, ZRSettings
from arealrain.core.support.errors import InputError
from arealrain.core.support.exponential_fit import fit_exponential
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import Notes, grid, period
from support.sweeps import scan


def rates(**settings):
    storm = simulate(StormSettings(scan_minutes=60, **settings))
    return [rain_rate(one.values, ZRSettings()) for one in storm.radar]


def classify(values, cell_m=1000, minute=0, automatic=True, **settings):
    cells = grid(*values.shape, cell_m)
    classifier = Classifier(cells, RainTypeSettings(**settings), automatic)
    return classifier(scan(values, cells, minute, Quantity.RATE))


def test_the_correlogram_is_the_mean_product_over_known_pairs():
    values = np.random.default_rng(0).gamma(1, size=(9, 12))
    values[2:4, 3] = np.nan
    z = (values - np.nanmean(values)) / np.nanstd(values)
    km, correlation = ring_correlogram(values, (3, 1), 3)
    assert list(km) == [1, 2, 3]
    expected = [np.nanmean(z[:, lag:] * z[:, :-lag]) for lag in (1, 2)]
    np.testing.assert_allclose(correlation[:2], expected, atol=1e-5)


@pytest.mark.parametrize("c", [-0.1, -0.193, -0.5])
def test_a_field_of_known_correlation_gives_its_coefficient(c):
    lag = fft.fftfreq(600, 1 / 600)
    spectrum = np.abs(fft.fft2(np.exp(c * np.hypot(lag[:, None], lag))))
    noise = fft.fft2(np.random.default_rng(0).normal(size=(600, 600)))
    values = fft.ifft2(noise * np.sqrt(spectrum)).real
    assert fit_exponential(*ring_correlogram(values, (1, 1), 30)) == pytest.approx(c, rel=0.1)
    assert fit_exponential(lag[1:30], np.exp(c * lag[1:30])) == pytest.approx(c, rel=1e-3)


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize(
    ("without", "kind"),
    [("stratiform_mm_h", RainType.CONVECTIVE), ("convective_mm_h", RainType.STRATIFORM)],
)
def test_simulated_showers_and_widespread_rain_are_told_apart(seed, without, kind):
    found = [classify(values)[0].rain_type for values in rates(seed=seed, **{without: 0})]
    assert set(found) == {kind}


def test_the_coefficient_does_not_depend_on_finer_cells():
    values = rates()[2]
    noise = np.tile([[1.9, 0.1], [0.1, 1.9]], values.shape)
    [coarse], [fine] = classify(values), classify(np.kron(values, np.ones((2, 2))) * noise, 500)
    assert fine.coefficient == pytest.approx(coarse.coefficient, rel=0.02)


def test_a_large_grid_is_classified_by_tile():
    showers, widespread = rates(stratiform_mm_h=0)[2], rates(convective_mm_h=0)[2]
    flat = np.ones((100, 100))
    values = np.block([[showers, widespread, 5 * flat], [0 * flat, np.nan * flat, showers]])
    types = classify(values)
    assert [one.rain_type.value for one in types] == [
        *("convective", "stratiform", "stratiform"),
        *("dry", "missing", "convective"),
    ]
    share = Classifier(grid(200, 300), RainTypeSettings(), True).convective_share(types)
    assert (share[:95, :95] == 1).all() and (share[:95, 105:] == 0).all()
    np.testing.assert_allclose(share[0, 94:106], [1, *np.arange(0.95, 0, -0.1), 0], atol=1e-3)


def test_the_manual_table_overrides_by_time_and_tile():
    spans = TypeSpan(period(0, 10), True), TypeSpan(period(10), False, tile=2)
    said = {
        minute: [
            (t.rain_type.value, t.manual)
            for t in classify(np.zeros((9, 200)), minute=minute, spans=spans)
        ]
        for minute in (0, 5, 10)
    }
    assert said[0] == [("dry", False)] * 2
    assert said[5] == [("convective", True)] * 2
    assert said[10] == [("convective", True), ("stratiform", True)]


@pytest.mark.parametrize(
    ("other", "message"),
    [(TypeSpan(period(4, 6), False), "both"), (TypeSpan(period(99), True, 2), "names tiles")],
)
def test_a_table_that_cannot_be_followed_is_refused(other, message):
    with pytest.raises(InputError, match=message):
        classify(np.zeros((9, 9)), minute=5, spans=(TypeSpan(period(0, 10), True), other))


def test_coarse_cells_are_warned_of():
    notes = Notes()
    Classifier(grid(20, 20, 5000), RainTypeSettings(), True, notes)
    assert "5.0 km" in notes.warnings[0]
