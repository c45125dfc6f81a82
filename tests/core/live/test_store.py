"""The store notices changes, lets one run in at a time, and opens in every later release."""

import json
import sqlite3
import sys
import zipfile
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from osgeo import ogr

from arealrain.core.accumulation.settings import Window
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.radar.settings import RadarFileSettings
from arealrain.core.io.store.lock import Busy
from arealrain.core.live.settings import AlarmSettings, LiveSettings
from arealrain.core.live.setup import Setup
from arealrain.core.live.update import update
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.support.errors import Cancelled, InputError, OutputError
from support.builders import Notes
from support.catchments import records
from support.feeding import Feed, assert_same, desktop, quick, storm, time

SOA = quick(MethodName.SOA)


@pytest.fixture
def feed(tmp_path):
    feed = Feed(tmp_path, look_back_hours=0.5, wait_seconds=0)
    feed.deliver(0, 3)
    feed.first = feed.update()
    return feed


def sql(feed, statement, *values):
    with closing(sqlite3.connect(feed.store / "store.gpkg")) as database, database:
        return database.execute(statement, values).fetchall()


def test_a_changed_setting_is_named_and_takes_effect_only_when_accepted(feed):
    with pytest.raises(InputError, match=r"METHOD was merge and is now soa.*ACCEPT_CHANGES"):
        feed.update(job=SOA)
    assert feed.update() == feed.first
    rows = feed.update(job=SOA, live=replace(feed.setup.live, accept_changes=True))
    final = sum(not row["provisional"] for row in rows)
    assert rows[:final] == feed.first[:final] != []
    assert_same(rows[final:], desktop(settings=SOA)[final : len(rows)])
    assert feed.update(job=SOA) == rows


def test_changed_catchments_are_named(feed):
    names, shapes = storm().catchments.names, storm().catchments.shapes
    other = replace(storm().catchments, names=(*names[:2], "New"), shapes=(shapes[0], *shapes[2:4]))
    with pytest.raises(InputError, match=rf"added: New.*removed: {names[2]}.*shape: {names[1]}"):
        feed.update(catchments=other)


def test_another_period_needs_another_store(feed):
    halves = quick(period=30)
    with pytest.raises(InputError, match=r"PERIOD was 60 and is now 30.*new STORE"):
        feed.update(job=halves, live=replace(feed.setup.live, accept_changes=True))


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"job": JobSettings(bias_first=True)}, "BIAS_FIRST"),
        ({"job": JobSettings(method=MethodName.BIAS)}, "METHOD"),
        ({"job": quick(window=Window.MONTH)}, "WINDOW"),
        ({"radar": RadarFileSettings(first_time=time(0))}, "FIRST_TIME"),
    ],
)
def test_settings_that_need_the_whole_series_are_refused(tmp_path, change, named):
    with pytest.raises(InputError, match=named):
        Feed(tmp_path).update(**change)
    assert not (tmp_path / "store").exists()


def test_a_release_may_add_settings_and_columns_and_change_defaults(feed):
    [(text,)] = sql(feed, "SELECT value FROM arealrain_notes WHERE name = 'setup'")
    earlier = {**json.loads(text), "release": "0.9"}
    del earlier["settings"]["SCALE_UP"]
    earlier["settings"].update(HAIL_CAP_DBZ=53, DROPPED=1)
    sql(feed, "UPDATE arealrain_notes SET value = ? WHERE name = 'setup'", json.dumps(earlier))
    sql(feed, "ALTER TABLE catchment_rain RENAME COLUMN max_mm TO dropped_mm")
    feed.deliver(3, 4)
    rows = feed.update()
    assert "Release 0.9 last ran this store" in feed.notes.text
    assert rows[0]["max_mm"] is None
    assert rows[-1]["max_mm"] > 0


def test_a_later_format_and_a_damaged_store_are_refused(feed):
    sql(feed, "UPDATE arealrain_notes SET value = '3' WHERE name = 'format'")
    with pytest.raises(InputError, match="format 3"):
        feed.update()
    (feed.store / "store.gpkg").write_bytes(b"no database" * 100)
    with pytest.raises(OutputError, match=r"store\.gpkg.*backup"):
        feed.update()


