"""The times of a sheet's rows in UTC, from whichever columns hold them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....model.periods import TimeLabel, from_seconds
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.findings import doubt, note
from ....support.text import tr
from ....support.time_zones import time_zone
from ..cells.dates import (
    DAY,
    Stamps,
    midnight,
    month_of,
    month_starts,
    read_clocks,
    read_stamps,
    zone_offset,
)
from ..cells.local_time import likely_zone, stated_zone, zone_offsets
from ..cells.numbers import read_numbers
from ..cells.vocabulary import Role, edges_in, plain
from ..log import ReadingLog
from ..questions import among, ask
from ..settings import FIRST_YEAR, LAST_YEAR, GaugeFileSettings, Kind
from ..sheet import Column, Sheet, cell_text
from .choices import holds_clocks
from .date_parts import lacks_year, read_days
from .durations import read_durations
from .rival_times import one_date
from .roles import ColumnRoles

_Read = tuple[Stamps, list[Column]]
_WANDER_S = 1800
_CLOCK = re.compile(r"\d\d?:\d\d")
_LONG_NUMBER_OR_DATE = re.compile(r"\d{5}|\d[-/.]\w+[-/.]\d")
_ABOUT_LABEL = re.compile(
    r"(stamp|stempel|times?\b|zeit|horodat|heures?\b|hora|orari).*"
    r"(start|begin|anfang|debut|inicio|inizio) .{0,12}(interval|period|step|hour|schritt)"
    r"|(interval|period|hour)l? ?-?(start|begin|anfang)"
)


@dataclass(frozen=True, eq=False)
class Times:
    """Seconds since 1970 for each row, NaN where unreadable.

    Where the rows have both ends, `start` is set and `stamp` is the end. `offset` is that of the
    wall clock. `unsure` marks times that summer time repeats or skips. `step_s` is set for days.
    With `durations`, the other end comes from a column of those.
    """

    stamp: Array
    start: Array | None
    offset: Array
    unsure: Array
    label: TimeLabel
    step_s: int | None
    columns: Sequence[Column]
    zone: str
    durations: bool = False


def read_times(fields: ColumnRoles, station: Array, log: ReadingLog) -> Times:
    settings = fields.settings
    fields.check_choices(Role.TIME)
    edges = [role for role in (Role.START, Role.END) if fields[role]]
    if _are_years_in_service(fields, edges, station):
        edges = []
    if chosen := fields.chosen(Role.TIME):
        edges = [Role.START] if chosen in fields[Role.START] else []
    read = [_edge(fields, role, station) for role in edges or [Role.TIME]]
    columns = list(dict.fromkeys(column for _, used in read for column in used))
    stamps = [found for found, _ in read]
    if len(stamps) == 1:
        stamps = [with_late_midnights(stamps[0], station, fields.sheet, log)]
    refuse_swapped_days(stamps[-1], fields.sheet)
    label = settings.time_label
    if label is TimeLabel.FROM_FILE and len(edges) == 1:
        label = TimeLabel.START if edges == [Role.START] else TimeLabel.END
    elif label is TimeLabel.FROM_FILE and not edges:
        label = _stated_label(fields.sheet, columns)
    if len(stamps) == 2 and np.array_equal(stamps[0].wall, stamps[1].wall, equal_nan=True):
        del stamps[0]
    elif len(stamps) == 2 and read[0][1][0] is read[1][1][0]:  # one date, two times of day
        overnight = stamps[1].wall < stamps[0].wall
        stamps[1] = replace(stamps[1], wall=stamps[1].wall + DAY * overnight)
    daily = all(
        not found.has_clock or (settings.day_end and not np.nansum(found.wall % DAY))
        for found in stamps
    )
    if daily:
        if len(stamps) == 1 and not (settings.step or settings.duration_field):
            stamps = _as_months(stamps[0], fields.sheet, log)
        elif len(stamps) == 2 and _are_inclusive(stamps[0].wall, stamps[1].wall, station):
            edge = int(_day_label(fields, settings.time_label, log) is TimeLabel.START)
            stamps[edge] = replace(stamps[edge], wall=stamps[edge].wall + (DAY if edge else -DAY))
        if len(stamps) == 1:
            label = _day_label(fields, label, log)
        stamps = [replace(found, wall=found.wall + settings.day_end_s) for found in stamps]
    elif len(stamps) == 1 and label is TimeLabel.FROM_FILE:
        _refuse_midnights(fields.sheet, stamps[0])
    durations = len(stamps) == 1 and read_durations(fields, stamps[0].wall, station, daily)
    if durations and daily:
        # A total of several days stands on the last of them, unless its date is named the start.
        is_last = label is TimeLabel.START and edges != [Role.START]
        wall = stamps[0].wall + DAY * is_last
        is_first = label is TimeLabel.START and not is_last
        ends = (wall, wall + durations[1]) if is_first else (wall - durations[1], wall)
        stamps = [replace(stamps[0], wall=end) for end in ends]
    moved = [_to_utc(fields, found, columns, station, log) for found in stamps]
    offset, unsure, zone = moved[-1]
    start = stamps[0].wall - moved[0][0] if len(stamps) == 2 else None
    stamp = stamps[-1].wall - offset
    if durations:
        columns.append(durations[0])
        if start is None:
            start = stamp - durations[1] * (label is not TimeLabel.START)
            stamp = start + durations[1]
    if start is not None:
        stamp[np.isnan(start)] = np.nan
    unsure, step_s = unsure | moved[0][1], DAY if daily else None
    return Times(stamp, start, offset, unsure, label, step_s, columns, zone, bool(durations))


def _are_years_in_service(fields: ColumnRoles, edges: Sequence[Role], station: Array) -> bool:
    """Whether 'from' and 'to' are the same in all of a station's rows, while its times differ."""

    def varies(column: Column) -> bool:
        pairs = np.unique(station.astype(np.int64) * len(column.cells) + column.codes)
        return len(pairs) > len(np.unique(station))

    if not (edges and fields[Role.TIME]):
        return False
    own = [column for role in edges for column in fields[role]]
    dated = [c for c in fields[Role.TIME] if c.where(_LONG_NUMBER_OR_DATE.search).any()]
    is_clock = any(column.where(_CLOCK.match).any() for column in own)
    return any(map(varies, dated)) and not (is_clock or any(map(varies, own)))


