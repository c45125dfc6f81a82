"""Choose the one series to read from a catalogue, and say what is left out."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from datetime import timedelta
from fnmatch import fnmatchcase
from string import digits

from ....model.periods import Period
from ....model.sweep import Sweep
from ....support.errors import Ask, InputError, NeedsSetting
from ....support.feedback import Feedback
from ....support.findings import Finding, Repeats
from ....support.text import listing, tr
from ..formats.unread import SIDE_FILE
from ..settings import RadarFileSettings
from .catalogue import Catalogue, Series, Skipped
from .pairing import holds_moments, paired

_NAMED_ONE_BY_ONE = 5


class NothingSelected(InputError):
    """SELECT leaves no scan."""


def choose(
    catalogue: Catalogue, settings: RadarFileSettings, name: str, feedback: Feedback
) -> Series:
    """`name` is what the user gave, for messages."""
    mains = [series for series in catalogue.series if not holds_moments(series)]
    found, questions = _labelled(mains or catalogue.series), catalogue.questions
    one_stack = len({e.member for s in found.values() for e in s.entries[:2]}) == 1 and all(
        series.ours for series in found.values()
    )
    if settings.select and (questions or (found and not one_stack)):
        found, questions = _selected(found, questions, settings.select)
    foreign = {label: series for label, series in found.items() if not series.ours}
    if len(found) > len(foreign) and (foreign or len(questions) > len(found)):
        feedback.note(
            "radar_own_stacks_left_out",
            tr("Stacks that Areal Rain wrote lie among the scans, and are left out."),
        )
        found = foreign
    files = {entry.member for series in found.values() for entry in series.entries}
    if len(questions) > len(files):
        raise _ask(questions, name, list(found))
    if not found:
        raise InputError(_nothing(catalogue, name))
    found = _one_elevation(found, settings.elevation_deg, feedback)
    found = _one_length(found, feedback)
    if len(found) > 1:
        raise _mixed(name, {k: len(series.entries) for k, series in found.items()})
    _report(catalogue, questions, feedback)
    [series] = found.values()
    _pass_on(series, feedback)
    return paired(series, catalogue.series)


def _pass_on(series: Series, feedback: Feedback) -> None:
    """What the readers said; of a finding that names each file, the first and their number."""
    repeats = Repeats()
    for said in series.notes:
        if isinstance(said, Finding):
            repeats.add(said, "")
        else:
            feedback.info(said)
    for finding in repeats.summed(1, ""):
        more = tr("That makes {count} such files.").format(count=repeats.count(finding))
        many = replace(finding, message=f"{finding.message} {more}")
        feedback.report(many if repeats.count(finding) > 1 else finding)


def _labelled(every: list[Series]) -> dict[str, Series]:
    labelled: dict[str, Series] = {}
    seen: Counter[str] = Counter()
    for series in every:
        rows, cols = series.geometry.shape
        label = f"{series.product} {series.quantity.value} {rows}x{cols}"
        if isinstance(series.geometry, Sweep):
            label += f" {series.geometry.elevation_deg:.1f}deg"
        if series.length:
            label += f" {series.length / timedelta(hours=1):g}h"
        seen[label] += 1
        labelled[f"{label} #{seen[label]}"] = series
    return {
        label if seen[bare := label.rpartition(" ")[0]] > 1 else bare: series
        for label, series in labelled.items()
    }


def _selected(
    found: dict[str, Series], questions: list[Skipped], text: str
) -> tuple[dict[str, Series], list[Skipped]]:
    """Whole words of a product's label count first, then any part of a label or file name."""
    words = text.lower().split()

    def labels(label: str) -> bool:
        return set(words) <= set(label.lower().split())

    def names(name: str) -> bool:
        return all(fnmatchcase(name.lower(), f"*{word}*") for word in words)

    kept = {label: series for label, series in found.items() if labels(label)}
    asked = [one for one in questions if labels(one.product)]
    if not (kept or asked):
        asked = [one for one in questions if names(f"{one.product} {one.name}")]
        for label, series in found.items():
            if entries := [e for e in series.entries if names(f"{label} {e.member.name}")]:
                kept[label] = replace(series, entries=entries)
    if not (kept or asked):
        there = [*found, *dict.fromkeys(one.product or one.name for one in questions)]
        raise NothingSelected(
            tr("SELECT '{text}' matches no product and no file name. There is: {there}.").format(
                text=text, there=listing(there)
            )
        )
    return kept, asked


