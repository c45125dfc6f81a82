"""The Met Office's Nimrod: fields as pairs of Fortran records, a header and its values."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

import numpy as np

from ....model.grid import Grid
from ....model.periods import Period
from ....model.quantities import Quantity
from ....support import earth
from ....support.arrays import Array
from ....support.errors import Ask
from ....support.text import tr
from ...shared.iso_time import moment
from ..decoding.coding import Coding
from ..decoding.grid_placement import Placement, settle_crs
from ..decoding.units import parse_unit, settle_unit
from ..decoding.variables import pick
from ..questions import NotRadar, Question
from ..scan import Scan, Source

_MARK = struct.pack(">I", 512)
_HEADER = struct.Struct(">4s31h28f180x8s24s24s100xh4sI")
"""With the marks of its own record, and the first of the next."""
_UNSET = -32767
_IN_SECONDS = 32767
_EXTREMES = 4096 | 8192
_TYPES = {(0, 4): ">f4", (1, 1): "i1", (1, 2): ">i2", (1, 4): ">i4", (2, 1): "u1"}
_CRS = {0: "EPSG:27700", 1: earth.WGS84}
_TRANSVERSE_MERCATOR = 4


@dataclass(frozen=True)
class _Field:
    """`element` counts from 1, as the Met Office's description does. The values are at `start`."""

    numbers: tuple[float, ...]
    unit: str
    maker: str
    title: str
    period_s: int
    start: int
    size: int

    def element(self, number: int) -> float:
        return self.numbers[number - 1]

    @property
    def shape(self) -> tuple[int, int]:
        return int(self.element(16)), int(self.element(17))

    @property
    def period(self) -> Period:
        end, minutes = moment(*self.numbers[:5], max(self.element(6), 0)), self.element(26)
        length = self.period_s if minutes == _IN_SECONDS else 60 * minutes
        return Period(end - timedelta(seconds=max(length, 0)), end)

    @property
    def is_forecast(self) -> bool:
        """An observed sum may have its start as its data time, but names no model."""
        if self.element(7) <= 0:
            return False
        issued, period = moment(*self.numbers[6:11]), self.period
        observed = self.element(30) <= 0 or "radar" in self.maker.lower()
        return (period.start if observed else period.end) - issued >= timedelta(minutes=1)

    @property
    def is_extreme(self) -> bool:
        return bool(int(max(self.element(31), 0)) & _EXTREMES)


def is_nimrod(source: Source) -> bool:
    return source.head[:4] == source.head[516:520] == _MARK


def read_nimrod(source: Source) -> list[Scan]:
    every = list(_fields(source))
    observed = [field for field in every if not field.is_forecast]
    source.forecasts += len(every) - len(observed)
    fields = [field for field in observed if not field.is_extreme]
    if not fields:
        if observed:
            raise NotRadar(tr("It holds maxima or the like, which cannot be summed to rain."))
        return []
    titles = list(dict.fromkeys(field.title for field in fields))
    rain = {field.title for field in fields if parse_unit(field.unit.partition("*")[0])}
    title = pick(source, titles, list(rain) if len(rain) == 1 else titles * (len(titles) == 1))
    return [_scan(source, field) for field in fields if field.title == title]


def _fields(source: Source) -> Iterator[_Field]:
    with source.opened() as stream:
        while header := stream.read(_HEADER.size):
            if len(header) < _HEADER.size or not header[:4] == header[516:520] == _MARK:
                raise ValueError(tr("it is longer than its header says"))
            _, *numbers, unit, maker, title, period_s, _, size = _HEADER.unpack(header)
            texts = _text(unit), _text(maker), _text(title)
            field = _Field(tuple(numbers), *texts, period_s, stream.tell(), size)
            if size != field.shape[0] * field.shape[1] * field.element(13):
                raise ValueError(tr("its length does not fit its grid"))
            stream.seek(field.start + size)
            if stream.read(4) != header[-4:]:
                raise EOFError(tr("it holds fewer values than its header says"))
            yield field


def _text(stored: bytes) -> str:
    return stored.decode("latin-1").partition("\0")[0].strip()


def _scan(source: Source, field: _Field) -> Scan:
    unit, _, times = field.unit.partition("*")
    quantity, factor = settle_unit(source, unit, field.title)
    dtype = _TYPES[int(field.element(12)), int(field.element(13))]
    missing = (field.element(38 if dtype == ">f4" else 25),)
    lowest = -np.inf if quantity is Quantity.REFLECTIVITY else 0
    coding = Coding(quantity, 1 / float(times or 1), 0, missing, (), (lowest, np.inf), factor)
    coding, placement = coding.settled(source), _placement(source, field)

    def fetch(rows: slice, cols: slice) -> Array:
        with source.opened() as stream:
            stream.seek(field.start)
            raw = np.frombuffer(stream.read(field.size), dtype)
        return coding.decode(raw.reshape(field.shape)[rows, cols])

    period, read = field.period, partial(placement.read, fetch)
    product = f"Nimrod {field.title}".strip()
    return Scan(product, placement.grid, quantity, period, read, length=period.length or None)


def _placement(source: Source, field: _Field) -> Placement:
    """The header gives the centre of the first cell, and the corner that this lies in."""
    kind, corner = int(field.element(15)), int(field.element(24))
    if kind not in (*_CRS, _TRANSVERSE_MERCATOR):
        raise NotRadar(
            tr("It is Nimrod on a polar or satellite grid, which is not read. Use the UK's grid.")
        )
    crs = settle_crs(source, _CRS.get(kind) or _transverse_mercator(field))
    if not crs:
        question = tr("It states no CRS. Set CRS to the one that its coordinates are in.")
        raise Question(question, asks=[Ask("CRS")])
    south_first, east_first = ((False, False), (True, False), (False, True), (True, True))[corner]
    y, dy, x, dx = (float(f"{field.element(number):.7g}") for number in range(34, 38))
    rows, cols = field.shape
    left = x - dx * (cols - 0.5 if east_first else 0.5)
    top = y + dy * (rows - 0.5 if south_first else 0.5)
    return Placement(Grid(crs, left, top, dx, dy, rows, cols), south_first, east_first)


def _transverse_mercator(field: _Field) -> str | None:
    lat, lon, east, north, scale = (field.element(number) for number in range(43, 48))
    ellipsoid = {0: "airy", 1: "intl"}.get(int(field.element(28)))
    if not ellipsoid or _UNSET in (lat, lon, east, north, scale):
        return None
    return (
        f"+proj=tmerc +lat_0={lat:g} +lon_0={lon:g} +x_0={east:.0f} +y_0={north:.0f} "
        f"+k={scale:.7g} +ellps={ellipsoid} +units=m"
    )
