"""However the data arrives, the store ends with the numbers of one desktop run."""

import os
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.accumulation.settings import Window
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.io.radar.read import open_radar
from arealrain.core.io.store.inbox import Inbox
from arealrain.core.live.settings import LiveSettings
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import NO_GAUGES
from arealrain.core.model.periods import Period, to_seconds
from arealrain.core.model.thresholds import Threshold
from arealrain.core.pipeline.job import Job
from arealrain.core.support.errors import ArealRainError, InputError
from support.builders import field, stack_file
from support.catchments import records
from support.feeding import Feed, assert_same, desktop, gauges_until, quick, scans, storm, time
from support.radar_files import geotiff


@pytest.fixture
def feed(tmp_path):
    return Feed(tmp_path, look_back_hours=1.5)


def test_hour_by_hour_with_late_gauges_and_deleted_scans_equals_a_desktop_run(feed):
    for hour in range(6):
        files = feed.deliver(hour, hour + 1)
        feed.gauges = gauges_until(hour)
        rows = feed.update()
        assert (rows[-1]["gauges_used"], "recent_bias" in rows[-1]["flags"]) == (0, hour > 0)
        for file in files:
            file.unlink()
    feed.gauges = storm().gauges
    rows = feed.update()
    assert_same(rows, desktop())
    assert {row["end"] for row in rows if row["provisional"]} == {time(5), time(6)}
    assert "look-back" not in feed.notes.text


def test_scans_in_any_order_give_the_same_rows_and_rasters(tmp_path):
    feed = Feed(tmp_path)
    for some in np.array_split(np.random.default_rng(1).permutation(len(scans())), 4):
        for scan in scans().load(some):
            stack_file(feed.file(scan), [scan])
        rows = feed.update()
    assert_same(rows, desktop())
    results = Job(scans(), feed.gauges, storm().catchments, quick())
    for raster, result in zip(feed.update(lambda products: list(products.rasters())), results):
        assert np.array_equal(raster.values, result.field.values, equal_nan=True)
    assert len(list(feed.store.glob("rasters/*/*.tif"))) == 6


@pytest.mark.parametrize(
    "settings",
    [
        quick(window=Window.NEXRAD, offset=15),
        quick(MethodName.CUCCOLI, period=30),
    ],
)
def test_other_windows_and_methods_equal_a_desktop_run(tmp_path, settings):
    feed = Feed(tmp_path, look_back_hours=0.5)
    for first, last in ((0, 1.4), (1.6, 1.7), (1.5, 2.5), (2.5, 3)):
        feed.deliver(first, last)
        rows = feed.update(job=settings)
    assert_same(rows, desktop(scans().between(time(0), time(3)), settings=settings))


def test_a_first_run_on_days_of_scans_with_an_outage_equals_a_desktop_run(feed):
    def later(scan):
        return replace(scan, period=Period.at(scan.period.end + timedelta(days=2)))

    some = list(scans().between(time(0), time(2)))
    radar = Stack.of([*some, *map(later, some)])
    stack_file(feed.folder / "all.nc", radar)
    feed.gauges = gauges_until(2)
    assert_same(feed.update(), desktop(radar, feed.gauges))
    assert "look-back" not in feed.notes.text


def test_a_run_with_nothing_new_reads_no_scan_and_fits_nothing(feed, monkeypatch):
    feed.deliver(0, 3)
    before = feed.update()
    monkeypatch.delattr(Inbox, "periods")
    monkeypatch.delattr(Job, "results")
    assert feed.update() == before


def test_a_corrected_reading_also_revises_the_later_periods(tmp_path):
    feed = Feed(tmp_path)
    feed.deliver(0, 6)
    before = feed.update()
    gauges = feed.gauges
    third = (gauges.end > to_seconds(time(2))) & (gauges.end <= to_seconds(time(3)))
    feed.gauges = replace(gauges, depth_mm=np.where(third, 1.5, 1) * gauges.depth_mm)
    after = feed.update()
    assert_same(after, desktop(gauges=feed.gauges))
    changed = {new["end"] for old, new in zip(before, after) if old != new}
    assert min(changed) == time(3) < max(changed)


def test_a_gauge_source_may_drop_its_old_readings(feed):
    for hour in (2, 4, 6):
        feed.deliver(hour - 2, hour)
        gauges = gauges_until(hour)
        feed.gauges = gauges.keep(gauges.end > to_seconds(time(hour - 2.5)))
        rows = feed.update()
        assert "look-back" not in feed.notes.text
    assert_same(rows, desktop())


@pytest.mark.parametrize("at_first", [None, NO_GAUGES])
def test_gauges_may_have_no_reading_at_first(tmp_path, at_first):
    feed = Feed(tmp_path)
    feed.deliver(0, 6)
    feed.gauges = at_first
    assert {row["adjustment"] for row in feed.update()} == {"unadjusted"}
    feed.gauges = storm().gauges
    assert_same(feed.update(), desktop())


