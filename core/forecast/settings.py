"""The settings of a forecast."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.limits import check_range

STEP_MINUTES = 5
LONGEST_LEAD_MINUTES = 120
MOST_MEMBERS = 100


@dataclass(frozen=True)
class ForecastSettings:
    """`members` are equally likely courses of the rain, up to `lead_minutes` ahead."""

    lead_minutes: int = LONGEST_LEAD_MINUTES
    members: int = 20

    def __post_init__(self) -> None:
        check_range(self, lead_minutes=(0, LONGEST_LEAD_MINUTES), members=(1, MOST_MEMBERS))
