import bz2
import gzip
import lzma
import tarfile
import zipfile

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.gauges import sheet
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.gauges.settings import Kind
from arealrain.core.io.shared import archive_streams
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import UTC, iso
from arealrain.core.support import earth
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    CLEAN,
    DEPTHS,
    ENDS,
    HEADER,
    HOUR,
    PLACES,
    STATIONS,
    as_text,
    assert_clean,
    long_rows,
    read,
    readings,
    serial,
    stamp,
    wide_rows,
    write,
    write_xlsx,
)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "gauges.csv"


@pytest.fixture
def stations(tmp_path):
    return str(write(tmp_path / "stations.csv", STATIONS))


def one_station(name):
    return [["time", "rain"], *([stamp(end), mm] for end, mm in zip(ENDS, DEPTHS[name]))]


def test_the_log_says_how_a_file_was_read(file):
    gauges, notes = read(write(file, long_rows()))
    assert_clean(gauges)
    for fact in ("'rain_mm' in mm", "'time'", "UTC", "the end", "'station' at 'lon', 'lat'"):
        assert fact in notes.infos[0]
    assert "2 stations, 8 readings" in notes.infos[-1]
    assert "step 60 min" in notes.infos[-1]


@pytest.mark.parametrize(
    "header",
    [
        ["time", "007", "Föhr"],
        ["", "7", "FÖHR"],
        ["Datum", "rain_007 (mm)", "Föhr [mm]"],
    ],
)
def test_a_wide_table_with_a_table_of_stations(file, stations, header):
    write(file, [header, *wide_rows()[1:]])
    assert_clean(read(file, stations=stations)[0])


def test_a_wide_table_reports_columns_that_are_no_station(file, stations):
    write(file, [[*row, 1 if at else "Mean"] for at, row in enumerate(wide_rows())])
    gauges, notes = read(file, stations=stations)
    assert_clean(gauges)
    assert "no position: 'Mean'" in notes.warnings[0]
    with pytest.raises(InputError, match=r"no positions.*STATIONS"):
        read(file)


def test_a_station_is_found_by_its_name_too(file, tmp_path):
    listed = [["id", "name", "lon", "lat"], *([n, *row] for n, row in enumerate(STATIONS[1:], 50))]
    write(file, [[row[0], *row[3:]] for row in long_rows()])
    assert_clean(read(file, stations=str(write(tmp_path / "s.csv", listed)))[0])


def test_a_station_that_is_listed_at_two_places_is_refused(file, tmp_path):
    listed = write(tmp_path / "s.csv", [*STATIONS, ["007", 12, 52]])
    with pytest.raises(InputError, match="'007' is listed at several positions"):
        read(write(file, wide_rows()), stations=str(listed))


def test_a_folder_with_a_file_a_station(tmp_path, stations):
    for name in DEPTHS:
        write(tmp_path / f"rain_{name}_2021.txt", one_station(name), "\t")
    (tmp_path / "readme.txt").write_text("These are our gauges.\nAsk us about them.\n")
    (tmp_path / "photo.jpg").write_bytes(b"\xff\xd8")
    gauges, notes = read(tmp_path)
    assert_clean(gauges)
    assert "readme.txt" in notes.warnings[0]


def test_station_files_with_their_position_in_the_titles(tmp_path):
    for n, (name, (x, y)) in enumerate(PLACES.items()):
        titles = [[f"# Station: {name}"], ["Latitude", y], [f"Longitude = {x}"], ["Height: 35 m"]]
        write(tmp_path / f"{n}.csv", titles + one_station(name))
    assert_clean(read(tmp_path)[0])


def test_a_folder_with_a_file_a_time(tmp_path):
    head, *rows = long_rows()
    for n in range(4):
        write(tmp_path / f"{n}.csv", [head, *rows[n::4]])
    assert_clean(read(tmp_path)[0])


def test_workbooks(tmp_path):
    book = tmp_path / "book.xlsx"
    assert_clean(read(write_xlsx(book, {"a": [["Title"], [], *long_rows(time=serial)]}))[0])
    mac = wide_rows(lambda time: serial(time, ENDS[0].replace(1904, 1, 1, 0, tzinfo=UTC)))
    sheets = {"Notes": [["About"], ["this book"]], "Rain": mac, "Sites": STATIONS}
    assert_clean(read(write_xlsx(book, sheets, is_1904=True))[0])
    sheets = {"Sites": STATIONS, **{name: one_station(name) for name in DEPTHS}}
    assert_clean(read(write_xlsx(book, sheets))[0])


