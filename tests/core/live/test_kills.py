"""A quick form of the real-time benchmark."""

from pathlib import Path

from support.cases import benchmark_module
from support.feeding import gauges_until, scans, storm, time


def test_killed_at_random_moments_the_table_is_that_of_a_desktop_run(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[3] / "benchmarks")
    real_time = benchmark_module("real_time")
    place = real_time.Place(tmp_path, storm().catchments)
    radar = scans().between(time(0), time(3))
    kills = real_time.feed(place, radar, gauges_until(3), 5, 1200, "--look-back-hours", "1")
    live, desktop = real_time.beside_desktop(place)
    assert kills >= 3
    assert len(live) == 31
    assert live == desktop
