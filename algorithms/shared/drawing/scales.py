"""The classes of each quantity on the map. Every scale is safe for colour-blind readers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from ....core.model import rain_colours
from ....core.support.text import tr

CLEAR = "#00ffffff"
MISSING = "#48000000"
"""Colours with transparency are #AARRGGBB, as Qt spells them."""

RAIN = rain_colours.COLOURS
WARM = ("#fff3d6", "#fee0a0", "#fec45f", "#fb9a29", "#e1700e", "#b84e06", "#8a3405", "#572104")
TOTALS = ("#fdeef2", "#f8d0dd", "#f0adc7", "#e286b1", "#cb5f9c", "#a83d88", "#7d2470", "#501253")
"""Catchment totals lie on the rain of one period, and must not be read by its scale."""
_BROWNS = ("#6b3d06", "#b0712a", "#dcb46e", "#f3e4bf")
_BLUES = ("#cfe4f1", "#8bbfdf", "#458fc4", "#174f8f")
DIVERGING = (*_BROWNS, "#f5f5f5", *_BLUES)
_LEAST_TOP = 0.1
"""Values nearer to 0 than this are classed as if they reached it."""


class ColourClass(NamedTuple):
    """Values from `low`, up to but not including `high`."""

    low: float
    high: float
    colour: str
    label: str


def classes(edges: Sequence[float], colours: Sequence[str], units: str = "") -> list[ColourClass]:
    """There is a class below the first edge and one above the last."""
    bounds = [-math.inf, *edges, math.inf]
    labels = [
        f"< {edges[0]:g}",
        *(tr("{low:g} to {high:g}").format(low=a, high=b) for a, b in zip(edges, edges[1:])),
        f"≥ {edges[-1]:g}",
    ]
    return [
        ColourClass(low, high, colour, f"{label} {units}".strip())
        for low, high, colour, label in zip(bounds, bounds[1:], colours, labels)
    ]


def rain(hours: float, units: str = "mm") -> list[ColourClass]:
    return classes(rain_colours.breaks(hours), (CLEAR, *RAIN), units)


def even(low: float, high: float, colours: Sequence[str], units: str = "") -> list[ColourClass]:
    """Equal classes that enclose `low` to `high`, with edges of two digits at most."""
    if not (math.isfinite(low) and math.isfinite(high) and low <= high):
        low, high = 0, 1
    finest = math.floor(math.log10(max(abs(low), abs(high), _LEAST_TOP))) - 1
    for step in (n * 10.0**power for power in count(finest) for n in (1, 2, 5)):
        places = range(math.floor(low / step), math.floor(high / step) + 2)
        # Below 0 there is no rain, and so no call for a class.
        edges = [round(n * step, 9) for n in places if n or low < 0]
        if len(edges) < len(colours):
            break
    spread = [colours[n * (len(colours) - 1) // len(edges)] for n in range(len(edges) + 1)]
    return classes(edges, spread, units)


def codes(*named: tuple[str, str]) -> list[ColourClass]:
    """A (colour, label) for each of the whole numbers from 0."""
    return [ColourClass(n - 0.5, n + 0.5, *pair) for n, pair in enumerate(named)]
