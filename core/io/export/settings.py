"""The choices of an export."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...support.errors import InputError
from ...support.limits import check_range
from ...support.text import tr


class Format(Enum):
    """The value is the usual ending."""

    BY_ENDING = ""
    CSV = ".csv"
    SWMM = ".dat"
    FEWS = ".xml"
    NETCDF = ".nc"
    DSS = ".dss"
    DFS0 = ".dfs0"


class ExportUnit(Enum):
    MM = "mm"
    INCH = "in"
    MM_PER_HOUR = "mm/h"
    INCH_PER_HOUR = "in/h"

    @property
    def is_rate(self) -> bool:
        return self in (ExportUnit.MM_PER_HOUR, ExportUnit.INCH_PER_HOUR)

    @property
    def in_inches(self) -> bool:
        return self in (ExportUnit.INCH, ExportUnit.INCH_PER_HOUR)


class Separator(Enum):
    COMMA = ","
    SEMICOLON = ";"
    TAB = "\t"


class Stamp(Enum):
    END = "end"
    START = "start"


class GapFilling(Enum):
    NONE = "none"
    OTHER_CATCHMENTS = "other_catchments"
    INTERPOLATE = "interpolate"
    DRY = "dry"


@dataclass(frozen=True)
class ExportSettings:
    """`stamp` to `missing` are for CSV, `parameter_id` for Delft-FEWS and `basin` for HEC-DSS."""

    format: Format = Format.BY_ENDING
    unit: ExportUnit = ExportUnit.MM
    stamp: Stamp = Stamp.END
    separator: Separator = Separator.COMMA
    decimal_comma: bool = False
    missing: str = ""
    parameter_id: str = "P.obs"
    basin: str = ""
    fill_gaps: GapFilling = GapFilling.NONE

    def __post_init__(self) -> None:
        if self.decimal_comma and self.separator is Separator.COMMA:
            raise InputError(tr("With DECIMAL_COMMA, choose a semicolon or a tab as SEPARATOR."))
        if _could_be_rain(self.missing):
            raise InputError(
                tr(
                    "The missing code {code} would pass for a depth. Leave MISSING empty, or give "
                    "a negative number or a word."
                ).format(code=self.missing)
            )


class GridSystem(Enum):
    BY_PLACE = "by_place"
    SHG = "shg"
    UTM = "utm"


@dataclass(frozen=True)
class GridExportSettings:
    """`utm_zone` is negative in the south; without it, it is that of the area's middle."""

    grid: GridSystem = GridSystem.BY_PLACE
    cell_size_m: float = 2000.0
    utm_zone: int | None = None
    basin: str = ""

    def __post_init__(self) -> None:
        check_range(self, cell_size_m=(10, 100_000), utm_zone=(-60, 60))
        if self.utm_zone is not None and self.grid is GridSystem.SHG:
            raise InputError(tr("UTM_ZONE is given, but GRID is not UTM. Change one of the two."))


def _could_be_rain(code: str) -> bool:
    try:
        return 0 <= float(code.replace(",", ".")) < 999
    except ValueError:
        return False