def _stated_label(sheet: Sheet, columns: Sequence[Column]) -> TimeLabel:
    """The end of a reading that the time's name, its unit row or a remark speaks of."""
    texts = [f"{column.name} {column.note}" for column in columns]
    undated = [plain(text) for text in sheet.remarks if not re.search(r"\d{4}|\d:\d", text)]
    roles = edges_in(" ".join([*texts, *filter(_ABOUT_LABEL.search, undated)]))
    if len(roles) != 1:
        return TimeLabel.FROM_FILE
    return TimeLabel.START if Role.START in roles else TimeLabel.END


def _refuse_midnights(sheet: Sheet, found: Stamps) -> None:
    """Programs add 00:00 to a date, which then seems to end the day before."""
    known = found.wall[np.isfinite(found.wall)]
    if not (known % DAY).any() and len(np.unique(known)) > 1:
        message = tr(
            "All times are midnight. Set {TIME_LABEL} to the start if the rain fell on the date "
            "itself, or to the end if it fell on the day before."
        )
        raise sheet.error(message, among("time_label", TimeLabel.START))


def _are_inclusive(first: Array, last: Array, station: Array) -> bool:
    """Whether 'from' and 'to' both name days of the reading, as in 1 to 10 and 11 to 20."""
    starts, ends = first + station * 1e11, (last + station * 1e11)[last > first]
    if np.isin(ends, starts).any():
        return False
    return bool((first == last).any() or np.isin(ends + DAY, starts).sum() * 2 >= len(ends) > 1)


def _as_months(found: Stamps, sheet: Sheet, log: ReadingLog) -> list[Stamps]:
    """Both ends, if each date is the first of a month and stands for all of it."""
    months, known = month_of(found.wall), np.isfinite(found.wall)
    distinct = np.unique(months[known])
    if not found.are_months:
        are_firsts = (month_starts(months) == found.wall)[known].all()
        if len(distinct) < 3 or not are_firsts or np.diff(distinct).min() > 1:
            return [found]
    finding = (note if found.are_months else doubt)(
        "gauge_months_assumed",
        tr("The rows of {examples} are read as whole months."),
        tr("If they are not, set {STEP}."),
    )
    log.count(finding, 1, sheet.source)
    return [found, replace(found, wall=month_starts(months + 1))]


