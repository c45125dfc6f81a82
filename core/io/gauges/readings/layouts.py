"""From a sheet to rows of readings: long, wide, one station a sheet, or one value a station."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....model.periods import Period, TimeLabel, to_seconds
from ....support.arrays import Array
from ....support.findings import doubt
from ....support.text import tr
from ..account import Outcome
from ..cells.dates import TOLERANCE
from ..cells.numbers import is_missing_code, read_numbers
from ..cells.vocabulary import EVENT_RANK, TIME_ROLES, Role, names_long_total, names_sum, role_named
from ..columns.choices import columns_called
from ..columns.rain import Values, read_values
from ..columns.roles import ColumnRoles, has_numbers, titled
from ..columns.times import Times, lacking_time, read_times
from ..log import ReadingLog, TableFacts
from ..questions import ask
from ..settings import Across, DateOrder, Kind
from ..sheet import Column, check_readings
from ..stations.matching import NO_GAUGE, UNPLACED, StationMatcher, station_column
from .rows import RowForm, Rows
from .steps import spelled

_MOST_UNREADABLE = 0.1
_HOURS = 24


@dataclass(frozen=True, eq=False)
class _Series:
    """A column of rain, the part of its name that describes it, and its rows' stations."""

    column: Column
    label: str
    ids: Column | None


def sheet_rows(
    fields: ColumnRoles, matcher: StationMatcher, periods: Sequence[Period], log: ReadingLog
) -> Iterator[tuple[RowForm, Rows]]:
    sheet, settings = fields.sheet, fields.settings
    for column in [column for role in TIME_ROLES for column in fields[role]]:
        if column.name in matcher.directory and column is not fields.chosen(Role.TIME):
            fields.release(column)  # a station such as Ora
    wide = _wide(fields, matcher)
    if not wide:
        fields.check_choices(Role.VALUE)
    series = wide or [_long(fields, matcher)]
    check_readings(len(sheet) * len(series), sheet.source)
    if fields.timed or settings.time_field:
        times = read_times(fields, fields.series(series[0].ids), log)
    else:
        times = _of_the_raster(fields, periods)
    dated, broken = _dated_rows(fields, times, [one.column for one in series], log)
    rain = [one.column.name for one in series]
    for one in series:
        log.feedback.check()
        values = read_values(fields, one.column, one.label, dated, log)
        station, where = matcher.numbers(fields, one.ids, dated, times.stamp[dated])
        form, rows = _rows(fields, station, times, dated, values, log)
        for outcome, undated in ((Outcome.NO_TIME, broken), (Outcome.SUMMED, ~dated & ~broken)):
            if undated.any():
                cells = read_numbers(sheet, one.column.take(undated), settings, False).values
                cells = cells[~is_missing_code(cells, settings)]
                log.account.turn_away(outcome, _as_rain(cells * values.scale, form))
        if (station < 0).any():
            own = fields.series(one.ids)[dated]
            _account_for_unplaced(replace(rows, station=own), station, form, log)
        rows = rows[station >= 0]
        yield _as_named(form, values.length_s, fields, one.column), rows
        what = tr("a column a station") if wide else f"'{one.column.name}'"
        _describe(fields, what, values, times, where, log)
        named = [part for column in times.columns for part in column.name.split(" / ")]
        facts = TableFacts(what, values.unit, times.zone, named, rain)
        if (
            log.tables.setdefault(sheet.source, facts)[1:3] != facts[1:3]
            and sheet.block
            and not wide
        ):
            message = tr("Its rows differ in their unit or time zone. Set {UNIT} and {TIME_ZONE}.")
            raise sheet.error(message, ask("unit"), ask("time_zone"))


