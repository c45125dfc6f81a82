"""Reflectivity to rain rate by a power law."""

from __future__ import annotations

import math

import numpy as np

from ...model.field import Field, Stack
from ...model.quantities import NO_ECHO_DBZ, Quantity
from ...support.arrays import Array
from ...support.feedback import LOG, Feedback, Recorder
from ...support.findings import note
from ...support.text import tr
from ..decibels import NEPER
from ..settings import ZRSettings


def rain_rate(dbz: Array, settings: ZRSettings) -> Array:
    """Invert Z = a R^b below the hail cap; returns mm/h. No echo is exactly 0."""
    law = settings.law
    log_z = NEPER * np.minimum(dbz, settings.hail_cap_dbz)
    return np.exp((log_z - math.log(law.a)) / law.b) * (dbz > NO_ECHO_DBZ)


class ZRConversion:
    """Turns scans into rain rates, and says when the hail cap is first reached."""

    def __init__(self, feedback: Feedback = LOG) -> None:
        self._hail = Recorder(feedback, firsts=True)

    def __call__(self, scan: Field, settings: ZRSettings) -> Field:
        cap = settings.hail_cap_dbz
        capped = np.count_nonzero(scan.values > cap)
        if capped:
            self._hail.report(
                note(
                    "hail_capped",
                    tr(
                        "Reflectivity above {cap:g} dBZ is taken as hail and cut to that "
                        "(HAIL_CAP_DBZ), first in {count} cells at {time}."
                    ).format(cap=cap, count=capped, time=scan.period),
                )
            )
        rate = rain_rate(scan.values, settings)
        return scan.with_values(rate, Quantity.RATE, hail_cells=str(capped))


def to_rain_rate(stack: Stack, settings: ZRSettings, feedback: Feedback = LOG) -> Stack:
    """Convert a reflectivity stack, polar or gridded, by one law."""
    feedback.info(tr("Rain rate by {law}.").format(law=settings))
    convert = ZRConversion(feedback)
    return stack.map(lambda scan: convert(scan, settings), Quantity.RATE)
