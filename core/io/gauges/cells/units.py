"""Units of rain, as names, unit rows and attributes spell them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .vocabulary import names_rain, plain

_MM = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_SECONDS = {"s": 1, "m": 60, "h": 3600, "d": 86400}
_RESOLUTION = "(?:resolu[ct]ion|auflosung|risoluzione|precision|accuracy)"
_OF = r"(?: (?:of|de|di))?(?: an?\b)?[ -]?"
_SPELLINGS = (
    (r"(?:kg|l) ?(?:/ ?m\^?2|m(?:\^|\*\*)?-2)|millimet[a-z]+", "mm"),
    (r"\bmmh(?:r?\b|(?=-1))|\bmmph\b", "mm/h"),
    (rf"{_RESOLUTION}\D{{0,6}}0[.,]0?1|0[.,]0?1(?= ?\w+ {_RESOLUTION})", ""),
    (r"\b(?:iph|inph)\b", "in/h"),
    (r"(?<=rain)in\b| in (?:tot|avg)$", " in"),
    (r"inch(?:es)?|zoll|pouces?|pulgadas?|pollici|\bin\.(?![a-z])|(?<=[([])\"(?=[])])", "in"),
    (r"(?<=mm) (?:pro|je|par|por|all') ?", "/"),
    (r" ?(?:/|per) ?(?:(?:time ?)?step|interval\w*|period\w*|reading|zeitschritt|pas|dt|m2)\b", ""),
    (r"\b(?:stunde|std|heure|hora|ora)\b", "h"),
    (r"\b(?:tag|jour|dia|giorno)\b", "d"),
    (r"\bminut(?:en|os?|i)\b", "min"),
    (r"\bin (?=mm|cm|in\b|0|1/|tenth|hundredth)", ""),
    (rf"(?:tenths?|zehntel|dixiemes?|decim(?:as?|i)\b|1/10(?:e|eme)?\b|0[.,]1\b){_OF}", "0.1 "),
    (rf"(?:hundredths?|hundertstel|1/100\b|0[.,]01\b){_OF}", "0.01 "),
)
_UNIT = re.compile(
    r"(?<![a-z])(?:(?P<share>0\.0?1) ?)?(?P<depth>mm|cm|m|in|ft)"
    r"(?:(?: ?/ ?| per | |\.)(?P<count>[1-9]\d{0,3})? ?"
    r"(?P<time>s|sec|second|min|minute|h|hr|hour|d|day)s?(?:(?:\^|\*\*)?-1)?)?(?![a-z])"
)
_HOURLY = re.compile(r"hourly|(last|past|previous) ?hour|stundensumme|horaire|orari[ao]|tunnin")
_NOT_ONE_HOUR = re.compile(r"half|sub|semi|demi|tri|two|three|six|twelve|\d ?-?hour|hours")
_STRANGE = re.compile(
    r"\bmm ?(?:[*x\u00d7/] ?\d|/ ?[a-z]|per )|\d ?[*x\u00d7] ?mm|\bl ?/ ?[(s]"
    r"|(?:^|[([])(?:%|ml|[u\u03bc]m|mv|h?pa|dbz)(?:$|[])])"
)
_ABOUT_VALUES = re.compile(
    r"\b(?:values|amounts|data|werte|angaben|valeurs|valores|valori)(?: \w+){0,2} [ie]n ", re.I
)
_AMOUNT = re.compile(
    r"(?<![\d.,/(\[])(?<!\b[ie]n )\d[\d.,]* ?(?:mm|cm|in(?:ch(?:es)?)?)(?![a-z])\S*|cm[2²]", re.I
)
"""In 'rain gauge of 200 cm2 with a bucket of 0.1 mm', neither is the values' unit."""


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
    time = found["time"]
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


def remarked_unit(remarks: Sequence[str], name: str) -> RainUnit | None:
    """The unit that a legend gives the column `name`; else that of the rain, or of all values."""
    parts = [part for text in remarks for part in re.split(r"(?<=[a-z]{3})\. ", text)]
    parts = [part for part in parts if not re.search(r"\b(m|ft)\b", part)]  # a height
    legend = re.compile(rf"#? ?{re.escape(name)} ?[:=]")
    tests = legend.match, names_rain, _ABOUT_VALUES.search
    about = (_AMOUNT.sub("", part) for test in tests for part in parts if test(part))
    return next(filter(None, map(unit_in, about)), None)


def has_strange_unit(text: str) -> bool:
    """Whether a name has a unit that is none of ours, or ours with a factor or divisor."""
    text = _normal(text)
    return bool(_STRANGE.search(_UNIT.sub(lambda u: "mm" if u["depth"] != "m" else u[0], text)))


def length_in(name: str) -> int | None:
    """The seconds of which a name such as 'rain_24h' or 'RR3' says that it is the total."""
    text = _normal(name)
    if found := re.fullmatch(r"rr(1|3|6|12|24)", text):
        return 3600 * int(found[1])
    lengths = re.findall(r"(?<![\d.,:/-])([1-9]\d{0,2})[ -]?(min|h)(?:s|rs?|our\w*|utes?)?\b", text)
    if not lengths and _HOURLY.search(text) and not _NOT_ONE_HOUR.search(text):
        return 3600
    if len(lengths) != 1 or re.search(r"\b(at|um|a|alle|las) \d|h ?- ?\d", text):
        return None
    seconds = int(lengths[0][0]) * _SECONDS[lengths[0][1][0]]
    return None if _SECONDS["d"] % seconds or seconds == 8 * 3600 else seconds  # a time of day
