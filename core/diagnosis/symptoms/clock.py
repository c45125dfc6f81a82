"""A clock offset, found by sliding the gauges' series along the radar's."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...support.arrays import Array
from ...support.findings import UNTOLD, Finding, doubt, fault, note
from ...support.text import listing, tr
from ..agreement import correlation, roots, unexplained, z_score
from ..comparison import HOUR_S, Comparison

_ZONES_S = np.arange(-28, 29) * HOUR_S // 2
_FALL_S = 600
"""Rain takes minutes to fall, so a lag of up to this is none."""
_LONG_WINDOW_S = 6 * HOUR_S
_MOST_PAIRS, _LEAST_WINDOWS = 8000, 24
_ODD_LAG_PENALTY = 1.3
"""Most offsets are whole hours, and any other has to fit this much better."""
_LEAST_CORRELATION = 0.5
_NETWORK_LEFT, _STATION_LEFT = 0.75, 0.5
"""The share of the unexplained variance that an offset may leave."""
_LEAST_Z = 3.0
_LEAST_WET = 8
_FAULT_SHARE, _DOUBT_SHARE = 0.25, 0.05


class Clocks:
    """How far the stamps are ahead of the radar's: `network_s` for most, `offsets_s` for each."""

    def __init__(self, pairs: Comparison) -> None:
        self._pairs, self._lags = pairs, _lags_s(pairs)
        gauge, radar = pairs.at_lags(self._lags, _informative_windows(pairs))
        wet = ((gauge > 0) & (radar >= pairs.wet_mm)).sum(axis=1)
        gauge, radar = roots(gauge), roots(radar)
        self._each, self._all = correlation(gauge, radar, 1), correlation(gauge, radar)
        fall = np.flatnonzero(np.isin(self._lags, [0, _FALL_S]))
        usual, every = fall[self._all[fall].argmax()], wet.sum(axis=1, keepdims=True)
        [shared] = self._best(self._all[:, None], every, pairs.independence, usual, _NETWORK_LEFT)
        own = self._best(self._each, wet, 1, shared, _STATION_LEFT)
        self._shared, self._own = (np.where(np.isin(at, fall), 0, at) for at in (shared, own))
        self.network_s, self.offsets_s = int(self._lags[self._shared]), self._lags[self._own]

    def _best(
        self, correlations: Array, wet: Array, weight: float, usual: int, left: float
    ) -> Array:
        """Each column's best lag, if that is clearly better than the `usual` one."""
        left_over = unexplained(correlations)
        left_over[~np.isin(np.abs(self._lags) % HOUR_S, [0, self._pairs.step_s])] *= (
            _ODD_LAG_PENALTY
        )
        # A correlation of few pairs may be luck, so it counts for less against one of more.
        before = correlations[usual] * np.minimum(wet[usual] / np.maximum(wet, 1), 1)
        clear = (
            (wet >= np.maximum(_LEAST_WET, wet.max(axis=0) / 3))
            & (correlations >= _LEAST_CORRELATION)
            & (left_over < left * left_over[usual])
            & (z_score(correlations, before, weight * wet) >= _LEAST_Z)
        )
        return np.where(clear.any(axis=0), np.where(clear, left_over, 2).argmin(axis=0), usual)

    def findings(self) -> Iterator[Finding]:
        if self.network_s:
            yield self._of_network()
        else:
            yield from self._suspicion()
        odd = self._own != self._shared
        if (odd := odd & (self._own != 0)).any():
            yield self._of_stations(odd)

    def _suspicion(self) -> Iterator[Finding]:
        """An offset of an hour or more that fits much better, on too little rain for a proof."""
        best = np.where(np.abs(self._lags) >= HOUR_S, self._all, 0).argmax()
        now, then = self._all[0], self._all[best]
        if self._pairs.rainy.any() and unexplained(then) < _STATION_LEFT * unexplained(now):
            message = tr(
                "With a clock offset of {minutes:+d} minutes the correlation would rise from "
                "{now:.2f} to {then:.2f}, but there is too little rain to tell whether that is so."
            )
            yield note(UNTOLD, message).filled(minutes=self._lags[best] // 60, now=now, then=then)

    def _of_network(self) -> Finding:
        pairs, minutes = self._pairs, self.network_s // 60
        late = self._own == self._shared
        message = tr(
            "Clock offset of {minutes:+d} minutes ({hours:+g} h) at {count} of {total} gauges: "
            "their times are that far ahead of the radar's."
        ).format(minutes=minutes, hours=round(minutes / 60, 2), count=late.sum(), total=len(late))
        evidence = (
            tr("With the offset removed, the correlation rises from {now:.2f} to {then:.2f}.")
            if pairs.both.any()
            else tr(
                "As it is, no reading fits a period. Without it, the correlation is {then:.2f}."
            )
        ).format(now=self._all[0], then=self._all[self._shared])
        remedy, settings = _remedy(pairs, self.network_s)
        return fault("clock_offset", f"{message} {evidence}", remedy, **settings)

    def _of_stations(self, odd: Array) -> Finding:
        at = np.flatnonzero(odd)
        named = zip(self._pairs.names(at), (self.offsets_s[at] // 60).tolist())
        message = tr(
            "Clock offsets of their own at {count} of {total} gauges, in minutes ahead of the "
            "radar: {names}. Without them, their correlation rises from {now:.2f} to {then:.2f}."
        ).format(
            count=len(at),
            total=len(odd),
            names=listing(f"{name} ({minutes:+d})" for name, minutes in named),
            now=self._each[0, at].mean(),
            then=self._each[self._own[at], at].mean(),
        )
        remedy = tr("Check their time zone, or run 'Check gauges' with CORRECT_CLOCK.")
        if odd.mean() < _DOUBT_SHARE:
            return note("station_clock_offsets", message, remedy)
        found = (fault if odd.mean() >= _FAULT_SHARE else doubt)(
            "station_clock_offsets", message, remedy
        )
        return found.about(self._pairs.names(at))


def _remedy(pairs: Comparison, ahead_s: int) -> tuple[str, dict[str, object]]:
    gauges = pairs.record.gauges
    shift = gauges.shift_minutes - ahead_s // 60
    hours, minutes = divmod(round(abs(shift)), 60)
    zone = f"UTC{'+' if shift < 0 else '-'}{hours}" + (f":{minutes:02d}" if minutes else "")
    lines = [tr("Either side may be the wrong one.")]
    if abs(ahead_s) in (pairs.step_s, pairs.window_s):
        lines.append(
            tr(
                "That is one step, so one side's times may mark the start where they are read as "
                "the end, or the reverse (GAUGES_TIME_LABEL, TIME_LABEL)."
            )
        )
    assumed = any(finding.code == "gauge_zone_assumed" for finding in gauges.findings)
    zoned = assumed and ahead_s in _ZONES_S and not gauges.shift_minutes
    if zoned:
        lines.append(tr("The gauges may be in local time, {zone}.").format(zone=zone))
    elif ahead_s in _ZONES_S:
        lines.append(tr("One side may be in local time, or be read in the wrong time zone."))
    if pairs.window_s > _LONG_WINDOW_S and pairs.own_windows and not pairs.both.any():
        lines.append(tr("If their days truly end at another hour, they need radar in finer steps."))
        return " ".join(lines), {}
    mend = tr("If the radar's times are right, set {option} to {value}.")
    option = "GAUGES_TIME_ZONE" if zoned else "GAUGES_SHIFT_MINUTES"
    lines.append(mend.format(option=option, value=zone if zoned else f"{shift:g}"))
    return " ".join(lines), {option: zone if zoned else shift}


def _lags_s(pairs: Comparison) -> Array:
    """0 first, then time zones, and one step either way for stamps at the wrong end."""
    zones = _ZONES_S[::2] if pairs.window_s > _LONG_WINDOW_S else _ZONES_S
    steps = [step for step in (pairs.step_s, pairs.window_s) if step > _FALL_S]
    lags = np.unique([*zones, _FALL_S, *steps, *np.negative(steps)])
    return lags[np.argsort(np.abs(lags), kind="stable")]


def _informative_windows(pairs: Comparison) -> Array:
    """The wettest, and those beside them, which show when the rain began and ended."""
    wettest = pairs.wettest(max(_MOST_PAIRS // len(pairs.stations), _LEAST_WINDOWS) // 2)
    return np.unique(np.clip(wettest[:, None] + [-1, 0, 1], 0, len(pairs.starts) - 1))