def _wide(fields: ColumnRoles, matcher: StationMatcher) -> list[_Series]:
    """A column a station, if the columns are named after stations, or at least not after rain."""
    sheet, directory, settings = fields.sheet, matcher.directory, fields.settings
    is_listed = "+" in settings.value_field and not fields.chosen(Role.VALUE)
    is_long = settings.value_field or fields.chosen(Role.STATION) or not sheet.headed
    if not is_listed and (is_long or not fields.timed):
        return []
    taken = [column for role in TIME_ROLES for column in fields[role]]
    columns = [column for column in sheet.columns if column.name and column not in taken]
    columns = columns_called(sheet, "value_field", settings) if is_listed else columns
    names = [directory.within(column.name) for column in columns]
    listed = [name in directory for name in names]
    is_told = is_listed or settings.across is Across.STATIONS
    if not is_told and sum(listed) < 2 and (fields[Role.STATION] or fields.placed):
        return []
    one_station = directory.within(sheet.stem, any_word=True) in directory
    one_station |= settings.station_x is not None and sum(map(has_numbers, columns)) > 1
    is_one = fields[Role.VALUE] or settings.kind is Kind.TIPS or one_station
    if is_one and not (is_told or any(listed)):
        return []
    return [
        _Series(column, column.name.replace(name, "", 1), Column.constant("", name, len(sheet)))
        for column, name, known in zip(columns, names, listed)
        if known or is_listed or (has_numbers(column) and not _is_housekeeping(column))
    ]


def _is_housekeeping(column: Column) -> bool:
    roles = Role.MINUTE, Role.ZONE, Role.STEP, Role.DURATION
    return column.name == "fid" or role_named(column.name) in roles


def _long(fields: ColumnRoles, matcher: StationMatcher) -> _Series:
    sheet, found = fields.sheet, fields[Role.VALUE]
    ids = station_column(fields, matcher.directory)
    rivals = [column for column in found if fields.rank(column) == fields.rank(found[0])]
    rivals = [column for column in rivals if has_numbers(column)] or rivals[:1]
    if len(rivals) == 1 and not fields.chosen(Role.VALUE):
        rivals = [*_finer_rain(fields, rivals[0]), rivals[0]]
    if len(rivals) > 1:
        names = sorted((column.name for column in rivals), key=names_long_total)
        raise fields.rivals(tr("the rain"), names, "value_field")
    if fields.settings.kind is Kind.TIPS and not any(map(has_numbers, rivals)):
        for column in rivals or fields.others():  # a word such as 'Tip' marks those that are
            if (tips := column.where(re.compile(r"\btip(ped)?\b", re.I).search)).any():
                return _Series(Column.of("tips", tips * 1.0), "tips", ids)
    if rivals:
        return _Series(rivals[0], rivals[0].name, ids)
    # Each row is a tip, unless some rows leave cells empty which others fill.
    shares = (column.where(bool).mean() for column in fields.others() if has_numbers(column))
    if fields.settings.kind is not Kind.TIPS or any(share < 1 for share in shares):
        numeric = [column.name for column in fields.others() if has_numbers(column)]
        likely = numeric[0] if len(numeric) == 1 else None
        hint = tr("For a column an hour or a day, set {ACROSS}.") * (len(numeric) >= _HOURS)
        raise fields.lacking(tr("the rain"), "value_field", likely=likely, hint=hint)
    return _Series(Column.constant("tips", 1.0, len(sheet)), "tips", ids)


def _finer_rain(fields: ColumnRoles, best: Column) -> list[Column]:
    """Other columns that may be the rain, if the best named is like a month's total."""
    named = [c for c in fields[Role.VALUE] if c is not best and has_numbers(c)]
    if names_long_total(best.name) and fields.rank(best) < EVENT_RANK:
        return named or [c for c in fields.others() if has_numbers(c) and len(c.texts()) > 1]
    if not (named and names_sum(best.name)):
        return []
    wet = best.where(re.compile(r"0*[.,]?0*[1-9]").match)[1:]
    return named if (np.diff(best.codes)[wet] == 0).sum() * 2 > wet.sum() else []


