"""The job on gauges alone: its grid, its methods, and daily gauges beside recording ones."""

import numpy as np
import pytest

from arealrain import core
from arealrain.core.areal.coverage import Coverage
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.periods import to_seconds
from arealrain.core.support.errors import InputError, NeedsSetting
from arealrain.core.support.feedback import SILENT
from support.builders import T0, at
from support.catchments import box, catchment_file, catchments, polygon_wkt
from support.feeding import quick, storm

FOR_GAUGES = "merge", "kriging", "barnes", "idw", "thiessen"


def basin(*edges, crs="EPSG:4326"):
    return catchments(crs, polygon_wkt(box(*edges)))


def network(*stations):
    """Each station is (lon, lat, minutes a reading, depths from T0 on)."""
    readings = [
        (n, i * minutes, (i + 1) * minutes, mm)
        for n, (_, _, minutes, depths) in enumerate(stations)
        for i, mm in enumerate(depths)
    ]
    station, start, end, mm = np.array(readings, float).T
    start, end = (to_seconds(T0) + 60 * minutes.astype(np.int64) for minutes in (start, end))
    lon, lat = np.array([one[:2] for one in stations], float).T
    names = tuple(f"g{n}" for n in range(len(stations)))
    return Gauges(names, lon, lat, "EPSG:4326", station.astype(int), start, end, mm)


def job(gauges, basins, method="merge", **clock):
    return core.Job(None, gauges, basins, quick(method, **clock), SILENT)


def series(*given, **settings):
    return [result.rain for result in job(*given, **settings)]


def depths(rains):
    return np.array([rain.depth_mm[0] for rain in rains])


SMALL = basin(10, 50.05, 10.1, 50)


@pytest.mark.parametrize(
    ("basins", "places", "cell_km"),
    [
        (basin(10, 50.0003, 10.0004, 50), [(10.01, 50)], 0.1),
        (basin(10, 50.5, 11, 50), [(10.5, 50.2), (12.5, 51)], 1),
        (basin(-79, 5, -50, -20), [(-70, 0), (-60, -10)], 10),
        (basin(60, 70, 140, 45), [(100, 55)], 25),
        (basin(179.7, -16.5, 180.3, -17), [(179.9, -16.7), (-179.9, -16.8)], 1),
        (basin(-9e3, 9e3, 9e3, -9e3, crs="EPSG:3031"), [(0, -89.9)], 0.5),
        (basin(6.5e6, 1.9e6, 6.6e6, 1.8e6, crs="EPSG:2229"), [(-118, 34)], 0.5),
        (SMALL, [(13, 50), (10, 48)], 0.1),
    ],
    ids=[
        "roof",
        "usual",
        "amazon",
        "siberia",
        "fiji",
        "pole",
        "feet",
        "far_gauges",
    ],
)
def test_the_grid_covers_each_basin_whole_and_level_rain_stays_level(basins, places, cell_km):
    made = job(network(*((*place, 60, [4]) for place in places)), basins)
    [result] = made
    grid, area_m2 = result.field.grid, made.coverage.area_m2
    assert grid.dx == 1000 * cell_km and grid.rows * grid.cols < 110_000
    assert Coverage(basins, grid, SILENT).weights.sum() == pytest.approx(area_m2[0], rel=1e-3)
    rain = result.rain
    assert (rain.coverage[0], rain.depth_mm[0]) == pytest.approx((1, 4), rel=1e-3)
    assert rain.extra["depth_low_mm"][0] < 4 < rain.extra["depth_high_mm"][0]


def test_a_basin_whose_longitudes_jump_at_the_antimeridian_gets_a_small_grid(tmp_path):
    shape = [("Taveuni", polygon_wkt(box(179.7, -16.5, -179.7, -17)))]
    basins = core.read_catchments(catchment_file(tmp_path / "a.gpkg", shape, "EPSG:4326"), "name")
    made = job(network((179.8, -16.75, 60, [2]), (-179.8, -16.75, 60, [6])), basins)
    assert max(made.rain.grid.shape) < 80
    assert depths([result.rain for result in made]) == pytest.approx([4], rel=0.02)


