"""The layouts of more agencies, with model-written values, read as their documents say."""

import re
from pathlib import Path

import pytest

from arealrain.core.io.gauges import agencies
from arealrain.core.io.gauges.agencies.known import PRODUCTS, TEXTS
from arealrain.core.support.errors import InputError
from support.gauge_files import asked, brief, read

HERE = {"station_x": 5.5, "station_y": 52.5}
CENTRAL = {"time_zone": "UTC-6"}
GHCN = {**CENTRAL, "day_end": "07:00"}
GHCN_DAYS = [
    ("01 13:00", "02 13:00", 2.5),
    ("04 13:00", "07 13:00", 12.7),
    ("07 13:00", "08 13:00", 0),
]
BADC = "Conventions,G,BADC-CSV,1\nlocation,G,52.5,5.5\ncoordinate_variable,ob_end_time,t\ndata\n"
EA = "http://environment.data.gov.uk/hydrology/id/measures/ab-12-rainfall-t-{}-mm-qualified"
FLOOD = "http://environment.data.gov.uk/flood-monitoring/id/measures/E1-{}-15_min-mm"
CRN = "03999 20210801 1000 20210801 0400 2.6 5.50 52.50 20.1 20.0 21.0 19.0 1.2" + " 0" * 25
JMA = "ダウンロードした時刻：2024/07/20 12:00:00\n\n"  # noqa: RUF001
LCD = (
    "STATION,DATE,REPORT_TYPE,HourlyDryBulbTemperature,HourlyPrecipitation,DailyPrecipitation\n"
    "{0},2021-08-01T21:53:00,FM-15,70,T,\n{0},2021-08-01T22:20:00,FM-16,70,{1},\n"
    "{0},2021-08-01T22:53:00,FM-15,70,{2},\n{0},2021-08-01T23:53:00,FM-15,70,{1}s,\n"
    "{0},2021-08-01T23:59:00,SOD  ,,,{2}\n"
)
HPD_PARTS = ("Val", "MF", "QF", "S1", "S2")
LCD_HOURS = [("02 02:53", "02 03:53", 0), ("02 03:53", "02 04:53", 12.7)]


def dly(element, days):
    cells = (days.get(day, "-9999   ") for day in range(1, 32))
    return f"USC00999901202108{element}{''.join(cells)}\n"


def hpd(hours):
    names = [f"HR{n:02}{part}" for n in range(24) for part in HPD_PARTS]
    cells = [f"{hours.get(n, '-9999, , ')},4, " for n in range(24)]
    return (
        f"StnID,Lat,Lon,Elev,Year-Month-Day,Element,{','.join(names)},DlySum,DlySumQF\n"
        f"USC00999901,52.5,5.5,9,2021-08-01,HPCP,{','.join(cells)},50,P\n"
    )


