"""The messages of a GRIB file: whether they are whole, and what time each field is of.

GDAL decodes the values, but it passes over damage, and its metadata do not tell a sum that was
observed from one that is forecast. Octets are counted from 0 here, and from 1 in WMO's manual.
"""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from enum import Enum
from typing import IO, NamedTuple

import numpy as np

from .....model.periods import Period
from .....support.text import tr
from ....shared.iso_time import moment

NCEP, RIVER_CENTERS, _ECMWF = 7, 9, 98
_NCEP_ANALYSES = (109, 118, 152, 153, 182, 184)
"""RTMA, URMA, Stages II to IV and CCPA, in the table of generating processes."""
_CCPA = 184
"""It counts the hours of an analysis from the start of their six."""
_RIVER_FORECASTS = (151, 180, 181, 183)
_REANALYSES = (3, 5, 14, 22, 23, 24, 29, 30, 33)
"""The MARS classes of ERA-15, -40, -Interim and -20C, ERA5, CERA, UERRA and ERA5-Land."""
_ERA5, _ERA5_LAND = 23, 33
ECMWF_RAIN = ((_ECMWF, 128, 228), (_ECMWF, 128, 142), (_ECMWF, 128, 143), (_ECMWF, 1, 193))
"""Sums in metres: total, large-scale and convective rain in edition 1, and the total in 2."""
_UNIT_S = {0: 60, 1: 3600, 2: 86400, 10: 10800, 11: 21600, 12: 43200}
_UNITS_S = {1: {**_UNIT_S, 13: 900, 14: 1800, 254: 1}, 2: {**_UNIT_S, 13: 1}}
_MOST_BETWEEN = 4096
"""Bulletins' headings and padding lie between messages."""
_MOST_BYTES = 2**28
_SIMPLE, _PNG, _SCALED = 0, 41, (0, 2, 3, 40, 41, 42)
_MOST_BINARY_SCALE, _MOST_DECIMAL_SCALE = 80, 20


class GeneratingProcess(Enum):
    OBSERVED = "observed"
    REANALYSIS = "reanalysis"
    FORECAST = "forecast"
    UNCLEAR = "unclear"


class Statistic(Enum):
    PLAIN = "instant or mean"
    SUM = "sum"
    OTHER = "maximum, minimum or the like"


class Message(NamedTuple):
    """One field. `parameter` is the centre, the table or category, and the number."""

    period: Period
    origin: GeneratingProcess
    statistic: Statistic = Statistic.PLAIN
    parameter: tuple[int, ...] = ()


def messages(stream: IO[bytes]) -> Iterator[Message]:
    """In the order of GDAL's bands."""
    place = 0
    while True:
        stream.seek(place)
        ahead = stream.read(_MOST_BETWEEN)
        start = ahead.find(b"GRIB")
        if start < 0:
            if len(ahead.strip(b"\0")) > _MOST_BETWEEN // 32:
                raise ValueError(tr("it is longer than its header says"))
            if not ahead:
                return
            place += max(len(ahead) - 3, min(len(ahead), 4))
            continue
        stream.seek(place + start)
        head = stream.read(16)
        size = _number(head, 4, 3) if head[7] == 1 else _number(head, 8, 8)
        _check(16 < size <= _MOST_BYTES and head[7] in (1, 2))
        content = head + stream.read(size - 16)
        if len(content) < size:
            raise EOFError(tr("the file ends too early"))
        _check(content.endswith(b"7777"))
        yield from (_edition_1 if head[7] == 1 else _edition_2)(content[:-4])
        place += start + size


def _check(sound: bool) -> None:
    if not sound:
        raise ValueError(tr("the parts of a GRIB message do not fit together"))


def _number(octets: bytes, start: int, count: int) -> int:
    return int.from_bytes(octets[start : start + count], "big")


