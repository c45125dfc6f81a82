"""All the tests on one stretch of time, in an order in which a cause hides its own effects."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..gauges.long_readings import LEAST_PERIODS
from ..model.periods import FIRST_MONDAY, Period, from_seconds, to_seconds
from ..support.findings import AGREEMENT, UNTOLD, Finding, Severity, doubt, note
from ..support.text import tr
from ..support.verdict import Verdict
from .agreement import correlation, roots, z_score
from .comparison import HOUR_S, Comparison, comparisons
from .radar_record import RadarRecord
from .stretches import Stretch
from .symptoms.clock import Clocks
from .symptoms.counters import running_totals
from .symptoms.gaps import selective_gaps
from .symptoms.placement import PatternMatch
from .symptoms.scale import LEAST_RAINY, mixed_scales, network_factor, passing_scale, wrong_scale

_LEAST_CORRELATION = 0.3
_MANY_RAINY, _MANY_WINDOWS = 30, 6
_SMALL_SHARE = 0.05


def examine(record: RadarRecord, radar_step_s: float) -> list[Stretch]:
    """One stretch, or several if a unit is wrong for only a part of the time."""
    if not record.ends:
        return []
    groups = comparisons(record)
    main = max(groups, key=lambda one: one.both.sum(), default=None)
    if main is not None and (edges := passing_scale(main)):
        times = record.starts[0], *edges, record.ends[-1]
        before, odd, after = (record.during(*pair) for pair in zip(times, times[1:]))
        found = examine(odd, radar_step_s) if 0 < len(odd.ends) < len(record.ends) else []
        faults = [one for part in found for one in part.faults if one.code == "network_factor"]
        if any(not (record.coarse and one.blames_radar) for one in faults):
            return [*examine(before, radar_step_s), *found, *examine(after, radar_step_s)]
    span = Period(from_seconds(record.starts[0]), from_seconds(record.ends[-1]))
    return [Stretch(span, _of_groups(groups, radar_step_s))]


def _of_groups(groups: list[Comparison], radar_step_s: float) -> list[Finding]:
    """Never empty: where nothing is wrong, it says that they agree, or that it cannot tell."""
    found = []
    usable = any(pairs.both.any() for pairs in groups)
    for pairs in groups:
        own = list(_findings(pairs, radar_step_s))
        if not usable and pairs.own_windows and not any(f.code == "clock_offset" for f in own):
            own = _readings_off_period(pairs, radar_step_s) or own
        found += own if len(groups) == 1 else [_of_part(one, pairs) for one in own]
    if not found:
        message = tr("No gauge has a reading for the radar's time, so nothing could be compared.")
        found.append(note(UNTOLD, message))
    return found


def _findings(pairs: Comparison, radar_step_s: float) -> Iterator[Finding]:
    if counted := running_totals(pairs):
        yield counted
        return
    found: list[Finding | None] = []
    # Readings that merely end at another time than the periods are no sign of a wrong clock.
    if pairs.both.any() or not pairs.own_windows or radar_step_s >= pairs.window_s:
        clocks = Clocks(pairs)
        on_time = pairs.lagged(clocks.network_s).of(clocks.offsets_s == clocks.network_s)
        if not (clocks.network_s and _rather_misplaced(pairs, on_time)):
            found += clocks.findings()
            pairs = on_time
    if gaps := selective_gaps(pairs):
        found.append(gaps)
        if gaps.code == "readings_missing_in_rain":
            # The reader drops impossible depths, so a far too large unit leaves gaps in rain.
            found.append(wrong_scale(pairs, radar_step_s) if network_factor(pairs) > 1 else None)
            yield from filter(None, found)
            return
    mixed, odd = mixed_scales(pairs)
    pairs = pairs.of(~odd)
    placement = PatternMatch(pairs)
    misplaced, scale = placement.finding(), wrong_scale(pairs, radar_step_s)
    if misplaced and scale and scale.severity is not Severity.FAULT:
        scale = None
    found += [*Verdict(filter(None, [misplaced, mixed])).findings[:1], scale]
    yield from filter(None, found)
    if all(one is None or one.severity is Severity.NOTE for one in found):
        yield from _summary(pairs, placement)


def _rather_misplaced(pairs: Comparison, on_time: Comparison) -> bool:
    """Rain travels, so a gauge that is put too far downwind seems to be early."""
    relocation = PatternMatch(pairs).relocation if pairs.both.any() else None
    return relocation is not None and relocation.score > PatternMatch(on_time).nearby


def _summary(pairs: Comparison, placement: PatternMatch) -> Iterator[Finding]:
    score = float(correlation(roots(pairs.gauge), roots(pairs.radar)))
    facts = {
        "stations": pairs.both.any(axis=0).sum(),
        "windows": pairs.both.any(axis=1).sum(),
        "rainy": pairs.rainy.sum(),
        "least": pairs.rain_mm,
        "score": score,
    }
    extent = tr(
        "Gauges: {stations}. Periods: {windows}. Totals of {least:.1f} mm or more: {rainy}."
    ).format(**facts)
    related = score >= _LEAST_CORRELATION and z_score(score, 0, pairs.both.sum()) >= 2
    if facts["rainy"] >= LEAST_RAINY and related:
        message = tr(
            "A typical gauge reads {factor:.2f} times the radar. The two correlate by {score:.2f}."
        ).format(factor=network_factor(pairs), score=score)
        yield note(AGREEMENT, f"{message} {extent}")
        if placement.agrees:
            return
        message = tr(
            "The gauges are too few, or the rain is too even, to tell whether their positions "
            "are right."
        )
        yield note(UNTOLD, message)
    elif facts["rainy"] >= _MANY_RAINY and pairs.rainy.any(axis=1).sum() >= _MANY_WINDOWS:
        message = tr(
            "Radar and gauges do not agree on when it rains: they correlate by {score:.2f}."
        )
        remedy = tr("Check the dates of both, the order of day and month, and the positions.")
        yield doubt("no_agreement_in_time", f"{message.format(score=score)} {extent}", remedy)
    else:
        message = tr(
            "There is too little rain, or there are too few gauges, to tell whether radar and "
            "gauges were read right."
        )
        remedy = tr("To check units, clocks and positions, run 'Inspect data' on a rainy day.")
        yield note(UNTOLD, f"{message} {extent}", remedy)


def _readings_off_period(pairs: Comparison, radar_step_s: float) -> list[Finding]:
    """Readings that make no pair, and are too short to be shared out over several periods."""
    if pairs.step_s > LEAST_PERIODS * (pairs.record.ends[0] - pairs.record.starts[0]):
        return []
    period = pairs.step_s // 60
    offset = int(pairs.ends[0] - to_seconds(FIRST_MONDAY)) % pairs.step_s // 60
    message = tr(
        "The readings of {count} gauges last {period} minutes and end {offset} minutes after "
        "midnight UTC. They do not fit the radar's periods, so nothing could be compared."
    ).format(count=len(pairs.stations), period=period, offset=offset)
    if radar_step_s >= pairs.step_s:
        remedy = tr("Check the time zone of both, and the hour at which a day ends.")
        return [doubt("readings_fit_no_period", message, remedy)]
    remedy = tr("Set PERIOD to {period} and OFFSET to {offset}.").format(
        period=period, offset=offset
    )
    return [doubt("readings_fit_no_period", message, remedy, PERIOD=period, OFFSET=offset)]


def _of_part(finding: Finding, pairs: Comparison) -> Finding:
    """A setting applies to all gauges, so it would not mend a part of them."""
    which = tr("Of the {count} gauges with readings of {hours:.3g} h:").format(
        count=len(pairs.stations), hours=pairs.step_s / HOUR_S
    )
    share = len(pairs.stations) / len(pairs.record.gauges.names)
    severity = Severity.NOTE if share < _SMALL_SHARE else finding.severity
    settings = finding.settings if share > 1 - _SMALL_SHARE else {}
    stations = finding.stations
    if severity is Severity.FAULT and not stations and share <= 1 - _SMALL_SHARE:
        stations = pairs.names(pairs.stations >= 0)
    message = f"{which} {finding.message}"
    return replace(
        finding, severity=severity, message=message, settings=settings, stations=stations
    )
