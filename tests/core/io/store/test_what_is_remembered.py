"""A store remembers the file that ended its updates, and the ids of its catchments."""

import os
import pickle
import subprocess
import sys

import pytest

from arealrain.core.io.catchments.read import read_catchments
from arealrain.core.io.store.store import open_store
from arealrain.core.live.revision import COLUMNS
from arealrain.core.support.feedback import SILENT
from support.feeding import Feed, catchments_file, storm

DYING = """
import os, pickle, sys
from arealrain.core.io.radar.series.loading import Loader
from arealrain.core.live.update import update

setup, name, spared = pickle.load(sys.stdin.buffer)
read = Loader._read

def dying(self, entry, period):
    if entry.member.name == name and not (spared and spared.pop()):
        os._exit(9)
    return read(self, entry, period)

Loader._read = dying
with update(setup, lambda: None):
    pass
"""


@pytest.mark.parametrize(("deaths", "spared"), [(1, []), (2, []), (2, [True])])
def test_a_file_that_ended_two_updates_is_left_out_until_it_changes(tmp_path, deaths, spared):
    """One that is `spared` at the look for its times ends the update when its scan is taken."""
    feed = Feed(tmp_path)
    feed.gauges, bad = None, feed.deliver(0, 1)[3]
    for _ in range(deaths):
        given = pickle.dumps((feed.setup, bad.name, spared))
        assert subprocess.run([sys.executable, "-c", DYING], input=given).returncode == 9
    feed.update()
    assert (f"crashed or hung while they read {bad.name}" in feed.notes.text) == (deaths == 2)
    assert f"New scans: {8 - deaths}." in feed.notes.text
    os.utime(bad, (1, 1))
    feed.update()
    assert f"New scans: {deaths - 1}." in feed.notes.text


def test_a_store_with_numbered_ids_keeps_them_unless_a_field_is_chosen(tmp_path):
    file, feed = catchments_file(tmp_path / "c.gpkg", storm().catchments), Feed(tmp_path)
    found, chosen = read_catchments(file), read_catchments(file, "name")
    numbered = tuple(f"feature_{n + 1}" for n in range(len(found.names)))
    feed.deliver(0, 1)
    feed.update(catchments=type(found)(numbered, found.shapes, found.crs))
    with open_store(feed.store, COLUMNS, 0, SILENT) as store:
        assert store.with_own_ids(found).names == numbered
        assert store.with_own_ids(chosen).names == found.names == storm().catchments.names
