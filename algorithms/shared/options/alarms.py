"""The settings and the outputs of a forecast, and of the real-time update's alarms."""

from __future__ import annotations

from ....core.forecast.settings import LONGEST_LEAD_MINUTES, MOST_MEMBERS, ForecastSettings
from ....core.live.settings import AlarmSettings
from ....core.support.text import tr
from .. import parameters as p


def forecast_parameters(least_minutes: int) -> list[p.Parameter]:
    """LEAD_MINUTES and MEMBERS."""
    defaults, lead = ForecastSettings(), (least_minutes, LONGEST_LEAD_MINUTES)
    label = tr("Forecast ahead (minutes)")
    return [
        p.number("LEAD_MINUTES", label, defaults.lead_minutes, *lead, whole=True),
        p.number("MEMBERS", tr("Forecast members"), defaults.members, 1, MOST_MEMBERS, whole=True),
    ]


def alarm_parameters() -> list[p.Parameter]:
    silent = tr("If empty, it follows the feed's own step. 0 turns this watch off.")
    clear = tr("An alarm clears after (minutes)"), AlarmSettings().clear_minutes
    lead, members = forecast_parameters(least_minutes=0)
    helped = [
        (
            p.text("ALARM_PROGRAM", tr("Program that is told of alarms")),
            tr("A command line. Each message comes as JSON on standard input; no shell is used."),
        ),
        (
            p.text("ALARM_URL", tr("URL that is told of alarms")),
            tr("Each message is posted as JSON, again and again until it is taken."),
        ),
        (
            p.number("CLEAR_MINUTES", *clear, 0, 1440, whole=True),
            tr("The rain must be known to have stayed under 80% of the threshold for this long."),
        ),
        (p.number("RADAR_SILENT_MINUTES", tr("Radar is silent after (minutes)"), None, 0), silent),
        (
            p.number("GAUGES_SILENT_MINUTES", tr("Gauges are silent after (minutes)"), None, 0),
            silent,
        ),
        (lead, tr("0 turns the forecast and its early alarms off.")),
    ]
    return list(map(p.added, (*(p.explained(one, text) for one, text in helped), members)))


def alarm_outputs() -> list[p.Parameter]:
    tables = {
        "OUTPUT_ALARMS": tr("Alarms"),
        "OUTPUT_FEEDS": tr("Age of the feeds"),
        "OUTPUT_OUTLOOK": tr("Probability of each threshold"),
        "OUTPUT_MOVING_TOTALS": tr("Moving totals, past and forecast"),
        "OUTPUT_FORECAST": tr("Forecast"),
        "OUTPUT_FORECAST_MEMBERS": tr("Forecast members"),
    }
    return [
        *(p.table_output(name, label, optional=True) for name, label in tables.items()),
        p.table_output("OUTPUT_STATUS", tr("Catchments by alarm level"), p.POLYGONS, optional=True),
        p.stack_output("OUTPUT_FORECAST_RASTER", tr("Forecast rain"), optional=True),
    ]
