"""The commands that download, against a server of our own."""

import csv
import io
from pathlib import Path

import pytest

from arealrain.cli.main import NO_SERVICE, main
from arealrain.core.io.download.declarations import utc
from support.services import DAY, HOUR, MINUTE, steps, storm_basin, this_hour


def test_download_asks_at_a_terminal_and_run_takes_what_it_prints(
    services, tmp_path, capsys, monkeypatch
):
    start = utc(2023, 6, 1, 12)
    radar_mm, basin = services.add_storm("MRMS", start, start + HOUR), storm_basin(tmp_path, "MRMS")
    words = f"download {tmp_path} --catchments {basin} --max-mb 1"
    words = f"{words} --start 2023-06-01T07:00-05:00 --end 2023-06-01T13:00".split()
    assert main(words) == 2 and "set --max-mb to 2" in capsys.readouterr().err
    monkeypatch.setattr("sys.stdin", type("Keys", (io.StringIO,), {"isatty": lambda _: True})("y"))
    assert main(words) == 0
    radar, gauges = capsys.readouterr().out.splitlines()
    table = tmp_path / "rain.csv"
    run = f"run {radar} --gauges {gauges} --catchments {basin} --output-table {table} --workers 1"
    assert main(run.split()) == 0 and capsys.readouterr().err.count("Source: ") == 2
    [row] = csv.DictReader(Path(table).read_text().splitlines())
    assert row["start"] == "2023-06-01T12:00:00Z"
    assert float(row["depth_mm"]) == pytest.approx(1.5 * radar_mm, 0.1)


def test_the_check_names_each_product_that_has_moved(services, capsys):
    now, then = this_hour(), utc(2020, 6, 15, 0, 50)
    services.add_ry([now])
    for radklim in (False, True):
        services.add_month([then], radklim)
    services.add_recent_rw([now - 3 * DAY + n * HOUR + 50 * MINUTE for n in (0, 1)])
    for day in (now - 3 * DAY, now - 2 * DAY):
        services.add_yw([day])
    services.add_yw([then], radklim=True)
    for product in ("RadarOnly_QPE_01H", "PrecipRate"):
        services.add_mrms(product, [now - HOUR, utc(2019, 6, 10, 1)])
    hours = dict.fromkeys(steps(now - 2 * DAY, now - DAY, HOUR), 0.1)
    for hourly in (False, True):
        services.add_dwd_gauges("recent", {44: (10.1, 51.1)}, lambda _: hours, hourly)
    services.add_airports({"AMW": (-93.62, 41.99)}, lambda _: hours)
    assert main(["check-services"]) == 0
    assert [line[:2] for line in capsys.readouterr().out.splitlines()] == 13 * ["ok"]

    services.files = {path: one for path, one in services.files.items() if "dwd/" in path}
    services.faults["/ry/raa01"] = [b"<html>Moved</html>"]
    assert main(["check-services"]) == NO_SERVICE
    failed = [line for line in capsys.readouterr().out.splitlines() if line.startswith("FAILED")]
    assert len(failed) == 6 and "RADOLAN RY" in failed[0] and "error page" in failed[0]
