import pytest

from arealrain.core.io.gauges.cells.units import unit_in
from arealrain.core.io.gauges.settings import DecimalMark, Kind, Unit
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    CLEAN,
    HEADER,
    STATIONS,
    as_text,
    asked,
    assert_clean,
    every,
    long_rows,
    read,
    series_rows,
    wide_rows,
    write,
)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "Regen für 7 Tage.csv"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(file, encoding):
    gauges, notes = read(write(file, long_rows(), encoding=encoding))
    assert_clean(gauges)
    assert not notes.warnings
    assert ("ENCODING" in notes.text) == (encoding == "cp1252")


@pytest.mark.parametrize(("name", "page"), [("Москва", "cp1251"), ("ナハ", "cp932")])
def test_another_code_page_can_be_named(file, name, page):
    file.write_bytes(as_text(long_rows()).replace("Föhr", name).encode(page))
    assert read(file, encoding=page)[0].names == ("007", name)


@pytest.mark.parametrize("name", ["Öl", "São João", "50°30'", "Þórsmörk"])
@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
def test_the_only_accent_may_come_late(file, name, encoding):
    rows = [*series_rows(every(60, 500), [0] * 500), [name, 11, 50, every(60, 1)[0], 0]]
    assert read(write(file, rows, encoding=encoding))[0].names == ("A", name)


@pytest.mark.parametrize("name", ["\u2212½ № 山川", "“É” \u2013 µ", "Łódź ²"])
def test_utf_8_is_never_taken_for_a_code_page(file, name):
    write(file, [[name, *row[1:]] if row[0] == "007" else row for row in long_rows()])
    assert read(file)[0].names == (name, "Föhr")


def test_rows_in_another_case_belong_to_their_station(file):
    rows = long_rows()
    rows[-2][0] = "FO\u0308HR"
    assert_clean(read(write(file, rows))[0])


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize("separator", [";", "\t", "|", "; ", "   "])
def test_separators_and_decimal_marks(file, separator, decimal):
    assert_clean(read(write(file, long_rows(), separator, decimal))[0])


def test_decimal_commas_between_commas_need_quotes(file):
    assert_clean(read(write(file, long_rows(value=lambda v: f'"{v}"'.replace(".", ","))))[0])
    with pytest.raises(InputError, match=r"Row 2 has more cells.*semicolons"):
        read(write(file, long_rows(), ",", ","))


def test_titles_units_empty_rows_comments_and_footers(file):
    head, *rows = long_rows([*HEADER[:4], "Precipitation"], value=lambda mm: mm / 25.4)
    messy = [["sep=;"], ["Rain report"], ["Exported", "2024-01-31"], [], head]
    messy += [["", "deg", "deg", "UTC", "inch"], *rows[:4], [], ["# next one"], head, *rows[4:]]
    messy += [[""] * 5, ["Total", "", "", "", 0.65], ["Source: the water board"]]
    gauges, notes = read(write(file, messy, ";"))
    assert_clean(gauges)
    assert not notes.warnings
    assert "2 rows without a time" in notes.text


@pytest.mark.parametrize(
    "header",
    [
        "STATION_ID;LONGITUDE;LATITUDE;TIMESTAMP;RAINFALL_AMOUNT",
        "GaugeID;Long;Lat;DateTime;Precip",
        "Messstelle;Geogr. Länge;Geogr. Breite;Zeitpunkt;Niederschlagshöhe in mm",
        "Stationsnummer;Laenge;Breite;Datum/Uhrzeit;Wert",
        "Numéro de poste;Longitude;Latitude;Date et heure;Précipitations (mm)",
        "Estación;Longitud;Latitud;Fecha y hora;Lluvia [l/m²]",
        "Codice stazione;Longitudine;Latitudine;Data e ora;Pioggia",
        "station;lon;lat;time;rain (mm per time step)",
        "id;lon_wgs84;lat_wgs84;end_time;value",
    ],
)
def test_usual_column_names(file, header):
    assert_clean(read(write(file, long_rows(header.split(";")), ";"))[0])


def test_unknown_or_rival_columns_are_asked_for(file):
    write(file, long_rows(["wo", "a", "b", "wann", "wieviel"]))
    with pytest.raises(InputError, match=r"wieviel.*VALUE_FIELD"):
        read(file, station_field="wo", x_field="a", y_field="b")
    named = {"station_field": "WO", "x_field": "a", "y_field": "b", "value_field": "wieviel"}
    assert_clean(read(file, **named, crs="EPSG:4326")[0])
    rows = [[*row, 5 if at else "rain_raw"] for at, row in enumerate(long_rows())]
    with pytest.raises(InputError, match=r"rain_mm, rain_raw.*VALUE_FIELD"):
        read(write(file, rows))
    for setting in ("station_field", "time_field", "value_field", "x_field"):
        with pytest.raises(InputError, match=f"'nope'.*{setting.upper()}"):
            read(file, **{"value_field": "rain_mm", setting: "nope"})


