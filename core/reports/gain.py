"""What the adjustment gains at withheld gauges, over the radar alone and the gauges alone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array
from ..support.findings import Severity
from ..support.text import tr
from ..support.verdict import Verdict
from ..validation.scores import score
from .page import Page, number
from .plots import scatters


class Withheld(NamedTuple):
    """An entry for each total of a withheld gauge: when it ends, and the estimates beside it."""

    end: Array
    measured_mm: Array
    radar_mm: Array
    gauges_mm: Array
    result_mm: Array


def claimed(sentences: Sequence[str], found: Verdict | None) -> list[str]:
    """Scores against gauges that were misread mean nothing, however good they look."""
    if found is not None and found.severity is Severity.FAULT:
        return [tr("No accuracy is claimed, as the inputs cannot be trusted to measure it.")]
    if not withheld_fairly(found):
        return [
            tr("No gain is claimed, as the service has adjusted the radar to its gauges already.")
        ]
    return list(sentences)


def withheld_fairly(found: Verdict | None) -> bool:
    """A gauge that the service has adjusted the radar to cannot be withheld."""
    return found is None or all(one.code != "radar_adjusted_already" for one in found.findings)


def gain_sentence(pairs: Withheld) -> str:
    radar, gauges, ours = (score(mm, pairs.measured_mm).rmse_mm for mm in pairs[2:])
    if np.isnan(radar):
        return tr(
            "At withheld gauges the error (RMSE) is {ours:.2f} mm, against {gauges:.2f} mm for "
            "plain interpolation."
        ).format(ours=ours, gauges=gauges)
    return tr(
        "At withheld gauges the error (RMSE) is {ours:.2f} mm, against {radar:.2f} mm for the "
        "radar alone and {gauges:.2f} mm for the gauges alone."
    ).format(ours=ours, radar=radar, gauges=gauges)


def add_gain(page: Page, pairs: Withheld, method: str, plan: str) -> None:
    page.heading(tr("Gain over the radar alone and the gauges alone"))
    if not len(pairs.end):
        page.note(
            tr(
                "Not measured. It takes two or more gauges that saw rain, and a method that is "
                "fitted period by period; for the others, run 'Cross-validate'."
            )
        )
        return
    estimates = list(zip((tr("Radar alone"), tr("Gauges alone"), method), pairs[2:]))
    rows = []
    for label, mm in estimates:
        scores = [score(mm, pairs.measured_mm, rival) for rival in pairs[2:4]]
        errors = scores[0].rmse_mm, scores[0].mae_mm, scores[0].bias_ratio
        gains = [number(one.rmse_reduction, ".0%") for one in scores]
        rows.append([label, *(number(value, ".2f") for value in errors), *gains])
    header = ["", tr("RMSE (mm)"), tr("MAE (mm)"), tr("Bias ratio")]
    page.table([*header, tr("Gain over radar alone"), tr("Gain over gauges alone")], rows, marked=2)
    extent = tr(
        "Pairs: {pairs}, from {periods} of the periods in which a gauge saw rain, in the whole "
        "network. A gain is the reduction of the RMSE."
    ).format(pairs=len(pairs.end), periods=len(np.unique(pairs.end)))
    clouds = {label: (pairs.measured_mm, mm) for label, mm in estimates}
    page.figure(scatters(tr("Gauge (mm)"), clouds), f"{plan} {extent}")
