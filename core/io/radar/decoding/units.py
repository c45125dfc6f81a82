"""Which quantity a unit's spelling stands for."""

from __future__ import annotations

import re
from datetime import timedelta

from ....model.periods import TimeLabel
from ....model.quantities import Quantity
from ....support.errors import Ask
from ....support.findings import doubt
from ....support.text import tr
from ..questions import Question
from ..scan import Source
from ..settings import GivenQuantity

_MILLIMETRES = {
    "mm": 1.0,
    "kgm-2": 1.0,
    "kg/m2": 1.0,
    "l/m2": 1.0,
    "cm": 10.0,
    "in": 25.4,
    "m": 1e3,
}
_PER_HOUR = {"h": 1.0, "min": 60.0, "s": 3600.0, "d": 1 / 24}
_WORDS = {
    r"millimet(er|re)s?": "mm",
    r"met(er|re)s?": "m",
    r"inch(es)?": "in",
    r"[\u207b\u2212]": "-",
    r"\u00b9": "1",
    r"\u00b2": "2",
    r"kg/\(m\^?2 s\)": "mm/s",
    r"hours?|hrs?": "h",
    r"minutes?|mins": "min",
    r"seconds?|sec": "s",
    r"days?": "d",
    r"per": "/",
    r"[\s_*^()\[\]]|(?<![0-9])\.": "",
}
_UNIT = re.compile(
    r"(?:1/(?P<parts>10+)|(?P<times>0\.0*1))?(?P<depth>mm|kgm-2|kg/m2|l/m2|cm|in|m)"
    r"(?:/(?P<per>h|min|s|d)|(?P<inverse>h|min|s|d)-1|/(?P<count>[1-9]\d{0,3})(?P<of>h|min))?"
)
_RAIN_WORDS = re.compile(r"rain|precip|qpe|^tp\b", re.IGNORECASE)
_HINTS = {
    GivenQuantity.REFLECTIVITY: r"dbz|reflectiv|\b(rx|wx|ex|wn)\b",
    GivenQuantity.RATE: r"\brate|rainrate|intensit",
    GivenQuantity.DEPTH: r"amount|accum|depth|\b(sum|ry|rw|yw|sf|rz|acrr|qpe)\b",
}
_STAMPED_AT_START = r"\b(ry|yw|rz|ey|ez)\b"
"""DWD's names of single scans, which keep their stamps when they are converted."""


def _shortened(unit: str) -> str:
    text = unit.lower()
    for spelling, short in _WORDS.items():
        text = re.sub(spelling, short, text)
    return text


def parse_unit(unit: str, about: str = "") -> tuple[Quantity, float] | None:
    """The quantity and the factor to its usual unit.

    Metres and centimetres count only if `about`, the variable's names, speaks of rain.
    """
    text = _shortened(unit)
    if text in ("dbz", "dbze", "dbzh"):
        return Quantity.REFLECTIVITY, 1.0
    if text == "dbm":
        return Quantity.POWER, 1.0
    match = _UNIT.fullmatch(text)
    if not match or (match["depth"] in ("m", "cm") and not _RAIN_WORDS.search(about)):
        return None
    factor = _MILLIMETRES[match["depth"]] * float(match["times"] or 1) / int(match["parts"] or 1)
    per = match["per"] or match["inverse"]
    return (Quantity.RATE, factor * _PER_HOUR[per]) if per else (Quantity.DEPTH, factor)


def settle_unit(source: Source, unit: str, about: str = "") -> tuple[Quantity, float]:
    """As `parse_unit`, but the user's word counts before the file's."""
    given = source.settings.quantity.value
    stated = parse_unit(unit, "rain" if given else about)
    if stated and given in (None, stated[0]):
        if match := _UNIT.fullmatch(_shortened(unit)):
            source.tell(per_day="d" in (match["per"], match["inverse"]))
            if match["count"]:
                source.tell(length=timedelta(hours=int(match["count"]) / _PER_HOUR[match["of"]]))
        if stated[1] != 1:
            source.info(
                tr("Values in '{unit}' are converted to {usual}.").format(
                    unit=unit, usual=stated[0].units
                )
            )
        return stated
    if given is None:
        cause = tr("Its unit '{unit}' is not one of rain.") if unit else tr("It states no unit.")
        remedy = tr("Set QUANTITY to dBZ, mm/h or mm; for mm, also set TIME_LABEL.")
        raise Question(f"{cause.format(unit=unit)} {remedy}", asks=ask_for_quantity(about))
    if unit:
        source.report(
            doubt(
                "radar_unit_overridden",
                tr(
                    "The file's unit is '{unit}', but it is read as {given}, as QUANTITY says."
                ).format(unit=unit, given=given.units),
            )
        )
    return given, 1.0


def _hints(pattern: str, names: str) -> bool:
    return bool(re.search(pattern, names.lower().replace("_", " ")))


def ask_for_quantity(about: str = "") -> list[Ask]:
    likely = next((given for given, words in _HINTS.items() if _hints(words, about)), None)
    dated = re.search(r"\d{4}[-_.]?\d\d[-_.]?\d\d", about)  # its times will tell what is likely
    label = [ask_for_time_label(about)] if likely is GivenQuantity.DEPTH and not dated else []
    return [Ask("QUANTITY", likely, tuple(_HINTS)), *label]


def ask_for_time_label(about: str, names_day: bool = False) -> Ask:
    """`about` is what the depths are called. Most are stamped at their end, but a date is a day."""
    likely = TimeLabel.START if names_day or _hints(_STAMPED_AT_START, about) else TimeLabel.END
    return Ask("TIME_LABEL", likely, (TimeLabel.START, TimeLabel.END))
