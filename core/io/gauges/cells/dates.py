"""Dates and times as people write them, read to wall-clock seconds since 1970."""

from __future__ import annotations

import re
import time
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache

import numpy as np

from ....support.arrays import Array
from ....support.text import tr
from ....support.time_zones import fixed_zone
from ..questions import ask
from ..settings import DateOrder, GaugeFileSettings
from ..sheet import Column, Sheet, cell_text
from .vocabulary import plain, words

TOLERANCE = 0.1
"""How far a gap between stamps may be off the step, as a share of it."""
DAY = 86400
_EPOCH_DAY = date(1970, 1, 1).toordinal()
_SERIAL_OF_1970 = 25569
_MONTHS = (
    "jan|ene|gen",
    "feb|fev",
    "mar|mrz|maer",
    "apr|avr|abr",
    "may|mai|mag",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|aou|ago",
    "sep|set",
    "oct|okt|ott",
    "nov",
    "dec|dez|dic",
)
_CLOCK = (
    r"(?P<h>\d\d?)(?:[:h.](?P<m>\d\d)(?:[:.](?P<s>\d\d(?:[.,]\d+)?))?)? ?(?:h|uhr)?"
    r" ?(?P<half>[ap](?:\.? ?m\.?|\b))? ?(?P<zone>[a-z]{0,4} ?(?:[+-][\d:]{1,5})?)"
)
_TIME_OF_DAY = re.compile(_CLOCK, re.A)
_STAMP = re.compile(
    r"(?P<date>\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[-/. ]{0,2}[^\W\d]{3,10}[-/., ]{0,2}\d{2,4}"
    r"|[^\W\d]{3,10}[-. ]{1,2}\d\d?[-, ]{1,2}\d{4})(?:(?:t|[ _,:-]+)(?P<clock>\d.*))?"
)
_RESPELLINGS = (
    (re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun|(?:mo|di|mi|do|fr|sa|so)\b)[a-z]*[., ]+"), ""),
    (re.compile(r"^(\d\d?:\d\d(?::\d\d)?)[ ,]+(\d+[-/.]\d+[-/.]\d+)$"), r"\2 \1"),
)
"""A weekday goes, and a time of day moves behind its date."""

_RANGE = re.compile(
    r"(?P<date>.*[ t])?(?P<h>\d\d?)(?::(?P<m>\d\d))?(?P<dash> ?[-\u2013] ?)(\d\d?)(?::(\d\d))?",
    re.A,
)
_COMPACT = re.compile(
    r"((?:18|19|20|21)\d\d)(\d\d)(\d\d)(?:[t _-]?(\d\d):?(\d\d)?:?(\d\d)?(z|[+-][\d:]{2,5})?)?",
    re.A,
)
_DECIMAL = re.compile(r"[1-9]\d{4,12}(?:[.,]\d+)?", re.A)
_DURATION = re.compile(r"^pt(\d+)h(\d+)m([\d.]+)s$")
"""How OpenDocument stores a time of day."""

_MONTH = re.compile(
    r"(?P<y>\d{4})[-/](?P<m>\d\d?)|(?P<m2>\d\d?[-/.]|[^\W\d]{3,10}[-/., ]{0,2})(?P<y2>\d{4})"
)
_SHORT_MONTH = re.compile(r"([^\W\d]{3,10})[-. ]{1,2}(\d\d)")
_SHORT_YEAR = re.compile(r"(?!.*\d{4}).+")
_CENTURY = 36525 * DAY
_NOTHING = (np.nan, np.nan)


@dataclass(frozen=True, eq=False)
class Stamps:
    """An entry a row. `wall` is NaN where unreadable.

    `offset` is NaN where the cell names no zone, and infinite where the name, as BST, has
    several meanings. With `are_months`, each cell names a whole month, and `wall` is its start.
    """

    wall: Array
    offset: Array
    has_clock: bool
    are_months: bool = False


