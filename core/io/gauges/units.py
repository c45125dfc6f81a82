"""Units of rain, as names, unit rows and attributes spell them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .vocabulary import plain

_MM = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_SECONDS = {"s": 1, "m": 60, "h": 3600, "d": 86400}
_SPELLINGS = (
    (r"(?:kg|l) ?(?:/ ?m\^?2|m(?:\^|\*\*)?-2)|millimet[a-z]+", "mm"),
    (r"inch(?:es)?|zoll|pouces?|pulgadas?|pollici|\bin\.(?![a-z])|(?<=[([])\"(?=[])])", "in"),
    (r"\bmmh(?:r?\b|(?=-1))|\bmmph\b", "mm/h"),
    (r"\bin (?=mm|cm|in\b|0|1/|tenth|hundredth)", ""),
    (r"(?:tenths?|zehntel|1/10\b|0[.,]1\b)(?: of)?(?: an?\b)? ?", "0.1 "),
    (r"(?:hundredths?|1/100\b|0[.,]01\b)(?: of)?(?: an?\b)? ?", "0.01 "),
)
_UNIT = re.compile(
    r"(?<![a-z])(?:(?P<share>0\.0?1) ?)?(?P<depth>mm|cm|m|in|ft)"
    r"(?:(?: ?/ ?| per | |\.)(?P<count>[1-9]\d{0,3})? ?"
    r"(?P<time>s|sec|second|min|minute|h|hr|hour|std|d|day)s?(?:(?:\^|\*\*)?-1)?)?(?![a-z])"
)


@dataclass(frozen=True)
class RainUnit:
    """A value of 1 is `mm` of rain: in the reading, or for a rate in `per_s` seconds."""

    name: str
    mm: float
    per_s: int = 0


def _normal(text: str) -> str:
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text[:200])
    text = plain(text).replace("_", " ").replace("\u2212", "-").replace("\u2044", "/")
    text = re.sub(r"(?<=\d)(?=mm|in)", " ", text)
    for pattern, spelling in _SPELLINGS:
        text = re.sub(pattern, spelling, text)
    return text.strip(" ()[]")


def _unit(found: re.Match[str] | None) -> RainUnit | None:
    if not found:
        return None
    mm = _MM[found["depth"]] * float(found["share"] or 1)
    time = "h" if found["time"] == "std" else found["time"]
    # "mm 10min" names a depth and its step; only "mm/10min" is a rate.
    if not time or (found["count"] and not re.search("/|per", found[0])):
        return RainUnit(f"{found['share'] or ''} {found['depth']}".strip(), mm)
    return RainUnit(found[0], mm, _SECONDS[time[0]] * int(found["count"] or 1))


def parse_unit(text: str) -> RainUnit | None:
    """The unit that the whole of `text` is."""
    return _unit(_UNIT.fullmatch(_normal(text)))


def unit_in(name: str) -> RainUnit | None:
    """The unit within a column's name, such as 'rain_mm' or 'Precip (in/h)'."""
    text = _normal(name)
    for bracketed in re.findall(r"[([]([^][()]+)", text):
        if unit := parse_unit(bracketed):
            return unit
    for found in _UNIT.finditer(text):
        # "m" may be minutes or a height, and "in" is a word except at the end or in brackets.
        last = re.match(r"$|[])]", text[found.end() :])
        if found["depth"] not in ("m", "ft") and (
            found["depth"] != "in" or last or "inch" in plain(name)
        ):
            return _unit(found)
    return None
