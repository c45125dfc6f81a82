"""What a column's name says that it holds, in English, German, French, Spanish and Italian."""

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

_SITE = _set(
    "station stations stn sta stat gauge gage raingauge site sensor logger messstelle messstellen "
    "messtelle messstation poste pluviometre estacion pluviometro stazione sensore sdo"
)
_ID = _set(
    "id no nr num numer number nummer numero code kennung codigo cod codice identifier ref "
    "reference abbr"
)
_NAME = _set("name nom nombre nome location ort standort lieu localita label")
_TIME = _set(
    "time date datetime timestamp stamp datum zeit uhrzeit zeitpunkt zeitstempel messdatum heure "
    "horodatage horodate dateheure fecha hora fechahora data ora orario dataora hour hr hh stunde "
    "hhmm dt ts epoch valid tiempo tempo temps aaaammjj aaaammjjhh aaaammjjhhmn yyyymmdd"
)
_TIME_FILLER = _set(
    "utc gmt z mez mesz cet cest local lokal locale lst iso of and und et y e de di del mess obs "
    "observation observed measurement reading record mesure period interval at s ms unix "
    "reference oficial solare legale"
)
_START = _set("start begin beginning from von beginn anfang debut inicio desde inizio")
_END = _set("end ending to until bis ende fin hasta fine stop")
_RAIN = re.compile(
    r"(rain(?!gauge)|precip|niederschl|regen|pluie|pluviometri|lluvia|pioggia).*"
    r"|prcp|[hq]pcp|prec|pluvio|ppt|pcp|rr|tips?"
)
_AMOUNT = _set(
    "value values val wert messwert valeur valor valore amount menge summe sum total cumul "
    "cumulative cum cumulata accum accumulated accumulation acumulado counter zahlerstand "
    "intensity intensitat intensite intensidad intensita rate p pr pp nds rs mm in inch inches "
    "depth reading"
)
_FLAG = _set("flag flags quality qualitat qualite calidad qualita qc qn q status stato estado")
_ABOUT_VALUE = _FLAG | _set(
    "type typ form ind indicator duration dauer duree unit units einheit attributes probability "
    "radar max error"
)
_EXACT = {
    Role.YEAR: _set("year yr yyyy jahr annee an ano anno"),
    Role.MONTH: _set("month mo monat mois mes mese"),
    Role.DAY: _set("day dd dy tag jour dia giorno"),
    Role.MINUTE: _set("minute min mi minuto minuti"),
    Role.ZONE: _set("tz tzcd zone timezone zeitzone utcoffset fuseau fuseauhoraire zonahoraria"),
    Role.STEP: frozenset(
        name + unit
        for name in _set("step timestep interval intervall intervalo intervallo resolution pas")
        for unit in _set("min mins minutes minuten minutos minuti")
    ),
    Role.UNIT: _set("unit units einheit unite unidad unita uom"),
    Role.QUANTITY: _set(
        "parameter param parametername variable element quantity messgrosse parametre grandeur "
        "parametro variabile grandezza tipologia"
    ),
}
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


def is_flag_of(name: str, rain: str) -> bool:
    """Whether a column is named as the quality flag of the column `rain`, or of its whole row."""
    found = set(words(name))
    return bool(found & _FLAG) and found <= _FLAG | {"data", "code", *words(rain)}


@lru_cache(maxsize=4096)
def role_of(name: str) -> tuple[Role, int] | None:
    """The role that a name suggests, with a rank: among rivals the lowest wins."""
    bare = unbracketed(name)
    parts = words(bare)
    if not parts:
        return None
    found, joined = set(parts), "".join(parts)
    for role, names in _EXACT.items():
        if joined in names or (role is Role.STEP and "".join(words(name)) in names):
            return role, 0
    for role, names in _PLACES.items():
        if found & names and found <= names | _PLACE_FILLER:
            return role, 0
    return _station_role(found, joined) or _time_role(bare) or _value_role(found, joined)


def _station_role(found: set[str], joined: str) -> tuple[Role, int] | None:
    for site in _SITE:
        for rest in {joined.removeprefix(site), joined.removesuffix(site)} - {joined}:
            if rest in _ID or rest in _NAME:
                found = {site, rest}
    known = _SITE | _ID | _NAME | _set("rain de du la di della usuel wmo")
    if found & _SITE and found <= known:
        return Role.STATION, 0 if found & _ID else 2 if found & _NAME else 1
    if found & _NAME and found <= known:
        return Role.STATION, 3
    return (Role.STATION, ROW_NUMBER_RANK) if joined in _ID | {"indicativo", "idema"} else None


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
    if found & _ABOUT_VALUE:
        return None
    if any(map(_RAIN.fullmatch, found)):
        return Role.VALUE, 1
    return (Role.VALUE, 2) if found & _AMOUNT and found <= _AMOUNT | {"min", "h", "hr"} else None
