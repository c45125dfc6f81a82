"""How design tables spell durations, return periods and units."""

from __future__ import annotations

import re

from ...model.design_rain import MaximaSeries

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_DURATIONS = {
    r"m|mn|mins?|minut\w+": 1 / 60,
    r"h|hrs?|hours?|std|stunden?|horas?|heures?": 1,
    r"d|days?|tage?|d[ií]as?|jours?": 24,
}
_YEARS = r"a|y|yrs?|years?|jahre?|ans?|a[nñ]os?|år"


def plain_number(text: str) -> float | None:
    found = re.fullmatch(rf"-?{_NUMBER}", text.strip())
    return float(found[0].replace(",", ".")) if found else None


def duration_h(label: str) -> float | None:
    """Of a label that has its unit, such as '5-min:' or '1.5 hour'."""
    found = re.fullmatch(rf"(?:d ?=? ?)?{_NUMBER}[ -]*([^\W\d]+)[.:]?", label.strip().lower())
    for names, hours in _DURATIONS.items():
        if found and re.fullmatch(names, found[2]):
            return float(found[1].replace(",", ".")) * hours
    return None


def heading_hours(heading: str) -> float | None:
    """The unit that a heading such as 'Duration (min)' gives to bare numbers."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"\w+ ?/ ?h\w*", "", heading.lower()))
    for names, hours in _DURATIONS.items():
        # A lone D stands for the duration itself.
        if any(re.fullmatch(names, word) for word in words if word != "d"):
            return hours
    return None


def return_period(label: str) -> tuple[float, MaximaSeries] | None:
    """Of a label such as '10', 'T10', '10 years', '1%', '1 in 200', '1/50' or '0.5EY'."""
    text = re.sub(r"[(\[]?(mm|in|inches)(/hr?)?[)\]]?$|aep|ari|'", "", label.strip().lower())
    for pattern, series, to_years in (
        (rf"(?:t|tr|tn|rp|hn)?[ _=]*{_NUMBER}[ _-]*(?:{_YEARS})?", MaximaSeries.UNSTATED, float),
        (rf"{_NUMBER} ?%", MaximaSeries.ANNUAL, lambda percent: 100 / percent),
        (rf"1 ?(?:in|/|:) ?{_NUMBER}", MaximaSeries.ANNUAL, float),
        (rf"{_NUMBER} ?ey", MaximaSeries.PARTIAL, lambda a_year: 1 / a_year),
    ):
        found = re.fullmatch(pattern, text.strip(" _"))
        if found and (value := float(found[1].replace(",", "."))):
            return to_years(value), series
    return None


def stated_series(heading: str) -> MaximaSeries:
    if re.search(r"partial|partiell|\bpds\b|\bari\b", heading, re.I):
        return MaximaSeries.PARTIAL
    return (
        MaximaSeries.ANNUAL
        if re.search(r"annual|\bams\b|\baep\b", heading, re.I)
        else MaximaSeries.UNSTATED
    )


def stated_unit(heading: str) -> tuple[float | None, bool]:
    """The unit in mm, if there is just one, and whether the values are intensities per hour."""
    text = heading.lower().replace("_", " ")
    if re.search(r"l/ ?\(?s\W*ha", text):
        return 0.36, True
    units = [
        mm
        for pattern, mm in ((r"\bmm\b|millimet", 1.0), (r"\binch|[(\[]in\b|\bin/h", 25.4))
        if re.search(pattern, text)
    ]
    per_hour = re.search(r"\b(mm|in|inch\w*|millimet\w+)( ?(/|per) ?h|\W?hr?\^?[-⁻][1¹])", text)
    return units[0] if len(units) == 1 else None, bool(per_hour)
