"""NEXRAD files written to NOAA's interface control documents, for a radar at 97 W, 35 N."""

import bz2
import struct

import numpy as np

from support.builders import at

LON, LAT = -97.0, 35.0
DECIBELS = struct.pack(">hhh", -320, 5, 254)
HEADING = b"SDUS54 KOUN 011200\r\r\nN0QTLX\r\r\n"


def _clock(minute):
    day, seconds = divmod(round(at(minute).timestamp()), 86400)
    return day + 1, seconds


def level3(code, packet, thresholds=DECIBELS, minute=0, words=(), packed=False, heading=HEADING):
    """`words` maps the numbers of further halfwords to their values."""
    layer = struct.pack(">hI", -1, len(packet or b"")) + (packet or b"")
    body = struct.pack(">hhIH", -1, 1, len(layer) + 10, 1) + layer if packet else b""
    body = bz2.compress(body) if packed else body
    head = bytearray(120)
    struct.pack_into(">HHIIHHH", head, 0, code, *_clock(minute), 120 + len(body), 1, 0, 3)
    struct.pack_into(">hiihH", head, 18, -1, int(LAT * 1000), int(LON * 1000), 1000, code)
    struct.pack_into(">HIHI", head, 40, *_clock(minute), *_clock(minute + 4))
    head[60 : 60 + len(thresholds)] = thresholds
    struct.pack_into(">I", head, 108, 60 if packet else 0)
    for number, value in dict(words).items():
        struct.pack_into(">H", head, 2 * number - 2, value)
    return heading + bytes(head) + body


def byte_rays(levels, first=0):
    """Packet 16, sent from the ray `first` on."""
    count, gates = levels.shape
    rays = (
        struct.pack(">Hhh", gates, ray * 3600 // count, 3600 // count)
        + levels[ray].astype("u1").tobytes()
        for ray in np.roll(range(count), -first)
    )
    return struct.pack(">HHHhhhH", 16, 0, gates, 0, 0, 999, count) + b"".join(rays)


def run_rays(runs):
    """Packet AF1F: every ray has these pairs of a length and a class."""
    row = bytes(length << 4 | level for length, level in runs) + bytes(len(runs) % 2)
    rays = (struct.pack(">Hhh", len(row) // 2, ray * 10, 10) + row for ray in range(360))
    gates = sum(length for length, _ in runs)
    return struct.pack(">HHHhhhH", 0xAF1F, 0, gates, 0, 0, 2000, 360) + b"".join(rays)


def hrap_rows(runs):
    """Packet 17: every row has these pairs of a length and a level."""
    row = bytes(np.ravel(runs).tolist())
    return struct.pack(">5H", 17, 0, 0, 131, 131) + (struct.pack(">H", len(row)) + row) * 131


def generic_rays(levels):
    """Packet 28, in XDR."""

    def text(words):
        return struct.pack(">I", len(words)) + words + bytes(-len(words) % 4)

    body = text(b"DPR") + text(b"Rate") + bytes(12) + text(b"KTLX") + bytes(48) + bytes(8)
    body += struct.pack(">3i", 1, 1, 1) + text(b"Rate data") + struct.pack(">2f", 250, 125)
    body += bytes(8) + struct.pack(">i", len(levels))
    for ray, row in enumerate(levels):
        body += struct.pack(">3fi", ray, 0, 1, len(row)) + text(b"type = ushort")
        body += struct.pack(">I", len(row)) + row.astype(">u4").tobytes()
    return struct.pack(">HhI", 28, 0, len(body)) + body


def scaled(scale, offset, top, leading):
    return struct.pack(">ff4H", scale, offset, 0, top, leading, 0)


def dpr(thousandths, minute=0, gates=920):
    """An even rate, in thousandths of an inch an hour."""
    packet = generic_rays(np.full((360, gates), thousandths))
    return level3(176, packet, scaled(1000, 0, 65535, 0), minute, {30: 256}, packed=True)


def daa(hundredths, minute=0):
    """An even sum of the hour up to `minute`, in hundredths of an inch."""
    day, seconds = _clock(minute)
    packet, words = byte_rays(np.full((360, 920), hundredths + 1)), {48: day, 49: seconds // 60}
    return level3(170, packet, scaled(1, 1, 255, 1), minute, words, packed=True)


def legacy_sum(code, packet, thresholds, minute=0):
    day, seconds = _clock(minute)
    return level3(code, packet, thresholds, minute + 3, {50: day, 51: seconds // 60})


def _message(kind, body):
    body += bytes(len(body) % 2)
    message = bytes(12) + struct.pack(">HBB12x", 8 + len(body) // 2, 8, kind) + body
    return message if kind == 31 else message.ljust(2432, b"\0")


def _ray(number, angle, minute, azimuth, moments, last):
    blocks = [b"RVOL" + struct.pack(">HBBffhH", 44, 1, 0, LAT, LON, 370, 20).ljust(40, b"\0")]
    for name, raw in moments.items():
        bits, scale, offset = {"PHI": (16, 2.8361, 2), "RHO": (8, 300, -60.5)}.get(name, (8, 2, 66))
        head = struct.pack(">4xHhHhhBBff", len(raw), 2125, 250, 0, 0, 0, bits, scale, offset)
        blocks.append(b"D" + name.encode() + head + np.array(raw, f">u{bits // 8}").tobytes())
    places = 32 + 4 * len(blocks) + np.cumsum([0, *map(len, blocks[:-1])])
    day, seconds = _clock(minute)
    head = struct.pack(">4sIHHfBxH", b"KTLX", seconds * 1000, day, 1, azimuth, 0, 0)
    head += struct.pack(">BBBBfBBH", 2, 4 if last else 1, number, 1, angle, 0, 0, len(blocks))
    return _message(31, head + places.astype(">u4").tobytes() + b"".join(blocks))


def level2(cuts, packed=True):
    """Each cut is its elevation, its waveform, its minute, and the codes of each moment's gates.

    The first gate of the ray at 90.5 degrees has 200 for its reflectivity.
    """
    plan = struct.pack(">HHHH14x", 0, 2, 212, len(cuts))
    plan += b"".join(struct.pack(">hxB42x", round(c[0] * 2**15 / 180), c[1]) for c in cuts)
    records = [_message(2, b"") + _message(5, plan)]
    for number, (angle, _, minute, moments) in enumerate(cuts, 1):
        marked = {**moments, "REF": [200, *moments["REF"][1:]]}
        end = 282 if number == len(cuts) else None
        rays = [
            _ray(number, angle, minute, ray + 0.5, marked if ray == 90 else moments, ray == end)
            for ray in np.roll(range(360), 77)
        ]
        records += [b"".join(rays[first : first + 120]) for first in range(0, 360, 120)]
    if packed:
        records = [struct.pack(">i", len(one)) + one for one in map(bz2.compress, records)]
    return b"AR2V0006.001" + struct.pack(">II4s", _clock(0)[0], 0, b"KTLX") + b"".join(records)
