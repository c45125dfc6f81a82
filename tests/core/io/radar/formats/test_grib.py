import subprocess

import numpy as np
import pytest

from arealrain.core.model.quantities import Quantity
from arealrain.core.support.errors import InputError
from support.builders import Notes, period
from support.grid_files import grib1, grib2
from support.radar_files import put, read, read_bytes, values

ROWS = [[0, 1, 2], [3, 4, 5]]
ANALYSIS = {"centre": 54, "process": (0, 30), "kind": 0}


@pytest.mark.parametrize(
    ("content", "minutes"),
    [
        (grib1(ROWS), (-60, 0)),
        (grib1(ROWS, -1440, (0, 24, 4)), (-1440, 0)),
        (grib1(ROWS, centre=9, process=161), (-60, 0)),
        (b"ZETA98 KWBC 011200\r\r\n" + grib1(ROWS) + b"\r\r\n\x03", (-60, 0)),
        (grib2(ROWS), (-60, 0)),
        (grib2(ROWS, -360, hours=6, **ANALYSIS), (-360, 0)),
        (grib2(ROWS, 0, lead=-24, hours=24, centre=54), (-1440, 0)),
    ],
)
def test_observed_sums_have_their_periods(tmp_path, content, minutes):
    stack = read_bytes(tmp_path, content, notes=(notes := Notes()))
    assert (stack.quantity, stack.periods, notes.codes) == (Quantity.DEPTH, [period(*minutes)], {})
    assert values(stack).sum() == 15


@pytest.mark.parametrize(
    "content",
    [
        grib1(ROWS, process=96),
        grib1(ROWS, span=(6, 12, 4)),
        grib1(ROWS, centre=9, process=180),
        grib2(ROWS, process=(2, 96)),
        grib2(ROWS, centre=78, process=(2, 11)),
        grib2(ROWS, lead=1, **ANALYSIS),
    ],
)
def test_forecast_sums_are_refused(tmp_path, content):
    with pytest.raises(InputError, match="only forecasts"):
        read_bytes(tmp_path, content)


def test_a_sum_that_may_be_a_forecast_is_a_doubt_and_a_maximum_is_refused(tmp_path):
    read_bytes(tmp_path, grib1(ROWS, centre=85, process=1), notes=(notes := Notes()))
    assert notes.codes == {"radar_called_forecast": "doubt"}
    with pytest.raises(InputError, match="maxima"):
        read_bytes(tmp_path, grib2(ROWS, statistic=2))


def test_cells_left_out_by_the_bitmap_are_missing(tmp_path):
    stack = read_bytes(tmp_path, grib1([[0, np.nan, 2], [3, 4, 5]]))
    np.testing.assert_array_equal(values(stack)[0], [[3, 4, 5], [0, np.nan, 2]])


def test_hours_are_read_from_among_longer_sums(tmp_path):
    hours = {f"{minute}.01h": grib1(ROWS, minute) for minute in range(-360, 0, 60)}
    put(tmp_path, {**hours, "0.06h": grib1(ROWS, -360, (0, 6, 4))})
    assert len(read(tmp_path, notes=(notes := Notes()))) == 6
    assert notes.codes == {"radar_longer_sums_left_out": "note"}
    assert read(tmp_path, select="6h").periods == [period(-360, 0)]


@pytest.mark.parametrize("write", [grib1, grib2])
@pytest.mark.parametrize(
    "damage",
    [lambda c: c[:-7], lambda c: c[:-12] + b"\r" + c[-12:], lambda c: c[:-40] + bytes(40)],
    ids=["cut", "lengthened", "blanked"],
)
def test_a_damaged_file_is_a_finding_and_a_gap(tmp_path, write, damage):
    put(tmp_path, {"whole": write(ROWS), "broken": damage(write(ROWS, 0))})
    assert read(tmp_path, notes=(notes := Notes())).periods == [period(-60, 0)]
    assert notes.codes == {"radar_file_skipped": "doubt"}
    assert "broken" in notes.text


def test_a_wild_scale_is_damage_and_not_an_empty_field(tmp_path):
    content = bytearray(grib1(ROWS))
    content[-24] = 0x20
    with pytest.raises(InputError, match="do not fit together"):
        read_bytes(tmp_path, content)


def lzw(content):
    """As Unix compress packs it, with codes of up to 16 bits."""
    table, codes, run = {bytes([byte]): byte for byte in range(256)}, [], b""
    for byte in (bytes([one]) for one in content):
        if run + byte not in table:
            codes.append(table[run])
            if len(table) < 2**16 - 1:
                table[run + byte] = len(table) + 1
            run = b""
        run += byte
    widths = (min((256 + n).bit_length(), 16) for n in range(len(codes) + 1))
    bits = "".join(f"{code:0{width}b}"[::-1] for code, width in zip([*codes, table[run]], widths))
    return b"\x1f\x9d\x90" + np.packbits(list(map(int, bits)), bitorder="little").tobytes()


def test_unix_compress_is_unpacked_as_gzip_unpacks_it(tmp_path):
    rows = np.random.default_rng(1).integers(0, 40, (60, 70))
    packed = lzw(grib1(rows))
    assert subprocess.run(["gzip", "-d"], input=packed, capture_output=True).stdout == grib1(rows)
    np.testing.assert_array_equal(values(read_bytes(tmp_path, packed, "ST4.Z"))[0], rows[::-1])
