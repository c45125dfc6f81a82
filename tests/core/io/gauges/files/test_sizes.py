"""Oversized files are refused before they take the memory."""

import gzip
import subprocess
import sys
import zipfile

import pytest

from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.support.errors import Cancelled
from support.builders import Notes
from support.gauge_files import long_rows, write_xlsx

CAPPED = """
import resource, sys, time
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.support.errors import InputError
began = time.process_time()
try:
    read_gauges(sys.argv[1])
except InputError as error:
    print(time.process_time() - began, error)
"""


def many_rows(folder):
    """130 million rows, as 130 gzip members."""
    rows = "".join(f"S{n % 10},10,50,2021-08-23 10:00,0\n" for n in range(1_000_000))
    header = gzip.compress(b"station,lon,lat,time,rain\n")
    (folder / "a.csv.gz").write_bytes(header + gzip.compress(rows.encode(), 6) * 130)
    return folder / "a.csv.gz"


def with_strings(folder, text, count):
    small = write_xlsx(folder / "small.xlsx", {"a": long_rows()})
    packing = {"compression": zipfile.ZIP_DEFLATED, "compresslevel": 1}
    with zipfile.ZipFile(small) as old, zipfile.ZipFile(folder / "a.xlsx", "w", **packing) as new:
        for name in old.namelist():
            with new.open(name, "w") as part:
                head, end, tail = old.read(name).partition(b"</sst>")
                for piece in (head, *[text] * (count if end else 0), end, tail):
                    part.write(piece)
    return folder / "a.xlsx"


def many_strings(folder):
    """540 MB of shared strings."""
    return with_strings(folder, b"<si><t>abcdefghijk</t></si>" * 40_000, 500)


@pytest.mark.skipif(sys.platform != "linux", reason="the cap is Linux's")
@pytest.mark.parametrize("make", [many_rows, many_strings])
def test_refused_within_seconds_under_a_cap_of_1_gb(tmp_path, make):
    command = [sys.executable, "-c", CAPPED, str(make(tmp_path))]
    seconds, message = subprocess.check_output(command, text=True).split(" ", 1)
    assert "the limit" in message
    assert float(seconds) < 5


def test_reading_a_workbook_s_strings_can_be_cancelled(tmp_path):
    class Impatient(Notes):
        asked = 0

        def cancelled(self):
            self.asked += 1
            return self.asked > 10

    book = with_strings(tmp_path, b"<si><t>a</t></si>" * 10_000, 20)
    with pytest.raises(Cancelled) as stop:
        read_gauges(book, feedback=Impatient())
    assert any(entry.name == "_elements" for entry in stop.traceback)
