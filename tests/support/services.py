"""A server on loopback that answers as DWD, NOAA and Iowa State do, and fails on request.

The radar files are real ones under other times. The stations and their readings are invented.
"""

import bz2
import gzip
import json
import struct
import threading
from collections import defaultdict
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import numpy as np

from arealrain.core.io.download import client, iem, offers
from arealrain.core.io.radar.read import open_radar
from arealrain.core.io.radar.settings import Extent, RadarFileSettings
from arealrain.core.model.periods import UTC, parse_iso
from arealrain.core.support.earth import WGS84

from .catchments import box, catchment_file, catchments, polygon_wkt
from .offline import SERVICES
from .radar_files import tar, zipped

GRIDS = "dwd/climate_environment/CDC/grids_germany/"
CLIMATE = "dwd/climate_environment/CDC/observations_germany/climate/"
RY = "dwd/weather/radar/radolan/ry/"
MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)
GERMAN_WKT = polygon_wkt(box(9.3, 49.3, 9.6, 49.1))
AMERICAN_WKT = polygon_wkt(box(-93.8, 42.1, -93.5, 41.9))
GERMAN, AMERICAN = (catchments("EPSG:4326", wkt) for wkt in (GERMAN_WKT, AMERICAN_WKT))
STORMS = {
    "RY": (9.5, 47.95, 9.85, 48.2),
    "RW": (9.1, 47.85, 9.45, 48.1),
    "MRMS": (-98.3, 30.35, -98.0, 30.65),
}
"""Boxes in which the real files have heavy rain."""
ERROR_PAGE = b"<html><body>Down for maintenance</body></html>"


def storm_basin(folder, product):
    wkt = polygon_wkt(box(*STORMS[product]))
    return catchment_file(folder / f"{product}.gpkg", [("basin", wkt)], WGS84)


def this_hour():
    return datetime.now(UTC).replace(minute=0, second=0, microsecond=0)