def test_a_second_run_is_turned_away_while_the_first_holds_the_store(feed):
    with pytest.raises(Busy):
        feed.update(lambda _: feed.update())
    assert feed.update() == feed.first


def test_an_update_goes_on_while_gdal_reads_the_store(feed):
    dataset = ogr.Open(str(feed.store / "store.gpkg"))
    assert [layer.GetName() for layer in dataset] == ["catchment_rain"]
    layer = dataset.GetLayer(0)
    assert layer.GetFeatureCount() == len(feed.first)
    assert layer.GetNextFeature()["depth_mm"] == feed.first[0]["depth_mm"]
    feed.deliver(3, 6)
    assert_same(feed.update(), desktop())


@pytest.mark.parametrize("checks", [5, 30, 50, 70])
def test_a_cancelled_run_loses_nothing(feed, checks):
    notes, asked = Notes(), iter(range(10**6))
    notes.cancelled = lambda: next(asked) >= checks
    feed.deliver(3, 6)
    with pytest.raises(Cancelled), update(feed.setup, lambda: feed.gauges, notes):
        pass
    assert_same(feed.update(), desktop())
    assert not list((feed.store / ".pending").iterdir())


def test_a_store_of_format_1_opens_and_carries_on(tmp_path):
    """Never make this zip anew: it stands for the stores that users have.

    It has a store of 12:00 to 15:30, whose scans are gone, and the scans that come next. Rain is
    an even 1 mm/h until 13:00, and 1 more in each later hour; the gauges agree with the radar.
    """
    zipfile.ZipFile(Path(__file__).with_name("store_format_1.zip")).extractall(tmp_path)
    catchments = read_catchments(tmp_path / "catchments.geojson", "name")
    live = LiveSettings(look_back_hours=1)
    setup = Setup(tmp_path / "scans", tmp_path / "store", catchments, live=live)
    with update(setup, lambda: read_gauges(tmp_path / "gauges.csv")) as products:
        rows, rasters = records(products.table()), list(products.rasters())
    assert [row["end"].hour for row in rows] == [13, 14, 15, 16, 17]
    assert [row["radar_mm"] for row in rows] == pytest.approx([1, 2, 3, 4, 5], rel=1e-3)
    assert [row["depth_mm"] for row in rows] == pytest.approx([1, 2, 3, 4, 5], rel=0.05)
    assert {row["adjustment"] for row in rows} == {"adjusted"}
    assert [row["provisional"] for row in rows] == [False, False, False, True, True]
    assert [raster.values.mean() for raster in rasters] == pytest.approx([1, 2, 3, 4, 5], rel=0.05)


def test_a_store_of_format_2_keeps_its_alarm_and_sends_what_it_owes(tmp_path):
    """Never make this zip anew. It is the store above at 17:00, with a message that was refused."""
    zipfile.ZipFile(Path(__file__).with_name("store_format_2.zip")).extractall(tmp_path)
    (tmp_path / "scans").mkdir()
    script = tmp_path / "receiver.py"
    script.write_text("import sys; open(sys.argv[0] + '.json', 'a').write(input())")
    setup = Setup(
        tmp_path / "scans",
        tmp_path / "store",
        read_catchments(tmp_path / "catchments.geojson", "name"),
        alarms=AlarmSettings(radar_silent_minutes=0, gauges_silent_minutes=0),
    )
    alarms = replace(setup.alarms, alarm_program=f'"{sys.executable}" "{script}"')
    with update(
        replace(setup, alarms=alarms), lambda: read_gauges(tmp_path / "gauges.csv")
    ) as made:
        [alarm], rows = records(made.tables(False)["OUTPUT_ALARMS"]()), records(made.table())
    assert [row["radar_mm"] for row in rows] == pytest.approx([1, 2, 3, 4, 5], rel=1e-3)
    assert (alarm["level"], alarm["raised"].hour, alarm["cleared"]) == ("red", 16, None)
    assert json.loads((tmp_path / "receiver.py.json").read_text())["episode"] == alarm["episode"]
