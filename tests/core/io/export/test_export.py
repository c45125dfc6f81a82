import re
from xml.etree import ElementTree

import pytest
from osgeo import gdal
from swmm.toolkit import solver

from arealrain.core.io.export.formats import export
from arealrain.core.io.export.settings import (
    ExportSettings,
    ExportUnit,
    GapFilling,
    Separator,
    Stamp,
)
from arealrain.core.io.tables.catchment_table import parse_catchment_table
from arealrain.core.model.periods import to_seconds
from arealrain.core.support.errors import ArealRainError, NeedsSetting
from arealrain.core.support.time_zones import time_zone
from support.builders import Notes, at
from support.catchments import ABSENT, COLUMNS, box, catchments, polygon_wkt, series

PI = {"": "http://www.wldelft.nl/fews/PI"}
PLACES = catchments("EPSG:4326", polygon_wkt(box(10, 50, 12, 51)), polygon_wkt(box(7, 45, 8, 46)))
SWMM_MODEL = """[OPTIONS]
FLOW_UNITS CMS
START_DATE 06/01/2024
START_TIME 13:00:00
END_DATE 06/01/2024
END_TIME {end}
WET_STEP 0:01:00
DRY_STEP 0:01:00
{gages}
[SUBCATCHMENTS]
s1 {first} out 1 100 100 1 0
s2 {second} out 1 100 100 1 0
[SUBAREAS]
s1 0.01 0.1 0 0 100 OUTLET
s2 0.01 0.1 0 0 100 OUTLET
[OUTFALLS]
out 0 FREE
"""


@pytest.fixture
def write(tmp_path):
    def call(name, table, zone="UTC", places=None, **settings):
        path = tmp_path / name
        export(path, table, ExportSettings(**settings), time_zone(zone), places, call.notes)
        return path

    call.notes = Notes()
    return call


def lines(path):
    return path.read_text("utf-8-sig").splitlines()


def test_a_csv_has_every_step_and_missing_is_not_zero(write):
    table = series({"007": [1.5, ABSENT, None, 0], "b": [ABSENT, ABSENT, 1e-5, 20]})
    assert lines(write("a.csv", table)) == [
        "end (UTC),007,b",
        "2024-06-01 13:00:00,1.5,",
        "2024-06-01 14:00:00,,",
        "2024-06-01 15:00:00,,0.00001",
        "2024-06-01 16:00:00,0,20",
    ]
    assert "Missing depths: 4 (007, b)" in write.notes.text


def test_a_csv_follows_the_choices_and_its_names_stay_text(write):
    path = write(
        "a.csv",
        series({"=1+1": [6.35], "Flöha; Süd": [None]}, step=30),
        "Europe/Berlin",
        unit=ExportUnit.INCH_PER_HOUR,
        stamp=Stamp.START,
        separator=Separator.SEMICOLON,
        decimal_comma=True,
        missing="-999",
    )
    assert lines(path) == ['start (UTC+02:00);\'=1+1;"Flöha; Süd"', "2024-06-01 14:00:00;0,5;-999"]


def test_of_running_hours_the_clock_hours_are_written(write):
    table = series({"a": [ABSENT, 1, 2, 3, 4, 5, 6]}, step=20, length=60)
    assert lines(write("a.csv", table))[1:] == ["2024-06-01 14:00:00,3", "2024-06-01 15:00:00,6"]
    assert "rows left out: 4" in write.notes.text


def spans(*minutes):
    return parse_catchment_table(COLUMNS, [("a", at(a), at(b), 6) for a, b in minutes], "t")


def test_uneven_periods_keep_their_own_lengths(write):
    path = write("a.csv", spans((0, 60), (90, 120)), unit=ExportUnit.MM_PER_HOUR)
    assert [line[11:] for line in lines(path)[1:]] == ["13:00:00,6", "13:30:00,", "14:00:00,12"]
    assert "not regular" in write.notes.text


@pytest.mark.parametrize(
    ("name", "minutes", "options", "message"),
    [
        ("a.txt", [(0, 60)], {}, "names no format"),
        ("a.dat", [(0, 60), (60, 90)], {}, "SWMM needs periods of one length"),
        ("a.csv", [(0, 60), (0, 30)], {}, "overlap and differ in length"),
        ("a.csv", [(0, 5), (10**9, 10**9 + 5)], {}, "mistyped year"),
        ("a.csv", [(0, 60), (300_000, 300_060)], {"zone": "Europe/Berlin"}, r"such as UTC\+01:00"),
        ("a.xml", [(0, 60)], {"unit": ExportUnit.INCH}, "written in mm"),
        ("a.csv", [(0, 60)], {"missing": "0"}, "would pass for a depth"),
        ("a.csv", [(0, 60)], {"decimal_comma": True}, "semicolon or a tab"),
        ("a.nc", [(0, 60)], {"places": PLACES}, "no polygon on the map for a"),
    ],
)
def test_what_would_be_misread_is_refused(write, name, minutes, options, message):
    with pytest.raises(ArealRainError, match=message):
        write(name, spans(*minutes), **options)


