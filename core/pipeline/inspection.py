"""Read the inputs of the main job and diagnose them, without adjusting anything."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, groupby

import numpy as np

from ..accumulation.accumulate import accumulate
from ..accumulation.windows import windows
from ..areal.coverage import Coverage
from ..diagnosis.diagnosis import Diagnosis
from ..diagnosis.side_by_side import Curves, SideBySide
from ..gauges.overlap import GAUGE_REACH_KM, check_overlap
from ..model.catchments import Catchments
from ..model.field import Stack
from ..model.gauges import NO_GAUGES, Gauges
from ..model.grid import Grid
from ..model.periods import Period
from ..radar.chain import prepare
from ..reports.run_record import RunRecord
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback, Recorder
from ..support.findings import GAUGES_ALONE, UNTOLD, Finding, Severity, fault, note
from ..support.text import tr
from ..support.verdict import Stopped, Verdict
from .job import job_chain
from .settings import JobSettings
from .span import radar_periods

_DEFAULTS = JobSettings()
_MOST_CELLS, _LEAST_CELLS_A_STEP = 1_000_000_000, 100_000
"""Of all scans together: four days of a national composite, or a month of a small grid."""
_LEAST_DAYS = 3


class Inspection:
    """`findings` are the readers' and the diagnosis's, the worst first.

    To be quick, it does not follow the rain's motion, and reads only the wettest days of a long
    series.
    """

    def __init__(
        self,
        radar: Stack | None,
        gauges: Gauges | None,
        catchments: Catchments | None,
        settings: JobSettings,
        feedback: Feedback,
    ) -> None:
        kept = Recorder(feedback)
        self._sides: SideBySide | None = None
        if radar is not None and radar_periods(radar.periods, settings.accumulation):
            self._compare(radar, gauges, catchments, settings, kept)
        elif gauges is None:
            raise InputError(
                tr("There is nothing to inspect. Give gauges, or radar from START to END.")
            )
        else:
            kept.report(note(UNTOLD, tr("There is no radar, so nothing can vouch for the gauges.")))
            kept.report(note(GAUGES_ALONE, tr("A run would take the rain from the gauges alone.")))
        read = (one.findings for one in (radar, gauges, catchments) if one is not None)
        self.findings = Verdict(chain(*read, kept.findings)).findings

    def _compare(
        self,
        radar: Stack,
        gauges: Gauges | None,
        catchments: Catchments | None,
        settings: JobSettings,
        kept: Feedback,
    ) -> None:
        network = gauges or NO_GAUGES
        rain = prepare(radar, job_chain(settings, radar), kept).rain
        if catchments is not None:
            Coverage(catchments, rain.grid, kept)
        clock = replace(settings.accumulation, advection=False)
        periods = windows(rain.periods, clock, kept)
        chosen = _wettest_days(rain, periods, network, kept)
        diagnosis = Diagnosis(network, rain)
        self._sides = SideBySide(rain.grid, network, len(chosen))
        for depth in kept.track(accumulate(rain, chosen, clock, kept), len(chosen)):
            self._sides.add(diagnosis.add(depth))
        if gauges is None:
            found = [note(UNTOLD, tr("No gauges were given, so nothing can vouch for the radar."))]
        elif Verdict(found := diagnosis.findings()).severity is not Severity.FAULT:
            found = _apart(rain.grid, periods, gauges) or found
        for finding in found:
            kept.report(finding)

    def report(self, record: RunRecord) -> str:
        """The HTML page."""
        return _page(tr("Inspect data"), self._sides.curves() if self._sides else None, record)


def stop_report(stopped: Stopped, record: RunRecord) -> str:
    """The HTML page of a run that wrote no result."""
    return _page(tr("Stopped: no result was written"), stopped.curves, record)


def _page(title: str, curves: Curves | None, record: RunRecord) -> str:
    from ..reports.agreement import add_side_by_side  # only a report needs matplotlib
    from ..reports.page import Page

    page = Page(title, [], record.verdict)
    if curves is not None:  # an archive's chunks have made a result, which is not shown
        add_side_by_side(page, curves._replace(result_mm=np.nan * curves.result_mm))
    record.end(page)
    return page.html()


def inspect_data(
    radar: Stack | None,
    gauges: Gauges | None,
    catchments: Catchments | None = None,
    settings: JobSettings = _DEFAULTS,
    feedback: Feedback = LOG,
) -> list[Finding]:
    """Diagnose what a `Job` would be given, and adjust nothing. The worst finding comes first."""
    return Inspection(radar, gauges, catchments, settings, feedback).findings


def _apart(grid: Grid, periods: Sequence[Period], gauges: Gauges) -> list[Finding]:
    """The main job's refusal of gauges that cannot belong to the radar, as a finding."""
    try:
        check_overlap(grid, Period.spanning(periods), gauges, GAUGE_REACH_KM)
    except InputError as error:
        if grid.holds(*grid.locate(gauges.x, gauges.y, gauges.crs)).any():
            return [fault("no_agreement_in_time", str(error))]
        return [fault("no_agreement_in_space", str(error))]
    return []


def _wettest_days(
    rain: Stack, periods: list[Period], gauges: Gauges, feedback: Feedback
) -> list[Period]:
    """By the gauges. Roots keep a single wild reading from deciding."""
    days = [list(day) for _, day in groupby(periods, lambda period: period.start.date())]
    cells = len(rain) * max(rain.grid.rows * rain.grid.cols, _LEAST_CELLS_A_STEP)
    count = max(len(days) * _MOST_CELLS // cells, _LEAST_DAYS)
    if count >= len(days):
        return periods
    read = (gauges.during(Period.spanning(day)).depth_mm for day in days)
    wetness = np.array([np.sqrt(mm[mm > 0]).sum() if len(mm) else -1 for mm in read])
    feedback.report(
        note(
            "wettest_days_inspected",
            tr("The series is long, so only the {count} wettest of its {total} days are read."),
        ).filled(count=count, total=len(days))
    )
    chosen = np.sort(np.argsort(-wetness, kind="stable")[:count])
    return [period for at in chosen for period in days[at]]
