"""The settings of catchment means."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.errors import InputError
from ..support.text import tr


@dataclass(frozen=True)
class ArealSettings:
    """`min_coverage` is the share of a catchment's area that must be known for a depth."""

    min_coverage: float = 0.9

    def __post_init__(self) -> None:
        if not 0 <= self.min_coverage <= 1:
            raise InputError(
                tr("MIN_COVERAGE is a share from 0 to 1, not {value}.").format(
                    value=self.min_coverage
                )
            )
