from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.live.settings import LiveSettings
from arealrain.core.live.update import update
from arealrain.core.model.periods import to_seconds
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
