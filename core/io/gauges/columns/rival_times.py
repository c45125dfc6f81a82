"""Which of several columns of dates holds the time of the rain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ..cells.dates import DAY, Stamps, read_clocks, read_stamps
from ..cells.vocabulary import Role, names_edit, names_observation, words
from ..sheet import Column
from .choices import holds_clocks
from .roles import ColumnRoles, holds_dates


def one_date(
    fields: ColumnRoles, dated: dict[Column, Stamps], clocks: Sequence[Column], station: Array
) -> Column:
    """One is taken only if the others tell the same time, in another zone or less finely.

    Dates that change from row to row are rivals under any name, and also in three parts.
    """
    named, stations = list(dated), len(np.unique(station))
    others = [c for c in fields.others() if holds_dates(c) and not names_edit(c.name)]
    parts = [c for role in (Role.YEAR, Role.MONTH, Role.DAY) for c in fields[role][:1]]
    if len(parts) == 3:
        others.append(replace(Column.joined(parts, "-"), name="+".join(c.name for c in parts)))
    walls = {column: found.wall for column, found in dated.items()}
    times = np.unique(walls[named[0]][np.isfinite(walls[named[0]])])
    gaps = np.diff(times)
    is_ragged = (times % 300 > 0).mean() >= 0.5 and len(np.unique(gaps)) > 0.4 * len(gaps)
    least = stations + 1 if is_ragged else max(stations + 1, len(times))
    for column in [c for c in others if len(c.texts()) >= least] if len(named) == 1 else []:
        wall = read_stamps(fields.sheet, column, fields.settings).wall
        if is_ragged or (np.abs(wall - walls[named[0]]) > DAY).mean() > 0.5:
            walls[column] = wall
    stamped = [column for column in walls if np.nansum(walls[column] % DAY)]
    names, clock = {c: c.name for c in walls}, next(filter(holds_clocks, clocks), None)
    for column in walls:
        if clock and column not in stamped and len(walls) > 1:
            walls[column] = walls[column] + read_clocks(clock).wall
            names[column] = f"{column.name}+{clock.name}"
    best = min([c for c in stamped if c in named] or named, key=lambda c: not _is_utc(c))

    def agrees(other: Column) -> bool:
        apart = (walls[best] - walls[other])[np.isfinite(walls[best] + walls[other])]
        if other in stamped or clock or not stamped:
            is_zone = _is_utc(best) != _is_utc(other) and (np.abs(apart) <= DAY).all()
            return not (apart % 900 if is_zone else apart).any()
        days = (walls[other] + station * 1e11)[np.isfinite(walls[other])]
        is_coarser = len(np.unique(days)) < len(days) and not names_edit(best.name)
        is_fixed = not (apart % 600).any() and len(np.unique(apart)) < 3
        return bool((np.abs(apart) < 2 * DAY).all() and (is_coarser or is_fixed))

    if all(agrees(other) for other in walls if other is not best):
        return best
    odd = {column: np.nanmean(wall % 300 > 0) for column, wall in walls.items()}
    ranked = sorted(
        walls, key=lambda c: (names_edit(c.name), not names_observation(c.name), odd[c])
    )
    raise fields.rivals(tr("the time"), [names[c] for c in ranked], "time_field")


def _is_utc(column: Column) -> bool:
    return bool({"utc", "gmt"} & set(words(column.name)))
