"""Where a sheet's rows are: from its geometry or from columns."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ....support import earth
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ..cells.numbers import read_numbers
from ..cells.vocabulary import Role, role_of
from ..log import ReadingLog
from ..questions import ask
from ..settings import DecimalMark, GaugeFileSettings
from ..sheet import Column, Sheet, cell_text
from .roles import ColumnRoles

_DEGREES = re.compile(
    r"(-?)(\d+(?:[.,]\d+)?) ?[°º:]? ?(?:(\d+(?:[.,]\d+)?) ?['\u2032\u2019:] ?)?"
    r"(?:(\d+(?:[.,]\d+)?) ?(?:\"|\u2033|'')?)? ?([NSEW]?)",
    re.A,
)
_WEST_OR_SOUTH = re.compile(r"^l[a-z]+[ _(\[°]+(deg(rees)?[ _])?(w|west|s|south)[])]?$", re.I)
_NO_POSITION = (-999, -9999)


@dataclass(frozen=True, eq=False)
class Positions:
    """Row i is at `x[codes[i]]`, `y[codes[i]]`; NaN where it has no position."""

    x: Array
    y: Array
    codes: Array
    crs: str
    how: str


def read_positions(fields: ColumnRoles, log: ReadingLog) -> Positions:
    """Columns that the user chose count first, then the geometry, then columns by their names."""
    settings = fields.settings
    sheet, crs = fields.sheet, settings.crs or fields.sheet.crs
    fields.check_choices(Role.X, Role.Y)
    has_degrees = fields[Role.LON] and fields[Role.LAT]
    has_plane = fields[Role.X] and fields[Role.Y]
    chosen = has_plane and (settings.x_field or settings.y_field)
    if sheet.points and not chosen and (crs or not has_degrees):
        x, y = np.array([point or (np.nan, np.nan) for point in sheet.points.cells], float).T
        codes, how = sheet.points.codes, tr("the points")
    else:
        plane = chosen or not has_degrees or (has_plane and crs and not _is_geographic(crs))
        pair = [fields[r][0] for r in ((Role.X, Role.Y) if plane else (Role.LON, Role.LAT))]
        degrees = {role_of(column.name) for column in pair} == {(Role.LON, 0), (Role.LAT, 0)}
        angles = degrees or bool(crs and _is_geographic(crs))
        x, y, codes = _pairs(sheet, pair, settings, angles, log)
        how = f"'{pair[0].name}', '{pair[1].name}'"
        if degrees and not (crs and (_is_geographic(crs) or (np.abs(x + y) > 540).any())):
            crs = earth.WGS84
    if not crs:
        raise sheet.error(
            tr("The positions ({how}) have no CRS. Set {CRS}."),
            ask("crs", None if (np.abs(x) > 180).any() or (np.abs(y) > 90).any() else earth.WGS84),
            how=how,
        )
    absent = np.isin(x, _NO_POSITION) | np.isin(y, _NO_POSITION) | ~np.isfinite(x + y)
    x, y = np.where(absent, np.nan, [x, y])
    if _is_geographic(crs):
        x, y = _on_earth(sheet, x, y, log)
    return Positions(x, y, codes, crs, f"{how} ({earth.parse_crs(crs).name})")


def given_position(sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog) -> Positions:
    """The one position that the user gives for all rows."""
    x, y = np.array([[settings.station_x], [settings.station_y]], float)
    crs = settings.crs or earth.WGS84
    if _is_geographic(crs):
        x, y = _on_earth(sheet, x, y, log)
    how = f"{x[0]:g}, {y[0]:g} ({earth.parse_crs(crs).name})"
    return Positions(x, y, np.zeros(len(sheet), np.int32), crs, how)


def _is_geographic(crs: str) -> bool:
    return earth.parse_crs(crs).is_geographic


def _pairs(
    sheet: Sheet, pair: list[Column], settings: GaugeFileSettings, degrees: bool, log: ReadingLog
) -> tuple[Array, Array, Array]:
    both = pair[0].codes.astype(np.int64) * len(pair[1].cells) + pair[1].codes
    _, first, codes = np.unique(both, return_index=True, return_inverse=True)
    if degrees:
        settings = replace(settings, decimal=DecimalMark.AUTO)
        pair = [replace(column, cells=list(map(_from_degrees, column.cells))) for column in pair]
    x, y = (_coordinates(sheet, column, settings, degrees, log)[first] for column in pair)
    return x, y, codes


def _coordinates(
    sheet: Sheet, column: Column, settings: GaugeFileSettings, degrees: bool, log: ReadingLog
) -> Array:
    numbers = read_numbers(sheet, column, settings, grouped=not degrees)
    # A footer's text may stand under a position's name.
    unreadable = numbers.unreadable & column.where(re.compile(r"-?\d").match)
    if unreadable.any():
        finding = doubt(
            "gauge_positions_unreadable",
            tr("Positions such as {examples} are not readable."),
            tr("Write them as decimals."),
        )
        log.count(finding, 1, sheet.about(sheet.example(column, unreadable)))
    turned = degrees and _WEST_OR_SOUTH.search(column.name) and not (numbers.values < 0).any()
    return -numbers.values if turned else numbers.values


def _from_degrees(cell: object) -> object:
    """57°38'45"N, 573845N and 11.9 W as numbers; any other cell as it is."""
    text = re.sub(r"^([NSEW]) ?(\d.*)", r"\2\1", cell_text(cell)[:40])
    found = _DEGREES.fullmatch(re.sub(r"^(\d\d\d?)(\d\d)(\d\d)(?=[NSEW]$)", r"\1:\2:\3", text))
    if not found or not (found[5] or re.search("[°º:]", found[0])):
        return cell
    parts = [float((part or "0").replace(",", ".")) for part in found.group(2, 3, 4)]
    sign = -1 if found[1] or found[5] in ("S", "W") else 1
    return sign * (parts[0] + parts[1] / 60 + parts[2] / 3600)


def _on_earth(sheet: Sheet, x: Array, y: Array, log: ReadingLog) -> tuple[Array, Array]:
    known = np.isfinite(x).sum()
    valid, swapped = ((np.abs(a) <= 360) & (np.abs(b) <= 90) for a, b in ((x, y), (y, x)))
    if valid.sum() * 2 <= known == swapped.sum() > 0:
        finding = doubt(
            "gauge_axes_swapped",
            tr(
                "Longitude and latitude were swapped in {examples}, as the latitudes went beyond "
                "90 degrees. They are used the other way round."
            ),
        )
        log.count(finding, 1, sheet.source)
        x, y, valid = y, x, swapped
    if valid.sum() * 2 < known:
        at = np.argmax(np.isfinite(x) & ~valid)
        message = tr("{x:g}, {y:g} is not a longitude and latitude. Set {CRS} to its CRS.")
        raise sheet.error(message, ask("crs"), x=x[at], y=y[at])
    valid &= (x != 0) | (y != 0)
    return np.where(valid, x, np.nan), np.where(valid, y, np.nan)
