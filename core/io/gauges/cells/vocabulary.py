"""What a column's name says that it holds, in English and the main languages of Europe."""

from __future__ import annotations

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache


class Role(Enum):
    STATION = auto()
    TIME = auto()
    START = auto()
    END = auto()
    YEAR = auto()
    MONTH = auto()
    DAY = auto()
    MINUTE = auto()
    ZONE = auto()
    STEP = auto()
    DURATION = auto()
    VALUE = auto()
    UNIT = auto()
    QUANTITY = auto()
    LON = auto()
    LAT = auto()
    X = auto()
    Y = auto()


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


TIME_ROLES = frozenset({Role.TIME, Role.START, Role.END, Role.YEAR, Role.MONTH, Role.DAY})
ROW_NUMBER_RANK = 4
"""The rank of a name such as 'id', which may number the rows rather than the stations."""

EVENT_RANK = 3
"""The rank of 'event' by itself, which is a logger's word for a tip."""

_SITE = _set(
    "station stations stn sta stat gauge gage raingauge site sensor logger messstelle messstellen "
    "messtelle messstation poste pluviometre estacion pluviometro stazione sensore sdo "
    "estacao havaintoasema"
)
_ID = _set(
    "id no nr num numer number nummer numero code kennung codigo cod codice identifier ref "
    "reference abbr"
)
_NAME = _set("name nom nombre nome namn location ort standort lieu localita label")
_TIME = _set(
    "time date datetime timestamp stamp datum zeit uhrzeit zeitpunkt zeitstempel messdatum heure "
    "horodatage horodate dateheure fecha hora fechahora data ora orario dataora hour hr hh stunde "
    "hhmm dt ts epoch valid tiempo tempo temps aaaammjj aaaammjjhh aaaammjjhhmn yyyymmdd "
    "datahora tid tijd aika klo"
)
_TIME_FILLER = _set(
    "utc gmt z mez mesz cet cest local lokal locale lst iso of and und et y e de di del mess obs "
    "observation observed measurement reading record mesure period interval at s ms unix "
    "reference oficial solare legale ob medicao"
)
_START = _set("start begin beginning from von beginn anfang debut inicio desde inizio fran")
_END = _set("end ending to until bis ende fin hasta fine stop till")
_RAIN = re.compile(
    r"(daily|tages)?(rain(?!gauge)|precip|niederschl|regen|pluie|pluviometri|lluvia|pioggia).*"
    r"|chuva|nederbord.*|neerslag.*|sademaara"
    r"|prcp|[hq]pcp|prec|pluvio|ppt|pcp|rr|tips?"
)
_AMOUNT = _set(
    "value values val wert messwert valeur valor valore amount menge summe sum total cumul "
    "cumulative cum cumulata accum accumulated accumulation acumulado counter zahlerstand "
    "intensity intensitat intensite intensidad intensita rate p pr pp nds rs mm in inch inches "
    "depth reading"
)
_FLAG = _set(
    "flag flags quality qualitat qualite calidad qualita kvalitet qc qn q status stato estado "
    "flg qf qflag qual qualifier qualifiers grade kwaliteit qualidade laatu kennzeichen etat ind "
    "indicator"
)
_ABOUT_VALUE = _FLAG | _set(
    "type typ form duration dauer duree unit units einheit attributes probability radar max error"
)
_DAY_OF_YEAR = _set("doy dayofyear dayoftheyear julianday jday yday")
_EXACT = {
    Role.YEAR: _set("year yr yyyy jahr annee an ano anno vuosi"),
    Role.MONTH: _set("month mo monat mois mes mese kuukausi"),
    Role.DAY: _set("day dd dy tag jour dia giorno paiva") | _DAY_OF_YEAR,
    Role.MINUTE: _set("minute min mi minuto minuti minuteofday minuteoftheday minofday"),
    Role.ZONE: _set(
        "tz tzcd zone timezone zeitzone utcoffset fuseau fuseauhoraire zonahoraria aikavyohyke"
    ),
    Role.UNIT: _set("unit units einheit unite unidad unita uom enhet"),
    Role.QUANTITY: _set(
        "parameter param parametername variable element quantity messgrosse parametre grandeur "
        "parametro variabile grandezza tipologia"
    ),
}
_STEP = _set("step timestep interval intervall intervalo intervallo resolution pas")
_LENGTH = _set(
    "duration dauer duree duracion durata duracao period periode periodo zeitraum length span "
    "accumulation accumulated accum multiday number num no n nb count cnt anzahl"
)
_LENGTH_FILLER = _set(
    "of in over which the was measured measurement ob obs observation reading covered total rain "
    "rainfall precipitation precip de di der"
)
_LENGTH_UNITS = {
    1: _set("s sec secs seconds sekunden"),
    60: _set("min mins minutes minuten minutos minuti"),
    3600: _set("h hr hrs hour hours nhours stunden heures horas ore"),
    86400: _set("d day days ndays tage jours dias giorni"),
}
_PLURALS = _set("hours nhours days ndays stunden tage heures jours horas dias giorni")
_OBSERVED = re.compile(r"obs|measur|sampl|read|valid|mess|gemess|mesur|medi|record|ables|relev")
_EDITED = re.compile(
    r"edit|entry|enter|updat|modif|creat|chang|insert|receiv|submit|upload|export|(ge|)ander|erstell"
)
_LONG_SPAN = re.compile(r"month|year|annual|week|season|storm|event|[my]td|monat|jahr|mens|annu")
_SUM = _set("total totals sum summe monatssumme jahressumme tagessumme somme suma totale")
_NO_STATION = re.compile(
    r"mean|avg|average|median|total|sum|summe|max|min|mittel\w*|moyenne|media|temp\w*|batt\w*"
    r"|volt\w*|humid\w*|pressure|wind\w*|record"
)
_PLACES = {
    Role.LON: _set("lon long lng longitude longitud longitudine lange laenge geolaenge langengrad"),
    Role.LAT: _set("lat latitude latitud latitudine breite geobreite breitengrad"),
    Role.X: _set("x easting east rechtswert ostwert xcoord utmx lambx este est"),
    Role.Y: _set("y northing north hochwert nordwert ycoord utmy lamby norte nord"),
}
_PLACE_FILLER = _SITE | _set(
    "geo geogr geographische wgs etrs utm deg degrees dd dec decimal grad coord coordinate "
    "coordinates koordinate coordenada point m km e n w s east north west south lv"
)
_BRACKETS = re.compile(r"\([^()]*\)|\[[^][]*\]")
_ZONE = re.compile(r"(utc|gmt) ?[+-] ?[\d:]+|[a-z]+/[a-z_]+$", re.I)


