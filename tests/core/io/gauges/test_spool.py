"""Readings span by span are those of the whole files."""

import tracemalloc
from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.io.gauges import assemble, spool
from arealrain.core.io.gauges.account import RainLost
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.gauges.settings import GaugeFileSettings
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.periods import Period
from arealrain.core.support.errors import NeedsSetting
from support.gauge_files import ENDS, HEADER, Said, every, read, readings, write

NAMES = [f"S{n}" for n in range(6)]
LIST = [HEADER[:3], *([name, 10 + n, 50] for n, name in enumerate(NAMES))]


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    sizes = {"SMALL_BYTES": 0, "BLOCK_ROWS": 500, "_STRIDE": 16}
    for name, size in sizes.items():
        monkeypatch.setattr(spool, name, size)
    monkeypatch.setattr(assemble, "GROUP_ROWS", 900)


def rain(hours=400):
    chance = np.random.default_rng(1)
    return (chance.gamma(1, 2, (hours, 6)) * (chance.random((hours, 6)) < 0.3)).round(1)


def long(depths, header=HEADER):
    times = every(60, len(depths))
    return [header, *([*LIST[n + 1], times[h], mm] for (h, n), mm in np.ndenumerate(depths))]


def one_file(folder):
    write(folder / "a.csv", long(rain()))


def overlapping_files(folder):
    head, *rows = long(rain())
    write(folder / "a.csv", [head, *rows[:1500]])
    write(folder / "b.csv", [head, *rows[1200:]])


def a_file_a_station(folder):
    write(folder / "stations.csv", LIST)
    for name, depths in zip(NAMES, rain(700).T):
        write(folder / f"{name}.csv", [["time", "rain"], *zip(every(60, 700), depths)])


def wide(folder):
    write(folder / "z.csv", LIST)
    write(folder / "a.csv", [["time", *NAMES], *zip(every(60, 900), *rain(900).T)])


def counters(folder):
    write(folder / "a.csv", long(rain().cumsum(0).round(1), [*HEADER[:4], "counter"]))


def only_rain(folder):
    write(folder / "a.csv", [row for row in long(rain(900)) if row[-1]])
    return {"only_rain": True, "shift_minutes": 30}


def geopackage(folder):
    gauges, _ = read(write(folder.parent / "a.csv", long(rain())))
    write_table_file(folder / "a.gpkg", gauge_table(gauges), {})


def assert_as_whole(paths, **settings):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(assemble, "GROUP_ROWS", 10**9)
        (whole, said), notes = read(paths, **settings), Said()
    with spool.spooled_gauges(paths, GaugeFileSettings(**settings), notes) as found:
        assert (found.span, found.stations.names) == (whole.span, whole.names)
        assert not len(found.stations.end)
        first = whole.span.start
        for start, hours in ((-50, 10), (-5, 30), (99.5, 1), (130, 200), (-1, 2000)):
            period = Period(first + timedelta(hours=start), first + timedelta(hours=start + hours))
            assert readings(found.during(period)) == readings(whole.during(period))
    assert notes.codes == said.codes
    assert notes.infos[-2:] == said.infos[-2:]


@pytest.mark.parametrize(
    "make", [one_file, overlapping_files, a_file_a_station, wide, counters, only_rain, geopackage]
)
def test_any_span_is_as_in_the_whole(tmp_path, make):
    (tmp_path / "in").mkdir()
    assert_as_whole([tmp_path / "in"], **(make(tmp_path / "in") or {}))


def test_netcdf_is_read_in_parts(data, monkeypatch):
    monkeypatch.setattr(spool, "BLOCK_ROWS", 20_000)
    monkeypatch.setattr(spool, "_STRIDE", 1024)
    assert_as_whole(sorted((data / "gothenburg").glob("*gauge*.nc")))


def test_small_files_are_read_whole(tmp_path, monkeypatch):
    monkeypatch.setattr(spool, "SMALL_BYTES", 2**20)
    one_file(tmp_path)
    assert_as_whole([tmp_path])


@pytest.mark.parametrize(
    ("last", "error"),
    [(["X", "", "", every(60, 1)[0], 500], RainLost), (["Values in inches"], NeedsSetting)],
)
def test_what_shows_only_in_the_last_block_stops_the_run(tmp_path, last, error):
    write(tmp_path / "a.csv", [*long(rain(), [*HEADER[:4], "rain"]), last])
    with pytest.raises(error), spool.spooled_gauges([tmp_path], feedback=Said()):
        pass


def test_memory_does_not_grow_with_the_stations(tmp_path, monkeypatch):
    monkeypatch.setattr(spool, "BLOCK_ROWS", 4000)
    monkeypatch.setattr(assemble, "GROUP_ROWS", 4000)
    monkeypatch.setattr(spool, "_STRIDE", 1024)
    times, depths, peaks = every(60, 1000), rain(1000)[:, 0], []
    for count in (40, 120):
        rows = [[n, n, 50, time, mm] for n in range(count) for time, mm in zip(times, depths)]
        write(tmp_path / "a.csv", [HEADER, *rows])
        tracemalloc.start()
        with spool.spooled_gauges([tmp_path], feedback=Said()) as found:
            assert len(found.during(Period(ENDS[0], ENDS[2])).end) == 2 * count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] - peaks[0] < 80_000 * 4  # a reading in memory takes 32 bytes
