"""DataFrames are read by the rules of files."""

import pytest

from arealrain import core
from support.gauge_files import (
    CLEAN,
    DEPTHS,
    ENDS,
    HEADER,
    STATIONS,
    asked,
    assert_clean,
    long_rows,
    read,
)

pd = pytest.importorskip("pandas")


def frame(rows):
    return pd.DataFrame(rows[1:], columns=rows[0])


@pytest.mark.parametrize(
    "changed",
    [
        lambda table: table,
        lambda table: table.assign(time=pd.to_datetime(table.time)),
        lambda table: table.assign(time=pd.to_datetime(table.time, utc=True).dt.tz_convert("CET")),
        lambda table: table.set_index(["station", "time"]),
        lambda table: table.astype({"rain_mm": "float32", "station": "category"}),
        lambda table: table.convert_dtypes().iloc[::-1],
    ],
)
def test_a_long_table(changed):
    assert_clean(core.read_gauges(changed(frame(long_rows()))))


def test_a_wide_table_with_one_of_stations():
    wide = pd.DataFrame(DEPTHS, index=pd.DatetimeIndex(ENDS))
    assert_clean(read([wide, frame(STATIONS)])[0])
    assert_clean(read(wide["007"], station_x=10.25, station_y=50.5)[0], CLEAN[:4])
    assert asked(wide) == {"stations": None}


@pytest.mark.parametrize("missing", [None, float("nan"), -999])
def test_missing_values_units_and_zones(missing):
    table = frame(long_rows([*HEADER[:4], "rain (cm)"], value=lambda mm: mm / 10))
    table.iloc[0, 4] = missing
    table["time"] = pd.to_datetime(table.time) + pd.Timedelta(hours=2)
    assert_clean(read(table, time_zone="Europe/Berlin")[0], CLEAN[1:])


def test_a_geodataframe_gives_the_positions():
    geopandas = pytest.importorskip("geopandas")
    table = frame(long_rows())
    points = geopandas.points_from_xy(table.pop("lon"), table.pop("lat"))
    assert_clean(read(geopandas.GeoDataFrame(table, geometry=points, crs=4326))[0])
