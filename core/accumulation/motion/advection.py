"""Advection correction: rain is interpolated along its motion, not in place."""

from __future__ import annotations

import numpy as np

from ...model.grid import Grid
from ...support.arrays import Array
from ...support.feedback import Feedback
from ...support.text import tr
from ..outliers import replace_outliers
from ..scans import ValidScan
from ..segments import mean_rate
from ..settings import AccumulationSettings
from .estimate import Tracker
from .transport import Advected, mean_along


class Advection:
    """The corrected forms of a scan pair's mean rate and of a short step's depth."""

    def __init__(self, grid: Grid, settings: AccumulationSettings) -> None:
        self._tracker, self._outlier_mm_h = Tracker(grid, settings), settings.outlier_mm
        self._moved = self._unmoved = 0

    def mean_rate(self, first: ValidScan, second: ValidScan) -> Array:
        """The mean of (1 - t) first(x - t v) + t second(x + (1 - t) v) in the time between them.

        t runs from 0 to 1 between their middles.
        """
        if first.wet and second.wet:
            one, other = self._moving_rates(first), self._moving_rates(second)
            apart = second.middle - first.middle
            motion = self._tracker.motion(one, other, apart)
            if motion.found:
                self._moved += 1
                t, part = (first.end - first.middle) / apart, (second.start - first.end) / apart
                sources = (
                    Advected(one, -t / part, 1 - t, -part),
                    Advected(other, (1 - t) / part, t, part),
                )
                moved = mean_along(sources, motion.lattice, motion.shift * part)
                if one is first.rates and other is second.rates:
                    return moved
                return moved + ((first.rates - one) + (second.rates - other)) / 2
        self._unmoved += first.wet or second.wet
        return mean_rate(first, second)

    def spread(self, scan: ValidScan, neighbour: ValidScan | None) -> Array:
        """The mean over t from 0 to 1 of depth(x - (t - 1/2) v). Each step keeps its own rain."""
        if scan.wet and neighbour and neighbour.wet:
            own, apart = self._moving(scan), neighbour.middle - scan.middle
            rates = self._moving_rates(scan), self._moving_rates(neighbour)
            motion = self._tracker.motion(*rates, abs(apart))
            if motion.found:
                self._moved += 1
                shift = motion.shift * ((scan.end - scan.start) / apart)
                moved = mean_along([Advected(own, 0.5, 1, 0)], motion.lattice, shift)
                return moved if own is scan.values else moved + (scan.values - own)
        self._unmoved += scan.wet
        return scan.values

    def _moving(self, scan: ValidScan) -> Array:
        """A lone spike is clutter. It stays in place, where the outlier rule will find it."""
        most = self._outlier_mm_h / scan.to_mm_h
        return replace_outliers(scan.values, most)[0] if scan.peak > most else scan.values

    def _moving_rates(self, scan: ValidScan) -> Array:
        moving = self._moving(scan)
        return scan.rates if moving is scan.values else moving * np.float32(scan.to_mm_h)

    def report(self, feedback: Feedback) -> None:
        if self._unmoved:
            feedback.info(
                tr(
                    "Advection correction moved {moved} of {wet} steps with rain. The rest were "
                    "summed in place: their rain is too slight or too even to follow, or they "
                    "are too long or have no neighbour."
                ).format(moved=self._moved, wet=self._moved + self._unmoved)
            )
