"""The report of the main job."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..adjustment.gauging.observations import Network
from ..areal.outlines import read_outlines
from ..areal.series import totals_table
from ..model.field import ADJUSTED
from ..model.periods import Period
from ..reports.page import Page, number
from ..reports.plots import scatters
from ..reports.rain_plots import Hyetograph, hyetographs, total_map
from ..support.arrays import Array
from ..support.feedback import SILENT
from ..support.text import listing, tr
from ..validation.pairs import RADAR, Pairs
from .digest import RESULT, Digest

_MOST_HYETOGRAPHS = 6
_TOTALS = {"area_km2": ".2f", "known_mm": ".1f", "missing_h": ".2f"}


def job_report(digest: Digest, settings: Sequence[tuple[str, str]]) -> str:
    """The HTML page. `settings` are the run's parameters, as labels and values."""
    table = totals_table(digest.job.coverage, digest.rains, SILENT)
    totals = {
        name: np.array(column, object) for name, column in zip(table.columns, zip(*table.rows))
    }
    wettest = np.argsort(-np.nan_to_num(totals["known_mm"].astype(float), nan=-1), kind="stable")
    pairs = digest.pairs()
    page = Page(tr("Radar to catchments"), _verdict(digest, totals, wettest[0], pairs))
    _add_map(page, digest)
    _add_catchments(page, digest, totals, wettest)
    _add_gain(page, digest, pairs)
    _add_gauges(page, digest)
    _add_gaps(page, digest)
    page.heading(tr("Settings"))
    page.table([tr("Setting"), tr("Value")], settings, most=len(settings))
    return page.html()


def _clock(period: Period) -> str:
    start, end = (f"{time:%Y-%m-%d %H:%M}" for time in (period.start, period.end))
    return tr("{start} to {end} UTC").format(start=start, end=end)


def _verdict(digest: Digest, totals: dict[str, Array], top: int, pairs: Pairs | None) -> list[str]:
    span = _clock(Period.spanning(rain.period for rain in digest.rains))
    if np.isnan(totals["known_mm"][top]):
        lines = [tr("No catchment has a depth from {span}.").format(span=span)]
    else:
        lines = [
            tr("The wettest catchment, {name}, got {depth:.1f} mm from {span}.").format(
                name=totals["catchment"][top], depth=totals["known_mm"][top], span=span
            )
        ]
    adjusted = sum(tags["adjustment"] == ADJUSTED for tags in digest.tags)
    lines.append(
        tr("{adjusted} of {count} periods are adjusted to gauges.").format(
            adjusted=adjusted, count=len(digest.tags)
        )
        if adjusted
        else tr("No period is adjusted to gauges.")
    )
    if pairs is not None:
        lines.append(
            tr(
                "At withheld gauges the error (RMSE) is {ours:.2f} mm, against {radar:.2f} mm for "
                "the radar alone."
            ).format(ours=pairs.scores(RESULT).rmse_mm, radar=pairs.scores(RADAR).rmse_mm)
        )
    if incomplete := np.count_nonzero(totals["missing_h"] > 0):
        lines.append(
            tr("Catchments with missing time, whose totals may be too low: {count}.").format(
                count=incomplete
            )
        )
    return lines


def _add_map(page: Page, digest: Digest) -> None:
    if not digest.summed:
        return
    job, grid = digest.job, digest.job.rain.grid
    outlines = read_outlines(job.coverage.catchments)
    row, col = grid.locate(outlines.x, outlines.y, job.coverage.catchments.crs)
    rings = np.split(np.column_stack([col, row]), np.flatnonzero(np.diff(outlines.ring)) + 1)
    network = Network(job.gauges, grid)
    sites = np.column_stack([network.col, network.row])
    used = np.array([(n, "") in digest.reasons for n in range(len(sites))], bool)
    page.heading(tr("Total rain"))
    page.figure(
        total_map(digest.total_mm, grid, rings, sites[used], sites[~used]),
        tr("The sum of {count} of {total} periods. Grey cells are missing in some of them.").format(
            count=len(digest.summed), total=len(digest.rains)
        ),
    )