def _one_elevation(
    found: dict[str, Series], wanted: float | None, feedback: Feedback
) -> dict[str, Series]:
    """Where one radar's sweeps come in files of their own, keep the lowest or the nearest."""
    angles = {
        k: s.geometry.elevation_deg for k, s in found.items() if isinstance(s.geometry, Sweep)
    }
    if len(angles) < len(found) or len({series.product for series in found.values()}) > 1:
        return found
    best = min(angles.values(), key=lambda angle: angle if wanted is None else abs(angle - wanted))
    if wanted is not None and abs(best - wanted) > 0.25:
        feedback.doubt(
            "radar_elevation_absent",
            tr("There is no sweep at {wanted:g}°. The nearest is at {angle:.1f}°.").format(
                wanted=wanted, angle=best
            ),
        )
    if others := sorted({round(a, 1) for a in angles.values() if abs(a - best) > 0.05}):
        feedback.note(
            "radar_elevations_left_out",
            tr(
                "The sweeps at {angle:.1f}° are read. Files with sweeps at {others}° are left "
                "out, except where a DEM shows that the beam is blocked."
            ).format(others=listing(others), angle=best),
            tr("Set ELEVATION_DEG for another."),
        )
    return {label: found[label] for label, angle in angles.items() if abs(angle - best) <= 0.05}


def _one_length(found: dict[str, Series], feedback: Feedback) -> dict[str, Series]:
    """Of one product's sums of several lengths, keep the shortest if it spans them all."""
    lengths = {label: series.length for label, series in found.items() if series.length}
    if len(found) < 2 or len(set(lengths.values())) < len(found):
        return found
    shortest = min(lengths, key=lengths.__getitem__)
    kept, span = found[shortest], _span(found[shortest])
    for label, series in found.items():
        alike = series.product.rstrip(digits) == kept.product.rstrip(digits)
        outside = max(span.start - _span(series).start, _span(series).end - span.end)
        if not (alike and kept.geometry.matches(series.geometry) and outside < lengths[label]):
            return found
    message = tr("The shortest sums are read, and these are left out: {products}.")
    others = listing(label for label in found if label != shortest)
    remedy = tr("Set SELECT for one of those.")
    feedback.note("radar_longer_sums_left_out", message.format(products=others), remedy)
    return {shortest: kept}


def _span(series: Series) -> Period:
    return Period.spanning(entry.period for entry in series.entries if entry.period)


def _mixed(name: str, counts: dict[str, int]) -> NeedsSetting:
    message = tr(
        "{file} holds several radars, products or grids: {products}. Set SELECT to a word that "
        "tells one from the others, or to a part of its files' names."
    ).format(file=name, products=listing((f"'{k}' ({n})" for k, n in counts.items()), 20))
    return NeedsSetting(message, [Ask("SELECT", choices=tuple(counts))])


def _ask(questions: list[Skipped], name: str, readable: list[str]) -> NeedsSetting:
    reason = Counter(one.reason for one in questions).most_common(1)[0][0]
    first = next(one for one in questions if one.reason == reason)
    message = f"{first.name}: {reason}"
    products = Counter(one.product for one in questions if one.product)
    if len(products) > 1:
        mixed = _mixed(name, products)
        return NeedsSetting(f"{mixed} {message}", [*mixed.asks, *first.asks])
    if readable:
        other = tr("To read {products} instead, set SELECT.").format(products=listing(readable))
        message = f"{message} {other}"
    return NeedsSetting(message, first.asks)


def _nothing(catalogue: Catalogue, name: str) -> str:
    if catalogue.damaged:
        return catalogue.damaged[0].reason
    if catalogue.forecasts:
        return tr("{file} holds only forecasts, which are not observations.").format(file=name)
    message = tr("No radar scan was found in {file}.").format(file=name)
    looked = " ".join(f"{one.name}: {one.reason}" for one in catalogue.strays[:3])
    return f"{message} {looked}".strip()


def _report(catalogue: Catalogue, questions: list[Skipped], feedback: Feedback) -> None:
    reasons = [(one.name, one.reason) for one in catalogue.damaged]
    reasons += [(one.name, f"{one.name}: {one.reason}") for one in questions]
    for _, reason in reasons[:_NAMED_ONE_BY_ONE]:
        feedback.doubt("radar_file_skipped", tr("Skipped. {reason}").format(reason=reason))
    if rest := [name for name, _ in reasons[_NAMED_ONE_BY_ONE:]]:
        feedback.doubt(
            "radar_file_skipped",
            tr("Also skipped as unreadable: {files}.").format(files=listing(rest)),
        )
    if strays := [one.name for one in catalogue.strays if not SIDE_FILE.search(one.name)]:
        feedback.info(tr("Not radar scans, and left out: {files}.").format(files=listing(strays)))
    if catalogue.forecasts:
        feedback.info(
            tr("{count} forecast steps are left out, as they are not observations.").format(
                count=catalogue.forecasts
            )
        )
