"""Rows that a table itself marks as those of other quantities than rain."""

from __future__ import annotations

from ....support.findings import doubt
from ....support.text import listing, tr
from ..cells.vocabulary import Role, names_rain, plain
from ..log import ReadingLog
from ..settings import GaugeFileSettings
from ..sheet import cell_text
from .roles import Fields


def rain_rows(fields: Fields, settings: GaugeFileSettings, log: ReadingLog) -> Fields:
    """Where a column says what each row measures, only the rows of rain."""
    sheet = fields.sheet
    if not fields[Role.QUANTITY] or any(names_rain(c.name) for c in fields[Role.VALUE]):
        return fields
    lists_sensors = any("sensor" in plain(column.name) for column in fields[Role.STATION])
    if not (fields[Role.VALUE] or lists_sensors):
        return fields
    column = fields[Role.QUANTITY][0]
    rain = column.where(names_rain)
    others = sorted(
        {text for text in map(cell_text, column.cells) if text and not names_rain(text)}
    )
    kinds = f"'{column.name}' ({listing(others, 5)[:200]})"
    if rain.any() and others:
        message = tr("{count} rows of other quantities than rain are passed over: {examples}.")
        log.count(message, (~rain).sum(), sheet.about(kinds))
        kept = Fields(sheet.take(rain), settings)
        ids = [one.take(~rain).texts() for one in fields[Role.STATION][:1] if lists_sensors]
        kept.other_sensors = frozenset(*ids)
        return kept
    finding = doubt(
        "gauge_quantity_doubtful",
        tr("Rows are taken for rain, though they may hold something else: {examples}."),
    )
    log.count(finding, bool(others and fields[Role.VALUE]), sheet.about(kinds))
    return fields
