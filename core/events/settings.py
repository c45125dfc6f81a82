"""The settings of events, return periods, storm maps and one's own statistics."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..model.design_rain import MaximaSeries
from ..support.choices import take_choices_by_name
from ..support.limits import check_range

USUAL_DURATIONS_H = (0.25, 1, 3, 6, 24, 72)


@dataclass(frozen=True)
class EventSettings:
    """A wet period has `wet_mm_h`, and that many mm in the hours that hold it, or in itself."""

    dry_hours: float = 6
    min_depth_mm: float = 1
    wet_mm_h: float = 0.1
    antecedent_days: float = 5

    def __post_init__(self) -> None:
        check_range(
            self,
            dry_hours=(0.01, 8760),
            min_depth_mm=(0, 10_000),
            wet_mm_h=(0, 100),
            antecedent_days=(0.01, 366),
        )


@dataclass(frozen=True)
class RaritySettings:
    """How a design table is fitted to the rain that it judges. By default it is taken as it is."""

    areal_reduction: bool = False
    clock_correction: bool = False
    series: MaximaSeries = MaximaSeries.UNSTATED

    def __post_init__(self) -> None:
        take_choices_by_name(self)


class Distribution(Enum):
    GUMBEL = "gumbel"
    GEV = "gev"


@dataclass(frozen=True)
class FrequencySettings:
    distribution: Distribution = Distribution.GUMBEL
    return_periods: tuple[float, ...] = (2, 5, 10, 20, 25, 50, 100)
    max_missing_percent: float = 10
    min_years: int = 10
    first_month: int = 1
    confidence_percent: float = 95
    clock_correction: bool = False

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        check_range(
            self,
            max_missing_percent=(0, 100),
            min_years=(5, 1000),
            first_month=(1, 12),
            confidence_percent=(50, 99),
        )