def test_one_sheet_of_a_workbook(tmp_path):
    book = write_xlsx(
        tmp_path / "b.xlsx", {"Raw": long_rows(value=lambda _: 1), "Good": long_rows()}
    )
    assert_clean(read(book, sheet="good")[0])
    with pytest.raises(InputError, match="SHEET to one of: Raw, Good"):
        read(book, sheet="Best")


def test_an_opendocument_sheet_with_a_title_and_24_00(tmp_path, stations):
    def cell(kind, attribute, value):
        return f'<table:table-cell office:value-type="{kind}" office:{attribute}="{value}"/>'

    def words(*texts):
        opening = '<table:table-cell office:value-type="string">'
        return "".join(f"{opening}<text:p>{text}</text:p></table:table-cell>" for text in texts)

    rows = [words("Rain report"), "<table:table-cell/>", words("Datum", "Zeit", *DEPTHS)]
    for end, *depths in zip(ENDS, *DEPTHS.values()):
        day = cell("date", "date-value", (end - HOUR).date())
        clock = cell("time", "time-value", f"PT{end.hour or 24:02}H00M00S")
        rows.append(day + clock + "".join(cell("float", "value", mm) for mm in depths))
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="a">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert_clean(read(tmp_path / "a.ods", stations=stations)[0])


@pytest.mark.parametrize("ending", ["ods", "xlsx", "gpkg", "geojson"])
def test_tables_that_ogr_wrote_with_typed_times(file, ending):
    write(file, long_rows(time=lambda time: f"{time:%Y-%m-%d %H:%M:%S}"))
    file.with_suffix(".csvt").write_text("String,Real,Real,DateTime,Real")
    made = file.with_suffix(f".{ending}")
    gdal.VectorTranslate(str(made), str(file), format=ending.upper())
    assert_clean(read(made)[0])


@pytest.mark.parametrize("ending", ["gpkg", "csv", "shp", "geojson"])
def test_our_own_layer_reads_back(file, tmp_path, ending):
    gauges, _ = read(write(file, long_rows()))
    write_table_file(tmp_path / f"ö l.{ending}", gauge_table(gauges), {})
    again, notes = read(tmp_path / f"ö l.{ending}")
    assert_clean(again)
    assert earth.same_crs(again.crs, earth.WGS84)
    assert not notes.warnings


