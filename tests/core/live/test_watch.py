from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.live.settings import LiveSettings
from arealrain.core.live.update import update
from arealrain.core.model.periods import to_seconds
from arealrain.core.model.thresholds import parse_thresholds
from arealrain.core.support.feedback import SILENT, Recorder
from arealrain.core.support.verdict import StopAt, Stopped, Verdict, guard
from support.builders import stack_file
from support.feeding import Feed, assert_same, desktop, scans, storm, time


@pytest.fixture
def feed(tmp_path):
    feed = Feed(tmp_path, look_back_hours=1)
    feed.gauges = replace(feed.gauges, depth_mm=10 * feed.gauges.depth_mm)
    return feed


def verdict(feed, **changes):
    feed.update(**changes)
    return Verdict(feed.notes.findings)


def test_every_update_gives_the_verdict_until_the_gauges_are_mended(feed):
    feed.setup = replace(feed.setup, live=LiveSettings())
    feed.deliver(0, 4)
    for _ in range(2):
        assert [one.code for one in verdict(feed).alarms] == ["network_factor"]
    [*_, newest] = sorted(feed.store.glob("rasters/*/*.tif"))
    assert gdal.Open(str(newest)).GetMetadataItem("arealrain_verdict") == "fault"
    feed.gauges = storm().gauges
    assert not verdict(feed).alarms


def test_a_fault_outlasts_dry_weather_until_it_is_accepted(feed):
    gauges = feed.gauges
    dry = gauges.end > to_seconds(time(3))
    feed.gauges = replace(gauges, depth_mm=np.where(dry, 0, gauges.depth_mm))
    feed.deliver(0, 2.9)
    for scan in scans().between(time(3), time(4)):
        stack_file(feed.file(scan), [scan.with_values(np.full_like(scan.values, -32))])
    feed.update()
    for scan in scans().between(time(4.1), time(6)):
        stack_file(feed.file(scan), [scan.with_values(np.full_like(scan.values, -32))])
    [standing] = verdict(feed).alarms
    assert "too little rain since" in standing.message
    assert "ACCEPT_CHANGES" in standing.remedy
    assert verdict(feed, live=replace(feed.setup.live, accept_changes=True)).word == "unchecked"
    assert verdict(feed).word == "unchecked"


def test_a_stop_leaves_the_store_as_it_was_so_that_mended_gauges_revise_it_all(feed):
    feed.deliver(0, 6)
    kept = Recorder(SILENT)
    stop = guard(StopAt.FAULT, kept)
    with pytest.raises(Stopped), update(feed.setup, lambda: feed.gauges, kept, stop):
        pytest.fail("the update went on")
    assert not list(feed.store.glob("rasters/*/*.tif"))
    feed.gauges = storm().gauges
    assert_same(feed.update(), desktop())


def flags(rows):
    """Of each period."""
    kinds = {"gauges_set_aside", "radar_set_aside", "forced"}
    found = {row["end"]: kinds & set((row["flags"] or "").split()) for row in rows}
    return [" ".join(sorted(found[end])) for end in sorted(found)]


def depths(rows):
    return np.array([row["depth_mm"] for row in rows], float)


def test_faulty_gauges_are_set_aside_and_raise_no_alarm(feed):
    feed.deliver(0, 6)
    rows = feed.update()
    assert set(flags(rows)) == {"gauges_set_aside"}
    np.testing.assert_allclose(depths(rows), depths(desktop(gauges=None)), 0.02)
    above = parse_thresholds(f"{3 * np.nanmax(depths(desktop())):.1f} mm in 1 h")
    assert not feed.update(lambda products: list(products.exceedances(above).rows))
    verdict = Verdict(feed.notes.findings)
    assert (verdict.word, verdict.wrong) == ("fault", False)


def test_corrected_gauges_take_the_flags_off_the_provisional_rows(feed):
    feed.setup = replace(feed.setup, live=LiveSettings())
    feed.deliver(0, 6)
    feed.update()
    feed.gauges = storm().gauges
    assert_same(feed.update(), desktop())


def test_a_unit_that_changes_in_the_storm_is_set_aside_from_then_on(feed):
    sound, feed.setup = storm().gauges, replace(feed.setup, live=LiveSettings())
    late = sound.end > to_seconds(time(3))
    gauges = replace(sound, depth_mm=np.where(late, 10, 1) * sound.depth_mm)
    most_mm = 2 * np.nanmax(depths(desktop()))
    for hour in range(1, 7):
        feed.deliver(hour - 1, hour)
        feed.gauges = gauges.keep(gauges.end <= to_seconds(time(hour)))
        rows = feed.update()
        assert np.nanmax(depths(rows)) < most_mm
    assert flags(rows) == [""] * 3 + ["gauges_set_aside"] * 3


def test_a_faulty_radar_is_set_aside_and_the_gauges_go_on_alone(tmp_path):
    feed = Feed(tmp_path)
    feed.deliver(0, 2.9)
    for scan in scans().between(time(3), time(6)):  # 20 dB too high
        stack_file(feed.file(scan), [scan.with_values(scan.values + 20)])
    rows = feed.update()
    assert flags(rows)[3:] == ["radar_set_aside"] * 3
    late = [row["start"] >= time(3) for row in rows]
    assert {row["adjustment"] for row, its in zip(rows, late) if its} == {"gauges_only"}
    assert depths(rows)[late].sum() == pytest.approx(depths(desktop())[late].sum(), rel=0.3)
