"""The parameters of accumulation and motion, for every tool that has them."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDateTime

from ....core.accumulation.settings import (
    LONGEST_GAP,
    LONGEST_PERIOD,
    AccumulationSettings,
    MotionKind,
    Window,
)
from ....core.support.text import tr
from ..parameters import Parameter, added, advanced, choice, explained, flag, number, text
from ..run import Run

_DEFAULT = AccumulationSettings()


def period_parameters(*, every_rule: bool = False) -> list[Parameter]:
    """PERIOD, OFFSET, ADVECTION and the rules of time; `every_rule` adds those of motion."""
    period = number(
        "PERIOD", tr("Period (minutes)"), _DEFAULT.period, 1, LONGEST_PERIOD, whole=True
    )
    offset = number(
        "OFFSET",
        tr("Periods end this many minutes after the full hour"),
        _DEFAULT.offset,
        -LONGEST_PERIOD,
        LONGEST_PERIOD,
        whole=True,
    )
    advection = flag("ADVECTION", tr("Follow the rain's motion between scans"), _DEFAULT.advection)
    return [
        explained(period, tr("60 for hours, 1440 for days.")),
        explained(
            offset,
            tr(
                "50 gives hours that end at 00:50, 01:50 and so on. Longer periods count from "
                "midnight: a period of 1440 with 420 gives days that end at 07:00."
            ),
        ),
        explained(
            advection,
            tr("Advection correction: a moving shower leaves a swath, not a row of blobs."),
        ),
        *advanced(*_rule_parameters()),
        *advanced(*(motion_parameters() if every_rule else [_gap_parameter()])),
    ]


def span_parameters() -> list[Parameter]:
    start = QgsProcessingParameterDateTime("START", tr("Start (UTC)"), optional=True)
    end = QgsProcessingParameterDateTime("END", tr("End (UTC)"), optional=True)
    return [
        explained(start, tr("No period begins before this time. If empty, the data decide.")),
        explained(end, tr("No period ends after this time. If empty, the data decide.")),
    ]


def _rule_parameters() -> list[Parameter]:
    kinds = {
        Window.CLOCK: tr("By the clock, one after another"),
        Window.RUNNING: tr("Running: one period ending at each scan"),
        Window.NEXRAD: tr("NEXRAD: running, but by the clock or the offset when these fall due"),
        Window.SCAN_TO_SCAN: tr("From each scan to the next"),
        Window.MONTH: tr("Calendar months"),
        Window.STORM_TOTAL: tr("Storm total: the whole input"),
    }
    return [
        choice("WINDOW", tr("Kind of period"), kinds, _DEFAULT.window),
        explained(
            text("TIME_ZONE", tr("Time zone of the periods' edges"), _DEFAULT.time_zone),
            tr(
                "A name such as Europe/Berlin, which follows summer time, or an offset such as "
                "+01:00. Times in the outputs are always UTC."
            ),
        ),
        number(
            "MIN_COVERED_PERCENT",
            tr("A period counts where more than this is covered (%)"),
            _DEFAULT.min_covered_percent,
            0,
            100,
        ),
        explained(
            flag(
                "SCALE_UP", tr("Scale the covered part up to the whole period"), _DEFAULT.scale_up
            ),
            tr("If this is off, the rest of the period counts as dry, as it does in NEXRAD."),
        ),
        number("OUTLIER_MM", tr("Outlier threshold (mm in an hour)"), _DEFAULT.outlier_mm, 1),
        explained(
            added(flag("SPLIT_DEPTHS", tr("Split depths that fit no period"), False)),
            tr("Such as days among hours. Their rain is then taken as steady."),
        ),
        explained(
            added(flag("NEXRAD_RULES", tr("Keep to NEXRAD's rules as published"), False)),
            tr("A lost depth is not bridged, and outliers that touch are kept."),
        ),
    ]


def _gap_parameter() -> Parameter:
    label = tr("Interpolate across gaps shorter than (minutes)")
    return explained(
        number("MAX_GAP_MINUTES", label, _DEFAULT.max_gap_minutes, 1, LONGEST_GAP, whole=True),
        tr("Across a longer gap each scan holds for half this time, and the rest is missing."),
    )


def motion_parameters() -> list[Parameter]:
    kinds = {
        MotionKind.FIELD: tr("A field that varies from place to place"),
        MotionKind.MEAN: tr("One mean vector for each pair of scans"),
    }
    return [
        choice("MOTION", tr("Motion"), kinds, _DEFAULT.motion),
        _gap_parameter(),
        number("MAX_SPEED_KM_H", tr("Fastest motion (km/h)"), _DEFAULT.max_speed_km_h, 1, 1000),
        number(
            "BLOCK_CELLS", tr("Side of a block (cells)"), _DEFAULT.block_cells, 4, 64, whole=True
        ),
        number(
            "MIN_RATE_MM_H", tr("Minimum mean rain in a block (mm/h)"), _DEFAULT.min_rate_mm_h, 0
        ),
        number(
            "MIN_VALID_PERCENT",
            tr("Minimum part of a block that has data (%)"),
            _DEFAULT.min_valid_percent,
            10,
            100,
        ),
    ]


def accumulation_settings(run: Run) -> AccumulationSettings:
    return run.settings(AccumulationSettings)