def _signed(octets: bytes, start: int) -> int:
    """GRIB has a sign bit, but Canada writes the two's complement."""
    number = _number(octets, start, 4)
    return number if number < 2**31 else max(number - 2**32, 2**31 - number)


def _check_scales(bits: int, binary: bytes, decimal: bytes) -> None:
    """A wild exponent would make every value 0, or too large to be one."""
    two, ten = (_number(scale, 0, 2) & 0x7FFF for scale in (binary, decimal))
    _check(not bits or (two <= _MOST_BINARY_SCALE and ten <= _MOST_DECIMAL_SCALE))


def _ones(bitmap: bytes, cells: int) -> int:
    _check(len(bitmap) * 8 >= cells)
    return int(np.count_nonzero(np.unpackbits(np.frombuffer(bitmap, "u1"), count=cells)))


def _origin(
    centre: int, process: int, lead: Period, issued: datetime, declared: GeneratingProcess
) -> GeneratingProcess:
    """A sum from its reference time on is timed alike whether it is observed or forecast.

    NOAA's analyses declare themselves forecasts, so their process counts first.
    """
    if lead.end <= issued or (centre, process) == (NCEP, _CCPA):
        return GeneratingProcess.OBSERVED
    if lead.start > issued:
        return GeneratingProcess.FORECAST
    if declared is GeneratingProcess.OBSERVED or (centre == NCEP and process in _NCEP_ANALYSES):
        return GeneratingProcess.OBSERVED
    if centre == RIVER_CENTERS:
        return (
            GeneratingProcess.FORECAST
            if process in _RIVER_FORECASTS
            else GeneratingProcess.OBSERVED
        )
    return GeneratingProcess.FORECAST if centre in (NCEP, _ECMWF) else declared


def _edition_1(content: bytes) -> Iterator[Message]:
    flags, place, sections = content[15], 8, []
    for present in (True, flags & 0x80, flags & 0x40, True):
        size = _number(content, place, 3) if present else 0
        sections.append(content[place : place + size])
        place += size
    product, grid, bitmap, data = sections
    _check(0 <= len(content) - place < 8 and len(product) >= 28 and len(data) >= 11)
    cells = _number(grid, 6, 2) * _number(grid, 8, 2)
    if cells and not data[3] & 0xD0 and 0xFFFF not in (_number(grid, 6, 2), _number(grid, 8, 2)):
        count = _ones(bitmap[6:], cells) if bitmap else cells
        _check(not data[10] or 0 <= (len(data) - 11) * 8 - count * data[10] < 64)
    _check_scales(data[10], binary=data[4:6], decimal=product[26:28])
    issued = moment((product[24] - 1) * 100 + product[12], *product[13:17])
    first, second, kind = product[18:21]
    spans = {0: (first, first), 1: (0, 0), 6: (-first, -second), 7: (-first, second)}
    spans[10] = (first * 256 + second,) * 2
    start, end = (
        issued + timedelta(seconds=count and count * _UNITS_S[1][product[17]])
        for count in spans.get(kind, (first, second))
    )
    period = Period(start, end)
    statistic = {4: Statistic.SUM}.get(kind, Statistic.PLAIN if kind <= 10 else Statistic.OTHER)
    origin = _origin(product[4], product[5], period, issued, GeneratingProcess.UNCLEAR)
    message = Message(period, origin, statistic, (product[4], product[3], product[8]))
    of_ecmwf = _ECMWF in (product[4], product[25])
    yield _as_reanalysis(message, issued, _number(product, 41, 1) if of_ecmwf else 0)


def _as_reanalysis(message: Message, issued: datetime, mars_class: int) -> Message:
    """A reanalysis takes its rain from short forecasts.

    ERA5's start at 06 and 18 UTC and give each hour's rain. Those of ERA5-Land start at 00 UTC, and
    its sums run from there whatever the message says. So do those that state only their end.
    """
    if mars_class not in _REANALYSES:
        return message
    message, end = message._replace(origin=GeneratingProcess.REANALYSIS), message.period.end
    if message.parameter not in ECMWF_RAIN or message.statistic is Statistic.OTHER or end == issued:
        return message
    of_land = mars_class == _ERA5_LAND or (mars_class == _ERA5 and issued.hour == 0)
    if of_land or message.period.instant:
        hourly = mars_class == _ERA5 and not of_land
        return message._replace(period=Period(end - timedelta(hours=1) if hourly else issued, end))
    return message


