"""What the two levels share: their clock, and unpacking within a limit."""

from __future__ import annotations

import bz2
from datetime import datetime

from .....model.periods import from_seconds
from .....support.text import tr

WAVELENGTH_CM, TERMINAL_WAVELENGTH_CM = 10.7, 5.35
"""The middles of the bands of the WSR-88D, and of the airports' radars that write its formats."""
BEAM_WIDTH_DEG = 0.95

MOST_UNPACKED_BYTES = 2**24
"""Several times the largest product, and the largest record of a volume."""


def nexrad_time(day: int, seconds: float) -> datetime:
    """Day 1 is 1 January 1970."""
    if not (day > 0 and 0 <= seconds <= 86400):
        raise ValueError(tr("no such time of day"))
    return from_seconds((day - 1) * 86400 + seconds)


def bunzipped(packed: bytes) -> bytes:
    unpacker = bz2.BZ2Decompressor()
    content = unpacker.decompress(packed, MOST_UNPACKED_BYTES)
    if not unpacker.eof:
        raise EOFError(tr("the file ends too early"))
    return content
