"""Which of several columns of dates holds the time of the rain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ..cells.dates import DAY, Stamps, read_clocks, read_stamps
from ..cells.vocabulary import Role, names_edit, names_observation, words
from ..settings import GaugeFileSettings
from ..sheet import Column
from .roles import ColumnRoles, holds_dates


def one_date(
    fields: ColumnRoles,
    dated: dict[Column, Stamps],
    clocks: Sequence[Column],
    station: Array,
    settings: GaugeFileSettings,
) -> Column:
    """One is taken only if the others tell the same time, in another zone or less finely."""
    if len(dated) == 1:
        dated = {**dated, **_unnamed_dates(fields, next(iter(dated.values())).wall, settings)}
    if len(dated) == 1:
        return next(iter(dated))
    clock = next((c for c in clocks if np.isfinite(read_clocks(c).wall).any()), None)
    stamped = [column for column in dated if np.nansum(dated[column].wall % DAY)]
    walls = {column: found.wall for column, found in dated.items()}
    names = {column: column.name for column in dated}
    for column in dated:
        if clock and column not in stamped:
            walls[column] = walls[column] + read_clocks(clock).wall
            names[column] = f"{column.name}+{clock.name}"
    best = min(stamped or dated, key=lambda column: not _is_utc(column))

    def agrees(other: Column) -> bool:
        apart = (walls[best] - walls[other])[np.isfinite(walls[best] + walls[other])]
        if other in stamped or clock or not stamped:
            is_zone = _is_utc(best) != _is_utc(other) and (np.abs(apart) <= DAY).all()
            return not (apart % 900 if is_zone else apart).any()
        days = (walls[other] + station * 1e11)[np.isfinite(walls[other])]
        is_coarser = len(np.unique(days)) < len(days) and not names_edit(best.name)
        is_fixed = not (apart % 600).any() and len(np.unique(apart)) < 3
        return bool((np.abs(apart) < 2 * DAY).all() and (is_coarser or is_fixed))

    if all(agrees(other) for other in dated if other is not best):
        return best
    ranked = sorted(
        dated,
        key=lambda c: (names_edit(c.name), not names_observation(c.name), _is_ragged(walls[c])),
    )
    raise fields.rivals(tr("the time"), [names[c] for c in ranked], "time_field", settings)


def _is_ragged(wall: Array) -> bool:
    """Whether times are at odd minutes and follow no step, as those of edits do."""
    times = np.unique(wall[np.isfinite(wall)])
    gaps = np.diff(times)
    is_odd = (times % 300 > 0).mean() >= 0.5
    return bool(is_odd and len(gaps) and (len(gaps) < 2 or (gaps == np.median(gaps)).mean() < 0.6))


def _unnamed_dates(
    fields: ColumnRoles, wall: Array, settings: GaugeFileSettings
) -> dict[Column, Stamps]:
    """Dates that change from row to row, under any name or in three parts.

    They rival the times in `wall` if those are ragged, or days away and no more varied.
    """
    columns = [c for c in fields.others() if holds_dates(c) and not names_edit(c.name)]
    parts = [column for role in (Role.YEAR, Role.MONTH, Role.DAY) for column in fields[role][:1]]
    is_ragged = _is_ragged(wall)
    if len(parts) == 3 and is_ragged:
        columns.append(replace(Column.joined(parts, "-"), name="+".join(c.name for c in parts)))
    ids = fields[Role.STATION][:1]
    stations = len(ids[0].texts()) if ids else 1
    varying = [column for column in columns if len(column.texts()) > stations]
    if varying and not is_ragged:
        varying = [c for c in varying if len(c.texts()) >= len(np.unique(wall[np.isfinite(wall)]))]
    read = {column: read_stamps(fields.sheet, column, settings) for column in varying}
    return {
        column: found
        for column, found in read.items()
        if is_ragged or (np.abs(found.wall - wall) > DAY).mean() > 0.5
    }


def _is_utc(column: Column) -> bool:
    return bool({"utc", "gmt"} & set(words(column.name)))
