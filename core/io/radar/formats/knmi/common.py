"""How KNMI spells times and calibrations."""

from __future__ import annotations

import re
from datetime import datetime

from .....support.text import tr
from ....shared.iso_time import MONTHS, moment

_NUMBER = r"[-+]?\d+\.?\d*(?:[eE][-+]?\d+)?"
_FORMULA = re.compile(rf"GEO=({_NUMBER})\*PV(?:\+?({_NUMBER}))?")


def knmi_time(text: str) -> datetime:
    """As in 26-AUG-2010;01:35:00.000, whatever the machine's language."""
    day, month, year, *clock = re.split(r"[-;: ]+", text.upper())
    return moment(year, MONTHS.index(month) + 1, day, *clock)


def gain_and_offset(formula: str) -> tuple[float, float]:
    if not (match := _FORMULA.fullmatch(formula.replace(" ", ""))):
        raise ValueError(tr("its calibration formula is not a straight line"))
    return float(match[1]), float(match[2] or 0)
