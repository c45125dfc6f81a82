"""Each product, from a polygon and two times to files that the readers take with no question."""

import gzip
from datetime import timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.io.download.area import Area
from arealrain.core.io.download.declarations import utc
from arealrain.core.io.download.offers import COUNTRIES
from arealrain.core.io.download.settings import DownloadSettings, Mirrors
from arealrain.core.io.download.span import download_span
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.radar.read import open_radar
from arealrain.core.model.periods import Period, TimeLabel, from_seconds
from arealrain.core.support.earth import ground_km
from arealrain.core.support.errors import InputError, NeedsSetting
from support.builders import Notes
from support.catchments import box, catchments, polygon_wkt
from support.radar_files import tar
from support.services import (
    AMERICAN,
    DAY,
    GERMAN,
    GRIDS,
    HOUR,
    MINUTE,
    RY,
    steps,
    this_hour,
)

PLACES = {44: (9.4, 49.2), 1234: (9.9, 49.5), 5000: (13.4, 52.5)}
"""In the catchment, near it, and in Berlin."""
THEN = utc(2021, 8, 23, 8, 50)


def get(folder, start, end, where=GERMAN, **settings):
    notes = Notes()
    return download_span(where, (start, end), folder, DownloadSettings(**settings), notes), notes


def readings(file):
    notes = Notes()
    gauges = read_gauges(file, feedback=notes)
    rows = zip(gauges.station, gauges.start, gauges.end, gauges.depth_mm)
    assert set(notes.codes.values()) <= {"note"}, notes.text
    return {
        (gauges.names[at], from_seconds(start), from_seconds(end)): round(mm, 4)
        for at, start, end, mm in rows
        if np.isfinite(mm)
    }


def test_the_last_two_days_come_from_the_radar_alone(services, tmp_path):
    start = this_hour() - 2 * HOUR
    services.add_ry(steps(start - 5 * MINUTE, start + 25 * MINUTE, 5 * MINUTE))
    services.add_recent_rw([start + 50 * MINUTE])
    ten = 10 * MINUTE
    services.add_dwd_gauges("recent", PLACES, lambda _: {start - 2 * DAY: 7, start: 0.5})
    services.add_dwd_gauges("now", PLACES, lambda n: {start + ten: -999, start + 2 * ten: n / 1000})
    got, notes = get(tmp_path, start, start + 2 * ten)
    radar = open_radar(got.radar)
    assert radar.span == Period(start, start + 25 * MINUTE)
    assert readings(got.gauges) == {
        ("00044", start - ten, start): 0.5,
        ("00044", start + ten, start + 2 * ten): 0.044,
        ("01234", start - ten, start): 0.5,
        ("01234", start + ten, start + 2 * ten): 1.234,
    }
    assert notes.codes == {"data_credit": "note"} and "CC BY 4.0" in notes.text
    assert "100% of the span" in notes.infos[0] and not services.fetched("05000")

    services.asked.clear()
    again, notes = get(tmp_path, start, start + 2 * ten)
    assert again == got and not services.fetched("") and "0.0 MB" in notes.infos[0]
    services.add_dwd_gauges("now", PLACES, lambda _: {start: 9, start + ten: 0.3})
    revised = readings(get(tmp_path, start, start + 2 * ten)[0].gauges)
    assert [mm for (name, *_), mm in revised.items() if name == "00044"] == [0.5, 0.3]
    assert len(services.fetched("")) == len(services.fetched("_now.zip")) == 2


def test_of_two_formats_on_different_grids_only_one_is_taken(services, tmp_path, data):
    start = this_hour() - HOUR
    services.add_ry([start, start + 5 * MINUTE])
    name = f"raa01-ry_10000-{start:%y%m%d%H%M}-dwd---bin.hdf5"
    services.files[RY + name] = (data / "composites" / "belgium.comp.hdf").read_bytes()
    got, _ = get(tmp_path, start, start + 5 * MINUTE, gauge_source="none")
    assert [file.name for file in got.radar.glob("raa*")] == [name]


