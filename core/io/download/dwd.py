"""Germany: the open-data server of Deutscher Wetterdienst.

The paths and listings are as earthobservations/wetterdienst (provider/dwd: radar/index.py and
observation/fileindex.py), brry/rdwd and jdemaeyer/brightsky use them.
"""

from __future__ import annotations

import math
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...model.periods import UTC, Period, TimeLabel, to_seconds
from ...support.file_errors import parsing
from ...support.text import tr
from .area import Area, Places
from .client import RemoteFile, Service, WebClient
from .declarations import Country, GaugeProduct, Measurement, RadarProduct, ScanFolder, utc
from .listings import Listed, index_page
from .settings import GaugeSource, RadarSource

DWD = Service(
    "DWD",
    "dwd_url",
    "https://opendata.dwd.de/",
    lambda: tr("Deutscher Wetterdienst (DWD), under the licence CC BY 4.0"),
)

_HOURS = "climate_environment/CDC/grids_germany/hourly/radolan/"
_MINUTES = "climate_environment/CDC/grids_germany/5_minutes/radolan/"
_RADKLIM = "reproc/2017_002/bin/%Y/"
_SCAN = "raa01-{}_10000-%y%m%d%H%M-dwd---bin.{}".format
_folder = partial(ScanFolder, DWD)
_adjusted = partial(RadarProduct, adjusted=True, archived=r"raa01-[ry]w[\d.]*_10000-(\d{10})-dwd")
# Recent sums of an hour come every 10 minutes. Those that end at :50 are in the archives too.
_hours = partial(_adjusted, minutes=60, label=TimeLabel.END, phase=50)
_steps = partial(_adjusted, minutes=5, label=TimeLabel.START)
_SAMPLE = utc(2020, 6, 15)

_RADARS = (
    RadarProduct(
        RadarSource.DWD_RY,
        5,
        TimeLabel.FROM_FILE,
        [  # ODIM on a larger grid has been taking the binary format's place since 2026
            _folder("weather/radar/radolan/ry/", _SCAN("ry", ending), 0.1, kept_days=3)
            for ending in ("hdf5", "bz2")
        ],
        [timedelta(hours=1)],
        rivals=True,
    ),
    _hours(
        RadarSource.RADKLIM_RW,
        folders=[_folder(_HOURS + _RADKLIM, "RW2017.002_%Y%m.tar.gz", 70, (2001, 9999))],
        samples=[_SAMPLE],
    ),
    _hours(
        RadarSource.DWD_RW,
        folders=[
            _folder(_HOURS + "historical/bin/%Y/", "RW%Y%m.tar.gz", 50, (2005, 9999)),
            _folder(_HOURS + "historical/bin/%Y/", "RW-%Y%m.tar.gz", 50, (2005, 2006)),
            _folder(_HOURS + "recent/bin/", _SCAN("rw", "gz"), 0.1, kept_days=900),
        ],
        samples=[_SAMPLE, timedelta(days=3)],
    ),
    _steps(
        RadarSource.DWD_YW,
        folders=[_folder(_MINUTES + "recent/", "YW-%y%m%d.tar.gz", 30, (2020, 9999))],
        samples=[timedelta(days=3)],
    ),
    _steps(
        RadarSource.RADKLIM_YW,
        folders=[_folder(_MINUTES + _RADKLIM, "YW2017.002_%Y%m.tar", 1100, (2001, 9999))],
        samples=[_SAMPLE],
    ),
)


class _StationFiles(NamedTuple):
    """`lists` names the list of stations in each folder, from the oldest data to the newest."""

    path: str
    prefix: str
    rain: bytes
    lists: dict[str, str]


_CLIMATE = "climate_environment/CDC/observations_germany/climate/"
_LIST = "{}_Beschreibung_Stationen.txt".format
_TEN_MINUTES = _StationFiles(
    "10_minutes/precipitation/",
    "10minutenwerte_nieder",
    b"RWS_10",
    {
        "historical": _LIST("zehn_min_rr"),
        "recent": _LIST("zehn_min_rr"),
        "now": _LIST("zehn_now_rr"),
    },
)
_HOURLY = _StationFiles(
    "hourly/precipitation/",
    "stundenwerte_RR",
    b"R1",
    dict.fromkeys(("historical", "recent"), _LIST("RR_Stundenwerte")),
)
_RECENT_DAYS = 500
_STATION = re.compile(rb"^ *(\d{1,5}) +\d{8} +\d{8} +\S+ +(\d+\.\d+) +(\d+\.\d+) ", re.MULTILINE)
_POSITION = re.compile(rb"^ *\d+;[^;]*; *(\d+\.\d+); *(\d+\.\d+);(\d{8});", re.MULTILINE)


def _stations(text: bytes) -> Places:
    if not (rows := _STATION.findall(text)):
        raise ValueError
    return {number.decode().zfill(5): (float(lon), float(lat)) for number, lat, lon in rows}


