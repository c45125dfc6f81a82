"""What series and grids share: the file, and how DSS spells names, times and missing values."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np

from ....model.periods import from_seconds
from ....support.arrays import Array
from ....support.extras import import_extra
from ....support.text import tr
from ..plain_names import plain_path, spelled_in

MISSING = float(np.finfo("float32").min)
VERSION_PART = "AREALRAIN"
_LONGEST_PART = 60
"""DSS-6 takes 64 letters, and equal names get a number."""
_ERRORS_ONLY = 1
_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"


class DssTime(datetime):
    """Its months are English in every locale. hecdss asks `strftime` for them."""

    @classmethod
    def at(cls, seconds: int) -> DssTime:
        return cls(*from_seconds(seconds).timetuple()[:6])

    def strftime(self, format: str) -> str:
        return super().strftime(format.replace("%b", _MONTHS[3 * self.month - 3 : 3 * self.month]))

    def part(self, ending: bool) -> str:
        """In a grid's path, a period that ends at midnight ends at 2400 on the day before."""
        if ending and (self.hour, self.minute) == (0, 0):
            return (self - timedelta(days=1)).strftime("%d%b%Y:2400").upper()
        return self.strftime("%d%b%Y:%H%M").upper()


def path_part(name: str) -> str:
    """hecdss would drop letters beyond ASCII. A slash ends a part, and a star matches any."""
    return re.sub(r"[/*]", "_", spelled_in("ascii", name))[:_LONGEST_PART].strip()


def zone_id(offset_s: int) -> str:
    """As Java and Python both know it; these have the opposite sign, and whole hours only."""
    hours, rest = divmod(offset_s, 3600)
    return "" if rest else f"Etc/GMT{-hours:+}" if hours else "UTC"


def coded(values: Array) -> Array:
    return np.where(np.isnan(values), MISSING, values)


@contextmanager
def new_file(path: Path) -> Iterator[Callable[[Any], None]]:
    """Gives the way to store a record."""
    hecdss = import_extra("hecdss")

    def put(record: Any) -> None:
        if status := file.put(record):
            message = tr("hecdss could not store {record} (error {status})")
            raise OSError(message.format(record=record.id, status=status))

    hecdss.HecDss.set_global_debug_level(_ERRORS_ONLY)
    with plain_path(path, ".dss") as draft:
        try:
            file = hecdss.HecDss(draft)
        except Exception as error:  # hecdss raises no narrower kind
            raise OSError(error) from error
        with closing(file):
            yield put
