"""Files damaged at random, from a fixed seed, give a result or our error."""

import json
import os
import random
import re
import subprocess
import sys
import time
import tracemalloc

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.radar.read import NotReadable, file_periods
from arealrain.core.io.shared import hdf
from arealrain.core.support.errors import InputError
from support import nexrad_files as nexrad
from support.builders import Notes
from support.grid_files import grib1, grib2, imerg, nimrod, xmrg
from support.radar_files import SITE, dx, put, radolan, read_bytes, values
from support.sweeps import odim_volume

pytestmark = pytest.mark.one_qgis
ROUNDS = int(os.getenv("AREALRAIN_FUZZ_ROUNDS", "100"))
CELLS = np.arange(600).reshape(20, 30) % 200
LEVELS = np.resize(CELLS, (360, 8))
CLASSES = bytes([0x80, 2, 0x20, 2]).ljust(32, b"\0")
CUT = (0.5, 1, 0, {"REF": [0, 1, 126], "PHI": [0, 1, 2]})
BY_HAND = {
    "RW": radolan,
    "RX": lambda: radolan(product="RX"),
    "DX": dx,
    "N0Q": lambda: nexrad.level3(94, nexrad.byte_rays(LEVELS)),
    "DAA": lambda: nexrad.daa(5),
    "DPR": lambda: nexrad.level3(176, nexrad.generic_rays(LEVELS), nexrad.scaled(1e3, 0, 999, 0)),
    "N1P": lambda: nexrad.legacy_sum(78, nexrad.run_rays([(9, 0), (9, 1)]), CLASSES),
    "DPA": lambda: nexrad.legacy_sum(81, nexrad.hrap_rows([(131, 9)]), b"\xff\xc4\0\x7d"),
    "Level II": lambda: nexrad.level2([CUT], packed=False),
    "packed Level II": lambda: nexrad.level2([CUT]),
    "XMRG": lambda: xmrg(CELLS),
    "Nimrod": lambda: nimrod(CELLS),
}
HEAD_BYTES = {"RW": 100, "RX": 100, "DX": 100, "Level II": 5200, "packed Level II": 40}
"""Most of the damage is aimed at the headers."""


def damaged(whole, rng, head=100):
    content = bytearray(whole)
    if rng.random() < 0.3:
        return content[: rng.choice([rng.randrange(200), rng.randrange(len(content))])]
    for _ in range(rng.randint(1, 4)):
        place = rng.randrange(min(head, len(content)) if rng.random() < 0.7 else len(content))
        new = rng.choice([rng.randrange(256), rng.choice(b"0123456789 9-x\x03\x20\x1f")])
        content[place : place + rng.choice([1, 1, 1, 0])] = [new]
    return content


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("name", BY_HAND)
def test_our_own_readers_take_bounded_time_and_memory(tmp_path, name):
    whole, rng, refused = BY_HAND[name](), random.Random(1), 0
    head = HEAD_BYTES.get(name, 220)
    tracemalloc.start()
    try:
        for _ in range(ROUNDS):
            content, began = damaged(whole, rng, head), time.process_time()
            try:
                stack = read_bytes(tmp_path, content, notes=(notes := Notes()), **SITE)
                assert not np.isinf(values(stack)).any()
                assert len(content) >= len(whole) - 1 or "radar_volume_cut" in notes.codes
            except InputError as error:
                assert "scan" in str(error)
                refused += 1
            assert time.process_time() - began < 5
        assert tracemalloc.get_traced_memory()[1] < 50e6
    finally:
        tracemalloc.stop()
    assert 0 < refused < ROUNDS


CHILD = """
import json, signal, sys
import numpy as np
from arealrain.core import open_radar
from arealrain.core.support.errors import InputError
from arealrain.core.support.feedback import SILENT

for file in sys.argv[1:]:
    getattr(signal, "alarm", int)(10)
    try:
        said = any([np.isfinite(scan.values).any() for scan in open_radar(file, feedback=SILENT)])
    except InputError as error:
        said = str(error)
    print("\\nsaid", json.dumps(said), flush=True)
"""


def flipped(whole, rng):
    content = bytearray(whole)
    for _ in range(rng.randint(1, 12)):
        content[rng.randrange(len(content))] ^= 1 << rng.randrange(8)
    return content


def repacked(folder, encoding):
    plain, packed = put(folder, {"a": grib2(CELLS)}) / "a", folder / "b"
    options = [f"DATA_ENCODING={encoding}"]
    gdal.Translate(str(packed), str(plain), format="GRIB", creationOptions=options)
    return packed.read_bytes()


BY_LIBRARY = {
    "ODIM": lambda folder: odim_volume(folder / "a", {0.5: {"DBZH": LEVELS[:36]}}).read_bytes(),
    "IMERG": lambda folder: imerg(folder, CELLS).read_bytes(),
    "GRIB1": lambda _: grib1(CELLS[:4]),
    "GRIB2": lambda _: grib2(CELLS[:4]),
    "complex GRIB2": lambda folder: repacked(folder, "COMPLEX_PACKING"),
}


@pytest.mark.parametrize("name", BY_LIBRARY)
def test_what_a_library_refuses_is_named(tmp_path, name):
    whole, rng = BY_LIBRARY[name](tmp_path), random.Random(1)
    files = {f"scan{n}": rng.choice([damaged, flipped])(whole, rng) for n in range(ROUNDS)}
    names, said = list(files), []
    put(tmp_path, files)
    while len(said) < len(names):
        command = [sys.executable, "-c", CHILD, *names[len(said) :]]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
        said += map(json.loads, re.findall(r"^said (.*)", done.stdout, re.MULTILINE))
        assert done.returncode != 1, f"{names[len(said)]}: {done.stderr}"
        if done.returncode:  # the library crashed or hung, which Python cannot catch
            said.append(None)
    assert True in said
    assert False not in said or "GRIB" not in name
    refusals = [(file, text) for file, text in zip(names, said) if isinstance(text, str)]
    assert refusals
    assert all(file in text for file, text in refusals)


def test_an_array_that_gdal_cannot_open_is_damage(tmp_path, monkeypatch):
    """Some flipped bits make GDAL list an array and then give None for it, with no error."""
    file = odim_volume(tmp_path / "5.h5", {0.5: {"DBZH": np.ones((36, 4))}})
    monkeypatch.setattr(hdf.gdal.Group, "OpenMDArray", lambda *_: None)
    with pytest.raises(NotReadable, match=r"5\.h5.*damaged"):
        file_periods(file)