CASES = {
    "GHCN .dly": (
        dly("PRCP", {2: "   25  7", 3: "    0P 7", 4: "  999 X7", 8: "    0T 7"})
        + dly("MDPR", {7: "  127  7"})
        + dly("DAPR", {7: "    3  7"}),
        {**GHCN, **HERE},
        GHCN_DAYS,
    ),
    "GHCN by year": (
        "USC00999901,20210802,TMAX,250,,,7,0700\nUSC00999901,20210802,PRCP,25,,,7,0700\n"
        "USC00999901,20210807,DAPR,3,,,7,\nUSC00999901,20210807,MDPR,127,,,7,0700\n"
        "USC00999901,20210808,PRCP,0,,,7,0700\n",
        {**CENTRAL, **HERE},
        GHCN_DAYS,
    ),
    "GHCN by station": (
        "STATION,DATE,LATITUDE,LONGITUDE,NAME,PRCP,PRCP_ATTRIBUTES,DAPR,MDPR\n"
        'USC00999901,2021-08-02,52.5,5.5,"ELM, TX",25,",,7",,\n'
        'USC00999901,2021-08-03,52.5,5.5,"ELM, TX",0,"P,,7",,\n'
        'USC00999901,2021-08-07,52.5,5.5,"ELM, TX",,,3,127\n'
        'USC00999901,2021-08-08,52.5,5.5,"ELM, TX",0,"T,,7",,\n',
        {**GHCN, "unit": "0.1 mm"},
        GHCN_DAYS,
    ),
    "hourly precipitation without its flags": (
        "STATION,DATE,HPCP\nCOOP:1,20210801 01:00,0.10\nCOOP:1,20210801 02:00,999.99\n"
        "COOP:1,20210801 04:00,999.99\nCOOP:1,20210801 06:00,999.99\nCOOP:1,20210801 08:00,0.50\n",
        {**HERE, "time_zone": "UTC", "unit": "in"},
        [
            ("01 00:00", "01 01:00", 2.54),
            ("01 04:00", "01 05:00", 0),
            ("01 05:00", "01 08:00", 12.7),
        ],
    ),
    "hourly precipitation with a month left out": (
        "STATION,DATE,HPCP,Measurement RowFlag\nCOOP:1,20210601 01:00,0.10,\n"
        "COOP:1,20210801 01:00,0.00,g\n",
        {**HERE, "time_zone": "UTC", "unit": "in"},
        [("01 00:00", "01 01:00", 2.54), ("01 00:00", "01 01:00", 0)],
    ),
    "hourly precipitation, version 2": (
        hpd({0: "0,Z, ", 1: "-9999,a, ", 2: "-9999,., ", 3: "50,A,A", 4: "80, ,Z"}),
        CENTRAL,
        [("01 06:00", "01 07:00", 0), ("01 07:00", "01 10:00", 12.7)],
    ),
    "LCD": (
        LCD.format("72999903999", "0.20", "0.50"),
        {**HERE, **CENTRAL, "unit": "in"},
        LCD_HOURS,
    ),
    "LCD version 2": (LCD.format("USW00003999", "5.1", "12.7"), {**HERE, **CENTRAL}, LCD_HOURS),
    "USCRN hours": (CRN + "\n", {}, [("01 09:00", "01 10:00", 1.2)]),
    "USCRN days": (
        "03999 20210801 2.6 5.50 52.50 30.0 20.0 25.0 24.0 1.2" + " 0" * 18 + "\n",
        CENTRAL,
        [("01 06:00", "02 06:00", 1.2)],
    ),
    "ASOS in mm": (
        "#DEBUG: Format Typ -> comma\nstation,valid,p01m\nX,2021-08-01 09:53,M\n"
        "X,2021-08-01 10:10,1.0\nX,2021-08-01 10:53,1.2\nX,2021-08-01 11:53,T\n",
        HERE,
        [("01 09:53", "01 10:53", 1.2), ("01 10:53", "01 11:53", 0)],
    ),
    "USGS": (
        "# Data provided for site 0123\n#\n"
        "agency_cd\tsite_no\tdatetime\ttz_cd\t7_00060\t7_00060_cd\t9_00045\t9_00045_cd\n"
        "5s\t15s\t20d\t6s\t14n\t10s\t14n\t10s\nUSGS\t0123\t2021-11-07 01:30\tEDT\t80\tP\t0.10\tP\n"
        "USGS\t0123\t2021-11-07 01:45\tEDT\t80\tP\tEqp\tP\n"
        "USGS\t0123\t2021-11-07 01:00\tEST\t80\tP\t0.00\tP\n",
        {**HERE, "value_field": "9_00045"},
        [("07 05:15", "07 05:30", 2.54), ("07 05:45", "07 06:00", 0)],
    ),
    "USGS days": (
        "agency_cd\tsite_no\tdatetime\t9_00045_00006\t9_00045_00006_cd\n5s\t15s\t20d\t14n\t10s\n"
        "USGS\t0123\t2021-08-01\t0.50\tA\n",
        {**HERE, **CENTRAL},
        [("01 06:00", "02 06:00", 12.7)],
    ),
    "Environment Agency": (
        "measure,dateTime,date,value,completeness,quality,qcode\n"
        f"{EA.format(900)},2021-08-01T09:15:00,2021-08-01,0.2,,Good,\n"
        f"{EA.format(900)},2021-08-01T09:30:00,2021-08-01,0,,Missing,\n",
        HERE,
        [("01 09:00", "01 09:15", 0.2)],
    ),
    "Environment Agency days": (
        "measure,dateTime,date,value,completeness,quality,qcode\n"
        f"{EA.format(86400)},2021-08-01T09:00:00,2021-08-01,4.2,Complete,Good,\n"
        f"{EA.format(86400)},2021-08-02T09:00:00,2021-08-02,0.2,Incomplete,Good,\n",
        HERE,
        [("01 09:00", "02 09:00", 4.2)],
    ),
    "Environment Agency's flood archive": (
        f"dateTime,measure,value\n2021-08-01T09:15:00Z,{FLOOD.format('level-stage-i')},3.1\n"
        f"2021-08-01T09:15:00Z,{FLOOD.format('rainfall-tipping_bucket_raingauge-t')},0.2\n",
        HERE,
        [("01 09:00", "01 09:15", 0.2)],
    ),
    "MIDAS hours": (
        BADC + "ob_end_time,id,ob_hour_count,version_num,src_id,prcp_amt,prcp_dur,prcp_amt_q,"
        "meto_stmp_time\n2021-08-01 09:00:00,31,1,1,744,1.2,30,1,2021-08-01 08:54:00\n"
        "2021-08-01 09:00:00,31,1,0,744,7,30,1,2021-08-01 08:54:00\n"
        "2021-08-01 09:00:00,31,12,1,744,1.2,30,1,2021-08-01 08:55:00\n"
        "2021-08-01 21:00:00,31,12,1,744,3,NA,1,2021-08-01 20:55:00\nend data\n",
        {},
        [("01 08:00", "01 09:00", 1.2), ("01 09:00", "01 21:00", 3)],
    ),
    "MIDAS days": (
        BADC + "ob_date,id,version_num,ob_end_ctime,ob_day_cnt,src_id,prcp_amt,ob_day_cnt_q\n"
        "2021-08-02 00:00:00,31,1,900,1,744,1.2,0\n2021-08-05 00:00:00,31,1,900,3,744,9,0\n"
        "end data\n",
        {},
        [("01 09:00", "02 09:00", 1.2), ("02 09:00", "05 09:00", 9)],
    ),
    "SMHI hours": (
        "Stationsnamn;Klimatnummer;Mäthöjd (meter över marken)\nBy;7;2.0\n\n"
        "Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd (meter över havet);Latitud (decimalgrader);"
        "Longitud (decimalgrader)\n1995-08-01 00:00:00;2025-09-30 23:59:59;45.0;52.5;5.5\n\n"
        "Datum;Tid (UTC);Nederbördsmängd;Kvalitet;;Tidsutsnitt:\n"
        "2021-08-01;10:00:00;1.2;G;;Data från senaste månaderna\n2021-08-01;11:00:00;0.0;Y\n",
        {},
        [("01 09:00", "01 10:00", 1.2), ("01 10:00", "01 11:00", 0)],
    ),
    "FMI days": (
        "Vuosi,Kk,Pv,Klo,Aikavyöhyke,Sademäärä (mm)\n2021,8,1,00:00,UTC,-1\n2021,8,2,00:00,UTC,3\n",
        HERE,
        [("01 06:00", "02 06:00", 0), ("02 06:00", "03 06:00", 3)],
    ),
    "FMI hours in English": (
        "Observation station,Year,Month,Day,Time [Local time],Precipitation amount [mm]\n"
        "By,2021,8,1,12:00,1.2\nBy,2021,8,1,13:00,0\n",
        HERE,
        [("01 08:00", "01 09:00", 1.2), ("01 09:00", "01 10:00", 0)],
    ),
    "BoM": (
        "Product code,Bureau of Meteorology station number,Year,Month,Day,Rainfall amount "
        "(millimetres),Period over which rainfall was measured (days),Quality\n"
        "IDCJAC0009,099001,2021,08,03,0.0,,Y\nIDCJAC0009,099001,2021,08,04,,,\n"
        "IDCJAC0009,099001,2021,08,05,12.4,2,N\n",
        {**HERE, "time_zone": "UTC+10"},
        [("01 23:00", "02 23:00", 0), ("02 23:00", "04 23:00", 12.4)],
    ),
    "INMET before 2019": (
        "ESTAÇÃO:;VALE\nCODIGO (WMO):;A999\nLATITUDE:;52,5\nLONGITUDE:;5,5\n"
        "DATA (YYYY-MM-DD);HORA (UTC);PRECIPITAÇÃO TOTAL, HORÁRIO (mm);\n"
        "2015-08-01;10:00;1,2;\n2015-08-01;11:00;-9999;\n",
        {},
        [("01 09:00", "01 10:00", 1.2)],
    ),
    "CEMADEN in rain": (
        "municipio;codEstacao;uf;nomeEstacao;latitude;longitude;datahora;valorMedida\n"
        + "".join(
            f"V;99A;SE;M;52,5;5,5;2021-08-01 {row};\n"
            for row in ("09:00:00.0;0,0", "09:40:00.0;0,2", "09:50:00.0;1,0", "10:50:00.0;0,0")
        ),
        {},
        [
            ("01 08:00", "01 09:00", 0),
            ("01 09:00", "01 09:40", 0.2),
            ("01 09:40", "01 09:50", 1),
            ("01 09:50", "01 10:50", 0),
        ],
    ),
    "JMA with other items and split dates": (
        JMA + ",,,,山,山,山,山,山\n年,月,日,時,気温(℃),気温(℃),降水量(mm),降水量(mm),降水量(mm)\n"
        ",,,,,品質情報,,現象なし情報,品質情報\n2021,8,1,23,20,1,1.5,0,8\n2021,8,1,24,20,8,0,0,1\n",
        HERE,
        [("01 13:00", "01 14:00", 1.5)],
    ),
    "JMA with signs in place of columns of quality": (
        JMA + ",山\n年月日時,降水量(mm)\n2021/8/2 1:00:00,--\n2021/8/2 2:00:00,1.5 )\n"
        "2021/8/2 3:00:00,2.0 ]\n2021/8/2 4:00:00,///\n",
        HERE,
        [("01 15:00", "01 16:00", 0), ("01 16:00", "01 17:00", 1.5)],
    ),
    "CoCoRaHS read at changing times": (
        "ObservationDate,ObservationTime,StationNumber,TotalPrecipAmt\n"
        "2021-08-05, 07:00 AM, X-1, 0.00\n2021-08-03, 06:00 AM, X-1, 0.50\n"
        "2021-08-02, 11:30 AM, X-1, 0.10\n",
        {**HERE, "time_zone": "UTC"},
        [
            ("01 11:30", "02 11:30", 2.54),
            ("02 11:30", "03 06:00", 12.7),
            ("04 07:00", "05 07:00", 0),
        ],
    ),
    "CoCoRaHS totals of several days": (
        "StartDate,EndDateTime,EntryDateTime,StationNumber,TotalPrecipAmt\n"
        "2021-08-05, 2021-08-07 07:00 AM, 2021-08-07 08:12 AM, X-1, 0.50\n",
        {**HERE, **CENTRAL},
        [("04 13:00", "07 13:00", 12.7)],
    ),
    "quarter hours, version 2": (
        "StnID,Lat,Lon,Year-Month-Day,"
        + ",".join(f"{n // 4:02}{n % 4 * 15:02}{part}" for n in range(96) for part in HPD_PARTS)
        + "\nUSC00999901,52.5,5.5,2021-08-01,0, , ,H, ,10, , ,H, ,90, ,X,H, "
        + ",-9999, , , , " * 93,
        CENTRAL,
        [("01 06:00", "01 06:15", 0), ("01 06:15", "01 06:30", 2.54)],
    ),
    "JMA days": (
        JMA + ",山\n年月日,降水量の合計(mm)\n2021/8/2,4.5\n",
        HERE,
        [("01 15:00", "02 15:00", 4.5)],
    ),
    "MeteoSwiss since 2018": (
        "abbr;time;rre150h0\nX;201801021000;1.2\n",
        HERE,
        [("02 09:00", "02 10:00", 1.2)],
    ),
}


