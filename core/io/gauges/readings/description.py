"""How a table was read, for the log and for a program that shows it."""

from __future__ import annotations

from ....model.periods import TimeLabel
from ....support.text import tr
from ..columns.rain import Values
from ..columns.roles import Fields
from ..columns.times import Times
from ..log import ReadingLog
from ..questions import ask
from ..settings import GaugeFileSettings, Kind
from ..sheet import Column
from ..understanding import HEAD_ROWS, TableFacts


def describe(
    fields: Fields,
    rain: Column | None,
    ids: Column | None,
    values: Values,
    times: Times,
    where: str,
    settings: GaugeFileSettings,
    log: ReadingLog,
) -> None:
    """Without `rain`, the table has a column a station."""
    sheet = fields.sheet
    what = f"'{rain.name}'" if rain else tr("a column a station")
    log.describe(sheet.source, _description(fields, what, values, times, where, settings))
    if known := log.tables.get(sheet.source):
        if sheet.block and rain and (known.unit, known.zone) != (values.unit, times.zone):
            raise sheet.error(
                tr("Its rows differ in their unit or time zone. Set {unit} and {zone}.").format(
                    unit=settings.option("unit"), zone=settings.option("time_zone")
                ),
                ask("unit"),
                ask("time_zone"),
            )
        return
    columns = {"rain": rain, "time": times.columns[0] if times.columns else None, "station": ids}
    names = {role: column.name for role, column in columns.items() if column and column.name}
    head = sheet.head(HEAD_ROWS)
    facts = TableFacts(sheet.source, what, values.unit, times.zone, times.label, head, names)
    log.tables[sheet.source] = facts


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
    elif values.kind is Kind.SINCE_REPORT:
        parts.append(tr("read as totals since the last routine report"))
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
