"""The report of a cross-validation. Its verdict and sections serve other reports too."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..model.periods import from_seconds
from ..support import earth
from ..support.text import tr
from ..support.verdict import Verdict
from ..validation.pairs import RADAR, Pairs
from ..validation.splits import Plan
from . import plots
from .gain import claimed
from .page import Page, number
from .wording import duration, millimetres, score_cells, score_header

_WET_MM = 0.1
_FEW_WET_PAIRS = 30

Labels = Mapping[str, str]
"""What to call each of the pairs' methods, and `RADAR`."""


def validation_report(
    pairs: Pairs, labels: Labels, plan: Plan, found: Verdict | None = None
) -> str:
    sentences = [*verdict(pairs, labels), evidence(pairs, plan)]
    page = Page(tr("Cross-validation"), claimed(sentences, found), found)
    own = pairs.own_length()
    ranking = own.ranking()
    best = next(name for name in ranking if name != RADAR)
    add_scores(page, pairs, labels)
    add_scatter(page, own, labels, ranking)
    add_intensities(page, own, labels)
    add_cumulative(page, own, labels)
    add_gauges(page, pairs, labels, best)
    return page.html()


def verdict(pairs: Pairs, labels: Labels) -> list[str]:
    """Which did best, by how much, and whether chance could explain it."""
    own = pairs.own_length()
    [minutes] = own.by_length()
    wet = int(np.sum(own.readings.depth_mm >= _WET_MM))
    if not wet:
        return [tr("No verdict: the judging gauges measured no rain.")]
    best, *rest = own.ranking()
    facts = {
        "method": labels[best],
        "length": duration(minutes),
        "rmse": millimetres(own.scores(best).rmse_mm),
        "radar": millimetres(own.scores(RADAR).rmse_mm),
        "gain": number(own.scores(best).rmse_reduction, ".0%"),
    }
    if best == RADAR:
        lead = tr("No adjustment beats the radar alone, whose RMSE is {radar} mm in {length}.")
    else:
        lead = tr(
            "Lowest error: {method}, with an RMSE of {rmse} mm in {length}. That is {gain} "
            "less than the {radar} mm of the radar alone."
        )
    sentences = [lead.format(**facts)]
    if best != RADAR:
        sentences.append(_chance(own, best, rest[0], labels))
    if wet < _FEW_WET_PAIRS:
        sentences.append(
            tr("Only {count} of the totals are wet, so take this as a hint.").format(count=wet)
        )
    return sentences


def _chance(pairs: Pairs, best: str, second: str, labels: Labels) -> str:
    low, high = pairs.reduction_range(best)
    if np.isnan(low):
        return tr("There are too few gauges and periods to tell this from chance.")
    text = tr("Allowing for chance, the reduction is {low} to {high} (90% interval).").format(
        low=number(low, ".0%"), high=number(high, ".0%")
    )
    if second == RADAR:
        return text
    if pairs.reduction_range(best, second)[0] > 0:
        lead = tr("The lead over the next ({method}, {rmse} mm) is more than chance.")
    else:
        lead = tr("The lead over the next ({method}, {rmse} mm) could be chance.")
    rmse = millimetres(pairs.scores(second).rmse_mm)
    return f"{text} {lead.format(method=labels[second], rmse=rmse)}"


def evidence(pairs: Pairs, plan: Plan) -> str:
    readings = pairs.own_length().readings
    text = tr("{count} totals at {gauges} gauges, from {start} to {end} UTC. {plan}")
    span = readings.span
    return text.format(
        count=len(readings.end),
        gauges=len(np.unique(readings.station)),
        start=f"{span.start:%Y-%m-%d %H:%M}",
        end=f"{span.end:%Y-%m-%d %H:%M}",
        plan=plan.describe(),
    )


def add_scores(page: Page, pairs: Pairs, labels: Labels) -> None:
    """For each period length a ranked table; the commonest comes first, with a plot."""
    lengths = sorted(pairs.by_length().items(), key=lambda item: -len(item[1]))
    for order, (minutes, part) in enumerate(lengths):
        page.heading(
            tr("Scores of {count} totals of {length}").format(
                count=len(part), length=duration(minutes)
            )
        )
        scores = {name: part.scores(name) for name in part.ranking()}
        if order == 0:
            panels = {
                tr("RMSE (mm)"): [one.rmse_mm for one in scores.values()],
                tr("MAE (mm)"): [one.mae_mm for one in scores.values()],
                tr("Bias (%)"): [100 * (one.bias_ratio - 1) for one in scores.values()],
            }
            figure = plots.bars([labels[name] for name in scores], panels, labels[RADAR])
            page.figure(figure, tr("Shorter is better. A bias above 0 is too much rain."))
        rows = ([labels[name], *score_cells(one)] for name, one in scores.items())
        page.table([tr("Method"), *score_header()], rows, marked=0)