def written(tmp_path, case):
    (tmp_path / "data.txt").write_text(CASES[case][0], "utf-8")
    return tmp_path / "data.txt"


@pytest.mark.parametrize("case", CASES)
def test_files_as_they_come(tmp_path, case):
    _, settings, expected = CASES[case]
    gauges, notes = read(written(tmp_path, case), **settings)
    assert brief(gauges) == expected
    assert (gauges.x.tolist(), gauges.y.tolist()) == ([5.5], [52.5])
    doubts = {code for code, severity in notes.codes.items() if severity != "note"}
    assert doubts <= {"gauge_readings_overlap"} if "MIDAS" in case else not doubts


@pytest.mark.parametrize("case", ["BoM", "GHCN .dly", "USCRN days", "USGS days"])
def test_a_local_time_is_asked_about(tmp_path, case):
    assert "time_zone" in asked(written(tmp_path, case), **HERE)


@pytest.mark.parametrize(
    "case", ["LCD", "GHCN by station", "hourly precipitation without its flags"]
)
def test_an_unstated_unit_is_told_from_the_digits_with_a_doubt(tmp_path, case):
    _, settings, expected = CASES[case]
    gauges, notes = read(written(tmp_path, case), **{**settings, "unit": None})
    assert (brief(gauges), notes.codes["gauge_unit_assumed"]) == (expected, "doubt")


