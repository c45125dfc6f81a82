"""From a sheet to rows of readings: long, wide, one station a sheet, or one value a station."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....model.periods import Period, TimeLabel, to_seconds
from ....support.arrays import Array
from ....support.errors import InputError
from ....support.findings import doubt
from ....support.text import listing, tr
from ..cells.vocabulary import TIME_ROLES, Role, role_of
from ..columns.rain import Values, read_values
from ..columns.roles import Fields, has_numbers
from ..columns.times import Times, read_times
from ..log import ReadingLog
from ..settings import GaugeFileSettings, Kind
from ..sheet import Column, check_readings
from ..stations.matching import Placing, station_column
from .rows import Form, Rows
from .steps import TOLERANCE, spelled

_MOST_UNREADABLE = 0.1


@dataclass(frozen=True, eq=False)
class _Series:
    """A column of rain, the part of its name that describes it, and its rows' stations."""

    column: Column
    label: str
    ids: Column | None


def sheet_rows(
    fields: Fields,
    placing: Placing,
    settings: GaugeFileSettings,
    periods: Sequence[Period],
    log: ReadingLog,
) -> Iterator[tuple[Form, Rows]]:
    sheet = fields.sheet
    fields.check_choices(settings, Role.VALUE)
    for column in [column for role in TIME_ROLES for column in fields[role]]:
        if column.name in placing.directory and column is not fields.chosen(Role.TIME):
            fields.release(column)  # a station such as Ora
    wide = _wide(fields, placing, settings)
    series = wide or [_long(fields, placing, settings)]
    check_readings(len(sheet) * len(series), sheet.source)
    if fields.timed or settings.time_field:
        times = read_times(fields, placing.series_of(fields, series[0].ids), settings, log)
    else:
        times = _of_the_raster(fields, periods, settings)
    dated = _dated_rows(fields, times, [one.column for one in series], settings, log)
    for one in series:
        log.feedback.check()
        values = read_values(fields, one.column, one.label, dated, settings, log)
        station, where = placing.numbers(fields, one.ids, dated, times.stamp[dated])
        form, rows = _rows(station, times, dated, values, settings, log)
        yield _as_named(form, values.length_s, fields, one.column, settings), rows
        what = tr("a column a station") if wide else f"'{one.column.name}'"
        log.describe(sheet.source, _description(fields, what, values, times, where, settings))


def _wide(fields: Fields, placing: Placing, settings: GaugeFileSettings) -> list[_Series]:
    """A column a station, if the columns are named after stations, or at least not after rain."""
    sheet, directory = fields.sheet, placing.directory
    if fields.chosen(Role.VALUE) or fields.chosen(Role.STATION) or not fields.timed:
        return []
    taken = [column for role in TIME_ROLES for column in fields[role]]
    columns = [column for column in sheet.columns if column.name and column not in taken]
    names = [directory.within(column.name) for column in columns]
    listed = [name in directory for name in names]
    if sum(listed) < 2 and (fields[Role.STATION] or fields.placed):
        return []
    one_station = directory.within(sheet.stem, any_word=True) in directory
    if not any(listed) and (fields[Role.VALUE] or settings.kind is Kind.TIPS or one_station):
        return []
    return [
        _Series(column, column.name.replace(name, "", 1), Column.constant("", name, len(sheet)))
        for column, name, known in zip(columns, names, listed)
        if known or (has_numbers(column) and not _is_housekeeping(column))
    ]


def _is_housekeeping(column: Column) -> bool:
    found = role_of(column.name)
    return column.name == "fid" or bool(found and found[0] in (Role.MINUTE, Role.ZONE, Role.STEP))


def _long(fields: Fields, placing: Placing, settings: GaugeFileSettings) -> _Series:
    sheet, option = fields.sheet, settings.option("value_field")
    ids = station_column(fields, placing.directory, settings)
    found = fields[Role.VALUE]
    rivals = [column for column in found if fields.rank(column) == fields.rank(found[0])]
    rivals = [column for column in rivals if has_numbers(column)] or rivals[:1]
    if len(rivals) > 1:
        raise sheet.error(
            tr(
                "Several columns may hold the rain: {names}. Name the right one in {option}."
            ).format(names=listing(column.name for column in rivals), option=option)
        )
    if rivals:
        return _Series(rivals[0], rivals[0].name, ids)
    if settings.kind is not Kind.TIPS:
        raise InputError(fields.lacking(tr("the rain"), option))
    return _Series(Column.constant("tips", 1.0, len(sheet)), "tips", ids)