def plain(text: str) -> str:
    """Without accents, capitals or full-width forms."""
    letters = unicodedata.normalize("NFKD", text)
    return "".join(c for c in letters if not unicodedata.combining(c)).casefold()


def spaced(name: str) -> str:
    """'LocalTime' as 'Local Time'."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name)


def words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", plain(spaced(name)))


def unbracketed(name: str) -> str:
    return _BRACKETS.sub(" ", unicodedata.normalize("NFKC", name[:200])).strip()


def names_rain(text: str) -> bool:
    return any(map(_RAIN.fullmatch, words(text[:500])))


def is_flag_of(name: str, rain: str, is_only: bool) -> bool:
    """Whether a column is named as the quality flag of the column `rain`, or of its whole row.

    If that is the only rain, any word for rain stands for it.
    """
    found = set(words(name))
    others = found - _FLAG - {"data", "code", "measurement", "value", *words(rain)}
    return bool(found & _FLAG) and (not others or (is_only and all(map(_RAIN.fullmatch, others))))


def bad_answers(name: str, rain: str) -> frozenset[str]:
    """What a column such as 'valid' or 'is_missing' holds where the rain is not usable."""
    found = set(words(name)) - _FLAG - {"is", "data", "value", *words(rain)}
    if len(found) == 1 and found <= _set("valid ok gultig valide valido"):
        return _set("0 false no n nein non")
    if len(found) == 1 and found <= _set("missing invalid gap fehlt manquant"):
        return _set("1 true yes y ja oui si")
    return frozenset()


def names_day_of_year(name: str) -> bool:
    return "".join(words(unbracketed(name))) in _DAY_OF_YEAR


def names_observation(name: str) -> bool:
    return any(map(_OBSERVED.match, words(name))) and not names_edit(name)


def names_edit(name: str) -> bool:
    """Whether a time is named as that of the record, and not of the rain."""
    return any(map(_EDITED.match, words(name)))


def names_long_total(name: str) -> bool:
    return any(map(_LONG_SPAN.match, words(name)))


def names_sum(text: str) -> bool:
    return text[:1].isalpha() and bool(_SUM & set(words(text[:100])))


def names_no_station(name: str) -> bool:
    """Whether a column among those of stations sums them up, or holds another quantity."""
    return any(map(_NO_STATION.fullmatch, words(name)))


def length_unit(name: str) -> int | None:
    """The seconds of the unit in the name of a column of durations."""
    found = set(words(name))
    return next((seconds for seconds, names in _LENGTH_UNITS.items() if found & names), None)


@lru_cache(maxsize=4096)
def role_of(name: str) -> tuple[Role, int] | None:
    """The role that a name suggests, with a rank: among rivals the lowest wins."""
    bare = unbracketed(name)
    parts = words(bare)
    if not parts:
        return None
    found, joined = set(parts), "".join(parts)
    for role, names in _EXACT.items():
        if joined in names:
            return role, 0
    if role_of_length := _length_role(set(words(name))):
        return role_of_length, 0
    for role, names in _PLACES.items():
        if found & names and found <= names | _PLACE_FILLER:
            return role, 0
    return _station_role(found, joined) or _time_role(bare) or _value_role(found, joined)


def role_named(name: str) -> Role | None:
    found = role_of(name)
    return found[0] if found else None


def _length_role(found: set[str]) -> Role | None:
    """A step is surely a reading's length. A duration may also be for how long it rained."""
    units = frozenset().union(*_LENGTH_UNITS.values())
    if found & _STEP and found & units and found <= _STEP | units | {"time"}:
        return Role.STEP
    counts = _set("number num no n nb count cnt anzahl accumulation accumulated accum")
    is_length = found & (_LENGTH - counts | _STEP | _PLURALS) or (found & counts and found & units)
    fits = found <= _LENGTH | _STEP | units | _LENGTH_FILLER
    # "Rain accumulation 24 h" and "rain in 3 hours" are depths.
    is_rain = any(map(_RAIN.fullmatch, found)) and not found & _set("period duration number")
    return Role.DURATION if is_length and fits and not is_rain else None


