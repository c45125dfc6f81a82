"""The unit of a download, which is picked in NOAA's order form and not stated in the file."""

from __future__ import annotations

import re

import numpy as np

from ...settings import Unit
from ...sheet import Column


def _decimals(rain: Column) -> int:
    found = (re.match(r"\d*[.,](\d+)", text) for text in rain.texts())
    return max((len(one[1]) for one in found if one), default=0)


def unit_by_digits(rain: Column) -> Unit:
    """Inches have two decimals and mm one. The archives' own tenths of mm have none."""
    return (Unit.TENTH_MM, Unit.MM, Unit.INCH)[min(_decimals(rain), 2)]


def hourly_unit(rain: Column) -> Unit:
    """Here mm have two decimals too, but are whole hundredths of an inch."""
    if not _decimals(rain):
        return Unit.HUNDREDTH_INCH
    values = np.array([float(text) for text in rain.texts() if re.fullmatch(r"\d+\.?\d*", text)])
    tips = values[values > 0] / 0.254
    is_metric = len(tips) and (np.abs(tips - tips.round()) < 0.021).all()
    return Unit.MM if is_metric else Unit.INCH
