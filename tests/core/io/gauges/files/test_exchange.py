"""Delft-FEWS PI XML, ZRXP, and XML that is neither."""

import pytest

from arealrain.core.support.errors import InputError
from support.gauge_files import asked, brief, read

HERE = {"station_x": 5.5, "station_y": 52.5}


def series(place, parameter, unit, *values):
    events = "".join(
        f'<event date="2021-08-01" time="10:{15 * n:02}:00" value="{value}" flag="{flag}"/>'
        for n, (value, flag) in enumerate(values)
    )
    return (
        f"<series><header><locationId>{place}</locationId><parameterId>{parameter}</parameterId>"
        '<timeStep unit="minute" multiplier="15"/><missVal>-888.0</missVal>'
        f"<lat>52.5</lat><lon>5.{len(place)}</lon><units>{unit}</units></header>{events}</series>"
    )


def fews(tmp_path, *parts):
    text = f"<TimeSeries><timeZone>-3.5</timeZone>{''.join(parts)}</TimeSeries>"
    (tmp_path / "a.xml").write_text(f'<?xml version="1.0"?>\n{text}')
    return tmp_path / "a.xml"


def test_fews_series_of_rain_among_others(tmp_path):
    rain = series("A", "P.m", "mm", (1.2, 0), (-888, 0), (0, 6), (0.4, 2))
    deleted = '<event date="2021-08-01" time="11:00:00" value="5" flag="10"/>'
    rain = rain.replace("</series>", f"{deleted}</series>")
    file = fews(tmp_path, series("A", "H.m", "m", (3, 0)), rain, series("BB", "P.m", "mm", (2, 0)))
    gauges, _ = read(file)
    assert gauges.names == ("A", "BB")
    assert brief(gauges) == [
        ("01 13:15", "01 13:30", 1.2),
        ("01 14:00", "01 14:15", 0.4),
        ("01 13:15", "01 13:30", 2),
    ]


def test_two_series_that_may_be_rain_are_asked_about(tmp_path):
    file = fews(tmp_path, series("A", "P.obs", "mm", (1, 0)), series("A", "P.fc", "mm", (2, 0)))
    assert "value_field" in asked(file)
    assert read(file, value_field="P.fc")[0].depth_mm.tolist() == [2]


def test_zrxp_with_several_blocks(tmp_path):
    (tmp_path / "a.zrx").write_text(
        "#ZRXPVERSION3014.03|*|TZEtc/GMT-1|*|\n#SANR7|*|CNAMEW|*|CUNITcm|*|\n20210801100000 80\n"
        "## rain\n#SANR7|*|CNAMEN|*|CUNITmm|*|RINVAL-777.0|*|\n"
        "#LAYOUT(timestamp,value,status,remark)|*|\n"
        '20210801100000 1.2 200 "a b"\n20210801100500 -777 255\n20210801101000 0 200\n'
    )
    assert brief(read(tmp_path / "a.zrx", **HERE)[0]) == [
        ("01 08:55", "01 09:00", 1.2),
        ("01 09:05", "01 09:10", 0),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<?xml version="1.0"?><wml2:Collection/>', r"XML file of an unknown kind \(<Collection>"),
        ('<!DOCTYPE x [<!ENTITY a "b">]><TimeSeries>&a;</TimeSeries>', "DTD"),
        ('<?xml version="1.0"?><TimeSeries><series>', "Cannot read"),
    ],
)
def test_other_xml_is_called_that(tmp_path, text, message):
    (tmp_path / "a.xml").write_text(text)
    with pytest.raises(InputError, match=message):
        read(tmp_path / "a.xml")