def _of_the_raster(fields: Fields, periods: Sequence[Period], settings: GaugeFileSettings) -> Times:
    """One value a station belongs to the one period that is being adjusted."""
    if len(periods) != 1 or periods[0].instant:
        raise InputError(
            fields.lacking(tr("the time"), settings.option("time_field"))
            + " "
            + tr("One value a station needs no time in a tool whose raster has a single period.")
        )
    start, end, zero = (
        np.full(len(fields.sheet), float(seconds))
        for seconds in (to_seconds(periods[0].start), to_seconds(periods[0].end), 0)
    )
    return Times(end, start, zero, zero > 0, TimeLabel.END, None, [], str(periods[0]))


def _dated_rows(
    fields: Fields,
    times: Times,
    columns: Sequence[Column],
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> Array:
    """Rows without a time are notes and totals, unless they look like readings."""
    sheet, dated = fields.sheet, np.isfinite(times.stamp)
    if dated.all():
        return dated
    place = np.flatnonzero(dated)
    inner = np.zeros(len(sheet), bool)
    inner[place[0] if len(place) else 0 : place[-1] if len(place) else None] = True
    inner |= times.columns[0].where(lambda text: text[:1].isdigit())
    numbered = np.zeros(len(sheet), bool)
    for column in columns:
        numbered |= column.where(lambda text: text[:1].isdigit())
    broken = ~dated & inner & numbered
    notes = ~dated & ~broken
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
        fills = settings.only_rain or settings.kind is Kind.TIPS
        if fills or broken.sum() > max(1, _MOST_UNREADABLE * len(sheet)):
            raise sheet.error(
                tr(
                    "{count} rows have no readable time, first {example}. Correct them, or "
                    "check {option}."
                ).format(count=broken.sum(), example=example, option=settings.option("date_order"))
            )
        finding = doubt(
            "gauge_times_unreadable",
            tr("{count} rows are dropped, as their time is not readable: {examples}."),
        )
        log.count(finding, broken.sum(), sheet.about(example))
    return dated


def _rows(
    station: Array,
    times: Times,
    dated: Array,
    values: Values,
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> tuple[Form, Rows]:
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
        tr("If the logger keeps one offset all year, set {option} to that, such as UTC+1.").format(
            option=settings.option("time_zone")
        ),
    )
    log.count(finding, (unsure & np.isfinite(values.amounts)).sum())
    amounts = np.where(unsure, np.nan, values.amounts)
    rows = Rows(station, start, end, amounts, times.offset[dated].astype(np.int32))[station >= 0]
    form = Form(values.kind, values.is_rate, spans, times.label, settings.step_s or times.step_s)
    if values.kind in (Kind.AUTO, Kind.STEPS) and not (spans or settings.only_rain):
        gaps = rows.gaps()
        form = replace(form, usual_gap_s=int(np.median(gaps)) if len(gaps) > 2 else 0)
    return form, rows


def _as_named(
    form: Form, length_s: int | None, fields: Fields, column: Column, settings: GaugeFileSettings
) -> Form:
    """'rain_1h' is an hour's total. Written more often, it would count several times."""
    if not length_s or form.step_s or form.spans or form.kind in (Kind.COUNTER, Kind.TIPS):
        return form
    if 0 < form.usual_gap_s < length_s * (1 - TOLERANCE):
        raise fields.sheet.error(
            tr(
                "'{name}' is named like a total over {length}, but its times are {gap} apart. Of "
                "running totals, keep only rows {length} apart; otherwise set {option}."
            ).format(
                name=column.name,
                length=spelled(length_s),
                gap=spelled(form.usual_gap_s),
                option=settings.option("step"),
            )
        )
    as_long = 0 < form.usual_gap_s <= length_s * (1 + TOLERANCE)
    return form if as_long else replace(form, step_s=length_s)


def _description(
    fields: Fields, what: str, values: Values, times: Times, where: str, settings: GaugeFileSettings
) -> str:
    names = ", ".join(dict.fromkeys(f"'{column.name}'" for column in times.columns))
    if not times.columns:
        when = tr("taken to be for the raster's period, {period}").format(period=times.zone)
    else:
        when = tr("times from {names}, {zone}").format(names=names, zone=times.zone)
    parts = [tr("rain from {what} in {unit}").format(what=what, unit=values.unit), when]
    if values.kind is Kind.COUNTER:
        parts.append(tr("read as a running counter"))
    elif times.start is None and values.kind is not Kind.TIPS:
        parts.append(
            {
                TimeLabel.START: tr("stamped at the start"),
                TimeLabel.END: tr("stamped at the end"),
                TimeLabel.FROM_FILE: tr("taken as stamped at the end (else set {option})"),
            }[times.label].format(option=settings.option("time_label"))
        )
    parts.append(where)
    if fields.sheet.encoding:
        parts.append(
            tr("text taken as {encoding} (else set {option})").format(
                encoding=fields.sheet.encoding, option=settings.option("encoding")
            )
        )
    return "; ".join(parts) + "."