@pytest.mark.parametrize("unit", ExportUnit)
@pytest.mark.parametrize(("end", "expected"), [("13:30:00", [4, 1]), ("16:00:00", [16.5, 8])])
def test_the_swmm_engine_rains_the_right_depths_at_the_right_times(write, unit, end, expected):
    table = series({"Upper Flöha; 1": [4, 0, 12.5], "upper_flöha__1": [1, None, 7]}, step=30)
    path = write("rain.dat", table, "+01:00", unit=unit, fill_gaps=GapFilling.DRY)
    gages = [line[1:] for line in lines(path) if "RAINGAGES" in line or " FILE " in line]
    first, second = (line.split()[0] for line in gages[1:])
    section = "\n".join(gages).replace("rain.dat", str(path))
    model = SWMM_MODEL.format(end=end, gages=section, first=first, second=second)
    path.with_suffix(".inp").write_text(model, "utf-8")
    solver.swmm_run(*(str(path.with_suffix(ending)) for ending in (".inp", ".rpt", ".out")))
    report = path.with_suffix(".rpt").read_text("utf-8")
    assert [float(mm) for mm in re.findall(r"^ +s[12] +([\d.]+)", report, re.M)] == expected


@pytest.mark.parametrize(
    ("how", "filled"),
    [
        (GapFilling.OTHER_CATCHMENTS, [2, 3, 6, 8]),
        (GapFilling.INTERPOLATE, [2, 4, 6, 8]),
        (GapFilling.DRY, [2, 0, 0, 8]),
    ],
)
def test_swmm_stops_at_a_gap_until_it_is_told_how_to_fill_it(write, tmp_path, how, filled):
    table = series({"a": [2, None, ABSENT, 8], "b": [1, 2, 6, 1], "c": [1, 4, 6, 1]})
    with pytest.raises(NeedsSetting, match=r"\(2\) for a, first .* 13:00:00.*FILL_GAPS"):
        write("rain.dat", table)
    assert not (tmp_path / "rain.dat").exists()
    written = lines(write("rain.dat", table, fill_gaps=how))
    assert [float(line.split()[-1]) for line in written[:4]] == pytest.approx(filled)


@pytest.mark.parametrize(
    ("how", "depths"),
    [
        (GapFilling.OTHER_CATCHMENTS, {"a": [1, None], "b": [1, None]}),
        (GapFilling.INTERPOLATE, {"a": [1, 1], "b": [None, None]}),
    ],
)
def test_swmm_stops_if_there_is_nothing_to_fill_a_gap_from(write, how, depths):
    with pytest.raises(NeedsSetting):
        write("rain.dat", series(depths), fill_gaps=how)


def test_fews_xml_follows_the_pi_schema(write):
    table = series({"c0": [1.5, None, 2], "c1": [0, 0, 0]}, coverage=[1, 0, 0.8])
    root = ElementTree.parse(write("a.xml", table, "-03:30", PLACES)).getroot()
    assert [child.tag.split("}")[1] for child in root] == ["timeZone", "series", "series"]
    assert root.findtext("timeZone", namespaces=PI) == "-3.5"
    header, *events = root.find("series", PI)
    assert [(item.tag.split("}")[1], item.text or item.attrib) for item in header] == [
        ("type", "accumulative"),
        ("locationId", "c0"),
        ("parameterId", "P.obs"),
        ("timeStep", {"unit": "second", "multiplier": "3600"}),
        ("startDate", {"date": "2024-06-01", "time": "09:30:00"}),
        ("endDate", {"date": "2024-06-01", "time": "11:30:00"}),
        ("missVal", "-999"),
        ("stationName", "c0"),
        ("lat", "50.500000"),
        ("lon", "11.000000"),
        ("units", "mm"),
    ]
    assert [(e.get("time"), e.get("value"), e.get("flag")) for e in events] == [
        ("09:30:00", "1.5", "0"),
        ("10:30:00", "-999", "9"),
        ("11:30:00", "2", "3"),
    ]


def test_names_are_escaped_in_xml(write):
    root = ElementTree.parse(write("a.xml", series({'<a> & "Süd"\x07': [1]}))).getroot()
    assert root.findtext("series/header/locationId", namespaces=PI) == '<a> & "Süd"_'


def test_netcdf_is_a_cf_time_series_with_bounds_in_utc(write):
    path = write("ä b.nc", series({"c1": [1.5, None], "c0": [0, 2]}), "+05:00", PLACES)
    dataset = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER)
    info = gdal.MultiDimInfo(dataset, detailed=True)
    arrays = info["arrays"]
    assert info["attributes"]["featureType"]["value"] == "timeSeries"
    assert info["attributes"]["Conventions"]["value"] == "CF-1.8"
    assert arrays["station_id"]["attributes"]["cf_role"]["value"] == "timeseries_id"
    assert arrays["station_id"]["values"] == ["c1", "c0"]
    assert arrays["lon"]["values"] == [7.5, 11]
    assert arrays["time"]["unit"] == "seconds since 1970-01-01 00:00:00"
    noon, one, two = (to_seconds(at(minutes)) for minutes in (0, 60, 120))
    assert arrays["time"]["values"] == [one, two]
    assert arrays["time_bnds"]["values"] == [[noon, one], [one, two]]
    rain = arrays["precipitation"]
    assert (rain["unit"], rain["values"]) == ("mm", [[1.5, rain["nodata_value"]], [0, 2]])


def test_a_feature_with_no_area_is_exported_without_a_position(write):
    places = catchments("EPSG:4326", polygon_wkt(box(10, 50, 12, 51)), "POLYGON EMPTY")
    table = series({"c0": [1], "c1": [None]})
    root = ElementTree.parse(write("a.xml", table, places=places)).getroot()
    assert [lon.text for lon in root.iterfind("series/header/lon", PI)] == ["11.000000"]
    dataset = gdal.OpenEx(str(write("a.nc", table, places=places)), gdal.OF_MULTIDIM_RASTER)
    lon = gdal.MultiDimInfo(dataset, detailed=True)["arrays"]["lon"]
    assert lon["values"] == [11, lon["nodata_value"]]
