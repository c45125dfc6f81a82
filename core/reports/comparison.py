"""The report that compares catchment series with a reference."""

from __future__ import annotations

import numpy as np

from ..model.catchment_names import unique_names
from ..model.periods import from_seconds
from ..support.text import tr
from ..validation.comparison import SeriesComparison
from . import plots
from .page import Page, number
from .wording import duration, millimetres, score_cells, score_header

_MOST_CURVES = 3


def comparison_report(comparison: SeriesComparison) -> str:
    ranking = comparison.ranking()
    page = Page(tr("Comparison of catchment series"), _verdict(comparison, ranking[0]))
    errors = {name: comparison.areal_error(name) for name in ranking}
    scores = {name: comparison.scores(name) for name in ranking}
    panels = {
        tr("Areal error (%)"): [100 * share for share, _ in errors.values()],
        tr("RMSE (mm)"): [one.rmse_mm for one in scores.values()],
        tr("Bias (%)"): [100 * (one.bias_ratio - 1) for one in scores.values()],
    }
    page.heading(tr("Scores"))
    page.figure(
        plots.bars(ranking, panels),
        tr(
            "The areal error is the mean error of a catchment's storm total, as in Brandes "
            "(1975). The other scores are of single periods."
        ),
    )
    rows = (
        [name, number(share, ".1%"), millimetres(depth), *score_cells(scores[name])[:-1]]
        for name, (share, depth) in errors.items()
    )
    header = [tr("Series"), tr("Areal error"), tr("Areal error (mm)"), *score_header()[:-1]]
    page.table(header, rows, marked=0)
    known = np.isfinite(comparison.reference)
    clouds = {n: (comparison.reference[known], comparison.series[n][known]) for n in ranking}
    page.heading(tr("Series against the reference"))
    page.figure(
        plots.scatters(tr("Reference (mm)"), clouds),
        tr("A dot a catchment and period, on square-root axes. On the line, the two agree."),
    )
    _add_catchments(page, comparison, ranking)
    return page.html()


def _verdict(comparison: SeriesComparison, best: str) -> list[str]:
    share, depth = comparison.areal_error(best)
    if comparison.storm_count():
        lead = tr(
            "Closest to the reference: {name}, whose storm totals are off by {share} "
            "({depth} mm) on average."
        )
    else:
        lead = tr("Closest to the reference by RMSE: {name}. No storm reaches {least:g} mm.")
    facts = {"share": number(share, ".1%"), "depth": millimetres(depth)}
    scope = tr(
        "Catchments: {catchments}. Periods of {length}: {periods}. Storm totals: {storms}. "
        "Only what every table knows is compared."
    )
    return [
        lead.format(name=best, least=comparison.settings.min_depth_mm, **facts),
        scope.format(
            catchments=len(comparison.catchments),
            length=duration(float(np.median(comparison.end - comparison.start)) / 60),
            periods=len(comparison.end),
            storms=comparison.storm_count(),
        ),
    ]


def _add_catchments(page: Page, comparison: SeriesComparison, ranking: list[str]) -> None:
    [reference] = unique_names([tr("Reference")], ranking)
    depths = {reference: comparison.reference, **{n: comparison.series[n] for n in ranking}}
    totals = np.nansum(comparison.reference, axis=1)
    compared = np.isfinite(comparison.reference).any(axis=1)
    order = [row for row in np.argsort(-totals, kind="stable") if compared[row]]
    times = [from_seconds(time) for time in (comparison.start[0], *comparison.end)]
    page.heading(tr("Cumulative rain in the wettest catchments"))
    for row in order[:_MOST_CURVES]:
        lines = {name: np.nancumsum([0, *values[row]]) for name, values in depths.items()}
        figure = plots.curves(times, lines, tr("Rain (mm)"), reference)
        figure.axes[0].set_title(plots.plain(comparison.catchments[row]), loc="left")
        page.figure(figure, tr("The sum of the periods that every table knows."))
    page.heading(tr("Totals by catchment"))
    rows = (
        [comparison.catchments[row], *(number(np.nansum(d[row]), ".1f") for d in depths.values())]
        for row in order
    )
    page.table([tr("Total (mm)"), *depths], rows)
