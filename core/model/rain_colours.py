"""The one colour scale for rain, in the reports and on the map."""

from __future__ import annotations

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

_LADDER = [round(step * 10.0**power, 2) for power in range(-2, 6) for step in (1, 2, 5)]
_DRY_MM = 0.1


def breaks(hours: float) -> list[float]:
    """Lower edges in mm (1, 2, 5, 10...), one a colour, for periods of this length.

    The top is a severe storm's depth, which grows about as the root of the duration. The edges do
    not depend on the data, so that maps can be compared. Under the first, it is dry.
    """
    end = max(sum(edge < 60 * hours**0.45 for edge in _LADDER), len(COLOURS))
    first, *others = _LADDER[end - len(COLOURS) : end]
    return [min(first, _DRY_MM), *others]
