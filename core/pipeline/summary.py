"""What a report needs of a run beside its catchment rain: plain arrays, which chunks can join."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array


class Summary(NamedTuple):
    """`total_mm` is the sum of `summed` periods, and NaN where any of them lacks a depth.

    `status` and `missing_minutes` have an entry a period. `station`, `reason` and `times` say in
    how many periods a station had a reason not to be used, which is "" if it was. `curves` has
    the rows of `Curves`. `withheld` has rows of the periods' ends and of the depths by the gauge,
    the radar, the gauges alone and the result, and `plan` says how they were withheld. `read` has
    each station's mm and the hours that it measured, with a last axis for the parts of the run.
    """

    total_mm: Array
    summed: Array
    status: Array
    missing_minutes: Array
    station: Array
    reason: Array
    times: Array
    curves: Array
    withheld: Array
    plan: Array
    read: Array


def joined(parts: Iterable[Summary]) -> Summary:
    """Of one or more consecutive parts of a run."""
    total_mm: Array = np.zeros((), "float32")
    columns = []
    for part in parts:
        total_mm = total_mm + part.total_mm
        columns.append(part[1:])
    return Summary(total_mm, *(np.concatenate(each, -1) for each in zip(*columns)))
