"""The formats that xradar reads, and those that are only named."""

import struct
import sys

import numpy as np
import pytest

from arealrain.core.model.companions import CORRELATION, PHASE
from arealrain.core.support.errors import InputError, NeedsSetting
from support.builders import T0, period
from support.radar_files import SITE, read, read_bytes, values

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning")
CLOCK = T0.timetuple()[:6]
IRIS = b"\x1b\0" + bytes(10) + b"\x1a\0" + bytes(10)


def furuno():
    """Format 3: no echo, 10 dBZ, and a tenth of the ray's azimuth, in gates of 100 m."""
    site = struct.pack("<hHHhHHHH", 48, 30, 0, 8, 15, 0, 1, 0)
    head = struct.pack("<HH6H", 80, 3, *CLOCK) + site + struct.pack("<3H2h", 100, 0, 0, 0, 0)
    head += struct.pack("<3H12xH6H3H", 360, 3, 10_000, 0, *CLOCK, 2, 0, 0)
    rays = [[0, a * 100 + 50, 200, 0, 0, 33768, 32768 + 10 * a] for a in range(360)]
    return head + np.array(rays, "<u2").tobytes()


def universal_format():
    """The same sweep, whose first gate has the code for no data."""
    content = b""
    for a in range(360):
        ray = struct.pack(">2s9h8s8s", b"UF", 78, 46, 46, 46, a + 1, 1, a + 1, 1, 1, b"R", b"S")
        ray += struct.pack(">13h2s", 48, 30, 0, 8, 15, 0, 100, *CLOCK, b"UT")
        ray += struct.pack(">8h8sh", a * 64 + 32, 128, 1, 128, 640, *CLOCK[:3], b"F", -32768)
        ray += struct.pack(">3h2sh", 1, 1, 1, b"CZ", 51)
        ray += struct.pack(">13h", 76, 100, 0, 0, 100, 3, 100, 64, 64, 1, 0, 340, 30)
        ray += struct.pack(">2s2h2s2h12x3h", b"  ", 0, 0, b"  ", 1000, 16, -32768, 1000, 10 * a)
        content += struct.pack(">i", len(ray)) + ray + struct.pack(">i", len(ray))
    return content


def old_level_2():
    """Messages of type 1: no echo, folded, and 30 dBZ."""
    day = int(T0.timestamp() // 86400) + 1
    frames = [(bytes(12) + struct.pack(">HBB", 48, 0, 2)).ljust(2432, b"\0")]
    for a in range(360):
        status = {0: 3, 359: 4}.get(a, 1)
        azimuth = round((a + 0.5) * 2**16 / 360)
        body = struct.pack(">IHHHHHHH", 43_200_000, day, 4660, azimuth, a + 1, status, 88, 1)
        body += struct.pack(">hhHHHHHfHHHHH", 0, 0, 1000, 250, 4, 0, 1, 0, 100, 0, 0, 2, 21)
        head = bytes(12) + struct.pack(">HBBHHIHH", 1208, 0, 1, a, day, 43_200_000, 1, 1)
        frames.append((head + body.ljust(100, b"\0") + bytes([0, 1, 126, 126])).ljust(2432, b"\0"))
    return b"ARCHIVE2.001" + struct.pack(">II4x", day, 43_200_000) + b"".join(frames)


@pytest.fixture
def xradar():
    pytest.importorskip("xradar")


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (IRIS + b"\x0f\0" + bytes(7000), "IRIS RAW"),
        (b'<volume version="5.36.5">', "Rainbow"),
        (furuno(), "Furuno"),
        (universal_format(), "Universal Format"),
        (old_level_2(), "NEXRAD Level II"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_without_xradar_the_format_and_the_remedy_are_named(tmp_path, monkeypatch, content, name):
    monkeypatch.setitem(sys.modules, "xradar", None)
    with pytest.raises(InputError, match=f"{name}.*pip install xradar"):
        read_bytes(tmp_path, content)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"BUFR\0\1\0\4" + bytes(300), "BUFR.*ODIM"),
        (IRIS + b"\x02\0" + bytes(700), "IRIS.*RAW product"),
        (b"SSWB\0\0\0\xc4" + bytes(200), "DORADE.*RadxConvert"),
        (b"7z\xbc\xaf\x27\x1c", "7-Zip.*Unpack"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_known_format_that_is_not_read_is_named_with_its_remedy(tmp_path, content, words):
    with pytest.raises(InputError, match=words) as refusal:
        read_bytes(tmp_path, content)
    assert "whole" not in str(refusal.value)


@pytest.mark.parametrize(("write", "first"), [(furuno, -32), (universal_format, np.nan)])
def test_written_sweeps(xradar, tmp_path, write, first):
    stack = read_bytes(tmp_path, write())
    sweep = stack.geometry
    assert (sweep.lon, sweep.lat, sweep.altitude_m, sweep.elevation_deg) == (8.25, 48.5, 100, 2)
    assert (stack.periods, sweep.azimuths_deg[200], sweep.ranges_m[0]) == ([period(0)], 200.5, 50)
    np.testing.assert_allclose(values(stack)[0, 200], [first, 10, 20], 1e-5)
    assert values(stack)[0, 100, 0] == -32  # a fill value is no echo, unless it is beside rain


def test_old_level_2_has_no_site(xradar, tmp_path):
    with pytest.raises(NeedsSetting, match="SITE_LON"):
        read_bytes(tmp_path, old_level_2())
    stack = read_bytes(tmp_path, old_level_2(), **SITE)
    np.testing.assert_array_equal(values(stack)[0, 7], [-32, np.nan, 30, 30])
    assert (stack.periods, stack.geometry.wavelength_cm) == ([period(0)], 10.7)


def test_iris_is_what_pyart_reads(xradar, data):
    [scan] = read(data / "formats/vendors/cor-main131125105503.RAW2049")
    dbz, sweep = scan.values, scan.geometry
    assert (dbz[169, 21], (dbz > 30).sum(), dbz[dbz > 0].sum()) == (56.5, 8728, 828961)
    assert (sweep.azimuths_deg[169], sweep.ranges_m[0], sweep.wavelength_cm) == (169, 300, 5.33)
    assert not np.isnan(dbz).any()
    assert np.nanmedian(scan.companions[CORRELATION]()[dbz > 30]) > 0.95
    assert np.isfinite(scan.companions[PHASE]()[dbz > 30]).mean() > 0.9


@pytest.mark.parametrize(
    ("name", "peak", "antenna"),
    [
        ("2013051000000600dBZ.vol", 48, (3.19, 1.326)),
        ("bejab_cfradial2_by_xradar.nc", 68.5, (None, None)),
    ],
)
def test_real_volumes(xradar, data, name, peak, antenna):
    [scan] = read(data / "formats/vendors" / name)
    assert (scan.values.max(), scan.values.min()) == (peak, -32)
    assert (scan.geometry.wavelength_cm, scan.geometry.beam_width_deg) == antenna
    assert len(scan.companions) == 6