def _normal(cell: object) -> str:
    text = cell_text(cell)[:80].lower()
    text = text if text.isascii() else unicodedata.normalize("NFKC", text)
    if not text[:3].isdigit():
        for pattern, spelling in _RESPELLINGS:
            text = pattern.sub(spelling, text)
    return text


def looks_like_date(text: str) -> bool:
    text = _normal(text)
    month = text[:1].isalpha() and _MONTH.fullmatch(text) and numbered_month(text) != "0"
    return bool(month or _STAMP.fullmatch(text))


@lru_cache(maxsize=2**12)
def zone_offset(name: str) -> float:
    """Seconds east of UTC, or NaN. Beside a single time, CET is winter time."""
    zone = fixed_zone({"cet": "+1", "wet": "+0", "eet": "+2"}.get(name.lower(), name))
    return zone.utcoffset(None).total_seconds() if zone and name else np.nan


@lru_cache(maxsize=2**12)
def _clock(text: str) -> tuple[float, float]:
    """Seconds after midnight, and the zone's offset."""
    if packed := re.fullmatch(r"(\d\d)-?(\d\d)(?:-?(\d\d))?( ?(?:utc|gmt|z))?", text):
        text = ":".join(filter(None, packed.groups()[:3])) + (packed[4] or "")
    found = _TIME_OF_DAY.fullmatch(text)
    if not found:
        return _NOTHING
    hour, minute = int(found["h"]), int(found["m"] or 0)
    second = float((found["s"] or "0").replace(",", "."))
    if found["half"] and hour <= 12:
        hour = hour % 12 + 12 * (found["half"][0] == "p")
    seconds, offset = hour * 3600 + minute * 60 + round(second), zone_offset(found["zone"])
    if np.isnan(offset) and re.fullmatch("[a-z]{2,3}t", found["zone"]):
        offset = np.inf
    if seconds > DAY or minute > 59 or second > 60 or (found["zone"] and np.isnan(offset)):
        return _NOTHING
    return seconds, offset


def numbered_month(text: str) -> str:
    """'Aug' as '8', and another word as '0'."""
    numbers = (n for n, name in enumerate(_MONTHS, 1) if re.match(name, plain(text)))
    return str(next(numbers, 0)) if text[:1].isalpha() else text


def midnight(year: float, month: float, day: float) -> float:
    try:
        return (date(int(year), int(month), int(day)).toordinal() - _EPOCH_DAY) * DAY
    except (ValueError, OverflowError):
        return np.nan


@lru_cache(maxsize=2**12)
def _day(text: str, order: DateOrder) -> float:
    """`order` counts only where the spelling leaves a doubt."""
    parts = re.findall(r"\d+|[a-z]+", plain(text))
    if len(parts) != 3:
        return np.nan
    layout = "ymd" if len(parts[0]) == 4 else order.value
    for at in (0, 1):
        if parts[at].isalpha():
            parts[at], layout = numbered_month(parts[at]), ("mdy", "dmy")[at]
    year, month, day = (parts[layout.index(letter)] for letter in "ymd")
    return midnight(int(year) + 2000 * (len(year) < 3), int(month), int(day))


def read_stamps(sheet: Sheet, column: Column, settings: GaugeFileSettings) -> Stamps:
    """Read a column of dates, with or without their times of day."""
    texts = [_normal(cell) for cell in column.cells]
    if months := _first_days(texts, column.name):
        texts, settings = months, replace(settings, date_order=DateOrder.DAY_FIRST)
    seconds, offset = np.full((2, len(texts)), np.nan)
    days: dict[str, int] = {"": 0}
    day_of = np.zeros(len(texts), np.int32)
    others, has_clock = [], False
    for at, text in enumerate(texts):
        if found := _STAMP.fullmatch(text):
            day_of[at] = days.setdefault(found["date"], len(days))
            seconds[at], offset[at] = _clock(found["clock"] or "0")
            has_clock = has_clock or bool(found["clock"])
        elif text[:1].isdigit():
            others.append(at)
    order = settings.date_order
    if order is DateOrder.AUTO:
        order = _date_order(sheet, column, list(days), day_of, seconds)
    wall = np.array([_day(text, order) for text in days])[day_of] + seconds
    if others:
        wall[others], offset[others], timed = _numeric([texts[at] for at in others], sheet)
        has_clock = has_clock or timed
    is_short = np.array([bool(_SHORT_YEAR.fullmatch(text)) for text in days])[day_of]
    rows = np.flatnonzero((is_short & np.isfinite(wall))[column.codes])
    wall = wall[column.codes]
    if len(rows):
        wall[rows] = _in_their_century(wall[rows], settings.year)
    return Stamps(wall, offset[column.codes], has_clock, bool(months))


