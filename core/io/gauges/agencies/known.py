"""What the station files of some weather services leave to their documentation."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from ....model.periods import TimeLabel
from ....support.findings import doubt
from ....support.text import tr
from ..log import ReadingLog
from ..settings import GaugeFileSettings, Kind, Unit
from ..sheet import Column, Sheet, cell_text
from . import dwd

_KNMI_STATION = re.compile(r"#? ?(\d+):? +(-?\d+\.\d+) +(-?\d+\.\d+) ")


def _knmi(sheet: Sheet, rain: Column, settings: GaugeFileSettings) -> Sheet:
    """-1 is a trace, and the comments may list each station's longitude and latitude."""
    traced = replace(rain, cells=["T" if cell_text(c) == "-1" else c for c in rain.cells])
    columns = [traced if column is rain else column for column in sheet.columns]
    columns = [replace(column, name="HH") if column.name == "H" else column for column in columns]
    listed = {found[1]: found for text in sheet.remarks if (found := _KNMI_STATION.match(text))}
    ids = sheet.named("STN")
    if ids and listed:
        places = [listed.get(cell_text(cell)) for cell in ids.cells]
        for name, group in (("lon", 2), ("lat", 3)):
            columns.append(Column(name, [p and p[group] for p in places], ids.codes))
    return replace(sheet, columns=columns)


@dataclass(frozen=True)
class _Product:
    """A file is known by its column `rain`, and by the columns in `marks`. Times are UTC.

    A day ends at `day_end`, and `label` says which of its ends the date is that of.
    """

    agency: str
    marks: str
    rain: str
    minutes: int
    unit: Unit = Unit.MM
    day_end: str = ""
    label: TimeLabel = TimeLabel.END
    mended: Callable[[Sheet, Column, GaugeFileSettings], Sheet] | None = None

    def fits(self, sheet: Sheet, chosen: str) -> bool:
        """DWD's other columns, such as those of a gauge's two sensors, are like its rain."""
        is_rain = chosen.lower() in ("", self.rain.lower()) or self.agency == "DWD"
        return is_rain and all(map(sheet.named, [self.rain, *self.marks.split()]))


_DWD, _KNMI, _START = "STATIONS_ID MESS_DATUM", "STN YYYYMMDD", TimeLabel.START
_PRODUCTS = (
    _Product("DWD", f"{_DWD}_BEGINN MESS_DATUM_ENDE", "RS_01", 1, mended=dwd.by_minute),
    _Product("DWD", _DWD, "RS_01", 1, mended=dwd.zoned),
    _Product("DWD", _DWD, "RS_05", 5, mended=dwd.zoned),
    _Product("DWD", _DWD, "RWS_10", 10, mended=dwd.zoned),
    _Product("DWD", _DWD, "R1", 60),
    _Product("DWD", _DWD, "RS", 1440, Unit.MM, "05:50", _START),
    _Product("DWD", _DWD, "RSK", 1440, Unit.MM, "05:50", _START),
    _Product("KNMI", f"{_KNMI} HH", "RH", 60, Unit.TENTH_MM, mended=_knmi),
    _Product("KNMI", f"{_KNMI} H", "RH", 60, Unit.TENTH_MM, mended=_knmi),
    _Product("KNMI", _KNMI, "RH", 1440, Unit.TENTH_MM, "24:00", _START, _knmi),
    _Product("KNMI", _KNMI, "RD", 1440, Unit.TENTH_MM, "08:00", mended=_knmi),
    _Product("Météo-France", "NUM_POSTE AAAAMMJJ", "RR", 1440, Unit.MM, "06:00", _START),
    _Product("MeteoSwiss", "", "rre150z0", 10),
    _Product("MeteoSwiss", "", "rre150h0", 60),
    _Product("MeteoSwiss", "", "rre150d0", 1440, Unit.MM, "06:00", _START),
)


def as_documented(
    sheet: Sheet, settings: GaugeFileSettings, log: ReadingLog
) -> tuple[Sheet, GaugeFileSettings]:
    """Fill in the column, unit, step and zone of a known product. Other sheets pass unchanged."""
    product = next((one for one in _PRODUCTS if one.fits(sheet, settings.value_field)), None)
    rain = product and sheet.named(settings.value_field or product.rain)
    if not (product and rain):
        return sheet, settings
    own_day = settings.day_end if product.day_end else ""
    zone = settings.time_zone if own_day or not product.day_end else ""
    names = {"agency": product.agency, "option": settings.option("time_zone")}
    message = tr("{{count}} files are read as {agency} documents them: {{examples}}.")
    log.count(message.format(**names), 1, sheet.source)
    finding = doubt(
        "gauge_zone_overruled",
        tr("{agency} gives times in UTC, but {option} also counts for {{examples}}.").format(
            **names
        ),
    )
    overruled = zone.upper() not in ("", "UTC") and product.mended not in (dwd.zoned, dwd.by_minute)
    log.count(finding, overruled, sheet.source)
    if product.mended:
        sheet = product.mended(sheet, rain, settings)
    return sheet, replace(
        settings,
        value_field=rain.name,
        unit=settings.unit if settings.unit.value else product.unit,
        kind=Kind.STEPS,
        step=product.minutes,
        time_zone=zone or "UTC",
        time_label=product.label,
        day_end=own_day or product.day_end,
    )
