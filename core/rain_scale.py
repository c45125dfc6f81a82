"""The one colour scale for rain, in the reports and on the map."""

from __future__ import annotations

import math

COLOURS = (
    "#f2f7c9",
    "#cfebb0",
    "#93d5b5",
    "#55bcc3",
    "#2b9bc4",
    "#2370b4",
    "#28479c",
    "#4a2380",
    "#2b0a3d",
)
"""Pale to dark with falling lightness, so that the order survives colour blindness and print."""

_STEPS = (1, 2, 5)


def breaks(top: float) -> list[float]:
    """Round lower edges (1, 2, 5, 10...), one a colour, whose last is the greatest below `top`.

    They never start below 0.01; what lies under the first is shown as dry.
    """
    ladder = [step * 10.0**power for power in range(-2, 6) for step in _STEPS]
    below = sum(edge < top for edge in ladder) if math.isfinite(top) else 0
    end = max(below, len(COLOURS))
    return ladder[end - len(COLOURS) : end]
