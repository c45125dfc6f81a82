import zipfile

import pytest

from arealrain.core.model.periods import iso
from support.gauge_files import read, readings

GEOGRAPHY = """Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname
    44;   42.00; 52.9000;  8.2000;19930701;20070331;Großenkneten
    44;   44.00; 52.9336;  8.2370;20070401;        ;Großenkneten
"""
LIST = """Stations_id von_datum bis_datum Stationshoehe geoBreite geoLaenge Stationsname Bundesland
----------- --------- --------- ------------- --------- --------- ------------ ----------
00044 19930701 20261031             44     52.9336    8.2370 Großenkneten      Niedersachsen
00053 20050101 20261031             60     52.5850   13.5634 Bad Tal, Ort 2    Brandenburg
"""
HOURLY = """STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;WRTR;eor
         44;2021082309;    3;   1.4;   1;   6;eor
         44;2021082310;    3;  -999;-999;-999;eor
"""


def spelled(gauges):
    return [(x, iso(a)[:16], iso(b)[:16], mm) for _, x, _, a, b, mm in readings(gauges)]


@pytest.mark.parametrize(
    ("product", "expected"),
    [
        (HOURLY, [(8.237, "2021-08-23T08:00", "2021-08-23T09:00", 1.4)]),
        (
            "STATIONS_ID;MESS_DATUM;  QN;RWS_DAU_10;RWS_10;RWS_IND_10;eor\n"
            "44;199908230950;3;10;0.13;1;eor\n44;202108230950;3;7;0.20;1;eor\n",
            [
                (8.2, "1999-08-23T08:40", "1999-08-23T08:50", 0.13),
                (8.237, "2021-08-23T09:40", "2021-08-23T09:50", 0.2),
            ],
        ),
        (
            "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;QN;RS_01;RTH_01;RWH_01;RS_IND_01;eor\n"
            "44;202108230900;202108230902;3;0.00;-999;-999;0;eor\n"
            "44;202108230903;202108230903;3;0.05;-999;-999;1;eor\n",
            [
                (8.237, "2021-08-23T08:59", "2021-08-23T09:00", 0),
                (8.237, "2021-08-23T09:00", "2021-08-23T09:01", 0),
                (8.237, "2021-08-23T09:01", "2021-08-23T09:02", 0),
                (8.237, "2021-08-23T09:02", "2021-08-23T09:03", 0.05),
            ],
        ),
        (
            "STATIONS_ID;MESS_DATUM;QN_6;  RS; RSF;SH_TAG;NSH_TAG;eor\n"
            "44;20210823;9;12.5;6;0;0;eor\n",
            [(8.237, "2021-08-23T05:50", "2021-08-24T05:50", 12.5)],
        ),
    ],
    ids=["hourly", "10 minutes, once in MEZ and elsewhere", "1-minute archive", "daily"],
)
def test_a_station_s_archive(tmp_path, product, expected):
    with zipfile.ZipFile(tmp_path / "werte_RR_00044.zip", "w") as archive:
        archive.writestr("Metadaten_Geographie_00044.txt", GEOGRAPHY.encode("latin-1"))
        archive.writestr("Metadaten_Parameter_00044.txt", "Stations_ID;Von_Datum;Bis_Datum\n44;1;2")
        archive.writestr("produkt_00044.txt", product + "\x1a")
    assert sorted(spelled(read(tmp_path)[0])) == expected


def test_a_product_with_the_list_of_stations(tmp_path):
    (tmp_path / "RR_Stundenwerte_Beschreibung_Stationen.txt").write_text(LIST, "latin-1")
    (tmp_path / "produkt_rr_stunde_00044.txt").write_text(HOURLY)
    gauges, notes = read(tmp_path)
    assert (gauges.names, gauges.x[0], gauges.y[0]) == (("00044",), 8.237, 52.9336)
    assert not notes.warnings
