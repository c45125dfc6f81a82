"""The settings for finding and removing clutter and blocked beams."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING

from ...model.periods import Period
from ...support.errors import InputError
from ...support.limits import check_range
from ...support.text import tr
from ..terrain.settings import TerrainSettings

if TYPE_CHECKING:
    from ...model.field import Field

_NUMBER = r"\s*(\d+(?:\.\d+)?)\s*"
_SECTOR = re.compile(rf"{_NUMBER}-{_NUMBER}(?:@{_NUMBER})?")


@dataclass(frozen=True)
class Sector:
    """Azimuths clockwise from `from_deg` to `to_deg`, beyond the slant range `from_km`."""

    from_deg: float
    to_deg: float
    from_km: float = 0.0

    def __str__(self) -> str:
        beyond = f"@{self.from_km:g}" if self.from_km else ""
        return f"{self.from_deg:g}-{self.to_deg:g}{beyond}"


def parse_sectors(text: str) -> tuple[Sector, ...]:
    """Read '170-185; 355-5@20'."""
    sectors = []
    for part in filter(str.strip, text.split(";")):
        match = _SECTOR.fullmatch(part)
        sector = Sector(*(float(number or 0) for number in match.groups())) if match else None
        if (
            not sector
            or sector.from_deg == sector.to_deg
            or max(sector.from_deg, sector.to_deg) > 360
        ):
            raise InputError(
                tr(
                    "'{part}' in BLOCKED_SECTORS is not a sector. Give two different azimuths from "
                    "0 to 360, clockwise, and perhaps the range in km where the blockage begins, "
                    "as in 170-185; 355-5@20"
                ).format(part=part.strip())
            )
        sectors.append(sector)
    return tuple(sectors)


class RemovedCells(Enum):
    """What becomes of a cluttered or blocked gate."""

    FILLED = "filled"
    MISSING = "missing"


@dataclass(frozen=True)
class ClutterSettings:
    """What to remove: by monthly `maps`, by sectors, and by what stands out in a long `total`.

    Polar scans can also be filtered one by one, and corrected for the `terrain`.
    """

    maps: tuple[Field, ...] = ()
    total: Field | None = None
    blocked_sectors: str = ""
    removed: RemovedCells = RemovedCells.FILLED
    fill_reach_km: float = 10.0
    clutter_share: float = 0.5
    clutter_ratio: float = 1.5
    blocked_ratio: float = 0.7
    filter_clutter: bool = False
    min_correlation: float = 0.8
    terrain: TerrainSettings = field(default_factory=TerrainSettings)

    def __post_init__(self) -> None:
        parse_sectors(self.blocked_sectors)
        check_range(
            self,
            fill_reach_km=(0.1, 1000),
            clutter_share=(0.01, 1),
            clutter_ratio=(1.05, 1000),
            blocked_ratio=(0, 0.99),
            min_correlation=(0, 0.99),
        )

    @property
    def wanted(self) -> bool:
        """Whether anything is known beforehand."""
        return bool(self.maps or self.total or self.blocked_sectors.strip())


@dataclass(frozen=True)
class ClutterMapSettings:
    """With no `dry_spans`, a scan is rain-free if echo covers at most `max_echo_share` of it."""

    dry_spans: tuple[Period, ...] = ()
    echo_dbz: float = 10.0
    max_echo_share: float = 0.05

    def __post_init__(self) -> None:
        check_range(self, echo_dbz=(-30, 70), max_echo_share=(0, 1))