def test_gauges_of_another_country_are_refused_and_a_swap_is_named():
    with pytest.raises(InputError, match="swapped"):
        series(network((50, 10, 60, [4])), SMALL)


@pytest.mark.parametrize("method", FOR_GAUGES)
def test_each_method_for_gauges_comes_close_to_the_true_rain(method):
    true = storm()
    made = job(true.gauges, true.catchments, method, period=360)
    [result] = made
    field = true.true_depth(result.rain.period)
    expected = Coverage(true.catchments, field.grid, SILENT).summarise(field)
    assert result.rain.depth_mm[0] == pytest.approx(expected.depth_mm[0], rel=0.2)
    assert result.rain.extra["adjustment"] == "gauges_only"
    assert np.isnan(result.rain.extra["radar_mm"]).all() and result.rain.coverage.min() == 1


@pytest.mark.parametrize("name", [m for m in core.MethodName if m.name.lower() not in FOR_GAUGES])
def test_the_other_methods_say_that_they_need_radar(name):
    with pytest.raises(InputError, match="needs radar"):
        job(storm().gauges, SMALL, name)


def test_an_hour_that_no_gauge_measured_is_missing():
    found = depths(series(network((10, 50, 60, [1, np.nan, 0, 2])), SMALL))
    np.testing.assert_allclose(found, [1, np.nan, 0, 2], 1e-3)


SHOWER = [0] * 5 + [3, 9] + [0] * 17


@pytest.mark.parametrize("method", ["merge", "idw"])
@pytest.mark.parametrize("east", [0.3, 1.5, 12], ids=["20km", "100km", "850km"])
def test_a_daily_gauge_is_timed_by_a_recording_one_however_far(method, east):
    gauges = network((10.05, 50.025, 1440, [48]), (10 + east, 50, 60, SHOWER))
    rains = series(gauges, basin(10.04, 50.03, 10.06, 50.02), method)
    assert depths(rains).sum() == pytest.approx(48, rel=0.2)
    assert depths(rains) / depths(rains).sum() == pytest.approx(np.array(SHOWER) / 12, abs=0.01)


@pytest.mark.parametrize(
    ("recorded", "even"),
    [([0] * 24, range(24)), ([0] * 18 + [np.nan] * 6, range(18, 24)), ([0], range(1, 24))],
    ids=["dry", "gap", "ends"],
)
def test_what_no_gauge_times_is_spread_evenly_and_says_so(recorded, even):
    rains = series(network((10.05, 50.025, 1440, [48]), (11.5, 50, 60, recorded)), SMALL)
    expected = np.isin(range(24), even)
    assert depths(rains) == pytest.approx(48 * expected / len(even), rel=0.15)
    assert ["spread_evenly" in rain.extra["flags"][0] for rain in rains] == expected.tolist()


def test_daily_gauges_alone_ask_for_their_own_days():
    gauges = network((10, 50, 1440, [48, 0]))
    for clock in ({}, {"period": 1440}):
        with pytest.raises(NeedsSetting) as asked:
            series(gauges, SMALL, **clock)
        assert {ask.setting: ask.likely for ask in asked.value.asks} == {
            "PERIOD": 1440,
            "OFFSET": 720,
        }
    assert depths(series(gauges, SMALL, period=1440, offset=720)) == pytest.approx([48, 0])
    split = series(gauges, SMALL, split_depths=True, end=at(180))
    assert depths(split) == pytest.approx([2] * 3)


def test_years_of_daily_gauges_beside_one_recorded_storm_ask_for_the_span():
    gauges = network((10, 50, 1440, [12] * 800), (10.1, 50, 60, SHOWER))
    with pytest.raises(NeedsSetting) as asked:
        series(gauges, SMALL)
    assert {ask.setting: ask.likely for ask in asked.value.asks} == {
        "START": at(0),
        "END": at(1440),
    }
    assert depths(series(gauges, SMALL, end=at(1440))) == pytest.approx(SHOWER, rel=0.01)


def test_one_total_whatever_the_period():
    def total(period):
        rains = series(storm().gauges, storm().catchments, period=period)
        return sum(rain.depth_mm for rain in rains)

    assert total(5) == pytest.approx(total(60), rel=1e-4) == total(360)