def steps(first, last, step):
    return [first + n * step for n in range((last - first) // step + 1)]


@cache
def _real(file):
    return gzip.decompress(file.read_bytes()) if file.suffix == ".gz" else file.read_bytes()


class Services(ThreadingHTTPServer):
    """`files` are by path, with the service's name first. `asked` has every request's.

    `faults` has, by a part of a path, what the next requests for it meet: a status, a pair of a
    status and Retry-After, 'cut', 'unframed' (cut, with no length), 'stall', or a body.
    """

    daemon_threads = True

    def __init__(self, data):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.data, self.address = data, f"http://127.0.0.1:{self.server_port}/"
        self.files, self.changed, self.hours, self.faults = {}, {}, [], defaultdict(list)
        self.asked, self.logins, self.page_keys = [], [], 1000
        self.stalled, self.closing = threading.Event(), threading.Event()

    def handle_error(self, request, address):
        """Clients hang up on purpose."""

    def fetched(self, part):
        return [path for path in self.asked if part in path and not path.endswith("/")]

    def radolan(self, product, time):
        real = "rw" if product == "RW" else "ry"
        content = _real(self.data / "composites" / f"raa01-{real}_10000-1408102050-dwd---bin.gz")
        return f"{product}{time:%d%H%M}10000{time:%m%y}".encode() + content[17:]

    def scans(self, product, times, version=""):
        name = f"raa01-{product.lower()}{version}_10000-%y%m%d%H%M-dwd---bin"
        return {time.strftime(name): self.radolan(product, time) for time in times}

    def add_ry(self, times):
        for name, content in self.scans("RY", times).items():
            self.files[f"{RY}{name}.bz2"] = bz2.compress(content, 1)

    def add_recent_rw(self, times):
        for name, content in self.scans("RW", times).items():
            self.files[f"{GRIDS}hourly/radolan/recent/bin/{name}.gz"] = gzip.compress(content, 1)

    def add_month(self, times, radklim=False):
        folder, version = ("reproc/2017_002", "2017.002") if radklim else ("historical", "")
        name = f"{times[0]:%Y}/RW{version}{'_' * radklim}{times[0]:%Y%m}.tar.gz"
        content = gzip.compress(tar(self.scans("RW", times, version)), 1)
        self.files[f"{GRIDS}hourly/radolan/{folder}/bin/{name}"] = content

    def add_yw(self, times, radklim=False):
        day, folder = times[0], f"{GRIDS}5_minutes/radolan/"
        content = gzip.compress(tar(self.scans("YW", times, "2017.002" * radklim)), 1)
        if radklim:
            name = f"reproc/2017_002/bin/{day:%Y}/YW2017.002_{day:%Y%m}.tar"
            other = f"YW2017.002_{day + DAY:%Y%m%d}.tar.gz"
            content = tar({f"YW2017.002_{day:%Y%m%d}.tar.gz": content, other: b"never opened"})
        self.files[folder + (name if radklim else f"recent/YW-{day:%y%m%d}.tar.gz")] = content

    def add_dwd_gauges(self, folder, places, depths, hourly=False, history=None):
        """`places` has (lon, lat) by number, and `depths(number)` gives {end: mm}."""
        if hourly:
            path, prefix, listed = "hourly", "stundenwerte_RR", "RR_Stundenwerte"
            header, row = "QN_8;  R1;RS_IND;WRTR", "{:11d};{:%Y%m%d%H};    3;{:7};   1;-999;eor"
        else:
            path, prefix = "10_minutes", "10minutenwerte_nieder"
            listed = "zehn_now_rr" if folder == "now" else "zehn_min_rr"
            header = "  QN;RWS_DAU_10;RWS_10;RWS_IND_10"
            row = "{:11d};{:%Y%m%d%H%M};    3;  10;{:7};   1;eor"
        path = f"{CLIMATE}{path}/precipitation/"
        lines = ["Stations_id von_datum bis_datum Stationshoehe geoBreite geoLaenge", "----- ----"]
        for number, (lon, lat) in places.items():
            own = depths(number)
            lines.append(f"{number:05d} 19930101 20991231 {-0:14} {lat:11.4f} {lon:9.4f} Föhr  BY")
            rows = [f"STATIONS_ID;MESS_DATUM;{header};eor"]
            rows += [row.format(number, end, mm) for end, mm in own.items()]
            hist = f"{min(own):%Y%m%d}_{max(own):%Y%m%d}_hist"
            ending = {"now": "now", "recent": "akt", "historical": hist}[folder]
            name = f"{path}{folder}/{prefix}_{number:05d}_{ending}.zip"
            self.files[name] = zipped({"produkt_rr.txt": "\r\n".join([*rows, "\x1a"]).encode()})
            self.changed[name] = self.changed.get(name, this_hour() - DAY) + MINUTE
        for number, text in (history or {}).items():
            content = zipped({f"Metadaten_Geographie_{number:05d}.txt": text.encode("latin-1")})
            self.files[f"{path}meta_data/Meta_Daten_zehn_min_rr_{number:05d}.zip"] = content
        text = "\r\n".join(lines).encode("latin-1")
        self.files[f"{path}{folder}/{listed}_Beschreibung_Stationen.txt"] = text

    def add_mrms(self, product, times):
        """The real rates stand in for an hour's sums too, under that parameter's number."""
        grib = bytearray(
            _real(self.data / "composites/mrms/PrecipRate_00.00_20190610-000000.grib2")
        )
        grib[0x77] = 1 if product == "PrecipRate" else 2
        for time in times:
            grib[28:35] = struct.pack(">H5B", *time.timetuple()[:6])
            name = f"{product}_00.00_{time:%Y%m%d-%H%M%S}.grib2.gz"
            path = f"mrms/CONUS/{product}_00.00/{time:%Y%m%d}/MRMS_{name}"
            if time < parse_iso("2020-10-14T20:00"):
                path = f"mrms_archive/{time:%Y/%m/%d}/mrms/ncep/{product}/{name}"
            self.files[path] = gzip.compress(grib, 0)

    def add_airports(self, places, depths, own="IA"):
        """They are all in one state. `depths(name)` gives inches by the start of the hour."""
        for state in ("IA", "MO", "NE", "MN", "IL", "WI", "SD", "KS", "TX"):
            features = [
                {
                    "properties": {"sid": name, "archive_begin": "1996-01-01", "archive_end": None},
                    "geometry": {"type": "Point", "coordinates": place},
                }
                for name, place in (places if state == own else {}).items()
            ]
            text = json.dumps({"type": "FeatureCollection", "features": features})
            self.files[f"iem/geojson/network/{state}_ASOS.geojson"] = text.encode()
        self.hours = [(name, *hour) for name in places for hour in depths(name).items()]

    def add_storm(self, product, first, last):
        """Scans of a real storm that stands still, and gauges that catch half as much again.

        The result is the radar's rain in mm/h over the catchment, which is `STORMS[product]`.
        """
        west, south, east, north = STORMS[product]
        name = f"raa01-{product.lower()}_10000-1408102050-dwd---bin.gz"
        if product == "MRMS":
            name = "mrms/PrecipRate_00.00_20190610-000000.grib2"
        around = Extent(west - 1, south - 1, east + 1, north + 1, WGS84)
        [real] = open_radar(self.data / "composites" / name, RadarFileSettings(extent=around))

        def rate(lon, lat):
            at = real.grid.locate(np.ravel(lon), np.ravel(lat), WGS84)
            return float(real.grid.sample(real.values, *at).mean()) * (12 if product == "RY" else 1)

        spots = np.random.default_rng(1).uniform((west, south), (east, north), (12, 2)).round(4)
        places = dict(enumerate(spots.tolist(), 100))
        caught = {number: 1.5 * rate(*place) for number, place in places.items()}
        if product == "MRMS":
            self.add_mrms("RadarOnly_QPE_01H", steps(first + HOUR, last, HOUR))
            hours = steps(first, last - HOUR, HOUR)
            inches = {
                f"A{n}": dict.fromkeys(hours, round(mm / 25.4, 2)) for n, mm in caught.items()
            }
            self.add_airports({f"A{n}": at for n, at in places.items()}, inches.get, "TX")
        else:
            ends = steps(first + 10 * MINUTE, last, 10 * MINUTE)
            depths = {n: dict.fromkeys(ends, round(mm / 6, 2)) for n, mm in caught.items()}
            self.add_dwd_gauges("now" if product == "RY" else "historical", places, depths.get)
            if product == "RY":
                self.add_ry(steps(first, last - 5 * MINUTE, 5 * MINUTE))
            else:
                self.add_month(steps(first + HOUR, last, HOUR))
        return rate(*np.meshgrid(np.linspace(west, east, 200), np.linspace(south, north, 200)))

    def reply(self, path, query):
        if path == "iem/cgi-bin/request/hourlyprecip.py":
            return self._hourly(query)
        if path == "mrms/" and query["list-type"] == "2":
            return self._keys(query)
        return self._index(path) if path.endswith("/") else self.files.get(path)

    def _hourly(self, query):
        first, last = parse_iso(query["sts"]), parse_iso(query["ets"])
        shift = timedelta(0) if query.get("tz") == "UTC" else -5 * HOUR
        rows = [
            f"{name},{query['network']},{start + shift:%Y-%m-%d %H:%M},{inches}\n"
            for name, start, inches in self.hours
            if name in query["station"].split(",") and first <= start < last
        ]
        return "".join(["station,network,valid,precip_in\n", *rows]).encode()

    def _keys(self, query):
        keys = sorted(p[5:] for p in self.files if p.startswith(f"mrms/{query['prefix']}"))
        first = int(query.get("continuation-token", "+/0=")[2:-1])
        last = first + self.page_keys
        parts = [
            f"<Contents><Key>{key}</Key><Size>{len(self.files[f'mrms/{key}'])}</Size></Contents>"
            for key in keys[first:last]
        ]
        if last < len(keys):
            parts.append(f"<NextContinuationToken>+/{last}=</NextContinuationToken>")
        space = 'xmlns="http://s3.amazonaws.com/doc/2006-03-01/"'
        return f"<ListBucketResult {space}>{''.join(parts)}</ListBucketResult>".encode()

    def _index(self, folder):
        """As nginx writes it, and at Iowa State as Apache does."""
        lines = []
        for path in sorted(one for one in self.files if one.startswith(folder)):
            name, size = path[len(folder) :], len(self.files[path])
            link, time = f'<a href="{name}">{name[:47]}..&gt;</a>', self.changed.get(path)
            if folder.startswith("dwd"):
                lines.append(f"{link} {time or this_hour() - DAY:%d-%b-%Y %H:%M:%S} {size:19}")
            else:
                cells = f'<td align="right">2020-01-01 00:00  </td><td>{size / 1024:.0f}K</td>'
                lines.append(f"<tr><td>{link}</td>{cells}<td>&nbsp;</td></tr>")
        top = f'<html><h1>Index of /{folder}</h1><hr><pre><a href="../">../</a>'
        return "\r\n".join([top, *lines, "</pre></html>"]).encode() if lines else None


class _Handler(BaseHTTPRequestHandler):
    protocol_version, disable_nagle_algorithm = "HTTP/1.1", True

    def log_message(self, *_):
        pass

    def do_GET(self):
        server, address = self.server, urlsplit(self.path)
        server.asked.append(self.path)
        server.logins.append(self.headers.get("Proxy-Authorization"))
        query = {key: value for key, [value] in parse_qs(address.query).items()}
        body = server.reply(address.path[1:], query)
        fault = next(
            (f.pop(0) for part, f in server.faults.items() if part in self.path and f), None
        )
        status, wait = fault if isinstance(fault, tuple) else (fault, None)
        if isinstance(fault, bytes):
            status, body = 200, fault
        elif isinstance(status, int) or body is None:
            status, body = status or 404, ERROR_PAGE
        self.send_response(status if isinstance(status, int) else 200)
        if wait:
            self.send_header("Retry-After", wait)
        if fault != "unframed":
            self.send_header("Content-Length", len(body))
        self.end_headers()
        self.close_connection = isinstance(fault, str)
        self.wfile.write(body[: len(body) // 2] if self.close_connection else body)
        if fault == "stall":
            server.stalled.set()
            server.closing.wait(60)


@contextmanager
def running(data):
    server = Services(data)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield server
    finally:
        server.closing.set()
        server.shutdown()
        server.server_close()


def serve(data, monkeypatch):
    """The server, as every service's address here and in child processes. Waits are short."""
    monkeypatch.setattr(client, "WAITS_S", (0.01, 0.01, 0.01))
    monkeypatch.setattr(iem, "IEM", offers.IEM._replace(pause_s=0.01))
    with running(data) as server:
        for name in SERVICES:
            monkeypatch.setenv(f"AREALRAIN_{name}_URL", server.address + name.lower())
        yield server