@pytest.mark.parametrize(
    "code",
    ["-999", "-9999.0", "-99,9", "9999", "NA", "n/a", "", "NaN", "#DIV/0!", "\u2212999", "88"],
)
def test_missing_codes_are_dropped_and_counted(file, code):
    rows = long_rows()
    rows[2][-1] = code
    gauges, notes = read(write(file, rows, ";"), missing="88 void")
    assert_clean(gauges, [CLEAN[0], *CLEAN[2:]])
    assert "1 readings are empty or hold a missing code" in notes.text
    assert not notes.warnings


@pytest.mark.parametrize("trace", ["T", "tr", "<0.1"])
def test_a_trace_is_no_depth(file, trace):
    assert_clean(read(write(file, long_rows(value=lambda mm: mm or trace)))[0])


@pytest.mark.parametrize("cell", ["about 3", "1.2.3", "3 4", "1_0", "inf", "12 kg"])
def test_text_that_is_no_number_is_missing_and_reported(file, cell):
    rows = long_rows()
    rows[1][-1] = cell
    gauges, notes = read(write(file, rows))
    assert_clean(gauges, CLEAN[1:])
    assert f"'{cell}' in row 2" in notes.warnings[0]


@pytest.mark.parametrize(
    "levels",
    [
        ["999,5", "1.000,5", "1.003"],
        ["999.5", "1,000.5", "1,003"],
        ["999,5", "1\u00a0000,5", "1 003"],
        ["9.995E+02", "1'000.5", "1003"],
    ],
)
def test_grouped_digits(file, levels):
    write(file, series_rows(every(60, 3), levels), ";")
    assert read(file, kind=Kind.COUNTER)[0].depth_mm.tolist() == [1, 2.5]


def test_a_comma_that_may_mark_thousands_is_asked_about(file):
    write(file, series_rows(every(60, 2), ["0", "1,234"]), ";")
    with pytest.raises(InputError, match=r"'1,234' in row 3.*DECIMAL"):
        read(file)
    assert read(file, decimal=DecimalMark.COMMA)[0].depth_mm.tolist() == [0, 1.234]


@pytest.mark.parametrize(
    ("name", "mm", "per_s"),
    [
        ("rain_in", 25.4, 0),
        ('Rain (")', 25.4, 0),
        ("Rain (in.)", 25.4, 0),
        ("rain [m]", 1000, 0),
        ("Rainfall in inches", 25.4, 0),
        ("Regen in mm", 1, 0),
        ("RR (0.1 mm)", 0.1, 0),
        ("precip [1/10 mm]", 0.1, 0),
        ("prcp (hundredths of an inch)", 0.254, 0),
        ("rain_mm_10min", 1, 0),
        ("rain in 10 minutes (cm)", 10, 0),
        ("rain (mm/10min)", 1, 600),
        ("rain_mm_h", 1, 3600),
        ("rain_mmh", 1, 3600),
        ("rainMmPerHour", 1, 3600),
        ("Precip (in/hr)", 25.4, 3600),
        ("pr [kg m-2 s-1]", 1, 1),
        ("Rain_in_Tot", 25.4, 0),
        ("lluvia (mm/hora)", 1, 3600),
        ("Regen (mm pro Stunde)", 1, 3600),
        ("pluie (mm/jour)", 1, 86400),
        ("Pluie (1/10e mm)", 0.1, 0),
        ("Precipitación (décimas de mm)", 0.1, 0),
        ("rain (0.1 mm resolution)", 1, 0),
    ],
)
def test_units_in_names(name, mm, per_s):
    unit = unit_in(name)
    assert (unit.mm, unit.per_s) == (pytest.approx(mm), per_s)


def test_inches_by_option_by_cell_and_by_column(file):
    inches = long_rows([*HEADER[:4], "rain"], value=lambda mm: mm / 25.4)
    assert_clean(read(write(file, inches), unit=Unit.INCH)[0])
    assert_clean(read(write(file, [inches[0], *([*r[:4], f"{r[4]} in"] for r in inches[1:])]))[0])
    rows = [[*row, "in" if at else "unit"] for at, row in enumerate(inches)]
    assert_clean(read(write(file, rows))[0])
    rows[3][-1] = "mm"
    with pytest.raises(InputError, match=r"in, mm.*UNIT"):
        read(write(file, rows))


def test_rates_become_depths_and_need_a_unit(file):
    write(file, series_rows(every(5, 3), [12, 0, 30], "intensity (mm/h)"))
    assert read(file)[0].depth_mm == pytest.approx([1, 0, 2.5])
    with pytest.raises(InputError, match=r"rate.*UNIT"):
        read(write(file, series_rows(every(5, 3), [12, 0, 30], "rain_rate")))


def test_an_open_quote_does_not_swallow_rows(file):
    rows = long_rows()
    rows[3][0] = '"007'
    with pytest.raises(InputError, match=r"row 4.*quote"):
        read(write(file, rows))


def test_a_row_that_is_cut_short_is_reported(file):
    rows = long_rows()
    del rows[-1][-1]
    gauges, notes = read(write(file, rows))
    assert_clean(gauges, CLEAN[:-1])
    assert "fewer cells than the header, first row 9" in notes.warnings[0]


