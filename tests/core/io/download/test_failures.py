"""Whatever goes wrong ends in the right files or in a clear error."""

import subprocess
import sys
import time

import pytest

from arealrain.core.io.download import client
from arealrain.core.io.download.declarations import utc
from arealrain.core.io.download.settings import DownloadSettings, Mirrors
from arealrain.core.io.download.span import download_span
from arealrain.core.io.radar.read import open_radar
from arealrain.core.support.errors import Cancelled, ServiceError
from support.builders import Notes
from support.catchments import catchment_file
from support.services import (
    AMERICAN,
    ERROR_PAGE,
    GERMAN,
    GERMAN_WKT,
    HOUR,
    MINUTE,
    RY,
    steps,
    this_hour,
)

START = this_hour() - 2 * HOUR
TIMES = steps(START, START + 10 * MINUTE, 5 * MINUTE)
SECOND = f"{TIMES[1]:%y%m%d%H%M}"


@pytest.fixture
def server(services):
    services.add_ry(TIMES)
    return services


def get(folder, notes=None, **settings):
    settings = DownloadSettings(source="dwd-ry", gauge_source="none", **settings)
    return download_span(GERMAN, (START, TIMES[-1]), folder, settings, notes or Notes())


def files(folder):
    """The visible files, each of which must be whole."""
    found = [file for file in folder.rglob("*") if file.is_file()]
    shown = [f for f in found if not any(p[0] == "." for p in f.relative_to(folder).parts)]
    return {file.name: file.read_bytes() for file in shown}


def served(server):
    return {path.removeprefix(RY): content for path, content in server.files.items()}


@pytest.mark.parametrize("part", [SECOND, "/ry/"], ids=["file", "listing"])
@pytest.mark.parametrize("fault", ["cut", "unframed", 503, 429, ERROR_PAGE, b""], ids=repr)
def test_a_passing_fault_is_tried_again(server, tmp_path, part, fault):
    server.faults[part] = [fault, fault]
    notes = Notes()
    assert files(get(tmp_path, notes).radar) == served(server)
    assert not server.faults[part] and "download_incomplete" not in notes.codes


@pytest.mark.parametrize(
    ("fault", "words", "tries"),
    [
        (503, "status 503", 4),
        ("cut", "was cut", 4),
        (403, "status 403", 1),
        ((429, 3600), "429", 1),
    ],
)
def test_a_lasting_fault_is_named_and_a_later_run_fetches_the_rest(
    server, tmp_path, fault, words, tries
):
    server.faults[SECOND] = [fault] * tries
    with pytest.raises(ServiceError, match=rf"DWD \(127.0.0.1\).*{SECOND}.*{words}.*again later"):
        get(tmp_path)
    kept = files(tmp_path)
    assert kept.items() < served(server).items() and len(server.fetched(SECOND)) == tries
    assert not list(tmp_path.glob("dwd-ry*"))
    assert files(get(tmp_path).radar) == served(server)
    assert all(len(server.fetched(name)) == 1 for name in kept)


@pytest.mark.parametrize("fault", [None, 404, ERROR_PAGE], ids=["unlisted", "gone", "error page"])
def test_a_missing_file_is_a_gap_with_a_doubt(server, tmp_path, fault):
    server.faults[SECOND] = [fault] * 4
    if fault is None:
        server.files = {path: one for path, one in server.files.items() if SECOND not in path}
    notes = Notes()
    radar = open_radar(get(tmp_path, notes).radar)
    assert [period.start for period in radar.periods] == TIMES[::2]
    assert notes.codes["download_incomplete"] == "doubt" and "1 of 3 scans" in notes.text
    assert files(tmp_path).items() <= served(server).items()


def test_error_pages_in_place_of_all_files_or_of_the_listing_are_an_error(server, tmp_path):
    for part, words in (("raa01", "an error page"), ("/ry/", "not the listing")):
        server.faults[part] = [ERROR_PAGE] * 12
        with pytest.raises(ServiceError, match=words):
            get(tmp_path)
    assert not files(tmp_path)


def test_a_throttled_client_waits_as_long_as_it_is_told(server, tmp_path):
    server.faults[SECOND], began = [(429, 1)], time.monotonic()
    assert files(get(tmp_path).radar) == served(server) and time.monotonic() - began >= 1


def test_the_mesonet_s_complaint_is_not_saved_as_readings(services, tmp_path):
    start = utc(2023, 6, 1, 12)
    services.add_mrms("RadarOnly_QPE_01H", [start + HOUR])
    services.add_airports({"AMW": (-93.62, 41.99)}, lambda _: {start: 0.1})
    cut = b"station,network,valid,precip_in\nAMW,IA_ASOS,2023-06-01 12:00,0."
    services.faults["hourlyprecip"] = [b"ERROR: server over capacity, please try later", cut]
    services.faults["IA_ASOS.geojson"] = [b'{"error": "busy"}', "unframed"]
    got = download_span(AMERICAN, (start, start + HOUR), tmp_path, DownloadSettings(), Notes())
    assert got.gauges.read_text().splitlines()[1].endswith("T13:00:00Z,2.54")


def test_a_silent_or_closed_server_is_named(server, tmp_path, monkeypatch):
    monkeypatch.setattr(client, "TIMEOUT_S", 0.2)
    server.faults[SECOND] = ["stall"] * 4
    with pytest.raises(ServiceError, match="was cut"):
        get(tmp_path)
    server.shutdown()
    with pytest.raises(ServiceError, match="no answer came in time"):
        get(tmp_path)
    server.server_close()
    with pytest.raises(ServiceError, match="no connection") as error:
        get(tmp_path, mirrors=Mirrors(dwd_url=server.address.replace("//", "//me:secret@")))
    assert "secret" not in str(error.value)


def test_cancel_does_not_wait_for_a_stalled_file(server, tmp_path):
    server.faults[SECOND], notes = ["stall"], Notes()
    notes.cancelled = server.stalled.is_set
    with pytest.raises(Cancelled):
        get(tmp_path, notes)
    assert len(server.fetched(SECOND)) == 1
    assert files(tmp_path).items() < served(server).items()


def test_a_killed_command_leaves_only_whole_files_and_the_next_one_finishes(server, tmp_path):
    basin = catchment_file(tmp_path / "basin.gpkg", [("a", GERMAN_WKT)], "EPSG:4326")
    folder, server.faults[SECOND] = tmp_path / "data", ["stall"]
    command = [sys.executable, "-m", "arealrain.cli", "download", folder, "--catchments", basin]
    command += ["--start", START.isoformat(), "--end", TIMES[-1].isoformat()]
    with subprocess.Popen([*command, "--gauge-source", "none"]) as child:
        assert server.stalled.wait(120)
        child.kill()
    kept = files(folder)
    assert kept.items() < served(server).items() and list(folder.rglob(".arealrain-*"))
    assert files(get(folder).radar) == served(server)
    assert all(len(server.fetched(name)) == 1 for name in kept)
    assert not list(folder.rglob(".arealrain-*"))
