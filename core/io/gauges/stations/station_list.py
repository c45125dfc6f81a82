"""Tables of stations, and the one list of stations that an import ends with."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ....model.catchment_names import unique_names
from ....support import earth
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.findings import doubt, note
from ....support.text import tr
from ...tables.formulas import restored
from ..cells.dates import read_stamps
from ..cells.vocabulary import Role, plain, role_of
from ..columns.coordinates import read_positions
from ..columns.roles import ColumnRoles
from ..log import ReadingLog
from ..questions import ask

SAME_PLACE_KM = 0.1
"""Positions of one station that are closer than this differ only in how they were written."""

_MOST_PLACES = 30


class Site(NamedTuple):
    """A station's position from the time `since` on."""

    name: str
    x: float
    y: float
    crs: str
    since: float = -np.inf

    def is_near(self, other: Site) -> bool:
        if self[1:4] == other[1:4]:
            return True
        apart = earth.ground_km(*self[1:4]) - earth.ground_km(*other[1:4])
        return bool(np.linalg.norm(apart) < SAME_PLACE_KM)


def _key(name: str) -> str:
    """What stays of an id once a spreadsheet or another person has written it."""
    name = re.sub(r"^(\d+)[.,]0+$", r"\1", plain(name))
    return re.sub(r"^0+(?=\d+$)", "", re.sub(r"(?<!\d)[\W_]+|[\W_]+(?!\d)", "", name))


class StationIndex:
    """Finds a station in tables of stations, by any of their ids or names."""

    def __init__(self, tables: Iterable[ColumnRoles], log: ReadingLog) -> None:
        self._exact: defaultdict[str, list[Site]] = defaultdict(list)
        self._loose: defaultdict[str, list[Site]] = defaultdict(list)
        self._ranks: dict[tuple[bool, str], int] = {}
        self._others: set[str] = set()
        self.count = 0
        for fields in tables:
            self._others.update(map(_key, fields.other_sensors))
            self._add(fields, log)

    def __bool__(self) -> bool:
        return bool(self._exact)

    def _add(self, fields: ColumnRoles, log: ReadingLog) -> None:
        sheet, ids = fields.sheet, fields[Role.STATION]
        if not ids:
            raise fields.lacking(tr("station ids"), "station_field")
        if not fields.placed:
            raise fields.lacking(tr("positions"), "x_field", "y_field")
        at = read_positions(fields, log)
        since = np.full(len(sheet), -np.inf)
        if fields[Role.START] and len(np.unique(ids[0].codes)) < len(sheet):
            since = np.nan_to_num(
                read_stamps(sheet, fields[Role.START][0], fields.settings).wall, nan=-np.inf
            )
        self.count += len(np.unique(ids[0].codes))
        for row in np.flatnonzero(np.isfinite(at.x[at.codes])):
            names = [restored(column.text(row)) for column in ids]
            x, y = at.x[at.codes[row]], at.y[at.codes[row]]
            for column, name in zip(ids, names):
                site = Site(name, x, y, at.crs, since[row])
                for loose, key in ((False, name), (True, _key(name))):
                    self._enter(loose, key, fields.rank(column), site)
        log.describe(sheet.source, tr("stations at {positions}.").format(positions=at.how))

    def _enter(self, loose: bool, key: str, rank: int, site: Site) -> None:
        """One station's id hides another's row number or name."""
        index, best = self._loose if loose else self._exact, self._ranks.get((loose, key), rank)
        if key and rank <= best:
            index[key] = [*(index[key] if rank == best else []), site]
            self._ranks[loose, key] = rank

    def __contains__(self, name: object) -> bool:
        return _key(str(name)) in self._loose

    def measures_no_rain(self, name: str) -> bool:
        return _key(name) in self._others

    def find(self, name: str) -> list[Site]:
        """A station's positions in the order of time; none if it is not listed."""
        loose = self._ranks.get((True, _key(name)), 0) < self._ranks.get((False, name), np.inf)
        sites = self._loose.get(_key(name), []) if loose else self._exact[name]
        sites = sorted(sites, key=lambda site: site.since)
        dated = [site for site in sites if np.isfinite(site.since)]
        if not dated and not all(site.is_near(sites[0]) for site in sites):
            message = tr(
                "The station '{name}' is listed at several positions. Keep one row for it, or give "
                "each an id of its own."
            )
            raise InputError(message.format(name=name))
        return dated or sites[:1]

    def within(self, label: str, any_word: bool = False) -> str:
        """The station in a column's or file's name, such as 'rain_A12 (mm)'; else the label."""
        if label in self:
            return label
        parts = re.findall(r"[^\W_]+", re.sub(r"\([^()]*\)$|\[[^][]*\]$", "", label))
        rest = " ".join(part for part in parts if not (part.isalpha() and role_of(part)))
        for whole in (" ".join(parts), rest):
            if whole in self:
                return whole
        found = {part for part in parts if part in self}
        return found.pop() if any_word and len(found) == 1 else label


class Stations:
    """Numbers the stations in the order met.

    One name at two places makes two stations; two spellings of it at one place make one.
    """

    def __init__(self, log: ReadingLog) -> None:
        self._log = log
        self.sites: list[Site] = []
        self._named: defaultdict[str, list[int]] = defaultdict(list)
        self._known: dict[tuple[object, ...], int] = {}

    def number(self, site: Site) -> int:
        if site[:4] not in self._known:
            numbers = self._named[_key(site.name) or site.name]
            if len(numbers) >= _MOST_PLACES:
                message = tr(
                    "The station '{name}' is at more than {count} positions. Name the column of "
                    "the station ids in {STATION_FIELD}."
                )
                raise self._log.settings.refusal(
                    message, ask("station_field"), name=site.name, count=len(numbers)
                )
            number = next((n for n in numbers if site.is_near(self.sites[n])), len(self.sites))
            if number == len(self.sites):
                numbers.append(number)
                self.sites.append(site)
            self._known[site[:4]] = number
        return self._known[site[:4]]

    def listed(self, numbers: Sequence[int]) -> tuple[tuple[str, ...], Array, Array, str]:
        """The unique names, x, y and CRS of some stations, in the CRS of the first."""
        sites = [self.sites[number] for number in numbers]
        names = unique_names(given := [unicodedata.normalize("NFC", site.name) for site in sites])
        finding = doubt(
            "gauge_names_shared",
            tr(
                "{count} stations have the name of another at a different position, and are kept "
                "apart as {examples}."
            ),
        )
        for old, name in zip(given, names):
            self._log.count(finding, name != old, name)
        x, y = np.array([site[1:3] for site in sites], float).T
        for crs in {site.crs for site in sites}:
            these = np.array([site.crs == crs for site in sites])
            x[these], y[these] = earth.transform(x[these], y[these], crs, sites[0].crs)
        self._report_twins(names, earth.ground_km(x, y, sites[0].crs))
        return tuple(names), x, y, sites[0].crs

    def _report_twins(self, names: list[str], ground_km: Array) -> None:
        placed = np.flatnonzero(np.isfinite(ground_km[:, 0]))
        _, first, spot = np.unique(
            ground_km[placed].round(3), axis=0, return_index=True, return_inverse=True
        )
        finding = note(
            "gauge_positions_shared",
            tr("{count} stations are at the same spot as another; all are kept: {examples}."),
        )
        for one, other in zip(placed[first[spot.ravel()]], placed):
            self._log.count(finding, one != other, f"{names[one]} = {names[other]}")
