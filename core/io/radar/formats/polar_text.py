"""A table of numbers with a line a ray and a column a gate, such as a radar's yearly total."""

from __future__ import annotations

import io
import re

import numpy as np

from ....model.periods import Period
from ....model.sweep import Sweep
from ....support.errors import Ask
from ....support.text import tr
from ..decoding.coding import Coding
from ..decoding.file_name_times import period_in_name
from ..decoding.rays import Rays, site
from ..decoding.units import settle_unit
from ..questions import ASK_TIMES, NotRadar, Question, answers
from ..scan import Scan, Source

MARK = re.compile(rb"[ \t]*(?:(?:[-+]?\d[\d.eE+-]{0,30}|nan|NaN)[ \t]+){30}")
_MOST_BYTES = 2**26
_FEWEST_RAYS = 30
_ELEVATION_DEG = 0.5


def is_polar_text(source: Source) -> bool:
    return bool(MARK.match(source.head))


def read_polar_text(source: Source) -> list[Scan]:
    settings, product = source.settings, "polar text"

    def gate_m() -> float:
        if settings.gate_m is None:
            raise Question(
                tr("If it is a table of rays by gates, set GATE_M."), asks=[Ask("GATE_M")]
            )
        return settings.gate_m

    def period() -> Period | None:
        found = None if settings.first_time else period_in_name(source)
        if not (found or settings.first_time):
            raise Question(tr("It has no time. Set FIRST_TIME and STEP."), asks=ASK_TIMES)
        return found

    length, place, (quantity, _), time = answers(
        gate_m, lambda: site(source, product), lambda: settle_unit(source, ""), period
    )
    raw = np.loadtxt(io.BytesIO(source.content(_MOST_BYTES)), ndmin=2)
    if len(raw) < _FEWEST_RAYS:
        raise NotRadar(tr("It has too few lines for a sweep."))
    elevation = _ELEVATION_DEG if settings.elevation_deg is None else settings.elevation_deg
    source.info(
        tr(
            "The lines are taken as rays that fill the circle clockwise, the first centred on "
            "north, at an elevation of {angle:g}° (ELEVATION_DEG)."
        ).format(angle=elevation)
    )
    rays = Rays(np.arange(len(raw)) * 360 / len(raw))
    sweep = Sweep(
        **place,
        elevation_deg=elevation,
        rays=len(raw),
        gates=raw.shape[1],
        gate_m=length,
        first_ray_deg=-180 / len(raw),
    )
    coding = Coding(quantity).settled(source)
    return [Scan(product, sweep, quantity, time, rays.reader(lambda: coding.decode(raw)))]