@pytest.mark.parametrize(
    ("case", "listed"),
    [
        ("GHCN .dly", "USC00999901  52.5000    5.5000  100.0 TX ELM 2 N\n"),
        (
            "BoM",
            "Notes for Daily Rainfall data\n\nBureau of Meteorology station number: 99001\n"
            "Station name: ELM\nLatitude (decimal degrees, south negative): 52.5\n"
            "Longitude (decimal degrees, east positive): 5.5\n",
        ),
        (
            "USGS",
            "#\nagency_cd\tsite_no\tstation_nm\tdec_lat_va\tdec_long_va\n5s\t15s\t50s\t16s\t16s\n"
            "USGS\t0123\tElm Creek\t52.5\t5.5\n",
        ),
        ("Environment Agency", "label,notation,lat,long\nElm,ab-12,52.5,5.5\n"),
    ],
)
def test_agencies_own_lists_of_stations(tmp_path, case, listed):
    written(tmp_path, case)
    (tmp_path / "stations.txt").write_text(listed)
    _, settings, expected = CASES[case]
    gauges, _ = read(tmp_path, **{k: v for k, v in settings.items() if k not in HERE})
    assert (brief(gauges), gauges.x[0], gauges.y[0]) == (expected, 5.5, 52.5)


def test_totals_of_several_days_from_jma_do_not_pass_for_days(tmp_path):
    head = "集計開始,集計終了,山\n年月日,年月日,降水量の合計(mm)\n"
    (tmp_path / "a.csv").write_text(JMA + head + "2021/8/1,2021/8/5,40\n", "utf-8")
    with pytest.raises(InputError, match=r"a\.csv: The totals are not those of single"):
        read(tmp_path / "a.csv", **HERE)


