"""DWD's RADOLAN and RADVOR binary composites."""

from __future__ import annotations

from datetime import datetime, timedelta
from functools import lru_cache, partial

import numpy as np

from .....model.grid import Grid
from .....model.periods import Period, TimeLabel
from .....model.quantities import Quantity
from .....support import earth
from .....support.arrays import Array
from .....support.text import tr
from ...decoding.file_name_times import labelled
from ...decoding.grid_placement import Placement
from ...decoding.known_grids import RADOLAN, RADOLAN_WGS84
from ...decoding.units import ask_for_quantity
from ...questions import NotRadar, Question
from ...scan import Scan, Source
from .header import MARK, Header

GRIDS = {
    (900, 900): (450, 450, 1),
    (1100, 900): (370, 550, 1),
    (1200, 1100): (470, 600, 1),
    (1500, 1400): (600, 800, 1),
    (2400, 2400): (1550, 1250, 1),
    (4800, 4400): (470, 600, 0.25),
    (450, 450): (450, 450, 2),
    (460, 460): (460, 460, 2),
}
"""By rows and columns: how far west and south of 9 E, 51 N the grid begins, and its cell, in km."""

_ECHOES = {"RX", "EX", "WX", "WN"}
_SCANS = {"RY", "RZ", "EY", "EZ", "YW"}
_WEEKS = {"W1", "W2", "W3", "W4"}
_SUMS = {"RW", "RH", "RB", "RL", "RU", "RV", "RQ", "RS", "EH", "EB", "EW"}
_SUMS |= {"S2", "S3", "SQ", "SH", "SF", "D2", "D3", "SM", "SZ", "SJ", "SY"}
_NOT_RAIN = {"RE", "RD", "FS", "FQ", "WW", "HG", "PG", "PC", "PI", "%M", "%J", "%Y", "%Z"}
_VALUE, _NO_DATA, _NEGATIVE, _CLUTTER = 0x0FFF, 0x2000, 0x4000, 0x8000
_BYTE_FLAGS = (249, 250, 255)


@lru_cache(maxsize=16)
def radolan_grid(rows: int, cols: int, wgs84: bool = False) -> Grid:
    if (rows, cols) not in GRIDS:
        raise ValueError(
            tr("RADOLAN has no grid of {rows} x {cols} cells").format(rows=rows, cols=cols)
        )
    west, south, cell = (km * 1000.0 for km in GRIDS[rows, cols])
    crs = RADOLAN_WGS84 if wgs84 else RADOLAN
    x, y = earth.transform(9, 51, earth.WGS84, crs)
    return Grid(crs, float(x) - west, float(y) - south + rows * cell, cell, cell, rows, cols)


def depth_period(source: Source, product: str, stamp: datetime, length: timedelta) -> Period:
    """DWD stamps the depth of a single scan at its start, and sums at their end."""
    label = source.settings.time_label
    if label is TimeLabel.FROM_FILE:
        label = TimeLabel.START if product in _SCANS else TimeLabel.END
        at_start = tr("RADOLAN {product} is stamped at the start of its period.")
        at_end = tr("RADOLAN {product} is stamped at the end of its period.")
        source.info((at_start if label is TimeLabel.START else at_end).format(product=product))
    return labelled(stamp, length, label)


def is_radolan(source: Source) -> bool:
    return bool(MARK.match(source.head))


def read_radolan(source: Source) -> list[Scan]:
    header = Header.parse(source.head)
    product = header.product
    if product in _NOT_RAIN or header.station != "10000":
        raise NotRadar(
            tr("DWD's {product} is not a composite of rain or reflectivity.").format(
                product=product
            )
        )
    if int(header.find("VV", default="0")):
        source.forecasts += 1
        return []
    name = f"RADOLAN {product}"
    quantity = _quantity(source, product, name)
    rows, cols = map(int, header.find("GP", r"\d+x *\d+").split("x"))
    grid = radolan_grid(rows, cols, wgs84=int(header.find("VS", default="0")) >= 5)
    width, spare = divmod(header.size - header.data_start, rows * cols)
    if width not in (1, 2) or spare > 1:
        raise ValueError(tr("its length does not fit its grid"))
    exponent = int(header.find("PR", r"E[+-]\d\d")[1:])
    if not -3 <= exponent <= 1:
        raise ValueError(tr("its precision is impossible"))
    period = Period.at(header.time)
    if quantity is Quantity.DEPTH:
        period = depth_period(source, product, header.time, _length(header))

    def fetch(down: slice, across: slice) -> Array:
        content = header.content(source)
        if len(content) < header.data_start + rows * cols * width:
            raise EOFError(tr("the file ends too early"))
        raw = np.frombuffer(content, f"<u{width}", rows * cols, header.data_start)
        return _meanings(quantity, width, exponent).take(raw.reshape(rows, cols)[down, across])

    return [Scan(name, grid, quantity, period, partial(Placement(grid, True).read, fetch))]


def _quantity(source: Source, product: str, name: str) -> Quantity:
    if product in _ECHOES:
        return Quantity.REFLECTIVITY
    if product in _SCANS | _SUMS | _WEEKS:
        return Quantity.DEPTH
    if source.settings.quantity.value is None:
        raise Question(
            tr("Its RADOLAN product is not known. Set QUANTITY."), name, ask_for_quantity()
        )
    return source.settings.quantity.value


def _length(header: Header) -> timedelta:
    """INT is in minutes; in days if U is 1; and in tens of minutes for the sums of weeks."""
    count = int(header.find("INT"))
    if not count:
        raise ValueError(tr("its period is empty"))
    if header.find(r"INT *\d+U", r"\d", "0") == "1":
        return timedelta(days=count)
    return timedelta(minutes=count * (10 if header.product in _WEEKS and count < 10080 else 1))


@lru_cache(maxsize=8)
def _meanings(quantity: Quantity, width: int, exponent: int) -> Array:
    """The value of every stored number. Bit 13 (filled in from gauges) leaves a value usable."""
    stored = np.arange(256**width)
    values = (stored & _VALUE) * 10.0**exponent
    if quantity is Quantity.REFLECTIVITY:
        values = values / 2 - 32.5
    flagged = (
        np.isin(stored, _BYTE_FLAGS) if width == 1 else stored & (_NO_DATA | _NEGATIVE | _CLUTTER)
    )
    return np.where(flagged, np.nan, values).astype(np.float32)