def _first_days(texts: Sequence[str], name: str) -> list[str]:
    """Each month as its first day, if the column holds months: Sep 2015, 2015-09 or Sep-15."""
    dated = [text for text in texts[:200] if re.search(r"\d", text)]
    turns = sum(one[:3] != other[:3] for one, other in zip(dated, dated[1:]))
    if sum(map(bool, map(_SHORT_MONTH.fullmatch, dated))) * 2 > len(dated) < turns * 2:
        return [_SHORT_MONTH.sub(r"1-\1-\2", text) for text in texts]
    if re.search(r"month|monat|mois|mes$|[ay]mm$", name, re.I):
        texts, dated = (
            [re.sub(r"^(\d{4})(\d\d)$", r"\1-\2", t) for t in a] for a in (texts, dated)
        )
    if sum(map(bool, map(_MONTH.fullmatch, dated))) * 2 <= len(dated):
        return []
    found = map(_MONTH.fullmatch, texts)
    parts = ((m["m"] or m["m2"].strip("-/., "), m["y"] or m["y2"]) if m else None for m in found)
    return [f"1-{one[0]}-{one[1]}" if one else text for one, text in zip(parts, texts)]


def month_starts(months: Array) -> Array:
    """The seconds at which months begin that are counted from January 1970."""
    counts = np.clip(np.nan_to_num(months), -1e5, 1e5).astype(np.int64)
    starts = counts.astype("datetime64[M]").astype("datetime64[s]").astype(np.int64)
    return np.where(np.isnan(months), np.nan, starts)


def month_of(wall: Array) -> Array:
    seconds = np.nan_to_num(wall).astype(np.int64).astype("datetime64[s]")
    return np.where(np.isnan(wall), np.nan, seconds.astype("datetime64[M]").astype(np.int64))


def _in_their_century(wall: Array, first_year: int | None) -> Array:
    """Years of two digits, read as 20xx, lie in the past and run on from row to row."""
    back = (wall > time.time() + 2 * DAY).astype(np.int64)
    jumps = np.diff(wall - back * _CENTURY) / _CENTURY
    turns = np.r_[0, np.cumsum(np.where(np.abs(jumps) > 0.99, -jumps.round(), 0))]
    months = month_of(wall)
    moved = months - 1200 * (back + turns.max() - turns)
    if first_year:
        moved += 1200 * round((first_year - 1970 - moved[0] / 12) / 100)
    return wall - month_starts(months) + month_starts(moved)