def test_data_beyond_the_look_back_is_reported_once_and_changes_no_final_row(feed):
    feed.deliver(0, 1)
    feed.deliver(1.3, 6)
    feed.gauges = feed.gauges.keep(feed.gauges.end != to_seconds(time(2)))
    final = [row for row in feed.update() if not row["provisional"]]
    feed.deliver(1.1, 1.2)
    feed.gauges = storm().gauges
    assert feed.update()[: len(final)] == final
    assert "Scans came or changed after the look-back" in feed.notes.text
    assert f"Hours (1), by their ends: {Period.at(time(2))}" in feed.notes.text
    feed.update()
    assert "look-back" not in feed.notes.text


@pytest.mark.parametrize("share", [0, 0.02, 0.6, 0.97])
def test_a_file_that_is_being_written_is_taken_when_it_is_whole(feed, share):
    file = feed.deliver(0, 2)[-3]
    content = file.read_bytes()
    file.write_bytes(content[: int(share * len(content))])
    feed.update()
    assert file.name in feed.notes.text
    file.write_bytes(content)
    assert_same(feed.update(), desktop(scans().between(time(0), time(2))))


def test_a_replaced_scan_revises_its_periods(feed):
    feed.deliver(0, 3)
    feed.update()
    radar = list(scans().between(time(0), time(3)))
    radar[-4] = radar[-4].with_values(radar[-4].values + 6)
    stack_file(feed.file(radar[-4]), [radar[-4]])
    assert_same(feed.update(), desktop(Stack.of(radar)))


def test_of_two_files_for_one_time_the_first_by_name_counts(feed):
    feed.deliver(0, 2)
    before = feed.update()
    [scan] = scans().between(time(1.5), time(1.5))
    stack_file(feed.folder / "other.tif", [scan.with_values(scan.values + 6)])
    assert feed.update() == before
    assert "different values for one time" in feed.notes.text


def test_a_file_that_never_heals_is_given_up_after_the_look_back(feed):
    file = feed.deliver(0, 1)[2]
    file.write_bytes(file.read_bytes()[:1000])
    said = []
    for hour in (1, 2, 3, 4, 5):
        feed.deliver(hour - 0.5, hour)
        feed.update()
        said.append("".join(text for text in feed.notes.warnings if file.name in text))
    assert "tried again" in said[0]
    assert ["left alone" in text for text in said].count(True) == 1
    assert not said[-1]


def test_another_product_and_a_date_in_the_future_are_left_out(feed):
    feed.deliver(0, 2)
    before = feed.update()
    stack_file(feed.folder / "depth.tif", [field([[1, 2]])])
    scan = next(iter(scans()))
    stack_file(feed.folder / "typo.tif", [replace(scan, period=Period.at(time(0).replace(2424)))])
    assert feed.update() == before
    assert "depth.tif holds" in feed.notes.text
    assert "typo.tif is dated 2424" in feed.notes.text


def misdate(feed, hours, name="typo.tif"):
    stack_file(feed.folder / name, [replace(next(iter(scans())), period=Period.at(time(hours)))])


@pytest.mark.parametrize("first_run", [True, False])
def test_lone_scans_far_ahead_are_held_back_and_the_store_goes_on(feed, first_run):
    feed.deliver(0, 2)
    if not first_run:
        feed.update()
    misdate(feed, 30 * 24)
    misdate(feed, 90 * 24, "worse.tif")
    assert all(row["provisional"] for row in feed.update())
    assert feed.notes.codes["scan_held_back"] == "doubt"
    assert "typo.tif is dated 2024-07-01" in feed.notes.text
    feed.deliver(2, 6)
    assert_same(feed.update(), desktop())


def test_a_held_scan_stays_out_when_the_clock_draws_near(feed):
    live = LiveSettings(look_back_hours=3)
    feed.deliver(0, 1)
    misdate(feed, 5.9)
    feed.update(live=live)
    feed.deliver(1, 3)
    assert max(row["end"] for row in feed.update(live=live)) == time(3)


def test_after_an_outage_the_second_scan_brings_the_first_in(feed):
    live = LiveSettings(look_back_hours=1)
    feed.deliver(0, 1)
    feed.update(live=live)
    feed.deliver(4)
    assert max(row["end"] for row in feed.update(live=live)) == time(1)
    feed.deliver(4.1, 4.2)
    feed.update(live=live)
    assert "New scans: 2." in feed.notes.text
    assert "scan_held_back" not in feed.notes.codes


def test_a_misdated_scan_holds_up_no_other_in_its_file(feed):
    wrong = replace(next(iter(scans())), period=Period.at(time(30 * 24)))
    stack_file(feed.folder / "all.tif", [*scans(), wrong])
    assert_same(feed.update(), desktop())
    assert "scan_held_back" in feed.notes.codes


