"""The settings of the judging tools."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.errors import InputError
from ..support.text import tr

FEW_GAUGES = 30
USUAL_FOLDS = 10


def positive_numbers(text: str, name: str) -> list[int]:
    """Read a parameter such as "180, 1440"; smallest first."""
    words = text.replace(",", " ").replace(";", " ").split()
    if not all(word.isdecimal() and 0 < int(word[:12]) < 10**8 for word in words):
        raise InputError(
            tr("{name} takes whole numbers above 0 with commas between, not '{text}'.").format(
                name=name, text=text
            )
        )
    return sorted({int(word) for word in words})


@dataclass(frozen=True)
class ValidationSettings:
    folds: int | None = None
    """0 is leave-one-out. None is that up to `FEW_GAUGES`, and `USUAL_FOLDS` for more."""
    longer_minutes: str = "180, 1440"
    """The lengths to score besides the fields' own."""

    def __post_init__(self) -> None:
        positive_numbers(self.longer_minutes, "LONGER_MINUTES")
        if self.folds is not None and (self.folds < 0 or self.folds == 1):
            raise InputError(tr("FOLDS must be 2 or more, or 0 to leave out one gauge at a time."))

    @property
    def lengths(self) -> list[int]:
        return positive_numbers(self.longer_minutes, "LONGER_MINUTES")

    def fold_count(self, stations: int) -> int:
        usual = stations if stations <= FEW_GAUGES else USUAL_FOLDS
        return usual if self.folds is None else min(self.folds or stations, stations)


@dataclass(frozen=True)
class NetworkSettings:
    sizes: str = ""
    """The numbers of gauges to try; by default about six, from two to all."""
    networks: int = 10
    """The least number of random networks of each size."""
    seed: int = 1

    def __post_init__(self) -> None:
        positive_numbers(self.sizes, "SIZES")
        if self.networks < 1 or self.seed < 0:
            raise InputError(tr("NETWORKS must be 1 or more, and SEED 0 or more."))


@dataclass(frozen=True)
class ComparisonSettings:
    min_depth_mm: float = 1.0
    """A reference total below this gives no error in percent."""
    dry_hours: float = 6.0
    """This long without rain parts one storm from the next."""