def _find(
    kind: _StationFiles, client: WebClient, area: Area, span: Period
) -> tuple[Places, list[RemoteFile]]:
    now = datetime.now(UTC)
    needed = {
        "historical": (now - span.start).days > _RECENT_DAYS - 10,
        "recent": (now - span.end).days < _RECENT_DAYS,
        "now": (now - span.end).days < 2,
    }
    folders = [folder for folder in kind.lists if needed[folder]]

    def remote(folder: str, name: str, listed: Listed, version: int | None) -> RemoteFile:
        path = f"{kind.path}{folder}/{name}"
        size = listed.size or 500_000
        return RemoteFile(DWD, _CLIMATE + path, f"dwd-gauges/{path}", size, listed.exact, version)

    paths = [f"{_CLIMATE}{kind.path}{folder}/" for folder in folders]
    listings = dict(zip(folders, client.each(partial(index_page, client, DWD), paths)))
    files: dict[str, list[RemoteFile]] = {}
    pattern = re.compile(rf"{kind.prefix}_(\d{{5}})_(?:akt|now|(\d{{8}})_(\d{{8}})_hist)\.zip")
    for folder, listing in listings.items():
        for match in filter(None, map(pattern.fullmatch, sorted(listing))):
            name, listed, (station, first, last) = match[0], listing[match[0]], match.groups()
            if not first or (first <= f"{span.end:%Y%m%d}" and last >= f"{span.start:%Y%m%d}"):
                version = None if first else listed.changed or to_seconds(now)
                files.setdefault(station, []).append(remote(folder, name, listed, version))
    places: dict[str, tuple[float, float]] = {}
    today = to_seconds(now) // 86_400 * 86_400
    for folder in [f for f in folders if kind.lists[f] in listings[f]] or ["historical"]:
        file = remote(folder, kind.lists[folder], Listed(), today)._replace(parse=_stations)
        places |= _stations(client.text(file))
    near = area.bearing({station: at for station, at in places.items() if station in files})
    # The list has today's positions. Only the hourly files say themselves where a station stood.
    histories = [
        remote("meta_data", f"Meta_Daten_zehn_min_rr_{station}.zip", Listed(10_000), None)
        for station in near
        if kind is _TEN_MINUTES and needed["historical"]
    ]
    return near, [file for station in near for file in files[station]] + [
        file._replace(spare=True) for file in histories
    ]


def _read(
    kind: _StationFiles, files: Sequence[Path], places: Places, span: Period
) -> Iterator[Measurement]:
    """The older folders have had more of DWD's checks, so they have the last word."""
    for station, listed in places.items():
        own = [file for file in files if re.search(rf"_{station}[_.]", file.name)]
        with parsing(tr("the files of station {name}").format(name=station)):
            moves = sorted(
                (since.decode(), (float(lon), float(lat)))
                for text in _members(own, "Metadaten_Geographie")
                for lat, lon, since in _POSITION.findall(text)
            )
            depths = [one for t in _members(own[::-1], "produkt") for one in _depths(kind, t, span)]
        place = next((at for since, at in moves[::-1] if since <= f"{span.start:%Y%m%d}"), listed)
        yield from (Measurement(station, *place, *one) for one in depths)


def _depths(kind: _StationFiles, text: bytes, span: Period) -> Iterator[tuple[datetime, float]]:
    """A time is the end of its step, in UTC, and -999 is missing."""
    first, last = (f"{time:%Y%m%d%H%M}".encode() for time in (span.start, span.end))
    header, *rows = text.splitlines()
    columns = [name.strip() for name in header.split(b";")]
    when, rain = columns.index(b"MESS_DATUM"), columns.index(kind.rain)
    for cells in (row.split(b";") for row in rows if b";" in row):
        if first < (stamp := cells[when].strip().ljust(12, b"0")) <= last:
            end, mm = datetime.strptime(f"{stamp.decode()}Z", "%Y%m%d%H%M%z"), float(cells[rain])
            yield end, mm if mm >= 0 else math.nan


def _members(files: Sequence[Path], prefix: str) -> Iterator[bytes]:
    for file in files:
        with zipfile.ZipFile(file) as archive:
            yield from (archive.read(n) for n in archive.namelist() if n.startswith(prefix))


def _gauges(label: Callable[[], str], minutes: int, kind: _StationFiles) -> GaugeProduct:
    return GaugeProduct(DWD, label, minutes, partial(_find, kind), partial(_read, kind))


GERMANY = Country(
    lambda: tr("Germany"),
    (5.5, 47.0, 15.5, 55.2),
    (10.0, 51.0),
    _RADARS,
    {
        GaugeSource.FINEST: _gauges(lambda: tr("DWD's gauges, 10 minutes"), 10, _TEN_MINUTES),
        GaugeSource.HOURLY: _gauges(lambda: tr("DWD's gauges, hours"), 60, _HOURLY),
    },
    RadarSource.DWD_RY,
)
