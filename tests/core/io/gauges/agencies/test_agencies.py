"""Files laid out as weather services and loggers write them, with values of our own."""

import gzip

import pytest

from arealrain.core.io.gauges.settings import Unit
from arealrain.core.model.periods import iso
from arealrain.core.support.errors import InputError
from support.gauge_files import asked, read, readings

SITE = "station,lon,lat\n7,5.5,52.5\n"
KNMI = "# STN   LON(east)   LAT(north)  ALT(m)  NAME\n# 7:    5.500   52.500   1.90   Heide\n#\n"
FRANCE = "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;{};RR;QRR\n7;LANDE;52.5;5.5;30;{};1.2;1\n"
SWISS_SITE = (
    "station_abbr;station_name;station_data_since;station_coordinates_lv95_east;"
    "station_coordinates_lv95_north;station_coordinates_wgs84_lat;station_coordinates_wgs84_lon\n"
    "7;Alp;01.01.1901;2609372;1148939;52.5;5.5\n"
)
SWISS = "station_abbr;reference_timestamp;tre200s0;{}\n7;23.08.2021 {};14.1;1.2\n"
HOUR = ("2021-08-23T09:00", "2021-08-23T10:00", 1.2)
MORNINGS = ("2021-08-23T06:00", "2021-08-24T06:00", 1.2)
CASES = {
    "KNMI hours": (
        KNMI + "# STN,YYYYMMDD,   HH,   DD,   RH,    P\n  7,20210823,   10,  230,   12,10104\n"
        "  7,20210823,   24,  230,   -1,10104\n",
        "",
        [HOUR, ("2021-08-23T23:00", "2021-08-24T00:00", 0)],
    ),
    "KNMI hours as H": (
        KNMI + "# STN,YYYYMMDD,    H,   RH\n  7,20210823,   10,   12\n",
        "",
        [HOUR],
    ),
    "KNMI days": (
        KNMI + "# STN,YYYYMMDD,   RH,  RHX\n  7,20210823,   12,    5\n",
        "",
        [("2021-08-23T00:00", "2021-08-24T00:00", 1.2)],
    ),
    "KNMI manual gauges": (
        "STN,YYYYMMDD,   RD,   SX,\n007,20210823,   12,    0,\n",
        SITE,
        [("2021-08-22T08:00", "2021-08-23T08:00", 1.2)],
    ),
    "Meteo-France days": (FRANCE.format("AAAAMMJJ", "20210823"), "", [MORNINGS]),
    "Meteo-France hours": (
        FRANCE.format("AAAAMMJJHH", "2021082310").replace("RR", "RR1"),
        "",
        [HOUR],
    ),
    "MeteoSwiss hours": (SWISS.format("rre150h0", "10:00"), SWISS_SITE, [HOUR]),
    "MeteoSwiss days": (SWISS.format("rre150d0", "00:00"), SWISS_SITE, [MORNINGS]),
    "DWD saved by a spreadsheet, with positions": (
        "STATIONS_ID;MESS_DATUM;RWS_10;lon;lat\n7;03.08.2021 09:50;1,2;5,5;52,5\n",
        "",
        [("2021-08-03T09:40", "2021-08-03T09:50", 1.2)],
    ),
    "Campbell": (
        '"TOA5","7","CR1000"\n"TIMESTAMP","RECORD","Rain_Tot"\n"TS","RN","in"\n"","","Tot"\n'
        '"2021-08-23 10:00:00",1,0.1\n"2021-08-23 11:00:00",2,"NAN"\n',
        SITE,
        [(*HOUR[:2], 2.54)],
    ),
}


def spelled(gauges):
    assert (gauges.x.tolist(), gauges.y.tolist()) == ([5.5], [52.5])
    return [(iso(a)[:16], iso(b)[:16], round(mm, 6)) for *_, a, b, mm in readings(gauges)]


@pytest.mark.parametrize("case", CASES)
def test_files_as_they_come(tmp_path, case):
    text, sites, expected = CASES[case]
    (tmp_path / "7.txt").write_text(text)
    if sites:
        (tmp_path / "sites.csv").write_text(sites)
    gauges, notes = read(tmp_path)
    assert spelled(gauges) == expected
    assert not notes.warnings


def test_a_file_packed_with_gzip(tmp_path):
    packed = gzip.compress(CASES["Meteo-France days"][0].encode())
    (tmp_path / "Q_01.csv.gz").write_bytes(packed)
    assert spelled(read(tmp_path)[0]) == [MORNINGS]
    (tmp_path / "Q_01.csv.gz").write_bytes(packed[:-20])
    with pytest.raises(InputError, match=r"Q_01\.csv\.gz"):
        read(tmp_path)


def test_a_zone_that_overrules_an_agency_s_is_reported(tmp_path):
    (tmp_path / "7.txt").write_text(CASES["KNMI hours"][0])
    gauges, notes = read(tmp_path, time_zone="UTC+1")
    assert spelled(gauges)[0] == ("2021-08-23T08:00", "2021-08-23T09:00", 1.2)
    assert "count for them too: TIME_ZONE" in notes.warnings[0]
    assert not read(tmp_path, time_zone="GMT", step=60)[1].warnings


def test_noaa_s_columns_do_not_pass_for_mm_unnoticed(tmp_path):
    (tmp_path / "cdo.csv").write_text(
        "STATION,LATITUDE,LONGITUDE,DATE,HPCP\nCOOP:7,52.5,5.5,20210823 10:00,0.10\n"
    )
    assert asked(tmp_path, step=60) == {"time_zone": "UTC+0"}
    assert "inches" in read(tmp_path, step=60, time_zone="UTC")[1].findings[0].message
    gauges, notes = read(tmp_path, step=60, unit=Unit.INCH, time_zone="UTC")
    assert (spelled(gauges), notes.warnings) == ([(*HOUR[:2], 2.54)], [])


def test_only_the_rain_sensors_of_a_list_of_sensors_count(tmp_path):
    (tmp_path / "dati.csv").write_text(
        "IdSensore,Data,Valore,Stato\n7,23/08/2021 10:00,1.2,VA\n8,23/08/2021 10:00,21.5,VA\n"
    )
    (tmp_path / "sensori.csv").write_text(
        "IdSensore,Tipologia,IdStazione,lng,lat\n7,Precipitazione,1,5.5,52.5\n"
        "8,Temperatura,1,5.5,52.5\n"
    )
    assert spelled(read(tmp_path, step=60)[0]) == [HOUR]
