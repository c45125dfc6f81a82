"""The return period of a depth, by a design table that is fitted to the places it fell on."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..model.design_rain import DesignRain, MaximaSeries, in_series
from ..support.arrays import Array
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.text import listing, tr
from .durations import clock_factor, duration_label
from .settings import RaritySettings

UNDER, OVER, AT_LEAST = "under", "over", "at least"
_LEAST_COVERED = 0.5
_MOST_KEPT = 1_000_000
"""Of targets times durations."""
_ROUNDING_MM = 0.05
"""Tables give tenths of a millimetre, so a depth this near to their edge is on it."""


def areal_reduction(area_km2: Array, hours: float) -> Array:
    """Koutsoyiannis and Xanthopoulos's (1999) fit to the table of the UK Flood Studies Report."""
    area = np.maximum(area_km2, 1e-6)
    return np.maximum(1 - 0.048 * area ** (0.36 - 0.01 * np.log(area)) / hours**0.35, 0.25)


class Rarity(NamedTuple):
    """`years` is the return period, or with a `bound`, what it is under, over or at least.

    `rank` orders depths by their rarity, also beyond the table. Both are NaN where there is none.
    """

    years: Array
    bound: Array
    rank: Array

    @property
    def exact_years(self) -> Array:
        return np.where(self.bound == "", self.years, np.nan)

    @property
    def least_years(self) -> Array:
        return np.where(self.bound == UNDER, 0, self.years)


def rarest(rarities: Sequence[Rarity]) -> tuple[Array, Rarity]:
    """Entry by entry, which of several is the rarest (the first of equals), and how rare it is."""
    years, bound, rank = map(np.array, zip(*rarities))
    which = np.nan_to_num(rank, nan=-1).argmax(axis=0)
    at = which, np.arange(len(which))
    return which, Rarity(years[at], bound[at], rank[at])


