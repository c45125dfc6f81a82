"""The parameters that the cross-validating tools share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterEnum

from ....core.adjustment.settings import MethodName
from ....core.model.periods import Period
from ....core.model.quantities import Quantity
from ....core.pipeline.settings import IntakeSettings
from ....core.support.errors import InputError
from ....core.support.findings import note
from ....core.support.text import tr
from ....core.validation.settings import FEW_GAUGES, USUAL_FOLDS, ValidationSettings
from .. import parameters as p
from ..inputs.gauges import gauge_parameters, read_gauge_layer, read_needed_gauges
from ..inputs.radar import read_stack, stack_input
from ..run import Run
from .methods import intake_parameters

if TYPE_CHECKING:
    from ....core.adjustment.method import Method
    from ....core.model.field import Stack
    from ....core.model.grid import Grid
    from ....core.validation.splits import Plan


def plan_parameters() -> list[p.Parameter]:
    """GAUGES, and how they are withheld."""
    label = tr("Folds (0: leave one gauge out at a time)")
    longer = p.text(
        "LONGER_MINUTES", tr("Also score sums over (minutes)"), ValidationSettings.longer_minutes
    )
    return [
        *gauge_parameters(),
        *gauge_parameters("INDEPENDENT", tr("Independent gauges to judge by"), optional=True),
        p.explained(
            p.number("FOLDS", label, None, 0, whole=True),
            tr(
                "Left empty: one at a time up to {few} gauges, and {folds} folds for more. "
                "With independent gauges, none is withheld."
            ).format(few=FEW_GAUGES, folds=USUAL_FOLDS),
        ),
        *p.advanced(
            p.explained(longer, tr("A gauge with longer readings is also scored on those."))
        ),
    ]


def read_plan(run: Run, grid: Grid, periods: Sequence[Period]) -> Plan:
    from ....core.gauges.overlap import check_overlap
    from ....core.validation.splits import make_plan

    gauges = read_needed_gauges(run, periods)
    independent = read_gauge_layer(run, "INDEPENDENT", periods)
    plan = make_plan(gauges, run.settings(ValidationSettings), independent)
    check_overlap(grid, Period.spanning(periods), gauges)
    try:
        check_overlap(grid, Period.spanning(periods), plan.judging)
    except InputError as error:
        raise InputError(f"INDEPENDENT: {error}") from error
    return replace(plan, disaggregate=bool(run.value("LONG_READINGS")))


def on_trial(run: Run, depths: Stack) -> Stack:
    """The depths as the methods get them."""
    from ....core.clutter.mending import mended

    return mended(depths) if run.value("MEND_CLUTTER") else depths


def trial_parameters(*usual: MethodName) -> list[p.Parameter]:
    """Depths, gauges and methods; `usual` are those ticked at first."""
    names = list(MethodName)
    labels, ticked = [name.label for name in names], [names.index(name) for name in usual]
    scans = tr("Scans behind the depths, for methods that need them")
    return [
        stack_input("INPUT", tr("Unadjusted radar depths")),
        *plan_parameters(),
        QgsProcessingParameterEnum("METHODS", tr("Methods"), labels, True, ticked),
        *p.advanced(
            stack_input("SCANS", scans, optional=True),
            p.explained(
                p.flag("CHECK_GAUGES", tr("Every method leaves out faulty gauges"), False),
                tr("As in 'Radar to catchments'. A faulty gauge is still scored when withheld."),
            ),
            p.flag("BIAS_FIRST", tr("Every method corrects the radar's bias first"), False),
        ),
        *intake_parameters(IntakeSettings()),
    ]


def read_methods(run: Run) -> tuple[dict[str, Method], Stack | None]:
    """The chosen methods by their codes, and the scans. The radar alone is always scored."""
    from ....core.pipeline.settings import JobSettings
    from ....core.pipeline.stages import job_method

    chosen = [list(MethodName)[position] for position in run.value("METHODS") or ()]
    methods = {
        name.value: job_method(run.settings(JobSettings, method=name))
        for name in chosen
        if name is not MethodName.NONE
    }
    scans = None
    if run.given("SCANS"):
        scans = read_stack(run, "SCANS", Quantity.REFLECTIVITY, Quantity.RATE, Quantity.DEPTH)
    for code in [code for code, method in methods.items() if method.needs_scans and not scans]:
        del methods[code]
        message = tr("{method} is left out: it needs the scans behind the depths, in SCANS.")
        run.feedback.report(note("method_left_out", message).filled(method=MethodName(code).label))
    if not methods:
        raise InputError(tr("No method is left to set against the radar alone. See METHODS."))
    return methods, scans


def method_labels() -> dict[str, str]:
    from ....core.validation.pairs import RADAR

    return {RADAR: MethodName.NONE.label, **{name.value: name.label for name in MethodName}}
