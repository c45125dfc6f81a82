"""Parameters that choose an adjustment method, or that several methods share."""

from __future__ import annotations

from ....core.adjustment.settings import (
    BiasSettings,
    MethodName,
    SmoothingSettings,
    VariogramSettings,
)
from ....core.gauges.settings import LONGEST_READING
from ....core.pipeline.settings import IntakeSettings
from ....core.support.text import tr
from .. import parameters as p


def method_parameter(default: MethodName = MethodName.MERGE) -> p.Parameter:
    labels = {name: name.label for name in MethodName}
    return p.choice("METHOD", tr("Adjustment method"), labels, default)


def intake_parameters(default: IntakeSettings) -> list[p.Parameter]:
    mend = p.flag("MEND_CLUTTER", tr("Mend clutter and spokes in the depths"), default.mend_clutter)
    long = p.flag("LONG_READINGS", tr("Use daily gauges in shorter periods"), default.long_readings)
    sharing = tr(
        "A reading that is longer than the period, up to {hours:g} hours, is shared out among its "
        "periods as the radar and the other gauges time the rain."
    ).format(hours=LONGEST_READING.total_seconds() / 3600)
    return p.advanced(
        p.explained(p.added(long), sharing),
        p.explained(p.added(mend), tr("As 'Mend clutter in grids' does, before any adjustment.")),
    )


def max_factor_parameter() -> p.Parameter:
    return p.explained(
        p.number("MAX_FACTOR", tr("Greatest plausible factor"), BiasSettings.max_factor, 1),
        tr("A factor between gauge and radar above this, or below its inverse, is not believed."),
    )


def smoothing_parameter() -> p.Parameter:
    label = tr("Strength of the nine-point smoothing")
    return p.explained(
        p.number("SMOOTHING", label, SmoothingSettings.smoothing, 0, 0.5),
        tr("Brandes's a: 0.5 removes waves two cells long, and 0 changes nothing."),
    )


def barnes_parameters(prefix: str, of: str, ep_km2: float, radius_km: float) -> list[p.Parameter]:
    """`of` names the field that they shape."""
    ep = tr("{field}: smoothing constant EP (km²)").format(field=of)
    radius = tr("{field}: radius of influence (km)").format(field=of)
    return [
        p.explained(
            p.number(f"{prefix}EP_KM2", ep, ep_km2, 0.01),
            tr("A gauge weighs exp(-d²/EP). The default suits one gauge per 900 km²."),
        ),
        p.number(f"{prefix}RADIUS_KM", radius, radius_km, 0.1),
    ]


def variogram_parameters() -> list[p.Parameter]:
    default, fitted = VariogramSettings(), tr("If empty, it is fitted each period.")
    return [
        p.explained(p.number("RANGE_KM", tr("Variogram: range (km)"), None, 0.01), fitted),
        p.explained(
            p.number("NUGGET", tr("Variogram: nugget, as a share of the sill"), None, 0, 1), fitted
        ),
        p.number("BIN_KM", tr("Variogram: width of a bin (km)"), default.bin_km, 0.01),
        p.number("MAX_LAG_KM", tr("Variogram: greatest distance (km)"), default.max_lag_km, 0.01),
    ]


def optional_period_parameters(if_empty: str) -> list[p.Parameter]:
    """PERIOD and OFFSET for a tool that finds its own periods unless it is told them."""
    offset = tr("Periods end this many minutes after the full hour")
    return [
        p.explained(p.number("PERIOD", tr("Period (minutes)"), None, 1, whole=True), if_empty),
        p.number("OFFSET", offset, None, whole=True),
    ]