def _date_order(
    sheet: Sheet, column: Column, days: Sequence[str], day_of: Array, seconds: Array
) -> DateOrder:
    """The one order in which all dates exist, or in which the hours run on from day to day."""
    doubtful = np.array([bool(re.match(r"\d\d?[-/]\d+[-/]", text)) for text in days])
    dotted = np.array([bool(re.match(r"\d\d?\.\d+\.", text)) for text in days])
    orders = [DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST]
    if not (doubtful | dotted).any():
        return orders[0]
    if any(re.fullmatch(r"\d\d[-/]\d+[-/]\d\d", text) for text in days):
        orders.append(DateOrder.YEAR_FIRST)
    read = {order: np.array([_day(text, order) for text in days]) for order in orders}
    valid = {order: np.isfinite(read[order]).sum() for order in orders}
    orders = [order for order in orders if valid[order] == max(valid.values())]
    if not doubtful.any() or all(
        np.array_equal(read[order], read[orders[0]], equal_nan=True) for order in orders
    ):
        return orders[0]
    times = {order: np.sort(read[order][day_of] + seconds) for order in orders}
    unbroken = [order for order in orders if not (np.diff(times[order]) >= DAY).any()]
    if len(unbroken) == 1:
        return unbroken[0]
    raise sheet.error(
        tr("{example} may have the day first or the month first. Set {DATE_ORDER}."),
        ask("date_order", min(orders, key=lambda one: _extent(times[one])), orders),
        example=sheet.example(column, doubtful[day_of][column.codes]),
    )


def _extent(times: Array) -> float:
    known = times[np.isfinite(times)]
    return float(np.ptp(known)) if len(known) else np.inf