def _add_catchments(page: Page, digest: Digest, totals: dict[str, Array], wettest: Array) -> None:
    periods = [rain.period for rain in digest.rains]

    def hyetograph(n: int) -> Hyetograph:
        columns = ("depth_low_mm", "depth_high_mm", "radar_mm")
        rows = [[rain.depth_mm[n], *(rain.extra[c][n] for c in columns)] for rain in digest.rains]
        return Hyetograph(periods, *np.transpose(rows))

    page.heading(tr("Catchments"))
    page.figure(
        hyetographs({totals["catchment"][n]: hyetograph(n) for n in wettest[:_MOST_HYETOGRAPHS]}),
        tr("Depth per period in the wettest catchments."),
    )
    page.table(
        [tr("Catchment"), tr("Area (km²)"), tr("Total (mm)"), tr("Missing (h)")],
        (
            [totals["catchment"][n]] + [number(totals[c][n], style) for c, style in _TOTALS.items()]
            for n in wettest
        ),
        most=20,
    )


def _add_gain(page: Page, digest: Digest, pairs: Pairs | None) -> None:
    page.heading(tr("Gain over the radar alone"))
    if pairs is None or digest.plan is None:
        page.note(
            tr(
                "Not measured. It takes two or more gauges that saw rain, and a method that is "
                "fitted period by period; for the others, run 'Cross-validate'."
            )
        )
        return
    labels = {RADAR: tr("Radar alone"), RESULT: digest.job.settings.method.label}
    scores = {label: pairs.scores(name) for name, label in labels.items()}
    page.table(
        ["", tr("RMSE (mm)"), tr("MAE (mm)"), tr("Bias ratio"), tr("RMSE reduction")],
        (
            [label]
            + [number(value, ".2f") for value in (s.rmse_mm, s.mae_mm, s.bias_ratio)]
            + [number(s.rmse_reduction, ".0%")]
            for label, s in scores.items()
        ),
    )
    clouds = {labels[name]: (pairs.readings.depth_mm, pairs.estimates[name]) for name in labels}
    extent = tr("Pairs: {pairs}, from {periods} of the periods in which a gauge saw rain.").format(
        pairs=len(pairs), periods=len(np.unique(pairs.readings.end))
    )
    page.figure(scatters(tr("Gauge (mm)"), clouds), f"{digest.plan.describe()} {extent}")


def _add_gauges(page: Page, digest: Digest) -> None:
    names = digest.job.gauges.names
    if not names:
        return
    dropped = defaultdict(list)
    for (station, reason), count in sorted(digest.reasons.items()):
        if reason:
            dropped[station].append(f"{reason} ({count})")
    page.heading(tr("Gauges"))
    always = [name for n, name in enumerate(names) if n not in dropped]
    page.note(
        tr("Used in every period ({always} of {count}): {names}").format(
            always=len(always), count=len(names), names=listing(always, 60)
        )
    )
    stations = sorted(dropped, key=lambda n: digest.reasons[n, ""])
    page.table(
        [tr("Station"), tr("Periods used"), tr("Left out (periods)")],
        ([names[n], number(digest.reasons[n, ""], "d"), ", ".join(dropped[n])] for n in stations),
    )


def _add_gaps(page: Page, digest: Digest) -> None:
    rows = [
        [
            _clock(rain.period),
            number(float(tags["missing_minutes"]), "g"),
            number(np.isnan(rain.depth_mm).sum(), "d"),
            tags["adjustment"],
        ]
        for rain, tags in zip(digest.rains, digest.tags)
        if float(tags["missing_minutes"]) or np.isnan(rain.depth_mm).any()
    ]
    page.heading(tr("Gaps"))
    header = [tr("Period"), tr("Radar missing (min)"), tr("Catchments without depth"), tr("Status")]
    page.table(header, rows, most=30)
    if not rows:
        page.note(tr("The radar covers every period, and every catchment has a depth."))
