"""Read gauges from files."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...earth import WGS84
from ...feedback import LOG, Feedback
from ...gauges import Gauges
from ...periods import parse_iso, to_seconds
from .settings import GaugeFileSettings


def read_gauges(
    path: str | Path | Sequence[str | Path],
    settings: GaugeFileSettings = GaugeFileSettings(),
    feedback: Feedback = LOG,
) -> Gauges:
    rows = []
    for file in [path] if isinstance(path, (str, Path)) else path:
        if str(file).endswith(".nc"):
            dataset = gdal.OpenEx(str(file), gdal.OF_MULTIDIM_RASTER)
            get = dataset.GetRootGroup().OpenMDArray
            ends = (
                to_seconds(parse_iso(get("time").GetUnit()[14:])) + 60 * get("time").ReadAsArray()
            )
            step = ends[1] - ends[0]
            parts = [get(name).ReadAsArray() for name in ("lon", "lat", "rainfall_amount")]
            for name, x, y, depths in zip(get("id").Read(), *parts):
                rows += [(name, x, y, end - step, end, d) for end, d in zip(ends, depths)]
        else:
            with open(file, encoding="latin-1") as text:
                for r in csv.DictReader(text):
                    end = to_seconds(parse_iso(r["time"]))
                    start = end - 60 * (settings.step or 60)
                    place = float(r["longitude"]), float(r["latitude"])
                    rows.append((r["station_id"], *place, start, end, float(r["rainfall_amount"])))
    return from_rows(rows, WGS84)


def from_rows(rows: list, crs: str) -> Gauges:
    places = {row[0]: row[1:3] for row in rows}
    number = {name: at for at, name in enumerate(places)}
    x, y = np.array(list(places.values())).T
    start, end, depth = np.array([row[3:] for row in rows], float).T
    station = np.array([number[row[0]] for row in rows])
    return Gauges(tuple(places), x, y, crs, station, start.astype(int), end.astype(int), depth)