def _station_role(found: set[str], joined: str) -> tuple[Role, int] | None:
    for site in _SITE:
        for rest in {joined.removeprefix(site), joined.removesuffix(site)} - {joined}:
            if rest in _ID or rest in _NAME:
                found = {site, rest}
    known = _SITE | _ID | _NAME | _set("rain de du la di della usuel wmo observation")
    if found & _SITE and found <= known:
        return Role.STATION, 0 if found & _ID else 2 if found & _NAME else 1
    if found & _NAME and found <= known:
        return Role.STATION, 3
    return (
        (Role.STATION, ROW_NUMBER_RANK)
        if joined in _ID | _set("indicativo idema notation")
        else None
    )


def _time_role(bare: str) -> tuple[Role, int] | None:
    for found in (set(words(bare)), set(words(_ZONE.sub("", bare)))):
        for role, edge in ((Role.START, _START), (Role.END, _END)):
            spelled = {a + b for a in edge for b in ("time", "date", "zeit", "datum")}
            if found & (edge | spelled) and found <= edge | spelled | _TIME | _TIME_FILLER:
                return role, 0
        if found & _TIME and found <= _TIME | _TIME_FILLER:
            return Role.TIME, 0
    return None


def time_role(name: str) -> Role:
    """The role of a column that is known by its cells to hold times."""
    found = set(words(name))
    return Role.START if found & _START else Role.END if found & _END else Role.TIME


def edges_in(text: str) -> set[Role]:
    """The ends of a period that a sentence speaks of. Its 'from' and 'to' do not count."""
    found = {re.sub("^(intervall?|perioden?)|(?<=start)ing$", "", word) for word in words(text)}
    found -= _set("from von desde to until bis hasta")
    return {role for role, edge in ((Role.START, _START), (Role.END, _END)) if found & edge}


def _value_role(found: set[str], joined: str) -> tuple[Role, int] | None:
    if joined == "depthmm":
        return Role.VALUE, 0
    if joined in ("event", "events", "eventunits"):
        return Role.VALUE, EVENT_RANK
    if found & _ABOUT_VALUE:
        return None
    if any(map(_RAIN.fullmatch, found)):
        return Role.VALUE, 1
    return (Role.VALUE, 2) if found & _AMOUNT and found <= _AMOUNT | {"min", "h", "hr"} else None