def _of_the_raster(fields: ColumnRoles, periods: Sequence[Period]) -> Times:
    """One value a station belongs to the one period that is being adjusted."""
    if len(periods) != 1 or periods[0].instant:
        more = tr("One value a station needs no time in a tool whose raster has a single period.")
        raise lacking_time(fields, more)
    start, end, zero = (
        np.full(len(fields.sheet), float(seconds))
        for seconds in (to_seconds(periods[0].start), to_seconds(periods[0].end), 0)
    )
    return Times(end, start, zero, zero > 0, TimeLabel.END, None, [], str(periods[0]))


def _dated_rows(
    fields: ColumnRoles, times: Times, columns: Sequence[Column], log: ReadingLog
) -> tuple[Array, Array]:
    """Masks of the rows with a time, and of readings without. The rest are notes and totals."""
    sheet, dated = fields.sheet, np.isfinite(times.stamp)
    if dated.all():
        return dated, ~dated
    place = np.flatnonzero(dated)
    inner = np.zeros(len(sheet), bool)
    inner[place[0] if len(place) else 0 : place[-1] if len(place) else None] = True
    inner |= times.columns[0].where(lambda text: text[:1].isdigit())
    numbered = np.zeros(len(sheet), bool)
    for column in columns:
        numbered |= column.where(lambda text: text[:1].isdigit())
    broken = ~dated & inner & numbered & ~times.columns[0].where(names_sum)
    broken |= not dated.any()
    notes = ~dated & ~broken
    for own in filter(fields.titled, fields[Role.STATION][:1]):  # a second table's title is no note
        for row in map(int, np.flatnonzero(notes)):
            pairs = dict(titled(replace(sheet, titles=[[c.text(row) for c in sheet.columns]])))
            if pairs.get(own.name, own.text(0)) != own.text(0):
                message = tr("Row {row} begins another station. Give each its own file or sheet.")
                raise sheet.error(message, row=sheet.lines[row])
    if notes.any():
        message = tr("{count} rows without a time are taken for notes or totals: {examples}.")
        where = tr("row {row}").format(row=sheet.lines[np.argmax(notes)])
        log.count(message, notes.sum(), sheet.about(where))
    if broken.any():
        row = int(np.argmax(broken))
        example = tr("'{time}' in row {row}").format(
            time=" ".join(column.text(row) for column in times.columns)[:80], row=sheet.lines[row]
        )
        # Where an absent row means no rain, a dropped one would pass for a dry spell.
        fills = fields.settings.only_rain or fields.settings.kind is Kind.TIPS
        if fills or not dated.any() or broken.sum() > max(1, _MOST_UNREADABLE * len(sheet)):
            raise sheet.error(
                tr(
                    "{count} rows have no readable time, first {example}. Correct them, or "
                    "check {DATE_ORDER}."
                ),
                ask("date_order", None, list(DateOrder)[1:]),
                count=broken.sum(),
                example=example,
            )
        finding = doubt(
            "gauge_times_unreadable",
            tr("{count} rows are dropped, as their time is not readable: {examples}."),
        )
        log.count(finding, broken.sum(), sheet.about(example))
    return dated, broken


def _rows(
    fields: ColumnRoles, station: Array, times: Times, dated: Array, values: Values, log: ReadingLog
) -> tuple[RowForm, Rows]:
    settings = fields.settings
    end = times.stamp[dated].astype(np.int64)
    spans = times.start is not None and values.kind is not Kind.COUNTER
    start = times.start[dated].astype(np.int64) if times.start is not None and spans else end
    unsure = times.unsure[dated]
    finding = doubt(
        "gauge_summer_time_unsure",
        tr(
            "{count} readings are dropped, as summer time skips their time, or repeats it and the "
            "rows do not tell which is meant."
        ),
        tr("If the logger keeps one offset all year, set {TIME_ZONE} to that, such as UTC+1."),
    )
    log.count(finding, (unsure & np.isfinite(values.amounts)).sum())
    amounts = np.where(unsure | values.flagged, np.nan, values.amounts)
    rows = Rows(station, start, end, amounts, times.offset[dated].astype(np.int32), values.marks)
    form = RowForm(
        values.kind,
        values.is_rate,
        spans,
        times.label,
        settings.step_s or times.step_s,
        settings.only_rain,
        times.durations,
        values.day_so_far,
        fields.sheet.traits,
    )
    if values.kind in (Kind.AUTO, Kind.STEPS) and not (spans or settings.only_rain):
        placed = rows[station >= 0] if (station >= 0).any() else rows
        gaps = (placed if values.is_rate or not values.length_s else placed.measured()).gaps()
        form = replace(form, usual_gap_s=int(np.median(gaps)) if len(gaps) > 2 else 0)
    for outcome, these in (
        (Outcome.FLAGGED, values.flagged),
        (Outcome.SUMMER_TIME, unsure & ~values.flagged),
    ):
        log.account.turn_away(outcome, _as_rain(values.amounts[these], form))
    return form, rows


