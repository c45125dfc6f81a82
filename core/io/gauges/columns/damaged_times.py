"""Harm that spreadsheets do to times, which shows only in the order of the rows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....model.periods import from_seconds
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ..cells.dates import DAY, Stamps, midnight
from ..log import ReadingLog
from ..sheet import Sheet


def with_late_midnights(found: Stamps, station: Array, sheet: Sheet, log: ReadingLog) -> Stamps:
    """00:00 after the evening of its date was 24:00, if that puts all rows in order."""
    order = np.argsort(station, kind="stable")
    wall, same = found.wall[order], np.diff(station[order]) == 0
    step = np.diff(wall)
    late = 1 + np.flatnonzero(same & (step < -DAY / 2) & (step > -DAY))
    late = late[(wall[late] % DAY == 0) & (late > 1) & same[late - 2]]
    wall[late] += DAY
    if not len(late) or (same & (np.diff(wall) < 0)).any():
        return found
    finding = doubt(
        "gauge_midnights_mended",
        tr("{count} times of 00:00 come last in their day, and are read as 24:00: {examples}."),
    )
    log.count(finding, len(late), sheet.source)
    return replace(found, wall=wall[np.argsort(order)])


def refuse_swapped_days(found: Stamps, sheet: Sheet) -> None:
    """A spreadsheet that expects the other order turns just the days up to the 12th into months."""
    days = found.wall[np.isfinite(found.wall)] // DAY * DAY
    days = days[np.diff(days, prepend=np.nan) != 0]
    days = days[np.sort(np.unique(days, return_index=True)[1])]
    if (np.diff(days) > 0).all() or (np.diff(days) < 0).all():
        return
    dates = list(map(from_seconds, days))
    turned = np.array([midnight(date.year, date.day, date.month) for date in dates])
    mended = np.where(np.isnan(turned), days, turned)
    if (np.abs(np.diff(mended)) == DAY).all() and (mended != days).sum() > 1:
        raise sheet.error(
            tr(
                "Day and month seem swapped in the dates up to the 12th, such as {date}, as when a "
                "spreadsheet opens a file of another country. Import the original file."
            ).format(date=dates[np.argmax(mended != days)].date())
        )
