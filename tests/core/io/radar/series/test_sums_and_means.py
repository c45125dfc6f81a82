"""Running totals and mean rates, whose stamps alone do not say what time they cover."""

import struct
from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.support.errors import InputError, NeedsSetting
from support.builders import Notes, period
from support.grid_files import ecmwf_grib1, grib2
from support.radar_files import geotiff, netcdf, put, read, read_bytes, values

MIDNIGHT = -720


def series(path, rain, hours, name="rain", unit="mm", cell=0.25, **attrs):
    """`hours` count from the midnight before T0."""
    variables = {
        "time": ("time", np.asarray(hours, float), {"units": "hours since 2024-06-01"}),
        "lat": ("lat", 50 - cell * np.arange(rain.shape[1]), {}),
        "lon": ("lon", 10 + cell * np.arange(rain.shape[2]), {}),
        name: ("time lat lon", rain, {"units": unit, **attrs}),
    }
    return netcdf(path, variables)


def showers(steps, seed=0):
    rng = np.random.default_rng(seed)
    return rng.integers(0, 9, (steps, 3, 4)) * (rng.random((steps, 3, 4)) < 0.5) * 1.0


def totals(rain, cycle):
    return np.concatenate([rain[n : n + cycle].cumsum(axis=0) for n in range(0, len(rain), cycle)])


def hours(first, count, step=1):
    return [
        period(MIDNIGHT + 60 * h, MIDNIGHT + 60 * (h + step))
        for h in range(first, first + count * step, step)
    ]


def likely(*sources, **settings):
    with pytest.raises(NeedsSetting) as refusal:
        read(*sources, **settings)
    return {ask.setting.lower(): ask.likely for ask in refusal.value.asks}


