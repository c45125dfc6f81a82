"""The rain that is expected before any gauge corrects it locally."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....support.arrays import Array
from .relief import FLAT, Slope
from .view import CELL, COVER, IN_PLACE, Alignment


class Spot(NamedTuple):
    """The aligned and the raw radar, `RadarView.cover`, and the terrain's value."""

    aligned_mm: Array
    raw_mm: Array
    cover: Array
    terrain: Array | float


class Guess(NamedTuple):
    """`radar_mm` is the radar's part of the depth, and `blind` the factor of the gauges' level."""

    depth_mm: Array
    radar_mm: Array
    blind: Array


@dataclass(frozen=True, eq=False)
class FirstGuess:
    """The corrected radar as far as it has `trust`, and the gauges' mean for the rest.

    The gauges have said nothing of echoes above `checked_mm`, so that part is never doubted below
    what the radar measured. `raw` is the column of a view that matches the gauges better.
    """

    bias: float = 1.0
    alignment: Alignment = IN_PLACE
    raw: int = CELL
    trust: float = 1.0
    checked_mm: float = 0.0
    radar_slope: Slope = FLAT
    gauge_slope: Slope = FLAT

    def place(self, views: Array, terrain: Array) -> Spot:
        raw_mm = views[..., self.raw]
        return Spot(self.alignment.of_views(views, raw_mm), raw_mm, views[..., COVER], terrain)

    def level_mm(self, depth_mm: Array, present: Array, terrain: Array) -> Array:
        """The gauges' mean in each period without the terrain's effect, along a last axis of 1."""
        count = (present * self.gauge_slope.at(terrain)).sum(axis=-1, keepdims=True)
        return depth_mm.sum(axis=-1, keepdims=True) / np.where(count > 0, count, 1)

    def at(self, place: Spot, level_mm: Array, among: Array | float = 1.0) -> Guess:
        """`among` falls from 1 to 0 away from the gauges, and the doubt of the radar with it."""
        factor, trust = self.bias * self.radar_slope.at(place.terrain), 1 - (1 - self.trust) * among
        echo_mm = factor * place.aligned_mm
        spared = np.maximum(min(1, 1 / self.bias) - trust, 0)
        radar_mm = place.cover * (
            trust * echo_mm + spared * np.maximum(echo_mm - self.checked_mm, 0)
        )
        blind = (1 - place.cover * trust) * self.gauge_slope.at(place.terrain)
        return Guess(radar_mm + blind * level_mm, radar_mm, blind)
