"""The scans of the last half hour that a forecast is made from."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..accumulation.outliers import replace_outliers
from ..accumulation.scans import Scans, ValidScan
from ..accumulation.settings import AccumulationSettings
from ..model.field import Stack
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.text import tr
from .working_grid import WorkingGrid

_AGES_S = 600, 1200, 1800
_OLDEST_S = 3600


class TooFewScans(InputError):
    """The last hour does not show how the rain moves."""


class RecentRain(NamedTuple):
    """Two to four scans in mm/h on the working grid, the newest first.

    `age_min` counts back from `issued`, which is in seconds since 1970. A depth stands for the
    middle of its step. `watched` marks the cells of the window that any of the scans knows.
    """

    issued: int
    age_min: Array
    rates: Array
    watched: Array


def recent_rain(stack: Stack, work: WorkingGrid, feedback: Feedback) -> RecentRain:
    """The last scan that has data, and those nearest to 10, 20 and 30 minutes before it."""
    scans = Scans(stack, feedback)
    middles = (scans.line.starts + scans.line.ends) / 2
    read: dict[int, ValidScan | None] = {}

    def first_valid(steps: Iterable[int]) -> ValidScan | None:
        for step in steps:
            if step not in read:
                read[step] = next(scans.read([step]), None)
            if read[step] is not None:
                return read[step]
        return None

    if last := first_valid(reversed(range(len(stack)))):
        earlier = np.flatnonzero((middles < last.middle) & (middles >= last.middle - _OLDEST_S))
        for age_s in _AGES_S:
            first_valid(earlier[np.argsort(abs(last.middle - age_s - middles[earlier]))].tolist())
    scans.report()
    chosen = sorted(filter(None, read.values()), key=lambda scan: -scan.middle)
    if len(chosen) < 2:
        raise TooFewScans(
            tr(
                "A forecast needs two scans with data that are at most an hour apart, to see how "
                "the rain moves. The scans end with {last}."
            ).format(last=stack.periods[-1])
        )
    most_mm_h = AccumulationSettings().outlier_mm
    rates = [
        replace_outliers(scan.values[work.box] * np.float32(scan.to_mm_h), most_mm_h)[0]
        for scan in chosen
    ]
    return RecentRain(
        chosen[0].end,
        np.array([(chosen[0].end - scan.middle) / 60 for scan in chosen]),
        np.array([work.coarse(one) for one in rates], "float32"),
        np.isfinite(rates).any(axis=0),
    )