def test_an_archive_is_read_without_being_unpacked(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("../out/gauges.csv", as_text(long_rows()))
    assert_clean(read(tmp_path / "a.zip")[0])
    assert not (tmp_path.parent / "out").exists()
    monkeypatch.setattr(archive_streams, "MAX_UNPACKED_BYTES", 100)
    with pytest.raises(InputError, match="would unpack"):
        read(tmp_path / "a.zip")


def test_a_gzipped_table_has_the_same_limit(tmp_path, monkeypatch):
    (tmp_path / "a.csv.gz").write_bytes(gzip.compress(as_text(long_rows()).encode()))
    assert_clean(read(tmp_path / "a.csv.gz")[0])
    monkeypatch.setattr(archive_streams, "MAX_UNPACKED_BYTES", 100)
    with pytest.raises(InputError, match=r"a\.csv\.gz would unpack"):
        read(tmp_path / "a.csv.gz")


@pytest.mark.parametrize(("ending", "packer"), [("bz2", bz2), ("xz", lzma)])
def test_a_folder_of_packed_files(tmp_path, stations, ending, packer):
    for name in DEPTHS:
        packed = packer.compress(as_text(one_station(name)).encode())
        (tmp_path / f"{name}.csv.{ending}").write_bytes(packed)
    assert_clean(read(tmp_path)[0])


def test_text_and_a_workbook_in_a_packed_tar(tmp_path, stations):
    with tarfile.open(tmp_path / "a.tar.gz", "w:gz") as archive:
        archive.add(stations, "lists/stations.csv")
        archive.add(write_xlsx(tmp_path / "rain.xlsx", {"a": wide_rows()}), "rain.xlsx")
        archive.add(stations, "more.gpkg")
    gauges, notes = read(tmp_path / "a.tar.gz")
    assert_clean(gauges)
    assert "more.gpkg can be read only once it is unpacked" in notes.warnings[0]


def test_too_many_readings_are_refused(file, monkeypatch):
    monkeypatch.setattr(sheet, "MAX_READINGS", 7)
    with pytest.raises(InputError, match="the limit is 7"):
        read(write(file, long_rows()))


def test_absent_and_empty_inputs(tmp_path, stations):
    with pytest.raises(InputError, match=r"Cannot read.*nothing.csv"):
        read(tmp_path / "nothing.csv")
    (tmp_path / "empty").mkdir()
    with pytest.raises(InputError, match="holds no gauge files"):
        read(tmp_path / "empty")
    with pytest.raises(InputError, match=r"the rain.*VALUE_FIELD"):
        read(stations)


@pytest.mark.parametrize("kind", [Kind.AUTO, Kind.COUNTER, Kind.TIPS])
@pytest.mark.parametrize("rows", [[], [HEADER], long_rows(value=lambda _: "")])
def test_a_sound_file_without_readings_has_an_error_of_its_own(file, rows, kind):
    with pytest.raises(sheet.NoReadings, match="gauges"):
        read(write(file, rows), kind=kind)


def projected(rows):
    moved = [
        [r[0], *map(float, earth.transform(*r[1:3], earth.WGS84, "EPSG:32632")), *r[3:]]
        for r in rows[1:]
    ]
    return [["station", "Rechtswert", "Hochwert", *rows[0][3:]], *moved]


def test_projected_positions_need_a_crs(file, tmp_path):
    write(file, projected(long_rows()))
    with pytest.raises(InputError, match=r"no CRS. Set CRS"):
        read(file)
    with pytest.raises(InputError, match=r"not a longitude and latitude.*CRS"):
        read(file, crs="EPSG:4326")
    rows = long_rows()
    files = [write(tmp_path / "a.csv", rows[:5]), write(file, projected([rows[0], *rows[5:]]))]
    assert_clean(read(files, crs="EPSG:32632")[0])


def test_swapped_longitude_and_latitude(file):
    write(file, [HEADER, ["A", 35.5, 139.5, iso(ENDS[0]), 1]])
    gauges, notes = read(file, step=60)
    assert (gauges.x[0], gauges.y[0]) == (139.5, 35.5)
    assert "swapped" in notes.warnings[0]
    write(file, long_rows(["station", "lat", "lon", "time", "rain"]))
    assert_clean(read(file, x_field="lat", y_field="lon")[0])


def test_degrees_with_minutes_and_three_decimals(file):
    rows = [
        HEADER,
        ["A", "10°15'W", "50°7'30\"N", iso(ENDS[0]), 1],
        ["B", "10,125", "50,125", iso(ENDS[0]), 1],
    ]
    gauges, _ = read(write(file, rows, ";"), step=60)
    np.testing.assert_allclose([gauges.x, gauges.y], [[-10.25, 10.125], [50.125, 50.125]])


@pytest.mark.parametrize("place", [("", ""), (0, 0), (-999, -999)])
def test_a_station_without_a_position_is_reported(file, place):
    gauges, notes = read(write(file, [*long_rows(), ["lost", *place, stamp(ENDS[0]), 1]]))
    assert_clean(gauges)
    assert "no position: 'lost'" in notes.warnings[0]


def test_a_position_in_the_first_row_only(file):
    rows = [
        row if at in (0, 1, 5) else [row[0], "", "", *row[3:]] for at, row in enumerate(long_rows())
    ]
    assert_clean(read(write(file, rows))[0])


def test_two_stations_at_one_spot_and_one_name_at_two(file):
    head, *rows = long_rows()
    gauges, notes = read(write(file, [head, *([row[0], 10, 50, *row[3:]] for row in rows)]))
    assert gauges.depth_mm.tolist() == [row[-1] for row in CLEAN]
    assert "007 = Föhr" in notes.warnings[0]
    assert notes.codes["gauge_positions_shared"] == "note"
    gauges, notes = read(write(file, [head, *(["A", *row[1:]] for row in rows)]))
    assert gauges.names == ("A", "A_2")
    assert "kept apart as A_2" in notes.warnings[0]


def test_without_ids_positions_tell_the_stations_apart(file):
    rows = [[at or "id", *row[1:]] for at, row in enumerate(long_rows())]
    gauges, _ = read(write(file, rows))
    assert [row[1:] for row in readings(gauges)] == [row[1:] for row in CLEAN]
    assert len(gauges.names) == 2


def test_germany(data):
    file = data / "germany" / "radolan_rain_gauge_data.csv"
    gauges, notes = read(file, step=60)
    assert (len(gauges.names), gauges.names[1], gauges.depth_mm.max()) == (1142, "A112", 7.04)
    assert str(gauges.span) == "2021-08-23T08:50:00Z/2021-08-23T09:50:00Z"
    assert not notes.warnings
    stereographic = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
    on_plane, _ = read(file, step=60, crs=stereographic)
    assert on_plane.x[0] == pytest.approx(-56.0017)