class DesignCurves:
    """A design table at some targets, which are catchments or cells.

    `shares` has a row for each, with the share of its area that each place of the table covers.
    """

    def __init__(
        self,
        design: DesignRain,
        shares: sparse.csr_matrix,
        settings: RaritySettings,
        area_km2: Array | None = None,
    ) -> None:
        self.design, self.settings = design, settings
        self._shares, self._area_km2 = shares, area_km2
        self.series = design.series if settings.series is MaximaSeries.UNSTATED else settings.series
        if design.series is MaximaSeries.UNSTATED and self.series is not design.series:
            raise InputError(
                tr(
                    "{file} does not say whether it is of an annual or a partial series, so SERIES "
                    "cannot convert it. Write 'annual' or 'partial' in its first cell."
                ).format(file=design.source)
            )
        self._years = in_series(design.years, design.series, self.series)
        self.depths = lru_cache(maxsize=_MOST_KEPT // shares.shape[0])(self._depths)

    def _depths(self, duration_s: int, step_s: int) -> tuple[Array, Array]:
        """Return periods, and each target's depths for them, to set against totals of that step."""
        design, hours = self.design, duration_s / 3600
        table_h = np.round(design.duration_h * 3600) / 3600
        at = np.interp(np.log(hours), np.log(table_h), range(len(table_h)), np.nan, np.nan)
        if np.isnan(at):
            return np.empty(0), np.empty((self._shares.shape[0], 0))
        low, high = design.depth_mm[:, int(np.floor(at))], design.depth_mm[:, int(np.ceil(at))]
        depth = low * (high / low) ** (at % 1)
        columns = np.isfinite(depth).any(axis=0) & np.isfinite(self._years)
        known = np.isfinite(depth[:, columns]).all(axis=1)
        covered = self._shares @ known
        depth = self._shares @ np.where(known[:, None], depth[:, columns], 0)
        depth /= np.where(covered >= _LEAST_COVERED, covered, np.nan)[:, None]
        if self._reduces and self._area_km2 is not None:
            depth *= areal_reduction(self._area_km2, hours)[:, None]
        if self.settings.clock_correction:
            own = clock_factor(duration_s, design.period_h * 3600)
            depth *= own / clock_factor(duration_s, step_s)
        return self._years[columns], depth

    @property
    def _reduces(self) -> bool:
        return self.settings.areal_reduction and not self.design.names

    def rarity(
        self, targets: int | slice, known_mm: Array, lacking: Array, duration_s: int, step_s: int
    ) -> Rarity:
        """Of many depths at one target, or of one at each. Where time is `lacking`, more fell."""
        years, curves = self.depths(duration_s, step_s)
        if len(years) < 2:
            years, curves = np.array([1.0, 2.0]), np.full((len(curves), 2), np.nan)
        curves = np.broadcast_to(curves[targets], (len(known_mm), len(years)))
        least, most = curves[:, 0], curves[:, -1]
        depth = np.clip(known_mm, least, most)
        upper = np.clip((curves < depth[:, None]).sum(axis=1), 1, len(years) - 1)
        low, high = (curves[np.arange(len(depth)), at] for at in (upper - 1, upper))
        share = np.log(depth / low) / np.maximum(np.log(high / low), 1e-12)
        found = np.round(years[upper - 1] * (years[upper] / years[upper - 1]) ** share, 6)
        under, over = known_mm < least - _ROUNDING_MM, known_mm > most + _ROUNDING_MM
        found[under & lacking | np.isnan(depth)] = np.nan
        bound = np.select([over, under, lacking], [OVER, UNDER, AT_LEAST], "")
        return Rarity(found, bound, found * known_mm / depth)

    def report(self, durations_s: Sequence[int], step_s: int, feedback: Feedback) -> None:
        """Say what was set against what."""
        message = " ".join(self._basis(durations_s, step_s))
        feedback.note("return_period_basis", message)

    def _basis(self, durations_s: Sequence[int], step_s: int) -> list[str]:
        design, table_s = self.design, np.round(self.design.duration_h * 3600)
        lines = [
            tr("Return periods are interpolated in logarithms in {source}.").format(
                source=design.source
            ),
            {
                MaximaSeries.ANNUAL: tr(
                    "They are of an annual series: the inverse of a year's chance."
                ),
                MaximaSeries.PARTIAL: tr(
                    "They are of a partial series: the mean time between storms."
                ),
                MaximaSeries.UNSTATED: tr(
                    "The table does not say if its series is annual or partial."
                ),
            }[self.series],
        ]
        if self.series is not design.series:
            lines.append(tr("They were converted from the other series by Langbein (1949)."))
        beyond = [d for d in durations_s if not table_s[0] <= d <= table_s[-1]]
        between = [d for d in durations_s if d not in table_s and d not in beyond]
        for text, durations in (
            (tr("Its depths are interpolated between its durations for {durations}."), between),
            (tr("It does not reach to {durations}, so there is no return period there."), beyond),
        ):
            if durations:
                lines.append(text.format(durations=listing(map(duration_label, durations), 12)))
        rated = [d for d in durations_s if d not in beyond]
        return [*lines, self._area_basis(), *self._clock_basis(rated, step_s)]

    def _area_basis(self) -> str:
        if self.design.names:
            return tr("The table is of the catchments' own means, and needs no areal reduction.")
        if self._reduces:
            return tr(
                "Its point depths are reduced to each area by the factor of Koutsoyiannis and "
                "Xanthopoulos (1999), which follows the UK Flood Studies Report."
            )
        return tr(
            "Its depths are for a point and the rain is a mean over an area, which is rarer than "
            "it seems here, the more so the larger the area (AREAL_REDUCTION allows for that)."
        )

    def _clock_basis(self, durations_s: Sequence[int], step_s: int) -> list[str]:
        shortest = min((d for d in durations_s if d >= step_s), default=0)
        own = clock_factor(shortest, self.design.period_h * 3600)
        excess = clock_factor(shortest, step_s) / own - 1
        if abs(excess) < 0.005:
            return []
        text = (
            tr(
                "The totals move in steps of {step}, and the table's depths are corrected for that "
                "by Weiss (1964): by {percent:.0f}% at {duration}."
            )
            if self.settings.clock_correction
            else tr(
                "The totals move in steps of {step}, unlike the table's maxima. On average that "
                "makes {percent:+.0f}% at {duration} (CLOCK_CORRECTION allows for that)."
            )
        )
        step, duration = duration_label(step_s), duration_label(shortest)
        return [text.format(step=step, duration=duration, percent=100 * excess)]
