"""Redraw a finished figure in light inks on dark paper."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.collections import Collection
from matplotlib.colors import to_rgb, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text

from ..support.arrays import Array

_INK = 0.92
_LEAST_CHROMA = 0.15
"""With less, a colour is a shade between ink and paper. With more, its hue means something."""
_LIGHTENED = 0.25


def darken(figure: Figure, paper: str) -> None:
    for axes in figure.axes:
        axes.get_xticklabels(), axes.get_yticklabels()  # ticks are made when first asked for
    for artist in set(figure.findobj()):
        if isinstance(artist, (Text, Line2D)):
            artist.set_color(tuple(_on_dark(artist.get_color(), paper)[0]))
        if isinstance(artist, Line2D):
            artist.set_markeredgecolor(artist.get_color())
        elif isinstance(artist, Patch):
            artist.set_facecolor(_on_dark(artist.get_facecolor(), paper)[0])
            artist.set_edgecolor(_on_dark(artist.get_edgecolor(), paper)[0])
        elif isinstance(artist, Collection):
            edges, faces = artist.get_edgecolor(), artist.get_facecolor()
            artist.set(edgecolor=_on_dark(edges, paper), facecolor=_on_dark(faces, paper))


def _on_dark(colours: Any, paper: str) -> Array:
    """Shades swap ends, so that white becomes the paper. Hues stay, a little lighter."""
    rgba = to_rgba_array(colours).copy()
    rgb = rgba[:, :3]
    shade = _INK + (np.array(to_rgb(paper)) - _INK) * rgb.mean(axis=1, keepdims=True)
    is_shade = np.ptp(rgb, axis=1, keepdims=True) < _LEAST_CHROMA
    rgba[:, :3] = np.where(is_shade, shade, rgb + _LIGHTENED * (1 - rgb))
    return rgba
