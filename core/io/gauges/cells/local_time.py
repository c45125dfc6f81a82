"""From wall-clock time to UTC, with the hours that summer time repeats and skips."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import tzinfo

import numpy as np

from ....model.periods import from_seconds
from ....support.arrays import Array
from ....support.text import tr
from ..questions import ask
from ..sheet import Column, Sheet
from .dates import DAY
from .vocabulary import spaced

_CLEAR = re.compile(
    r"(?<![a-z])(?:(?:utc|gmt)(?![ _]?(?:0[1-9]|1\d)[: _]?[03]0\b)(?: ?[+\u2212-] ?\d[\d:]*)?"
    r"|mes?z|cest"
    r"|(?<=[(\[])[+-]\d\d:?\d\d(?=[])])"
    r"|(?:africa|america|asia|atlantic|australia|europe|pacific)/[a-z_/]+)(?![a-z])",
    re.I,
)
_VAGUE = re.compile(
    r"(?<![a-z])(?:[ce]et|eest|aet|[bhjkl]st|edt|(?:[acmnp]|a[cekw]|nz|sa)[sd]t"
    r"|(?-i:EST|IST|WET)|(?<=[_(\[])(?:est|ist|wet)"  # in a sentence, these are words
    r"|(?:utc|gmt)[ _]?\d[\d: _]*"  # an offset that has lost its sign
    r"|lokal\w*|locale?|paikallinen|(?:orts|winter|sommer|normal)zeit|gesetzliche\w*"
    r"|hora oficial|ora (?:solare|legale)|heure (?:l[eé]gale|d.hiver|d.été)"
    r"|(?:standard|daylight|savings?|summer|winter|eastern|central|mountain|pacific) time"
    r")(?![a-z])",
    re.I,
)
_ZONE_TALK = re.compile(r"time|zeit|zone|heure|hora|\bora\b|utc|gmt|mez", re.I)
_NOT_THE_DATA = re.compile(r"\d:\d\d.* |export|generat|creat|erstellt|download", re.I)
_LIKELY = {
    r"\bCES?T\b|gesetzliche|sommerzeit": "Europe/Berlin",
    r"winterzeit|normalzeit|solare|hiver": "UTC+1",
    r"\bBST\b": "Europe/London",
    r"\bEES?T\b|paikallinen": "Europe/Helsinki",
    r"\bJST\b": "UTC+9",
    r"\bEST\b|eastern standard": "UTC-5",
    r"\bCST\b|central standard": "UTC-6",
    r"\bMST\b|mountain standard": "UTC-7",
    r"\bPST\b|pacific standard": "UTC-8",
    r"\bEDT\b|eastern": "America/New_York",
    r"\bCDT\b|central time": "America/Chicago",
    r"\bMDT\b|mountain": "America/Denver",
    r"\bPDT\b|pacific": "America/Los_Angeles",
}


def likely_zone(text: str) -> str | None:
    """The commonest meaning of a vague zone. It is offered, and never applied."""
    text = text.replace("_", " ")
    return next((zone for words, zone in _LIKELY.items() if re.search(words, text, re.I)), None)


def stated_zone(sheet: Sheet, columns: Sequence[Column]) -> str:
    """The zone that the time columns' names or the remarks give; empty if they give none."""
    texts = [" ".join(f"{spaced(column.name)} {column.note}" for column in columns)]
    texts += [t for t in sheet.remarks if _ZONE_TALK.search(t) and not _NOT_THE_DATA.search(t)]
    for text in texts:
        clear = {name.upper(): name for name in _CLEAR.findall(text)}
        if len(clear) == 1:
            return clear.popitem()[1]
        if clear or _VAGUE.search(text):
            message = tr(
                "'{text}' speaks of a local time, but not of which. Set {TIME_ZONE} to a zone with "
                "summer time, such as Europe/Berlin, or a fixed one, such as UTC+1."
            )
            raise sheet.error(message, ask("time_zone", likely_zone(text)), text=text.strip()[:100])
    return ""


def zone_offsets(wall: Array, station: Array, zone: tzinfo) -> tuple[Array, Array]:
    """Seconds east of UTC for wall times in file order, and a mask of those that have none.

    A skipped time has none. Nor has a repeated one, unless the order of the station's rows
    tells its first pass from its second.
    """
    days, day_of = np.unique(wall // DAY, return_inverse=True)
    before, after = (np.array([_offset(zone, (d + n) * DAY) for d in days]) for n in (-1, 2))
    offset, unsure = before[day_of], np.zeros(len(wall), bool)
    near = np.flatnonzero((before != after)[day_of])
    times, time_of = np.unique(wall[near], return_inverse=True)
    old, new = before[day_of[near]], after[day_of[near]]
    first = np.zeros(len(times), int)
    first[time_of] = np.arange(len(near))
    fits_old, fits_new = (
        np.array([_offset(zone, t - o) == o for t, o in zip(times, option[first])], bool)[time_of]
        for option in (old, new)
    )
    offset[near] = np.where(fits_old, old, new)
    unsure[near] = fits_old == fits_new
    repeated = fits_old & fits_new
    nights = station[near].astype(np.int64) * len(days) + day_of[near]
    for night in np.unique(nights[repeated]):
        among = nights == night
        rows = near[among & repeated]
        second = _second_pass(wall[rows], descending=wall[near[among][0]] > wall[near[among][-1]])
        if second is not None:
            offset[rows[second]], unsure[rows] = new[among][0], False
    return offset, unsure


def _offset(zone: tzinfo, utc: float) -> float:
    offset = from_seconds(utc).astimezone(zone).utcoffset()
    return offset.total_seconds() if offset else 0.0


def _second_pass(wall: Array, descending: bool) -> Array | None:
    if descending:
        second = _second_pass(wall[::-1], False)
        return None if second is None else second[::-1]
    _, first, counts = np.unique(wall, return_index=True, return_counts=True)
    if (counts == 2).all():
        return ~np.isin(np.arange(len(wall)), first)
    turns = np.flatnonzero(np.diff(wall) < 0)
    return np.arange(len(wall)) > turns[0] if len(turns) == 1 else None
