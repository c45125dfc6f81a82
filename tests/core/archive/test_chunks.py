"""Chunks, workers, crops and interruptions leave the numbers of one desktop run."""

import csv
import importlib.util
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.archive.chunk import ArchiveInputs, Chunk
from arealrain.core.archive.run import parts_folder, run_archive
from arealrain.core.archive.settings import ArchiveSettings
from arealrain.core.archive.workers import local_cluster
from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.io.radar.read import index_radar
from arealrain.core.io.store import parts
from arealrain.core.model.periods import Period
from arealrain.core.model.quantities import Quantity
from arealrain.core.pipeline.files import write_results
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.radar.settings import ChainSettings, RainTypeMode, RainTypeSettings
from arealrain.core.support import earth
from arealrain.core.support.errors import Cancelled, InputError, OutputError
from arealrain.core.support.feedback import SILENT
from support import builders
from support.builders import Notes, stack_file
from support.cases import germany
from support.catchments import box, catchments, cells_wkt
from support.daily import read_every
from support.feeding import scans, storm
from support.sample import bands

# 36 periods, so that the last chunks begin beyond the 24 of the method's history.
SHORT = JobSettings(accumulation=AccumulationSettings(period=10, max_speed_km_h=50))
SERIAL = ArchiveSettings(chunk_days=50 / 1440, workers=1)


def inputs_of(folder, radar, gauges, areas, settings):
    index = index_radar([stack_file(folder / "radar.tif", radar)], feedback=SILENT)
    return ArchiveInputs(index, gauges, areas, settings)


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("archive")
    return inputs_of(folder, scans(), storm().gauges, storm().catchments, SHORT)


def desktop(inputs, folder):
    write_results(inputs.job(SILENT), folder / "desktop.csv", folder / "desktop.tif")
    return (folder / "desktop.csv").read_text(), bands(folder / "desktop.tif").tobytes()


@pytest.fixture(scope="module")
def expected(inputs, tmp_path_factory):
    return desktop(inputs, tmp_path_factory.mktemp("desktop"))


def archive(inputs, folder, settings=SERIAL, feedback=SILENT):
    run_archive(inputs, folder / "rain.csv", folder / "rain.tif", settings, feedback)
    assert not parts_folder(folder / "rain.csv").exists()
    return (folder / "rain.csv").read_text(), bands(folder / "rain.tif").tobytes()


def test_two_dask_workers_of_which_one_is_killed_equal_the_serial_run(inputs, expected, tmp_path):
    pytest.importorskip("distributed")
    import psutil

    with local_cluster(2) as cluster:
        workers = [psutil.Process(nanny.pid) for nanny in cluster.workers.values()]
        sockets = [
            one for process in (psutil.Process(), *workers) for one in process.net_connections()
        ]
        assert {one.laddr.ip for one in sockets if one.status == "LISTEN"} == {"127.0.0.1"}
        notes, killed_at = Notes(), []

        def kill_midway(fraction):
            if fraction > 0.2 and not killed_at:
                workers[0].kill()
                killed_at.append(fraction)

        notes.progress = kill_midway
        found = archive(
            inputs, tmp_path, replace(SERIAL, scheduler=cluster.scheduler_address), notes
        )
    assert killed_at[0] < 0.7
    assert found == expected


def test_an_interrupted_run_resumes_and_redoes_only_what_has_changed(
    inputs, expected, tmp_path, monkeypatch
):
    notes = Notes()
    notes.cancelled = lambda: len(list(parts_folder(tmp_path / "rain.csv").glob("*.part"))) == 6
    gauges = inputs.gauges
    hours = (gauges.end - gauges.start.min()) / 3600
    wrong = replace(gauges, depth_mm=gauges.depth_mm + (hours > 4.5))
    with pytest.raises(Cancelled):
        archive(inputs._replace(gauges=wrong), tmp_path, feedback=notes)
    assert not (tmp_path / "rain.csv").exists()
    ran, run, notes = [], Chunk.run, Notes()
    monkeypatch.setattr(Chunk, "run", lambda *given: ran.append(run(*given)))
    assert archive(inputs, tmp_path, feedback=notes) == expected
    assert "4 of 8 chunks" in notes.text  # the fifth reaches into the hour that has changed
    assert len(ran) == 4