def _edition_2(content: bytes) -> Iterator[Message]:
    """Later fields of a message repeat only the sections in which they differ."""
    place, sections, number = 16, {}, 0
    while place < len(content):
        size, number = struct.unpack_from(">IB", content, place)
        _check(5 <= size <= len(content) - place and 1 <= number <= 7)
        sections[number] = content[place : place + size]
        place += size
        if number == 7:
            _check(sections.keys() >= {1, 3, 4, 5, 6})
            _check_values(sections)
            centre, issued = _number(sections[1], 5, 2), _issued(sections[1])
            message = _field(sections[1], sections[4])._replace(
                parameter=(centre, *sections[4][9:11])
            )
            local = sections.get(2, b"") if centre == _ECMWF else b""
            yield _as_reanalysis(message, issued, _number(local, 7, 2))
    _check(number == 7)


def _check_values(sections: dict[int, bytes]) -> None:
    grid, packing, bitmap, data = (sections[number] for number in (3, 5, 6, 7))
    cells, count, template = _number(grid, 6, 4), _number(packing, 5, 4), _number(packing, 9, 2)
    if bitmap[5] in (0, 255):
        _check(count == (cells if bitmap[5] else _ones(bitmap[6:], cells)))
    if template in _SCALED:
        _check_scales(packing[19], binary=packing[15:17], decimal=packing[17:19])
    if template == _SIMPLE:
        _check(0 <= (len(data) - 5) * 8 - count * packing[19] < 64)
    if template == _PNG and packing[19]:
        place = 13
        while data[place + 4 : place + 8] != b"IEND":
            end = place + 8 + _number(data, place, 4)
            _check(end < len(data) and zlib.crc32(data[place + 4 : end]) == _number(data, end, 4))
            place = end + 4


def _issued(identity: bytes) -> datetime:
    return moment(_number(identity, 12, 2), *identity[14:19])


def _field(identity: bytes, product: bytes) -> Message:
    issued = _issued(identity)
    template = _number(product, 7, 2)
    if template in (20, 30, 31):  # radar and satellite images, which have no lead time
        return Message(Period.at(issued), GeneratingProcess.OBSERVED)
    lead = _signed(product, 18)
    start = end = issued + timedelta(seconds=lead and lead * _UNITS_S[2][product[17]])
    statistic = Statistic.PLAIN
    if template in (8, 50008):
        end = moment(_number(product, 34, 2), *product[36:41])
        if length := abs(_signed(product, 49)):
            start = end - timedelta(seconds=length * _UNITS_S[2][product[48]])
        statistic = {1: Statistic.SUM}.get(product[46], Statistic.PLAIN)
        statistic = Statistic.OTHER if 2 <= product[46] <= 9 else statistic
    elif 1 <= template <= 14:  # ensembles, probabilities and percentiles
        return Message(Period.at(end), GeneratingProcess.FORECAST)
    period = Period(start, end)
    declared = _declared(process=product[11], kind=identity[20])
    origin = _origin(_number(identity, 5, 2), product[13], period, issued, declared)
    return Message(period, origin, statistic)


def _declared(process: int, kind: int) -> GeneratingProcess:
    """By the type of generating process and the type of data, WMO's tables 4.3 and 1.4."""
    if kind in (0, 6, 7) or (process in (0, 8) and kind != 1):
        return GeneratingProcess.OBSERVED
    return GeneratingProcess.FORECAST if process in (2, 3, 4) else GeneratingProcess.UNCLEAR
