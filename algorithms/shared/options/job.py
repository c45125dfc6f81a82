"""The parameters that every tool which runs the whole job shares."""

from __future__ import annotations

from ....core.areal.settings import ArealSettings
from ....core.pipeline.settings import IntakeSettings, JobSettings
from ....core.support.text import tr
from ....core.support.verdict import StopAt
from .. import parameters as p
from ..inputs.terrain import mean_rain_parameter, read_terrain
from ..run import Run
from .methods import intake_parameters, method_parameter
from .periods import accumulation_settings, period_parameters
from .radar import chain_parameters, chain_settings


def job_parameters() -> list[p.Parameter]:
    check = p.flag("CHECK_GAUGES", tr("Leave out faulty gauges"), JobSettings.check_gauges)
    bias = p.flag("BIAS_FIRST", tr("Correct the radar's bias first"), JobSettings.bias_first)
    return [
        *period_parameters(),
        method_parameter(JobSettings.method),
        *p.advanced(
            p.explained(check, tr("Runs the checks of 'Check gauges' in every period.")),
            p.explained(
                bias,
                tr("One factor for the whole series, as Gerstner and Heinemann apply before SOA."),
            ),
        ),
        *p.advanced(mean_rain_parameter()),
        *intake_parameters(IntakeSettings()),
        *chain_parameters(defaults=JobSettings.chain),
    ]


def verdict_parameters(default: StopAt = StopAt.FAULT) -> list[p.Parameter]:
    """They go last, after the other outputs."""
    findings = p.table_output("OUTPUT_FINDINGS", tr("Findings"), optional=True)
    return p.advanced(p.stop_at(default), findings)


def job_settings(run: Run) -> JobSettings:
    chain = chain_settings(run)
    return run.settings(
        JobSettings,
        chain=chain,
        dem=chain.clutter.terrain.dem,
        mean_rain=read_terrain(run, "MEAN_RAIN"),
        accumulation=accumulation_settings(run),
        intake=run.settings(IntakeSettings),
        areal=run.settings(ArealSettings),
    )