def test_a_site_s_second_series_of_rain_is_asked_about(tmp_path):
    (tmp_path / "a.txt").write_text(
        "agency_cd\tsite_no\tdatetime\ttz_cd\t1_00045\t2_00045\n"
        "USGS\t01\t2021-08-01 10:00\tUTC\t0.1\t0.5\n"
    )
    assert "value_field" in asked(tmp_path / "a.txt", step=15, **HERE)
    gauges, _ = read(tmp_path / "a.txt", step=15, value_field="2_00045", **HERE)
    assert brief(gauges) == [("01 09:45", "01 10:00", 12.7)]


def test_the_user_s_setting_counts_before_an_agency_s_documents(tmp_path):
    gauges, notes = read(written(tmp_path, "USCRN hours"), step=30)
    assert set(gauges.end - gauges.start) == {1800}
    assert "count for them too: STEP" in notes.text


@pytest.mark.parametrize("name", ["prcp", "DailyPrecipitation", "p01i", "Total Precip Amt"])
def test_an_agency_s_name_for_rain_in_another_table_needs_its_unit(tmp_path, name):
    (tmp_path / "a.csv").write_text(f"time,{name}\n2021-08-01 10:00,0.1\n")
    assert "unit" in asked(tmp_path, step=60, value_field=name, **HERE)


def test_the_generic_code_names_no_agency_and_each_product_cites_a_source():
    assert all(product.source for product in PRODUCTS)
    names = re.compile("|".join({rf"\b{one.agency}\b" for one in (*PRODUCTS, *TEXTS)}))
    home = Path(agencies.__file__).parent
    generic = [file for file in home.parent.rglob("*.py") if home not in file.parents]
    assert generic
    assert [file.name for file in generic if names.search(file.read_text("utf-8"))] == []