@pytest.mark.parametrize("radklim", [False, True])
def test_a_month_gives_only_the_hours_of_the_span(services, tmp_path, data, radklim):
    times = steps(THEN - HOUR, THEN + 3 * HOUR, HOUR)
    services.add_month(sorted([*times, THEN + 20 * MINUTE]))
    if radklim:
        services.add_month(times, radklim=True)
    moved = "44;42;49.1500;9.3500;19930701;20220331;Föhr\n44;44;49.2;9.4;20220401;  ;Föhr"
    ends = {THEN - 300 * DAY: 9, THEN + HOUR: 1.5, THEN + 100 * DAY: 9}
    services.add_dwd_gauges("historical", PLACES, lambda _: ends, history={44: moved})
    got, notes = get(tmp_path, THEN + 10 * MINUTE, THEN + 70 * MINUTE)
    assert got.radar.parent.name.startswith("radklim-rw" if radklim else "dwd-rw")
    radar = open_radar(got.radar)
    assert radar.span == got.span == Period(THEN, THEN + 2 * HOUR) and len(radar) == 2
    assert notes.codes == {"data_credit": "note", "radar_adjusted_already": "note"}
    gauges = read_gauges(got.gauges)
    assert (gauges.x.tolist(), gauges.y.tolist()) == ([9.35, 9.9], [49.15, 49.5])
    assert gauges.depth_mm.tolist() == [1.5, 1.5]
    real = gzip.decompress(
        (data / "composites/raa01-rw_10000-1408102050-dwd---bin.gz").read_bytes()
    )
    assert gzip.decompress(next(got.radar.glob("raa*")).read_bytes())[17:] == real[17:]
    get(tmp_path, THEN + 2 * HOUR, THEN + 3 * HOUR)
    assert len(services.fetched(".tar")) == len(services.fetched("00044_2")) == 1


def test_recent_hours_go_on_where_the_months_end_and_never_overlap(services, tmp_path):
    edge = (this_hour() - 40 * DAY).replace(day=1, hour=0)
    services.add_month([edge - 10 * MINUTE])
    services.add_recent_rw(steps(edge + 40 * MINUTE, edge + HOUR, 10 * MINUTE))
    got, _ = get(tmp_path, edge - HOUR, edge + 50 * MINUTE, gauge_source="none")
    assert [period.end - edge for period in open_radar(got.radar).periods] == [
        -10 * MINUTE,
        50 * MINUTE,
    ]


@pytest.mark.parametrize("source", ["dwd-yw", "radklim-yw"])
def test_five_minute_archives_with_hourly_gauges(services, tmp_path, source):
    start = utc(2021, 8, 23, 23, 50)
    services.add_yw(steps(start - 5 * MINUTE, start + 5 * MINUTE, 5 * MINUTE), "radklim" in source)
    end = start + 10 * MINUTE
    services.add_dwd_gauges("historical", PLACES, lambda _: {end - HOUR: 0, end: 2.5}, hourly=True)
    got, notes = get(tmp_path, start, end, source=source, gauge_source="hourly")
    assert open_radar(got.radar).span == Period(start, end)
    assert readings(got.gauges)["00044", end - HOUR, end] == 2.5
    assert "download_incomplete" not in notes.codes


@pytest.mark.parametrize("year", [2019, 2023], ids=["archive", "paged bucket"])
def test_mrms_with_the_airports(services, tmp_path, year):
    start, services.page_keys = utc(year, 6, 30, 23), 1
    ends = [start + HOUR, start + HOUR + 2 * MINUTE, start + 2 * HOUR]
    services.add_mrms("RadarOnly_QPE_01H", ends)
    inches = {start - HOUR: 0.0001, start: 0.5, start + HOUR: None, start + 2 * HOUR: 0.0}
    services.add_airports({"AMW": (-93.62, 41.99), "DBQ": (-90.71, 42.4)}, lambda _: inches)
    got, notes = get(tmp_path, start, start + 2 * HOUR, AMERICAN)
    assert list(open_radar(got.radar).periods) == [
        Period(start, start + HOUR),
        Period(start + HOUR, start + 2 * HOUR),
    ]
    assert readings(got.gauges) == {
        ("AMW", start - HOUR, start): 0,
        ("AMW", start, start + HOUR): 12.7,
        ("AMW", start + 2 * HOUR, start + 3 * HOUR): 0,
    }
    assert "2.1 MB" in notes.infos[0] and "public domain" in notes.text
    assert not services.fetched("DBQ") and not services.fetched("TX_ASOS")
    get(tmp_path, start + HOUR, start + 2 * HOUR, AMERICAN)
    assert len(services.fetched("hourlyprecip")) == len(services.fetched("grib2.gz")) == 2


