"""The settings of a forecast, for Nowcast and the real-time update."""

from __future__ import annotations

from ....core.forecast.settings import LONGEST_LEAD_MINUTES, MOST_MEMBERS, ForecastSettings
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
