"""RADOLAN as ESRI ASCII grids, which state neither CRS, unit nor time."""

from __future__ import annotations

import io
import re
from datetime import timedelta
from functools import partial

import numpy as np

from .....model.grid import Grid
from .....model.quantities import Quantity
from .....support.arrays import Array
from .....support.errors import Ask
from .....support.text import tr
from ...decoding.coding import Coding
from ...decoding.file_name_times import period_in_name
from ...decoding.grid_placement import Placement
from ...questions import Question
from ...scan import Scan, Source
from .radolan import GRIDS, depth_period, radolan_grid

_HEADER = re.compile(
    rb"ncols\s+(\d{1,5})\s+nrows\s+(\d{1,5})\s+xllcorner\s+(-?\d+\.?\d*)\s+yllcorner\s+(-?\d+\.?\d*)\s+"
    rb"cellsize\s+1000(?:\.0*)?\s+nodata_value\s+(-?\d+\.?\d*)\s+",
    re.IGNORECASE,
)
_MINUTES = {"RW": 60, "SF": 1440, "YW": 5, "RY": 5}
_MOST_CELL_BYTES = 25
_IN_TENTHS = ("RW", "SF")


def ascii_grid(source: Source) -> Grid | None:
    """The RADOLAN grid that a header describes, if it describes one."""
    match = _HEADER.match(source.head)
    if not match or (int(match[2]), int(match[1])) not in GRIDS:
        return None
    grid = radolan_grid(int(match[2]), int(match[1]))
    corner = np.array(grid.position(grid.rows, 0))
    return grid if np.abs(corner - [float(match[3]), float(match[4])]).max() < 10 else None


def read_radolan_ascii(source: Source) -> list[Scan]:
    header, grid, settings = _HEADER.match(source.head), ascii_grid(source), source.settings
    if not (header and grid):
        raise ValueError(tr("its header does not end"))
    named = re.search(rf"(?<![A-Z])({'|'.join(_MINUTES)})(?![A-Z])", source.file_name.upper())
    product = named[1] if named else ""
    name = f"RADOLAN ASCII {product}".strip()
    tenths = settings.value_gain is None
    if tenths and (product not in _IN_TENTHS or b"." in source.head[header.end() :]):
        raise Question(
            tr("It states no unit. Set VALUE_GAIN to 0.1 for tenths of mm, or to 1 for mm."),
            name,
            [Ask("VALUE_GAIN", choices=(0.1, 1.0))],
        )
    if tenths:
        source.info(tr("RADOLAN ASCII is read as tenths of mm. Set VALUE_GAIN if it is not."))
    coding = Coding(Quantity.DEPTH, 0.1, missing=(float(header[5]),)).settled(source)
    period = None if settings.first_time else period_in_name(source)
    if period and period.instant and product:
        length = settings.step_length or timedelta(minutes=_MINUTES[product])
        period = depth_period(source, product, period.end, length)

    def fetch(rows: slice, cols: slice) -> Array:
        body = source.content(grid.rows * grid.cols * _MOST_CELL_BYTES)[header.end() :]
        if not body.strip() or (tenths and b"." in body):
            raise ValueError(tr("its values are not whole tenths of mm"))
        raw = np.loadtxt(io.BytesIO(body), np.float32, comments=None)
        if raw.size != grid.rows * grid.cols:
            raise EOFError(tr("it holds fewer values than its header says"))
        return coding.decode(raw.reshape(grid.shape)[rows, cols])

    return [Scan(name, grid, Quantity.DEPTH, period, partial(Placement(grid).read, fetch))]