def stamp_column(name: str, found: Stamps, note: str = "") -> Column:
    """Times as a column of ISO 8601, which `read_stamps` reads back. Unreadable ones are empty."""
    known = np.abs(found.wall) < 2e11
    minutes = np.where(np.isfinite(found.offset), found.offset // 60 + 2048, 0).astype(np.int64)
    keys = np.where(known, found.wall, 0).astype(np.int64) * 4096 + minutes
    distinct, codes = np.unique(keys, return_inverse=True)
    times = (distinct // 4096).astype("datetime64[s]")
    spelled = np.datetime_as_string(times, "s" if found.has_clock else "D")
    cells = [
        text + (_spelled_offset(shift - 2048) if shift and found.has_clock else "")
        for text, shift in zip(spelled.tolist(), (distinct % 4096).tolist())
    ]
    return Column(name, [None, *cells], np.where(known, codes + 1, 0).astype(np.int32), note)


def _spelled_offset(minutes: int) -> str:
    return "{}{:02}:{:02}".format("-" if minutes < 0 else "+", *divmod(abs(minutes), 60))


def _numeric(texts: Sequence[str], sheet: Sheet) -> tuple[Array, Array, bool]:
    """202108230950, spreadsheet serials, or seconds or milliseconds since 1970."""
    wall, offset = np.full((2, len(texts)), np.nan)
    numbers = np.array([float(t.replace(",", ".")) if _DECIMAL.fullmatch(t) else 0 for t in texts])
    has_clock = False
    for at, text in enumerate(texts):
        if found := _COMPACT.fullmatch(re.sub(r"[.,]0+$", "", text)):
            hour, minute, second = (part or "00" for part in found.group(4, 5, 6))
            seconds, offset[at] = _clock(f"{hour}:{minute}:{second}{found[7] or ''}")
            wall[at] = midnight(*map(int, found.group(1, 2, 3))) + seconds
            has_clock = has_clock or bool(found[4])
    # Some counts of seconds happen to spell a date, but never most of a column.
    if np.isfinite(wall).mean() > 0.5:
        return wall, offset, has_clock
    if _are_short_stamps(texts, numbers):
        return np.full(len(texts), np.nan), offset, False
    serial = (numbers >= 1e4) & (numbers < 8e4)
    since_1970 = np.where(numbers >= 1e12, numbers / 1000, numbers)
    epoch = (since_1970 >= 1e8) & (since_1970 < 1e10)
    wall = np.where(epoch, since_1970.round(), np.nan)
    wall[serial] = _whole((numbers[serial] + sheet.serial_shift - _SERIAL_OF_1970) * DAY)
    return wall, np.where(epoch, 0, np.nan), bool(epoch.any() or (numbers[serial] % 1).any())


def _are_short_stamps(texts: Sequence[str], numbers: Array) -> bool:
    """2108230950 has a year of two digits at either end; it is no count of seconds."""
    spelled = re.compile(r"\d\d(0[1-9]|1[0-2])\d\d([01]\d|2[0-4])[0-5]\d").fullmatch
    return len(texts) > 3 and all(map(spelled, texts)) and bool((numbers % 60).any())


def _whole(seconds: Array) -> Array:
    """A serial that was cut to four decimals is up to 4.3 s off its minute."""
    minutes = (seconds / 60).round() * 60
    return minutes if (np.abs(seconds - minutes) < 4.4).all() else seconds.round()


def split_ranges(column: Column) -> tuple[Column, Column] | None:
    """A column of times such as 09:00-10:00, as its starts and its lengths in minutes.

    An offset from UTC is written alike, but does not keep its distance from the time before it.
    """
    starts, minutes = list(column.cells), np.full(len(column.cells), np.nan)
    ends, is_plain = set(), False
    for at, cell in enumerate(column.cells):
        text = _normal(cell)
        if found := _RANGE.fullmatch(text):
            start, end = (int(found[n]) * 60 + int(found[n + 1] or 0) for n in (2, 5))
            starts[at] = f"{found['date'] or ''}{found['h']}:{found['m'] or '00'}"
            minutes[at] = (end - start - 1) % 1440 + 1
            ends.add(end)
            is_plain = found["dash"].endswith(" ") or not found["date"]
        elif text[:1].isdigit():
            return None
    lengths = np.unique(minutes[np.isfinite(minutes)])
    is_short = len(lengths) and (lengths % 1440 <= 720).all()
    if not ((len(lengths) == 1 and len(ends) > 1) or (is_plain and is_short)):
        return None
    return replace(column, cells=starts), Column(f"{column.name} (min)", minutes, column.codes)


def read_clocks(column: Column) -> Stamps:
    """Read a column of times of day: 09:50, 950, the hour, the minute or a share of the day."""
    texts = [_DURATION.sub(r"\1:\2:\3", _normal(cell)) for cell in column.cells]
    digits = [text for text in texts if text.isascii() and text.isdigit()]
    hhmm, numbers = any(len(text) > 2 for text in digits), [int(text[:9]) for text in digits]
    named = set(words(column.name))
    is_named = named & {"minute", "minutes", "min"} and not named & {"hour", "hr", "h", "hh"}
    no_clocks = sum(n % 100 >= 60 if hhmm else n > 24 for n in numbers)
    by_minute = (is_named or no_clocks * 5 > len(numbers)) and max([0, *numbers]) <= 1440
    shares = [re.fullmatch(r"[01](?:[.,]\d+)?(?:e-\d+)?", text, re.A) for text in texts]
    as_share = any(found and not found[0].isdigit() for found in shares) and all(
        found or not text[:1].isdigit() or ":" in text for found, text in zip(shares, texts)
    )
    seconds, offset = np.full((2, len(texts)), np.nan)
    for at, text in enumerate(texts):
        if as_share and shares[at]:
            seconds[at] = _whole(np.array(float(text.replace(",", ".")) * DAY))
            continue
        if by_minute and text.isascii() and text.isdigit():
            text = "{}:{:02}".format(*divmod(int(text), 60))
        elif hhmm and text.isdigit():
            text = ":".join(re.findall("..", text.zfill(4 if len(max(digits, key=len)) < 5 else 6)))
        seconds[at], offset[at] = _clock(re.sub(r"^(\d+)[.,]0$", r"\1", text))
    return Stamps(seconds[column.codes], offset[column.codes], True)


def usual_gap(gaps: Array) -> int:
    """The shortest gap that is common, and at least a fifth as common as any other."""
    gaps = np.sort(gaps)
    low = np.searchsorted(gaps, gaps * (1 - TOLERANCE), "left")
    high = np.searchsorted(gaps, gaps * (1 + TOLERANCE), "right")
    at = np.argmax((high - low) * 5 > (high - low).max())
    near = gaps[low[at] : high[at]]
    step = int(near[len(near) // 2])
    whole = round(step / 60) * 60
    return whole if np.ptp(near) and abs(whole - step) < TOLERANCE * step else step
