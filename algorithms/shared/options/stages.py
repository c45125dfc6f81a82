"""The dialogs of the whole job: the few parameters in plain view, and the others by stage."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.support.text import tr
from ..inputs.catchments import catchment_parameters
from ..inputs.downloads import fetch_parameters
from ..inputs.job import radar_and_gauge_parameters
from ..parameters import Parameter
from .alarms import alarm_parameters
from .job import job_parameters
from .periods import period_parameters
from .radar import chain_parameters
from .thresholds import threshold_parameters

_INPUTS = "RADAR FOLDER GAUGES GAUGES_FILE CATCHMENTS ID_FIELD START END PERIOD"
PLAIN = {
    "radartocatchments": f"{_INPUTS} METHOD DEM OUTPUT_RASTER OUTPUT_TABLE OUTPUT_REPORT",
    "stormreport": "RADAR FOLDER GAUGES GAUGES_FILE CATCHMENTS ID_FIELD START END TITLE "
    "REPORT_TIME_ZONE DESIGN AREAL_REDUCTION OUTPUT",
    "inspect": f"{_INPUTS} OFFSET OUTPUT_FINDINGS OUTPUT_REPORT",
    "update": f"{_INPUTS} STORE METHOD DEM THRESHOLDS OUTPUT_TABLE OUTPUT_RASTER "
    "OUTPUT_EXCEEDANCES OUTPUT_ALARMS",
    "componentstudy": "INPUT GAUGES GAUGES_FILE PERIOD OFFSET RAIN_TYPE_TABLE OUTPUT OUTPUT_REPORT",
}
"""By tool. Every other parameter of these tools is advanced, whatever it was declared as."""


def by_stage(parameters: Sequence[Parameter]) -> dict[str, list[str]]:
    """The names of the advanced parameters under each heading, in the order of the work.

    A parameter belongs to the first of the shared lists that has it. A tool that has a single name
    of a list means something else by it.
    """
    left = [one for one in parameters if one.flags() & Parameter.Flag.FlagAdvanced]
    inputs = radar_and_gauge_parameters()
    stages = {
        tr("Downloads"): fetch_parameters(),
        tr("Radar files"): [one for one in inputs if not one.name().startswith("GAUGES")],
        tr("Gauge files"): inputs,
        tr("Radar to rain rate"): chain_parameters(),
        tr("Periods and accumulation"): period_parameters(),
        tr("Adjustment to gauges"): job_parameters(),
        tr("Catchments"): catchment_parameters(),
        tr("Thresholds"): threshold_parameters(),
        tr("Alarms and forecast"): alarm_parameters(),
        tr("Other settings"): [one for one in left if not one.isDestination()],
        tr("Other outputs"): left,
    }
    found: dict[str, list[str]] = {}
    for heading, members in stages.items():
        names = {one.name() for one in members}
        if len(names & {one.name() for one in parameters}) < min(len(names), 2):
            continue
        found[heading] = [one.name() for one in left if one.name() in names]
        left = [one for one in left if one.name() not in names]
    return {heading: names for heading, names in found.items() if names}