def _day_label(fields: ColumnRoles, label: TimeLabel, log: ReadingLog) -> TimeLabel:
    """A calendar day begins and ends on its date, unless it is said to end at 00:00."""
    settings = fields.settings
    if not settings.day_end_s:
        finding = doubt(
            "gauge_day_assumed",
            tr(
                "The dates of {examples} have no time of day, and are read as days from midnight "
                "to midnight."
            ),
            tr("If the gauges are read in the morning, set {DAY_END}."),
        )
        log.count(finding, not settings.day_end, fields.sheet.source)
        ends_at_0 = label is TimeLabel.END and settings.day_end[:1] == "0"
        return label if ends_at_0 else TimeLabel.START
    if label is TimeLabel.FROM_FILE:
        message = tr(
            "A date may be that of the day on which a reading starts or on which it ends at "
            "{clock}. Set {TIME_LABEL}."
        )
        raise fields.sheet.error(
            message, among("time_label", TimeLabel.END), clock=settings.day_end
        )
    return label


def _edge(fields: ColumnRoles, role: Role, station: Array) -> _Read:
    """One date, plus a time of day from another column if it has none of its own."""
    settings = fields.settings
    sheet, chosen = fields.sheet, fields.chosen(Role.TIME)
    own = [chosen] if chosen else fields[role]
    days = [] if chosen else fields[Role.DAY] or fields[Role.MONTH]
    dated = _dated(sheet, [*own, *days], settings)
    clocks = [column for column in fields[role] if column not in dated and column is not chosen]
    if not (dated or chosen) and role is not Role.TIME:
        dated = _dated(sheet, fields[Role.TIME], settings)
    if dated:
        column = chosen or one_date(fields, dated, clocks, station)
        found, used = dated[column], [column]
    else:
        used = [c for part in (Role.YEAR, Role.MONTH, Role.DAY) for c in fields[part][:1]]
        used = own if chosen else list(filter(lacks_year, own))[:1] or used
        wall, rest = read_days(sheet, used, settings) if used else (np.empty(0), [])
        if not np.isfinite(wall).any():
            raise lacking_time(fields, own=own)
        clocks = [column for column in clocks if column not in used]
        clock = read_clocks(rest[0]) if rest else Stamps(0 * wall, np.nan * wall, False)
        found = replace(clock, wall=wall + clock.wall)
    is_bare = not (np.nansum(found.wall % DAY) or found.are_months)
    if is_bare and (of_day := _clock_column(fields, found, used, clocks, station)):
        clock = read_clocks(of_day)
        offset = np.where(np.isnan(clock.offset), found.offset, clock.offset)
        found, used = Stamps(found.wall + clock.wall, offset, True), [*used, of_day]
        minutes = [] if np.nansum(found.wall % 3600) else fields[Role.MINUTE][:1]
        for column in (column for column in minutes if column is not of_day):
            used.append(column)
            found = replace(
                found, wall=found.wall + 60 * read_numbers(sheet, column, settings).values
            )
    first, last = midnight(FIRST_YEAR, 1, 1), midnight(LAST_YEAR, 12, 31)
    if (mistyped := (found.wall < first) | (found.wall > last)).any():
        message = tr("{example} is not in the years {first} to {last}. Correct the year.")
        raise sheet.error(
            message, example=sheet.example(used[0], mistyped), first=FIRST_YEAR, last=LAST_YEAR
        )
    return found, used


def _clock_column(
    fields: ColumnRoles,
    days: Stamps,
    used: Sequence[Column],
    named: Sequence[Column],
    station: Array,
) -> Column | None:
    """Where a station's dates repeat, a column of times of day counts whatever its name.

    Beside a row a day, times that wander are those of something else, such as a maximum.
    """
    keys = (days.wall + station * 1e11)[np.isfinite(days.wall)]
    repeats = len(keys) - len(np.unique(keys))
    clocks = list(filter(holds_clocks, named))
    if not clocks and repeats * 3 >= len(keys):
        clocks = [c for c in fields.others() if c.where(_CLOCK.match).mean() > 0.5]
        clocks = clocks if len(clocks) == 1 else list(filter(holds_clocks, fields[Role.MINUTE]))
    if not clocks or (fields.chosen(Role.TIME) and not repeats):
        return None
    date = "+".join(column.name for column in used)
    both = f"{date}+{clocks[0].name}"
    if fields.chosen(Role.TIME):
        message = tr(
            "The dates in '{date}' repeat. To add their time of day, set {TIME_FIELD} to {both}."
        )
        raise fields.sheet.error(message, ask("time_field", both), date=date, both=both)
    if not repeats and len(keys) > 2:
        walls = [wall[np.isfinite(wall)] for wall in (read_clocks(c).wall for c in clocks)]
        wander = [np.median(np.abs(wall - np.median(wall))) > _WANDER_S for wall in walls]
        if len(clocks) > 1 and any(wander):
            return None
        if wander[0] and fields.settings.kind is not Kind.TIPS and not fields.settings.only_rain:
            raise fields.rivals(tr("the time"), [date, both], "time_field")
    return clocks[0]


