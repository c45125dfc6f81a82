"""The settings for beam blockage by terrain."""

from __future__ import annotations

from dataclasses import dataclass

from ...model.terrain import Terrain
from ...support.limits import check_range


@dataclass(frozen=True)
class TerrainSettings:
    """A gate that has lost more than `max_blockage` of its beam is not used.

    `beam_width_deg` replaces the file's.
    """

    dem: Terrain | None = None
    beam_width_deg: float | None = None
    max_blockage: float = 0.5

    def __post_init__(self) -> None:
        check_range(self, beam_width_deg=(0.1, 10), max_blockage=(0.01, 0.9))
