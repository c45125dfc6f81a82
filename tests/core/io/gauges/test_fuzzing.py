"""Damaged files give readings or our own errors, quickly. AREALRAIN_FUZZ_ROUNDS makes it longer."""

import json
import os
import random
import time
import tracemalloc
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.gauges.settings import Kind
from arealrain.core.support.errors import InputError
from support.gauge_files import (
    HOUR,
    STATIONS,
    as_text,
    long_rows,
    read,
    serial,
    wide_rows,
    write,
    write_xlsx,
)

pytestmark = pytest.mark.one_qgis

ROUNDS = int(os.getenv("AREALRAIN_FUZZ_ROUNDS", "60"))
MOST_SECONDS, MOST_BYTES = 5, 400 * 2**20
SPLIT = long_rows(["id", "x", "y", "date", "time", "rain"], lambda t: (f"{t:%d/%m/%Y}", t.time()))
RANGES = long_rows(time=lambda t: f"{t - HOUR:%d.%m.%Y %H:%M} - {t:%H:%M}")
TEXTS = {
    "long": (as_text(long_rows()).encode(), {}),
    "wide": (as_text(wide_rows(), ";", ",").encode("cp1252"), {"time_zone": "Europe/Berlin"}),
    "split": (as_text(SPLIT, "\t").encode("utf-16"), {"crs": "EPSG:4326"}),
    "counter": (as_text(long_rows(time=serial), " ").encode(), {"kind": Kind.COUNTER}),
    "tips": (
        as_text(long_rows(time=lambda t: f"{t:%Y%m%d%H%M}")).encode(),
        {"kind": Kind.TIPS, "step": 60},
    ),
    "ranges and remarks": (
        as_text([["Missing value: 888"], *RANGES, ["Values in inches"]], ";").encode(),
        {},
    ),
    "KNMI": (
        b"# 7: 5.500 52.500 1.9 Heide\n# STN,YYYYMMDD,HH,RH\n7,20210823,23,12\n7,20210823,24,-1\n",
        {},
    ),
    "DWD": (
        b"STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;RS_01;lon;lat\n"
        b"7;202108230900;202108230902;0.00;5;52\n7;202108230903;202108230903;0.05;5;52\n",
        {},
    ),
    "only rain": (as_text(long_rows()).encode(), {"only_rain": True, "step": 60}),
}
SAMPLES = Path(__file__).parent / "agencies" / "samples"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text("utf-8"))


def damaged(data, chance):
    data = bytearray(data[: chance.randrange(len(data))] if chance.random() < 0.25 else data)
    for _ in range(chance.randint(1, 5)):
        at = chance.randrange(len(data) + 1)
        pool = chance.choice([b'0123456789,;.:-/"\n\t eT#', range(256)])
        data[at : at + chance.choice([0, 1, 1, 1, 4])] = bytes(
            chance.choices(pool, k=chance.choice([0, 1, 1, 1]))
        )
    return bytes(data)


def survives(file, **settings):
    began = time.process_time()
    tracemalloc.start()
    try:
        gauges, _ = read(file, **settings)
    except InputError as error:
        assert str(error)
        return False
    finally:
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < MOST_BYTES
        assert time.process_time() - began < MOST_SECONDS
    assert np.isfinite([gauges.x, gauges.y]).all()
    assert np.isfinite(gauges.depth_mm).all()
    assert (gauges.end > gauges.start).all()
    assert len(set(gauges.names)) == len(gauges.names)
    return True


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("kind", TEXTS)
def test_damaged_text(tmp_path, kind):
    data, settings = TEXTS[kind]
    if kind == "wide":
        settings = {**settings, "stations": str(write(tmp_path / "stations.csv", STATIONS))}
    chance, file, outcomes = random.Random(kind), tmp_path / "gauges.csv", set()
    for _ in range(ROUNDS):
        file.write_bytes(damaged(data, chance))
        outcomes.add(survives(file, **settings))
    assert outcomes == {True, False}


@pytest.mark.parametrize(("ending", "inside"), [("xlsx", False), ("xlsx", True), ("ods", True)])
def test_damaged_workbooks(tmp_path, ending, inside):
    file = tmp_path / f"book.{ending}"
    if ending == "ods":
        gdal.VectorTranslate(str(file), str(write(tmp_path / "g.csv", long_rows())), format="ODS")
    else:
        write_xlsx(file, {"Rain": wide_rows(serial), "Sites": STATIONS})
    assert survives(file)
    data, chance = file.read_bytes(), random.Random(inside)
    with zipfile.ZipFile(file) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    for _ in range(ROUNDS):
        if inside:
            with zipfile.ZipFile(file, "w") as book:
                victim = "content.xml" if ending == "ods" else chance.choice(list(parts))
                for name, part in parts.items():
                    book.writestr(name, damaged(part, chance) if name == victim else part)
        else:
            file.write_bytes(damaged(data, chance))
        survives(file)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("name", EXPECTED)
def test_damaged_samples(tmp_path, name):
    case, chance = EXPECTED[name], random.Random(name)
    settings = {key.lower(): value for key, value in case["parameters"].items()}
    if "stations_file" in case:
        settings["stations"] = str(SAMPLES / case["stations_file"])
    settings |= {"year": 2023} if name.startswith("campbell") else {}
    assert survives(SAMPLES / name, **settings)
    for _ in range(ROUNDS // 6):
        (tmp_path / name).write_bytes(damaged((SAMPLES / name).read_bytes(), chance))
        survives(tmp_path / name, **settings)