@pytest.mark.parametrize(
    ("first", "count", "step"), [(0, 72, 1), (5, 4, 1), (0, 12, 6), (23, 9, 1)]
)
def test_era5_land_restarts_each_day(tmp_path, first, count, step):
    rain = showers(72)
    rain[23 // step + 1] = 200  # more than the day before, so that no cell falls at the restart
    part = slice(first, first + count)
    stamps, sums = step * np.arange(1, 73)[part], totals(rain, 24 // step)[part] / 1000
    stack = read(series(tmp_path / "a.nc", sums, stamps, "tp", "m", 0.1))
    lost = int(first > 0)
    assert stack.periods == hours(first + lost, count - lost, step)
    np.testing.assert_allclose(values(stack), rain[part][lost:], atol=1e-4)


@given(st.integers(0, 10_000), st.sampled_from([0.1, 0.25]))
def test_the_hours_of_era5_are_left_as_they_are(tmp_path_factory, seed, cell):
    rain, path = showers(30, seed), tmp_path_factory.mktemp("era5") / "a.nc"
    stack = read(series(path, rain / 1000, np.arange(1, 31), "tp", "m", cell))
    assert stack.periods == hours(0, 30)
    np.testing.assert_allclose(values(stack), rain, atol=1e-4)


def test_every_sixth_hour_of_era5_does_not_pass_for_six_hours(tmp_path):
    path = series(tmp_path / "a.nc", showers(8) / 1000, 6 * np.arange(1, 9), "tp", "m")
    assert read(path, **likely(path)).periods[0] == hours(5, 1)[0]


@pytest.mark.parametrize("cycle", [6, 12, 24, 100])
def test_any_products_totals_are_told_by_their_values(tmp_path, cycle):
    rain = showers(72)
    stack = read(series(tmp_path / "a.nc", totals(rain, cycle), 7 + np.arange(72)))
    lost = int(cycle == 100)
    assert stack.periods == hours(6 + lost, 72 - lost)
    np.testing.assert_array_equal(values(stack), rain[lost:])
    np.testing.assert_array_equal([one.values for one in stack.load([40, 3])], rain[lost:][[40, 3]])


def test_a_gap_in_the_totals_loses_no_rain(tmp_path):
    rain, kept = showers(24), np.delete(np.arange(24), [7, 8])
    stack = read(series(tmp_path / "a.nc", totals(rain, 24)[kept] / 1000, kept + 1, "tp", "m", 0.1))
    assert stack.periods[7] == hours(7, 1, 3)[0]
    np.testing.assert_allclose(values(stack).sum(axis=0), rain.sum(axis=0), atol=1e-4)


def test_a_few_steps_that_only_rise_are_asked_about(tmp_path):
    rain = showers(7) + 1
    path = series(tmp_path / "a.nc", rain.cumsum(axis=0), np.arange(7))
    np.testing.assert_array_equal(values(read(path, **likely(path))), rain[1:])
    assert values(read(path, step_kind="own_rain", time_label="end"))[-1].sum() == rain.sum()


@pytest.mark.parametrize(("count", "cycle", "wet_every"), [(72, 6, 4), (72, 3, 2), (8, 24, 3)])
def test_totals_with_dry_steps_never_pass_for_own_rain(tmp_path, count, cycle, wet_every):
    rain = (showers(count) + 1) * (np.arange(count) % wet_every == 0)[:, None, None]
    rain *= np.linspace(9, 1, count).round()[:, None, None]
    path = series(tmp_path / "a.nc", totals(rain, cycle), 1 + np.arange(count))
    stack = read(path, **likely(path, time_label="end"))
    np.testing.assert_array_equal(values(stack), rain[count < cycle :])


def test_totals_that_restart_at_any_time_are_read_on_the_users_word(tmp_path):
    rain = showers(9) + 1
    rain[4] = 0
    sums = np.concatenate([rain[:4].cumsum(axis=0), rain[4:].cumsum(axis=0)])
    stack = read(series(tmp_path / "a.nc", sums, np.arange(9)), step_kind="running_total")
    np.testing.assert_array_equal(values(stack), rain[1:])


@pytest.mark.parametrize(
    ("mars_class", "span"),
    [(33, lambda h: (0, h, 4)), (33, lambda h: (h, 0, 0)), (23, lambda h: (h - 1, h, 4))],
    ids=["from 0", "an end only", "called hourly"],
)
def test_era5_land_in_grib(tmp_path, mars_class, span):
    rain = showers(48)
    sums = totals(rain, 24)
    fields = [
        ecmwf_grib1(sums[n], MIDNIGHT + 1440 * (n // 24), span(n % 24 + 1), mars_class)
        for n in range(48)
    ]
    stack = read_bytes(tmp_path, b"".join(fields), notes=(notes := Notes()))
    assert (stack.periods, notes.codes) == (hours(0, 48), {})
    np.testing.assert_allclose(values(stack), rain, atol=1e-3)


def test_ecmwfs_forecasts_stay_refused(tmp_path):
    with pytest.raises(InputError, match="only forecasts"):
        read_bytes(tmp_path, ecmwf_grib1(showers(1)[0], 0, (0, 6, 4), 1))


def test_a_reanalysis_in_edition_2(tmp_path):
    def message(mm, hour):
        content = grib2(np.full((2, 2), mm), MIDNIGHT, hours=hour, centre=98, process=(2, 1))
        local = struct.pack(">IBHHHH4s", 17, 2, 1, 33, 9, 1025, b"0001")
        return (
            content[:8]
            + struct.pack(">Q", len(content) + 17)
            + content[16:37]
            + local
            + content[37:]
        )

    stack = read(put(tmp_path, {"a": message(2, 1), "b": message(7, 2)}))
    assert (stack.periods, values(stack)[:, 0, 0].tolist()) == (hours(0, 2), [2, 5])


def test_observed_sums_that_grow_within_one_grib_file(tmp_path):
    content = b"".join(grib2(np.full((2, 2), n * n), MIDNIGHT, hours=n) for n in (1, 2, 3))
    stack = read_bytes(tmp_path, content)
    assert (stack.periods, values(stack)[:, 0, 0].tolist()) == (hours(0, 3), [1, 3, 5])


@pytest.mark.parametrize(
    ("name", "unit", "stamps", "expected"),
    [
        ("precip", "mm/day", [0, 24, 48], hours(0, 3, 24)),
        ("precip", "mm/day", [0], hours(0, 1, 24)),
        ("pr", "kg m-2 s-1", [12, 36], hours(0, 2, 24)),
        ("hourlyPrecipRate", "mm/hr", [3, 4], hours(3, 2)),
        ("PRECTOT", "kg m-2 s-1", [0.5, 1.5], hours(0, 2)),
        ("avg_tprate", "kg m**-2 s**-1", [1, 2], hours(0, 2)),
        ("precip", "mm/day", [0, 720], [hours(0, 1, 720)[0], hours(720, 1, 744)[0]]),
    ],
    ids=["CHIRPS", "one day", "CMIP", "GSMaP", "MERRA-2", "ERA5", "months"],
)
def test_means_last_their_steps(tmp_path, name, unit, stamps, expected):
    path = series(tmp_path / "a.nc", showers(len(stamps)), stamps, name, unit)
    assert (read(path, notes=(notes := Notes())).periods, notes.codes) == (expected, {})


def test_hourly_rates_of_an_unknown_product_are_asked_about(tmp_path):
    path = series(tmp_path / "a.nc", showers(3), [3, 4, 5], unit="mm/hr")
    assert read(path, **likely(path)).periods == hours(3, 3)
    assert read(path, time_label="end").periods == hours(2, 3)
    assert read(path, step_kind="instant").periods[0].instant


def test_the_likely_answer_for_depths_named_by_date_is_that_day(tmp_path):
    for day in (1, 2):
        geotiff(tmp_path / f"chirps-v2.0.2024.06.0{day}.tif", [[[1.0]]], units="mm")
    assert read(tmp_path, **likely(tmp_path)).periods == hours(0, 2, 24)


@pytest.mark.parametrize(
    "clocks", [["h15-16_Piedmont"], ["15h-16h"], ["14-15", "15-16"], ["h14_15"], ["12-18", "18-24"]]
)
def test_a_name_that_may_be_a_span_of_hours_is_asked_about(tmp_path, clocks):
    for clock in clocks:
        geotiff(tmp_path / f"Radar_2024-06-01_{clock}.tif", [[[1.0]]], units="mm")
    stack = read(tmp_path, **likely(tmp_path))
    start = int(clocks[0].lstrip("h")[:2])
    assert stack.periods == hours(start, len(clocks), 6 if start == 12 else 1)


@pytest.mark.parametrize(
    ("clock", "first", "length"),
    [("15-16h", 15, 1), ("h18-06", 18, 12), ("h06-06", 6, 24), ("00-24", 0, 24)],
)
def test_so_are_spans_over_night_and_whole_days(tmp_path, clock, first, length):
    geotiff(tmp_path / f"Radar_2024-06-01_{clock}.tif", [[[1.0]]], units="mm")
    assert read(tmp_path, **likely(tmp_path)).periods == hours(first, 1, length)


def test_three_in_the_afternoon_is_not_put_in_the_night(tmp_path):
    geotiff(tmp_path / "2024-06-01_03-00-00_PM.tif", [[[1.0]]], units="dBZ")
    assert "first_time" in likely(tmp_path)


@pytest.mark.parametrize("clocks", [["15-16", "15-26"], ["09-10"], ["13-00", "14-00"], ["15h16"]])
def test_clock_times_are_not(tmp_path, clocks):
    for clock in clocks:
        geotiff(tmp_path / f"2024-06-01_{clock}.tif", [[[1.0]]], units="dBZ")
    first = read(tmp_path).periods[0].end - period(MIDNIGHT).end
    assert first == timedelta(hours=int(clocks[0][:2]), minutes=int(clocks[0][3:]))
