"""NEXRAD Level III: one product of one radar, bare or behind a bulletin's heading."""

from __future__ import annotations

import re
import struct
import zlib
from datetime import datetime, timedelta
from functools import partial

import numpy as np

from .....model.periods import Period
from .....model.quantities import Quantity
from .....model.sweep import Sweep
from .....support.arrays import Array
from .....support.findings import doubt
from .....support.text import listing, tr
from ...decoding.grid_placement import Placement
from ...decoding.known_grids import hrap_box, hrap_grid
from ...decoding.rays import site
from ...questions import NotRadar
from ...scan import Scan, Source
from .common import BEAM_WIDTH_DEG, MOST_UNPACKED_BYTES, WAVELENGTH_CM, bunzipped, nexrad_time
from .packets import Packet
from .products import PRODUCTS, Level3Product

_HEADING = re.compile(
    rb".{0,40}?(?:SD|NX|NO)US\d\d \w{4} \d{6}[ \w]*\r\r\n\w{3}(\w{3}) *\r\r\n", re.DOTALL
)
_BARE = re.compile(rb"(\0[\x10-\xff]).{16}\xff\xff.{10}\1", re.DOTALL)
"""The product's code opens the message, and comes again in its description."""
_HEADER_BYTES = 120
_MOST_TRAILING_BYTES = 8
_FOOT_M = 0.3048
_HYBRID_DEG = 0.5
"""Rain products take each gate from the lowest tilt that is clear, which is mostly this one."""
_HRAP_BOXES = 131
_NO_RAIN = (2, 4, 5)
"""Of the reasons for which a sum has no values, those that say that it has not rained."""
_CLOCK_SLACK = timedelta(seconds=10)


def is_level3(source: Source) -> bool:
    return bool(_HEADING.match(source.head) or _BARE.match(source.head))


class _Message:
    """Halfwords are counted from 1, as in NOAA's tables."""

    def __init__(self, content: bytes) -> None:
        heading = _HEADING.match(content)
        self.radar = heading[1].decode() if heading else ""
        content = _inflated(content[heading.end() :]) if heading else content
        if again := _HEADING.match(content):
            content = content[again.end() :]
        self._content = content
        self.code = self.halfword(1) if _BARE.match(content) else 0

    def halfword(self, number: int, kind: str = "H") -> int:
        return struct.unpack_from(f">{kind}", self._content, 2 * number - 2)[0]

    @property
    def thresholds(self) -> bytes:
        return self._content[60:92]

    def packet(self) -> Packet | None:
        size, start = self.halfword(5, "I"), 2 * self.halfword(55, "I")
        if len(self._content) < size:
            raise EOFError(tr("the file ends too early"))
        if len(self._content) > size + _MOST_TRAILING_BYTES:
            raise ValueError(tr("it is longer than its header says"))
        body = self._content[_HEADER_BYTES:size]
        body = bunzipped(body) if body.startswith(b"BZh") else body
        return Packet(body[start - _HEADER_BYTES :]) if start else None


def _inflated(content: bytes) -> bytes:
    """NOAAPORT sends a product as a run of zlib streams."""
    whole = b""
    while content.startswith(b"\x78"):
        inflater = zlib.decompressobj()
        whole += inflater.decompress(content, max(MOST_UNPACKED_BYTES - len(whole), 1))
        if not inflater.eof:
            raise EOFError(tr("the file ends too early"))
        content = inflater.unused_data
    return whole + content


def read_level3(source: Source) -> list[Scan]:
    message = _Message(source.content(MOST_UNPACKED_BYTES))
    if message.code not in PRODUCTS:
        raise NotRadar(
            tr("It is a NEXRAD Level III product that is not read. Use one of {names}.").format(
                names=listing((one.name for one in PRODUCTS.values()), 20)
            )
        )
    product = PRODUCTS[message.code]
    name = " ".join(filter(None, ("NEXRAD", message.radar, product.name)))
    lon, lat = message.halfword(13, "i") / 1000, message.halfword(11, "i") / 1000
    tilt = message.halfword(30, "h") / 10 if product.tilted else _HYBRID_DEG
    if abs(lat) > 90 or abs(lon) > 180 or not -1 <= tilt <= 90:
        raise ValueError(tr("its site, elevation or gate length is impossible"))
    period = _period(message, product)
    if product.in_classes:
        text = tr("{product} has only 16 classes. Each is read as its middle.")
        remedy = tr("Use DPR, DAA, DPA, DHR or N0Q where there is one.")
        source.report(doubt("radar_in_classes", text.format(product=product.name), remedy))

    def decode(levels: Array) -> Array:
        meanings = np.append(product.meanings(message.thresholds), np.nan).astype(np.float32)
        return meanings.take(levels, mode="clip")

    def fetch(rows: slice, cols: slice) -> Array:
        levels = _with_values(message.packet()).rows()
        if levels.shape != (_HRAP_BOXES, _HRAP_BOXES):
            raise ValueError(tr("its length does not fit its grid"))
        return decode(levels[rows, cols])

    def read(onto: Sweep) -> Array:
        packet = message.packet()
        if not (packet and packet.has_values) and _says_dry(message, product):
            return np.zeros(onto.shape, np.float32)
        rays, levels = _with_values(packet).rays()
        return rays.onto(decode(levels), onto)

    if product.sweep is None:
        west, south = (box - _HRAP_BOXES // 2 for box in hrap_box(lon, lat))
        grid = hrap_grid(west, south, _HRAP_BOXES, _HRAP_BOXES)
        return [Scan(name, grid, product.quantity, period, partial(Placement(grid).read, fetch))]
    rays, gates, gate_m = product.sweep
    sweep = Sweep(
        **site(source, name, lon, lat, round(message.halfword(15, "h") * _FOOT_M, 1)),
        elevation_deg=tilt,
        rays=rays,
        gates=gates,
        gate_m=float(gate_m),
        wavelength_cm=WAVELENGTH_CM,
        name=message.radar,
        beam_width_deg=BEAM_WIDTH_DEG,
    )
    return [Scan(name, sweep, product.quantity, period, read)]


def _with_values(packet: Packet | None) -> Packet:
    if not (packet and packet.has_values):
        raise ValueError(tr("the radar sent a notice in place of its values"))
    return packet


def _says_dry(message: _Message, product: Level3Product) -> bool:
    """The dual-polarisation products leave out their values when there is no rain."""
    rained, reason = divmod(message.halfword(30), 256)
    return (
        not rained
        if product.quantity is Quantity.RATE
        else product.hours > 0 and reason in _NO_RAIN
    )


def _period(message: _Message, product: Level3Product) -> Period:
    if product.hours:
        day, minute = (message.halfword(product.end_at + n) for n in (0, 1))
        end = nexrad_time(day, 60 * minute) if day else _volume_time(message)
        return Period(end - timedelta(hours=product.hours), end)
    time = _volume_time(message)
    if product.tilted:
        # A tilt states its delay from the volume's start. That would put it after the making of
        # the product where the stated start is already the tilt's own.
        own = time + timedelta(seconds=message.halfword(50) >> 5)
        made = nexrad_time(message.halfword(24), message.halfword(25, "I"))
        time = own if own <= made + _CLOCK_SLACK else time
    return Period.at(time)


def _volume_time(message: _Message) -> datetime:
    return nexrad_time(message.halfword(21), message.halfword(22, "I"))
