"""What the log says about an adjustment: a line for each kind of fallback, however long the run."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from ..areal.coverage import Coverage
from ..gauges.checks.codes import explanation
from ..gauges.disaggregation.shares import LEAST_TIMED
from ..gauges.fitting_periods import Rhythm, fitting_rhythms
from ..gauges.settings import LONGEST_READING
from ..model.field import GAUGES_ONLY, MISSING, UNADJUSTED
from ..model.gauges import MIN_COVERAGE, Gauges
from ..model.periods import Period
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.findings import Repeats, note
from ..support.text import listing, tr
from . import unused_reasons as why
from .period_result import Adjusted


class AdjustmentLog:
    """A contradiction is a doubt if it bears on one of the `areas`, or if there are none."""

    def __init__(self, gauges: Gauges, areas: Coverage | None = None) -> None:
        self._gauges, self._areas = gauges, areas
        self._periods = 0
        self._contradictions: list[str] = []
        self._fallbacks = Repeats(letters=None)
        self._unused: dict[str, Array] = defaultdict(lambda: np.zeros(len(gauges.names), int))
        self._rhythms: dict[str, Counter[Rhythm]] = defaultdict(Counter)
        self._skipped = np.zeros(len(gauges.names), bool)
        self._shared = np.zeros(len(gauges.names), int)
        self._any_negative = bool((gauges.depth_mm < 0).any())

    def add(self, adjusted: Adjusted) -> None:
        period, reasons = adjusted.field.period, adjusted.reasons
        self._periods += 1
        outcome = {
            UNADJUSTED: tr("Unadjusted: the radar is kept."),
            MISSING: tr("Missing: no radar depth, and no estimate from the gauges."),
        }.get(adjusted.status, "")
        events = [f"{outcome} {adjusted.fit.note}".strip()]
        if adjusted.status != GAUGES_ONLY and adjusted.filled.any():
            events.append(tr("Where the radar is missing, cells are filled from the gauges."))
        for event in filter(None, events):
            self._fallbacks.add(note("adjustment_fallback", event), period)
        if adjusted.fit.disputed:
            self._add_contradiction(adjusted)
        if (shares := adjusted.case.gauges.shares) is not None:
            self._shared += shares.sharing & (reasons == "")
        given = set(reasons)
        for reason in given - {"", why.NOT_USED}:
            if reason != why.NO_RADAR or adjusted.case.has_radar:
                self._unused[reason] += reasons == reason
        if self._any_negative or given & {why.TOO_LONG, why.MISALIGNED}:
            self._add_readings(period, reasons)

    def _add_contradiction(self, adjusted: Adjusted) -> None:
        field, seen = adjusted.field, adjusted.case.gauges
        errors = self._areas and adjusted.areal(self._areas.mean_weights(field))
        if errors and not errors.contradicted.any():
            return
        own = np.flatnonzero(np.isin(seen.index, adjusted.fit.disputed))
        gauge_mm, radar_mm = seen.depth_mm[own], np.nan_to_num(adjusted.case.radar_at_gauges[own])
        worst = int(np.argmax(abs(gauge_mm - radar_mm)))
        self._contradictions.append(
            tr("{gauge} has {gauge_mm:.1f} mm and the radar {radar_mm:.1f} mm in {period}").format(
                gauge=seen.names[own[worst]],
                gauge_mm=gauge_mm[worst],
                radar_mm=radar_mm[worst],
                period=field.period,
            )
        )

    def _add_readings(self, period: Period, reasons: Array) -> None:
        near = self._gauges.during(period)
        negative = near.station[near.depth_mm < 0]
        self._skipped[negative[reasons[negative] == ""]] = True
        ill = near.keep(why.ill_fitting(near, period))
        for reason in (why.TOO_LONG, why.MISALIGNED) if len(ill.station) else ():
            these = ill.keep(reasons[ill.station] == reason)
            self._rhythms[reason].update(fitting_rhythms(these, period.length.total_seconds()))

    def report(self, feedback: Feedback) -> None:
        for finding in self._fallbacks.summed(self._periods, tr("periods")):
            feedback.report(finding)
        if self._contradictions:
            message = tr(
                "A gauge and the radar contradict each other, and nothing shows which has failed "
                "({count} times): {cases}. The range covers both."
            ).format(count=len(self._contradictions), cases=listing(self._contradictions, 3))
            remedy = tr("Look at those gauges and at the radar, and remove what is false.")
            feedback.doubt("sensors_contradict", message, remedy)
        for reason, counts in sorted(self._unused.items()):
            feedback.note(
                "gauges_not_used",
                tr(
                    "Not used ({reason}): {gauges} gauge(s), in up to {count} of {total} "
                    "periods: {names}. {advice}"
                )
                .format(
                    reason=reason,
                    gauges=np.count_nonzero(counts),
                    count=counts.max(),
                    total=self._periods,
                    names=self._names(counts),
                    advice=self._advice(reason),
                )
                .strip(),
            )
        if self._shared.any():
            feedback.note(
                "long_readings_shared",
                tr(
                    "Readings longer than the period were shared out among their periods, as "
                    "the radar and the other gauges time the rain: {gauges} gauge(s), in up "
                    "to {count} of {total} periods: {names}."
                ).format(
                    gauges=np.count_nonzero(self._shared),
                    count=self._shared.max(),
                    total=self._periods,
                    names=self._names(self._shared),
                ),
                tr("To leave them out, turn LONG_READINGS off."),
            )
        if self._skipped.any():
            feedback.note(
                "negative_readings_skipped",
                tr("Negative readings were taken as short gaps at: {names}.").format(
                    names=self._names(self._skipped)
                ),
            )

    def _names(self, marked: Array) -> str:
        return listing(self._gauges.names[i] for i in np.flatnonzero(marked))

    def _advice(self, reason: str) -> str:
        if self._rhythms.get(reason):
            [((length, offset), _)] = self._rhythms[reason].most_common(1)
            advice = tr(
                "Their readings do not fit into the radar's periods. Accumulating with "
                "PERIOD={period} and OFFSET={offset} (minutes, in UTC) would fit them."
            ).format(period=length, offset=offset)
            return f"{advice} {_when_shared()}" if reason == why.TOO_LONG else advice
        return {
            why.NO_READING: tr("They have no reading for that time."),
            why.INCOMPLETE: tr("They measured less than {share:.0%} of the period.").format(
                share=MIN_COVERAGE
            ),
            why.NEGATIVE: tr("A negative reading counts as missing."),
            why.UNSEEN: tr(
                "Their long reading holds far more rain than the radar and the other gauges show "
                "in that time. Check its date, and whether it is the sum of several days."
            ),
            why.NO_POSITION: tr("Their position is not valid. Check the layer's CRS."),
            why.OFF_GRID: tr("They are off the grid."),
            why.NO_RADAR: tr("The radar has no value at their place."),
            why.TOO_LITTLE_RAIN: tr("They saw too little rain for a factor (MIN_DEPTH_MM)."),
            why.IMPLAUSIBLE_FACTOR: tr("They differ from the radar by more than MAX_FACTOR."),
            why.LOW_CORRELATION: tr("Their daily sums do not follow the radar (MIN_CORRELATION)."),
            why.TOO_FEW_PAIRS: tr("They saw rain in too few windows (MIN_PAIRS)."),
            why.TOO_COARSE: tr(
                "The period holds too few scans or readings for a regression. "
                "Choose a longer PERIOD or a shorter WINDOW_MINUTES."
            ),
        }.get(reason) or explanation(reason)


def _when_shared() -> str:
    return tr(
        "With LONG_READINGS, a reading of up to {hours:g} hours is shared out if the run covers "
        "{share:.0%} of it, and the gauge has readings for the whole period."
    ).format(hours=LONGEST_READING.total_seconds() / 3600, share=LEAST_TIMED)