def _dated(
    sheet: Sheet, columns: Sequence[Column], settings: GaugeFileSettings
) -> dict[Column, Stamps]:
    read = {column: read_stamps(sheet, column, settings) for column in columns}
    return {column: found for column, found in read.items() if np.isfinite(found.wall).any()}


def lacking_time(fields: ColumnRoles, more: str = "", own: Sequence[Column] = ()) -> InputError:
    """`own` are the columns that are named like a time, but hold none."""
    hint = tr("A time in several columns is given as date+time, or as 1+2+3+4.") + " " + more
    if not own:
        return fields.lacking(tr("the time"), "time_field", hint=hint.strip())
    sheet = fields.sheet
    message = tr("{example} is not a date like 2021-08-23 09:50. Correct it, or {TIME_FIELD}.")
    question = ask("time_field", None, [column.name for column in sheet.columns if column.name])
    example = sheet.example(own[0], own[0].where(bool))
    return sheet.error(f"{message} {hint}".strip(), question, example=example)


def _to_utc(
    fields: ColumnRoles, found: Stamps, columns: Sequence[Column], station: Array, log: ReadingLog
) -> tuple[Array, Array, str]:
    """A cell's own offset counts first, then the user's zone, then what the sheet says."""
    settings = fields.settings
    sheet, offset, name = fields.sheet, found.offset.copy(), settings.time_zone
    unsure = np.zeros(len(sheet), bool)
    vague = np.isinf(offset)
    if vague.any() and not name:
        raise _which_zone(fields, columns[-1], vague)
    offset[vague] = np.nan
    bare = np.isfinite(found.wall) & np.isnan(offset)
    for column in [] if name or not bare.any() else fields[Role.ZONE][:1]:
        texts = [cell_text(cell) for cell in column.cells]
        named = {text for text in texts if text}
        if len(named) == 1:
            name = stated_zone(sheet, [replace(column, name="", note=named.pop())])
        if not name:
            shifts = [zone_offset(f"+{text}" if text[:1].isdigit() else text) for text in texts]
            offset[bare] = np.array(shifts)[column.codes[bare]]
            bare &= np.isnan(offset)
            if (bare & column.where(bool)).any():
                raise _which_zone(fields, column, bare)
    if not bare.any():
        return offset, unsure, tr("with the file's own offsets from UTC")
    name = name or stated_zone(sheet, columns)
    if not name and np.nansum(np.abs(offset)):
        raise _which_zone(fields, columns[-1], bare)
    zone = time_zone(name, settings.option("time_zone"))
    offset[bare], unsure[bare] = zone_offsets(found.wall[bare], station[bare], zone)
    if name:
        return offset, unsure, tr("in {zone}").format(zone=name)
    finding = note(
        "gauge_zone_assumed",
        tr("No time zone is stated in {examples}, so the times are taken as UTC."),
        tr("If they are not, set {TIME_ZONE}."),
    )
    log.count(finding, 1, sheet.source)
    return offset, unsure, settings.worded(tr("taken as UTC (else set {TIME_ZONE})"))


def _which_zone(fields: ColumnRoles, column: Column, rows: Array) -> InputError:
    return fields.sheet.error(
        tr("{example} leaves the time zone open. Set {TIME_ZONE}."),
        ask("time_zone", likely_zone(column.text(int(np.argmax(rows))))),
        example=fields.sheet.example(column, rows),
    )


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
        message = tr(
            "Day and month seem swapped in the dates up to the 12th, such as {date}, as when a "
            "spreadsheet opens a file of another country. Import the original file."
        )
        raise sheet.error(message, date=dates[np.argmax(mended != days)].date())