def test_an_empty_folder_and_a_single_scan_give_empty_tables(feed):
    def everything(products):
        tables = products.table(), products.running(), products.exceedances([Threshold(1, 1)])
        return [*map(records, tables), [*products.rasters(), *products.running_raster()]]

    assert feed.update(everything) == [[], [], [], []]
    feed.deliver(0)
    assert feed.update(everything) == [[], [], [], []]


def test_the_running_hour_ends_at_the_newest_scan_and_raises_alarms(feed):
    feed.deliver(0, 3.5)
    running = feed.update(lambda products: records(products.running()))
    shifted = quick(offset=30)
    expected = [row for row in desktop(settings=shifted) if row["end"] == time(3.5)]
    radar = [{k: row[k] for k in ("start", "end", "radar_mm")} for row in expected]
    assert_same(running, radar, 1e-6)
    assert {(row["adjustment"], row["provisional"]) for row in running} == {("adjusted", True)}
    [raster] = feed.update(lambda products: list(products.running_raster()))
    assert raster.period == Period(time(2.5), time(3.5))

    table = feed.update()
    limit = float(np.median([row["depth_mm"] for row in running])) + 0.001
    found = feed.update(lambda products: records(products.exceedances([Threshold(limit, 1)])))
    over = {(r["catchment"], r["end"]) for r in table + running if r["depth_mm"] >= limit}
    assert {(row["catchment"], row["end"]) for row in found} == over
    assert any(end == time(3.5) for _, end in over)


def test_old_rasters_are_pruned_and_the_table_is_cut_but_the_store_keeps_its_rows(tmp_path):
    feed = Feed(tmp_path, look_back_hours=0, keep_days=3 / 24, table_days=2 / 24)
    feed.deliver(0, 6)
    assert {row["end"] for row in feed.update()} == {time(5), time(6)}
    assert "TABLE_DAYS" in feed.notes.text
    assert len(list(feed.store.glob("rasters/*/*.tif"))) == 3
    assert_same(feed.update(live=replace(feed.setup.live, table_days=9)), desktop())


def test_a_raster_that_is_held_open_as_on_windows_is_replaced_later(feed, monkeypatch):
    def newest(products):
        return list(products.rasters())[-1].tags["adjustment"]

    def refuse(*_):
        raise PermissionError("The file is being used by another process")

    feed.deliver(0, 1)
    feed.gauges = NO_GAUGES
    feed.update()
    [file] = feed.store.glob("rasters/*/*.tif")
    old = file.read_bytes()
    feed.gauges = storm().gauges
    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", refuse)
        assert feed.update(newest) == "adjusted"
    assert file.name in feed.notes.text
    assert file.read_bytes() == old
    assert feed.update(newest) == "adjusted"
    assert file.read_bytes() != old


def test_wrong_inputs_show_on_the_first_run_and_leave_the_store_usable(feed):
    feed.deliver(0)
    with pytest.raises(InputError, match="No catchment overlaps"):
        feed.update(catchments=replace(storm().catchments, crs="EPSG:32610"))
    scan = next(iter(scans()))
    typo = replace(scan, period=Period.at(time(0).replace(2014)))
    file = stack_file(feed.folder / "typo.tif", [typo])
    with pytest.raises(InputError, match="mistyped year"):
        feed.update()
    file.unlink()
    feed.deliver(0, 1)
    assert_same(feed.update(), desktop(scans().between(time(0), time(1))))


def test_the_last_period_before_an_outage_is_made_again_when_scans_resume(tmp_path):
    feed = Feed(tmp_path)
    settings = quick(min_covered_percent=80)
    feed.deliver(0, 1.9)
    before = feed.update(job=settings)
    feed.deliver(4, 5)
    after = feed.update(job=settings)
    assert after[10]["radar_mm"] > before[10]["radar_mm"]
    assert_same(after, desktop(open_radar([feed.folder]), settings=settings))


def foreign_depth(feed, start, end, values):
    grid = scans().grid
    corner = grid.left, grid.dx, 0, grid.top, 0, -grid.dy
    times = {"start": time(start).isoformat(), "end": time(end).isoformat()}
    values = np.broadcast_to(values, (1, *grid.shape))
    geotiff(feed.folder / f"{end}.tif", values, grid.crs, corner, units="mm", **times)


def test_running_totals_in_a_file_each_are_refused_and_not_summed(feed):
    foreign_depth(feed, 0, 1, 2.0)
    assert {round(row["radar_mm"], 5) for row in feed.update()} == {2}
    foreign_depth(feed, 0, 2, 5.0)
    with pytest.raises(ArealRainError, match=r"2\.tif and 1\.tif hold depths since the same"):
        feed.update()
    foreign_depth(feed, 1, 2, 3.0)
    assert {round(row["radar_mm"], 5) for row in feed.update()} == {2, 3}