def test_without_dask_the_chunks_run_in_turn(inputs, expected, tmp_path, monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    notes, halves = Notes(), ArchiveSettings(chunk_days=0.125, workers=2)
    assert archive(inputs, tmp_path, halves, notes) == expected
    assert "one after another" in notes.text
    with pytest.raises(InputError, match="pip install distributed"):
        archive(inputs, tmp_path, replace(halves, scheduler="tcp://127.0.0.1:1"))


def test_a_long_reading_is_shared_out_across_the_edges_of_chunks(inputs, expected, tmp_path):
    mixed = inputs._replace(gauges=read_every(storm().gauges, range(2, 9), 75, after=15))
    found = archive(mixed, tmp_path)
    assert found == desktop(mixed, tmp_path) != expected
    assert {"0", "7"} <= {row["long_readings"] for row in csv.DictReader(found[0].splitlines())}


def test_lasting_clutter_is_remembered_across_the_edges_of_chunks(tmp_path):
    values = np.full(storm().grid.shape, 2.0)
    values[15, 15] = 12
    radar = [builders.field(values, m, m + 60, geometry=storm().grid) for m in range(0, 360, 60)]
    given = inputs_of(tmp_path, radar, None, storm().catchments, JobSettings())
    assert archive(given, tmp_path, replace(SERIAL, whole_rasters=True)) == desktop(given, tmp_path)
    assert bands(tmp_path / "rain.tif")[:, 15, 15].tolist() == [12, 12, 2, 2, 2, 2]


def test_a_factor_for_the_whole_series_is_not_found_chunk_by_chunk(inputs, tmp_path):
    inputs, notes = inputs._replace(settings=JobSettings(method=MethodName.BIAS)), Notes()
    assert archive(inputs, tmp_path, feedback=notes) == desktop(inputs, tmp_path)
    assert "one chunk" in notes.text


def test_a_chunk_within_a_long_gap_gives_missing_rows(tmp_path):
    radar = list(scans())[:8]
    radar += [replace(one, period=Period.at(one.period.end + timedelta(hours=9))) for one in radar]
    inputs = inputs_of(tmp_path, radar, None, storm().catchments, JobSettings())
    assert archive(inputs, tmp_path) == desktop(inputs, tmp_path)


class Fetched:
    """Readings that can only be had by the span, as those of a long archive."""

    def __init__(self, gauges):
        self.span, self._gauges, self.most = gauges.span, gauges, 0

    def during(self, period):
        found = self._gauges.during(period)
        self.most = max(self.most, len(found.station))
        return found


def by_span(inputs, gauges):
    return inputs._replace(gauges=gauges.keep(slice(0)), readings=Fetched(gauges))


def test_a_chunk_gets_only_its_own_readings(inputs, tmp_path, monkeypatch):
    one = inputs.gauges
    days = np.repeat(np.arange(-40, 41), len(one.station)) * 86_400
    months = one.keep(np.tile(np.arange(len(one.station)), 81))
    months = replace(months, start=months.start + days, end=months.end + days)
    clock = replace(SHORT.accumulation, start=storm().span.start, end=storm().span.end)
    inputs = inputs._replace(gauges=months, settings=replace(SHORT, accumulation=clock))
    expected, inputs = desktop(inputs, tmp_path), by_span(inputs, months)
    sent, run = [], Chunk.run
    monkeypatch.setattr(Chunk, "run", lambda *given: (sent.append(given[0].inputs), run(*given)))
    monkeypatch.setattr(parts, "_BATCH_PERIODS", 2)
    assert archive(inputs, tmp_path) == expected
    assert len(sent) == 8
    assert all(given.readings is None for given in sent)
    assert max(len(given.gauges.station) for given in sent) <= inputs.readings.most
    assert inputs.readings.most <= 6 * len(one.station)


def test_readings_by_span_that_miss_the_scans_are_refused_as_held_ones_are(inputs, tmp_path):
    one = inputs.gauges
    late, said = replace(one, start=one.start + 10**6, end=one.end + 10**6), []
    for wrong in (inputs._replace(gauges=late), by_span(inputs, late)):
        with pytest.raises(InputError, match="do not overlap in time") as refusal:
            archive(wrong, tmp_path)
        said.append(str(refusal.value))
    assert said[0] == said[1]


def test_a_wrong_ending_is_refused_before_the_work(inputs, tmp_path, monkeypatch):
    monkeypatch.delattr(Chunk, "run")
    with pytest.raises(OutputError, match="ending"):
        run_archive(inputs, tmp_path / "rain.table", settings=SERIAL)


@pytest.mark.parametrize("rain_type", [RainTypeMode.OFF, RainTypeMode.AUTOMATIC])
def test_the_crop_holds_the_catchments_and_the_gauges_near_them(tmp_path, rain_type):
    grid, rng = builders.grid(300, 300), np.random.default_rng(2)
    dbz = rng.uniform(20, 40, grid.shape)
    radar = [builders.field(dbz, m, m, Quantity.REFLECTIVITY) for m in range(0, 61, 20)]
    near = [(row, col) for row in range(60, 81, 4) for col in range(60, 101, 8)]
    gauges = builders.gauges(grid, [(280, 280), *near], np.full(37, 3))
    areas = catchments(grid.crs, cells_wkt(grid, box(70, 70, 80, 80)))
    chain = ChainSettings(types=RainTypeSettings(rain_type))
    settings = JobSettings(chain, AccumulationSettings(advection=False), MethodName.NONE)
    inputs, notes = inputs_of(tmp_path, radar, gauges, areas, settings), Notes()
    whole = archive(inputs, tmp_path, replace(SERIAL, whole_rasters=True))
    assert whole == desktop(inputs, tmp_path)
    archive(inputs, tmp_path, replace(SERIAL, gauge_reach_km=50), feedback=notes)
    assert "with 36 of 37 gauges" in notes.text
    assert "differ from a desktop run's" in notes.text
    part = bands(tmp_path / "desktop.tif")[:, 20:121, 20:141]
    assert np.array_equal(bands(tmp_path / "rain.tif"), part)


def test_the_default_crop_keeps_the_merged_depths_of_a_real_basin(data, tmp_path):
    case, notes = germany(data), Notes()
    gauges = case.gauges
    x, y = earth.transform(gauges.x, gauges.y, gauges.crs, earth.WGS84)
    kept = gauges.of_stations((x > 12) & (y > 50) & (y < 52))
    areas = read_catchments(data / "catchments" / "freiberger_mulde.shp", "GWKZ", feedback=SILENT)
    inputs = inputs_of(tmp_path, case.radar, kept, areas, JobSettings(accumulation=case.clock))
    tables = archive(inputs, tmp_path, feedback=notes)[0], desktop(inputs, tmp_path)[0]
    cropped, whole = (
        [float(r["depth_mm"]) for r in csv.DictReader(t.splitlines())] for t in tables
    )
    assert f"with {len(kept.names)} of {len(kept.names)} gauges" in notes.text
    assert np.mean(whole) > 1
    np.testing.assert_allclose(cropped, whole, atol=0.001)
