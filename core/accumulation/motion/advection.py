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
        self._rates: dict[ValidScan, Array] = {}

    def mean_rate(self, first: ValidScan, second: ValidScan) -> Array:
        """The mean over t from 0 to 1 of (1 - t) first(x - t v) + t second(x + (1 - t) v)."""
        if first.wet and second.wet:
            one, other = self._moving(first), self._moving(second)
            motion = self._tracker.motion(one, other, second.end - first.end)
            if motion.found:
                self._moved += 1
                sources = Advected(one, 0, 1, -1), Advected(other, 1, 0, 1)
                moved = mean_along(sources, motion.lattice, motion.shift)
                if one is first.values and other is second.values:
                    return moved
                return moved + ((first.values - one) + (second.values - other)) / 2
        self._unmoved += first.wet or second.wet
        return mean_rate(first, second)

    def spread(self, scan: ValidScan, neighbour: ValidScan | None) -> Array:
        """The mean over t from 0 to 1 of depth(x - (t - 1/2) v). Each step keeps its own rain."""
        if scan.wet and neighbour and neighbour.wet:
            own, apart = self._moving(scan), neighbour.middle - scan.middle
            self._rates = {one: self._moving_rates(one) for one in (scan, neighbour)}
            motion = self._tracker.motion(self._rates[scan], self._rates[neighbour], abs(apart))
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
        """The same array for the next pair, by which the tracker knows it."""
        known = self._rates.get(scan)
        return self._moving(scan) * np.float32(scan.to_mm_h) if known is None else known

    def report(self, feedback: Feedback) -> None:
        if self._unmoved:
            feedback.info(
                tr(
                    "Advection correction moved {moved} of {wet} steps with rain. The rest were "
                    "summed in place: their rain is too slight or too even to follow, or they "
                    "are too long or have no neighbour."
                ).format(moved=self._moved, wet=self._moved + self._unmoved)
            )