def test_the_size_comes_first_and_a_large_download_waits_for_consent(services, tmp_path):
    services.add_month([THEN])
    services.add_month([THEN], radklim=True)
    got, notes = get(tmp_path, THEN - HOUR, THEN, gauge_source="none", list_only=True)
    assert got is None and [line[:10] for line in notes.infos] == ["RADKLIM RW", "RADOLAN RW"]
    with pytest.raises(NeedsSetting, match="is 1 MB") as asked:
        get(tmp_path, THEN - HOUR, THEN, gauge_source="none", max_mb=0.1)
    assert asked.value.asks[0].setting == "MAX_MB" and not services.fetched(".tar")


def test_names_from_the_service_never_lead_outside_the_folder(services, tmp_path):
    [(name, scan)] = services.scans("RW", [THEN]).items()
    month = f"{GRIDS}hourly/radolan/historical/bin/2021/"
    services.files[f"{month}RW202108.tar.gz"] = tar(
        {"RW202108.tar": tar({f"../../../../{name}": scan}), "../x": b"x"}
    )
    services.files[f"{month}../../RW202108.tar.gz"] = b"x"
    folder = tmp_path / "a" / "b" / "c" / "d"
    got, _ = get(folder, THEN - HOUR, THEN, gauge_source="none")
    assert len(open_radar(got.radar)) == 1 and not services.fetched("..")
    assert all(folder in file.parents for file in tmp_path.rglob("*") if file.is_file())


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"where": catchments("EPSG:4326", polygon_wkt(box(49.3, 9.3, 49.1, 9.6)))}, "Germany"),
        ({"where": catchments("EPSG:4326", polygon_wkt(box(5e5, 55e5, 6e5, 56e5)))}, "CRS"),
        ({"source": "mrms-hours"}, "does not cover Germany"),
        ({"start": THEN + HOUR}, "before END"),
        ({"start": this_hour() + DAY, "end": this_hour() + 2 * DAY}, "in the past"),
        ({"start": utc(2012, 8, 23)}, "Check the years"),
        ({"start": utc(1999, 1, 1), "end": utc(1999, 1, 2)}, "No scan is listed"),
        ({"gauge_source": "hourly"}, "do not fit hourly gauges"),
        ({"mirrors": Mirrors(dwd_url="file:///etc")}, "DWD_URL must begin"),
    ],
)
def test_a_likely_mistake_is_named_before_any_data_is_fetched(services, tmp_path, changes, words):
    services.add_month([THEN])
    services.add_dwd_gauges("historical", PLACES, lambda _: {THEN: 1}, hourly=True)
    with pytest.raises(InputError, match=words):
        get(tmp_path, **{"start": THEN - HOUR, "end": THEN, "gauge_source": "none", **changes})
    assert not services.fetched(".tar")


def test_a_feature_with_no_area_does_not_stretch_the_area_to_the_origin():
    both = catchments("EPSG:4326", polygon_wkt(box(9.3, 49.3, 9.6, 49.1)), "POLYGON EMPTY")
    assert Area.of(both).surroundings == Area.of(GERMAN).surroundings


def test_near_gauges_all_count_and_far_ones_only_where_there_are_few():
    area, north = Area.of(GERMAN), lambda km: (9.45, 49.3 + km / 111.2)
    assert np.linalg.norm(ground_km(*north(95)) - ground_km(*north(0))) == pytest.approx(95, 0.01)
    sparse = {str(km): north(km) for km in (5, 60, 95, 105)}
    assert list(area.bearing(sparse)) == ["5", "60", "95"]
    dense = {str(km): north(km + 0.5) for km in range(70)}
    assert list(area.bearing(dense)) == [str(km) for km in range(40)]
    assert area.surroundings[3] > north(100)[1]


@given(st.integers(0, 3000), st.integers(1, 300))
def test_the_scans_of_a_span_cover_it_and_none_is_spare(first, minutes):
    span = Period(THEN + first * MINUTE, THEN + (first + minutes) * MINUTE)
    for product in (one for country in COUNTRIES for one in country.radars):
        times, step = product.times(span), timedelta(minutes=product.minutes)
        start = times[0] - step * (product.label is TimeLabel.END)
        end = times[-1] + step * (product.label is TimeLabel.START)
        assert start <= span.start < start + step and end - step < span.end <= end