def _as_rain(amounts: Array, form: RowForm) -> Array:
    """Of rows that get no length. What a counter's row held is in its next rise."""
    if form.kind is Kind.COUNTER:
        return amounts[:0]
    return amounts * (form.step_s or form.usual_gap_s or 3600) if form.is_rate else amounts


def _account_for_unplaced(rows: Rows, station: Array, form: RowForm, log: ReadingLog) -> None:
    for outcome, number in ((Outcome.NO_POSITION, UNPLACED), (Outcome.NOT_RAIN, NO_GAUGE)):
        lost = rows[station == number].measured().in_order()
        if form.kind is Kind.COUNTER:
            rain = np.diff(lost.value)[np.diff(lost.station) == 0]
        elif form.is_rate and form.spans:
            rain = lost.value * (lost.end - lost.start)
        else:
            rain = _as_rain(lost.value, form)
        log.account.turn_away(outcome, rain)


def _as_named(form: RowForm, length_s: int | None, fields: ColumnRoles, column: Column) -> RowForm:
    """'rain_1h' is an hour's total. Written more often, it would count several times."""
    if not length_s or form.step_s or form.spans or form.kind not in (Kind.AUTO, Kind.STEPS):
        return form
    if 0 < form.usual_gap_s < length_s * (1 - TOLERANCE):
        raise fields.sheet.error(
            tr(
                "'{name}' is named like a total over {length}, but its times are {gap} apart. Of "
                "running totals, keep only rows {length} apart; otherwise set {STEP}, or "
                "{KIND} for airport reports."
            ),
            ask("step", form.usual_gap_s / 60),
            name=column.name,
            length=spelled(length_s),
            gap=spelled(form.usual_gap_s),
        )
    as_long = 0 < form.usual_gap_s <= length_s * (1 + TOLERANCE)
    return form if as_long else replace(form, step_s=length_s)


def _describe(
    fields: ColumnRoles, what: str, values: Values, times: Times, where: str, log: ReadingLog
) -> None:
    """Say how a table was read: `what` holds its rain, and `where` its stations are."""
    sheet, worded = fields.sheet, fields.settings.worded
    names = ", ".join(dict.fromkeys(f"'{column.name}'" for column in times.columns))
    when = tr("times from {names}, {zone}") if names else tr("for the raster's period, {zone}")
    parts = [tr("rain from {what} in {unit}").format(what=what, unit=values.unit)]
    parts.append(when.format(names=names, zone=times.zone))
    if values.kind is Kind.COUNTER:
        parts.append(tr("read as a running counter"))
    elif values.kind is Kind.SINCE_REPORT:
        parts.append(tr("read as totals since the last routine report"))
    elif times.start is None and values.kind is not Kind.TIPS:
        ends = {
            TimeLabel.START: tr("stamped at the start"),
            TimeLabel.END: tr("stamped at the end"),
            TimeLabel.FROM_FILE: worded(tr("taken as stamped at the end (else set {TIME_LABEL})")),
        }
        parts.append(ends[times.label])
    parts.append(where)
    if sheet.encoding:
        parts.append(worded(tr("text taken as {name} (else set {ENCODING})"), name=sheet.encoding))
    log.describe(sheet.source, "; ".join(parts) + ".")