@pytest.mark.parametrize(
    "name", ["rain (mm x 10)", "rain [mm/10]", "Regenspende [l/(s*ha)]", "rain (ml)", "rain (%)"]
)
def test_a_unit_that_is_not_understood_is_not_taken_for_mm(file, name):
    write(file, long_rows([*HEADER[:4], name]))
    with pytest.raises(InputError, match=r"not understood.*UNIT"):
        read(file)
    assert_clean(read(file, unit=Unit.MM)[0])


@pytest.mark.parametrize("above", [True, False])
@pytest.mark.parametrize(
    ("remark", "mm"),
    [
        ("All values are in inches", 25.4),
        ("Precipitation in 0.1 mm", 0.1),
        ("Precipitation (1/10 mm)", 0.1),
        ("value = hourly sum (in 0.1 mm)", 0.1),
        ("Rain gauge with a funnel of 200 cm2", 1),
        ("Rain gauge with a bucket of 0.1 mm", 1),
        ("Regen (Auflösung 0.1 mm)", 1),
        ("Data from 10 cm above the ground", 1),
    ],
)
def test_units_in_titles_and_footers(file, remark, mm, above):
    rows = long_rows([*HEADER[:4], "value"], value=lambda depth: depth / mm)
    assert_clean(read(write(file, [[remark], *rows] if above else [*rows, [remark]], ";"))[0])


def test_a_missing_code_in_a_title_and_a_flag_in_words(file):
    head, *rows = ([*row, "Good", "Missing"] for row in long_rows())
    head[-2:], rows[0][5], rows[1][4] = ["quality", "wind_flag"], "Missing", 888
    gauges, notes = read(write(file, [["# Missing value: 888"], head, *rows]))
    assert_clean(gauges, CLEAN[2:])
    assert "1 values are flagged" in notes.warnings[0]


def test_rows_of_other_quantities_are_no_rain(file):
    head, *rows = long_rows([*HEADER[:4], "value"])
    warm = [[*head, "parameter"], *([*row[:4], 21.5, "air temperature"] for row in rows)]
    assert_clean(read(write(file, [*warm, *([*row, "precipitation"] for row in rows)]))[0])
    assert "value_field" in asked(write(file, warm))


def test_a_name_that_gives_the_length_of_its_totals(file):
    with pytest.raises(InputError, match=r"'rain_1h'.*60 min.*10 min apart"):
        read(write(file, series_rows(every(10, 5), [0, 1, 3, 3, 2], "rain_1h")))
    gauges, _ = read(write(file, series_rows(every(180, 5), [0, 1, 3, 3, 2], "rain_1h")))
    assert set(gauges.end - gauges.start) == {3600}


@pytest.mark.parametrize("levels", [range(20), [53.2] * 6, [0, 0.4, 1.4, 5, 5.2, 5.2]])
def test_values_that_never_fall_are_asked_about(file, levels):
    write(file, series_rows(every(10, 20), levels))
    assert asked(file) == {"kind": Kind.COUNTER}


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        ("lon;lat", "034030W;402400N"),
        ("lon;lat", "W 3.675;N 40.4"),
        ("Longitude (W);Latitude (N)", "3.675;40.4"),
        ("lon (W negative);lat (d m s)", "-3.675;40.4"),
        ("WKT", "POINT (-3.675 40.4)"),
    ],
)
def test_spellings_of_a_position(file, names, cells):
    file.write_text(f"station;{names};time;rain\nA;{cells};2021-08-23 10:00;1\n")
    gauges, _ = read(file, step=60, crs="EPSG:4326")
    assert (gauges.x[0], gauges.y[0]) == pytest.approx((-3.675, 40.4))


def test_stations_named_above_the_header(file):
    head, *rows = wide_rows()
    titles = [
        ["Station", *head[1:]],
        ["Parameter", "Rain", "Rain"],
        ["time", "rain (cm)", "rain (cm)"],
    ]
    write(file, [*titles, *([time, a / 10, b / 10] for time, a, b in rows)])
    assert_clean(read(file, stations=str(write(file.with_name("s.csv"), STATIONS)))[0])


def test_a_station_that_is_named_like_a_time(file):
    file.write_text(as_text(wide_rows()).replace("Föhr", "Ora"))
    file.with_name("s.csv").write_text(as_text(STATIONS).replace("Föhr", "Ora"))
    assert_clean(read(file.parent)[0], [(r[0].replace("Föhr", "Ora"), *r[1:]) for r in CLEAN])


def test_tips_that_are_numbered_or_already_in_mm(file):
    tips = {"kind": Kind.TIPS, "tip_mm": 0.2, "step": 60}
    for values in (range(1, 7), range(41, 47), [0.2] * 6, [0.2, 0.4, 0.6, 0.8, 1, 1.2]):
        gauges, notes = read(write(file, series_rows(every(1, 6), values, "tip")), **tips)
        assert (gauges.depth_mm.sum(), notes.warnings) == (pytest.approx(1.2), [])
    assert "tip_mm" in asked(write(file, series_rows(every(1, 6), [0.254] * 6)), **tips)