def add_scatter(page: Page, pairs: Pairs, labels: Labels, names: Sequence[str]) -> None:
    page.heading(tr("Estimates against gauges"))
    clouds = {labels[name]: (pairs.readings.depth_mm, pairs.estimates[name]) for name in names}
    page.figure(
        plots.scatters(tr("Gauge (mm)"), clouds),
        tr("A dot a withheld total, on square-root axes. On the line, the two agree."),
    )


def add_intensities(page: Page, pairs: Pairs, labels: Labels) -> None:
    page.heading(tr("By the gauge's depth"))
    classes = pairs.by_intensity()
    rows = [[tr("Totals"), *(number(len(part), "d") for part in classes.values())]]
    for name in pairs.ranking():
        errors = (millimetres(part.scores(name).rmse_mm) for part in classes.values())
        rows.append([labels[name], *errors])
    signs = (depths.replace("below", "<").replace("from", "≥") for depths in classes)
    spans = (depths.replace(" to ", "\N{EN DASH}") + " mm" for depths in signs)
    page.table([tr("RMSE (mm)"), *spans], rows)


def add_cumulative(page: Page, pairs: Pairs, labels: Labels) -> None:
    readings = pairs.readings
    ends, first, step = np.unique(readings.end, return_index=True, return_inverse=True)
    starts = readings.start[first]
    if len(ends) < 2 or (starts[1:] < ends[:-1]).any():
        return  # one period has no curve, and overlapping ones would count rain twice
    depths = {tr("Gauges"): readings.depth_mm}
    depths.update({labels[name]: pairs.estimates[name] for name in pairs.ranking()})
    lines = {
        label: np.cumsum([0, *np.bincount(step, values) / np.bincount(step)])
        for label, values in depths.items()
    }
    times = [from_seconds(time) for time in (starts[0], *ends)]
    page.heading(tr("Cumulative rain"))
    page.figure(
        plots.curves(times, lines, tr("Rain (mm)"), tr("Gauges"), labels[RADAR]),
        tr("The mean over the judging gauges, and over the estimates at them."),
    )


def add_gauges(page: Page, pairs: Pairs, labels: Labels, method: str) -> None:
    """A map and a table of each gauge's error, in the commonest length of its own totals."""
    stations = {number: part.own_length() for number, part in pairs.by_station().items()}
    readings, numbers = pairs.readings, list(stations)
    lon, lat = earth.transform(readings.x[numbers], readings.y[numbers], readings.crs, earth.WGS84)
    errors = {
        labels[name]: np.array([_summed_error(part, name) for part in stations.values()])
        for name in (RADAR, method)
    }
    page.heading(tr("By gauge"))
    page.figure(
        plots.error_maps(lon, lat, errors, tr("Estimate minus gauge (mm)")),
        tr("The error of the sum over all periods. Red is too little rain, and blue too much."),
    )
    scores = {n: (part.scores(RADAR), part.scores(method)) for n, part in stations.items()}
    rows = (
        [
            readings.names[n],
            number(ours.pairs, "d"),
            millimetres(radar.rmse_mm),
            millimetres(ours.rmse_mm),
            number(radar.bias_ratio, ".2f"),
            number(ours.bias_ratio, ".2f"),
        ]
        for n, (radar, ours) in sorted(scores.items(), key=lambda item: -item[1][1].rmse_mm)
    )
    header = [tr("Gauge"), tr("Totals"), tr("Radar's RMSE (mm)"), tr("RMSE (mm)")]
    page.table([*header, tr("Radar's bias ratio"), tr("Bias ratio")], rows, most=20)
    page.note(
        tr("{method}, largest error first. A gauge that stands out may be faulty.").format(
            method=labels[method]
        )
    )


def _summed_error(pairs: Pairs, name: str) -> float:
    """Periods that overlap count by the share of their time that is new."""
    start, end = pairs.readings.start, pairs.readings.end
    new = end - np.maximum(start, np.concatenate([start[:1], end[:-1]]))
    return float(np.sum(pairs.errors(name) * new / (end - start)))
