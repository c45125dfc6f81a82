"""A run that dies in the HDF5 library leaves a note, and later runs go round the file."""

import os
import subprocess
import sys

import numpy as np
import pytest

from arealrain.core.io.radar.read import NotReadable, file_periods
from arealrain.core.io.shared import hdf
from support.builders import Notes, period
from support.radar_files import read, values
from support.sweeps import odim_volume

DYING = """
import os, sys
from arealrain.core import open_radar
from arealrain.core.io.shared.hdf import Group, Variable

folder, death, moment = sys.argv[1:]
opened, last = Group.open, [""]

def die_at(now):
    if now == moment and last[0].endswith("5.h5"):
        os.abort() if death == "crash" else os._exit(9)

def opening(path, *rest):
    last[0] = path
    die_at("header")
    return opened(path, *rest)

def closing(group):
    if group._group and group._group.GetName() == "/":
        die_at("closing")

reading, Group.__del__ = Variable.read, closing
Group.open, Variable.read = opening, lambda *given: die_at("values") or reading(*given)
list(open_radar(folder))
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("AREALRAIN_CRASH_NOTES", str(tmp_path / ".notes"))
    for minute in (0, 5, 10):
        odim_volume(tmp_path / f"{minute}.h5", {0.5: {"DBZH": np.ones((36, 4))}}, minute)
    return tmp_path


def die(folder, *how):
    assert subprocess.run([sys.executable, "-c", DYING, folder, *how]).returncode not in (0, 1)


@pytest.mark.parametrize("moment", ["header", "values", "closing"])
def test_after_a_crash_the_file_is_named_and_skipped_until_it_is_replaced(folder, moment):
    die(folder, "crash", moment)
    assert read(folder, notes=(notes := Notes())).periods == [period(0), period(10)]
    assert notes.codes == {"radar_file_skipped": "doubt"}
    assert "crashed or hung while it read 5.h5" in notes.text
    with pytest.raises(NotReadable, match="crashed"):
        file_periods(folder / "5.h5")
    os.utime(folder / "5.h5", (1, 1))
    assert len(values(read(folder))) == 3


def test_one_kill_bars_no_file_but_two_in_a_row_at_one_place_do(folder):
    for _ in range(2):
        die(folder, "kill", "values")
        assert np.isfinite(values(read(folder))).sum() == 3 * 36 * 4
    for _ in range(2):
        die(folder, "kill", "values")
    assert len(read(folder)) == 2


def test_files_are_read_where_no_note_can_be_written(folder, monkeypatch):
    monkeypatch.setenv("AREALRAIN_CRASH_NOTES", str(folder / "0.h5" / "notes"))
    assert len(values(read(folder))) == 3


def test_an_array_that_gdal_cannot_open_is_damage(folder, monkeypatch):
    """Some flipped bits make GDAL list an array and then give None for it, with no error."""
    monkeypatch.setattr(hdf.gdal.Group, "OpenMDArray", lambda *_: None)
    with pytest.raises(NotReadable, match=r"5\.h5.*damaged"):
        file_periods(folder / "5.h5")
