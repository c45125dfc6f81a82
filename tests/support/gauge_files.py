"""One small set of readings, and ways to write it."""

import zipfile
from datetime import datetime, timedelta
from xml.sax.saxutils import escape

import numpy as np
import pytest

from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.gauges.settings import GaugeFileSettings
from arealrain.core.model.periods import UTC, from_seconds
from arealrain.core.support.errors import NeedsSetting

from .builders import Notes

HOUR = timedelta(hours=1)
ENDS = [datetime(2021, 8, 23, 22, tzinfo=UTC) + n * HOUR for n in range(4)]
PLACES = {"007": (10.25, 50.5), "Föhr": (10.75, 50.125)}
DEPTHS = {"007": [0.0, 1.2, 12.6, 0.0], "Föhr": [0.4, 0.0, 2.0, 0.2]}
CLEAN = [
    (name, *PLACES[name], end - HOUR, end, depth)
    for name in PLACES
    for end, depth in zip(ENDS, DEPTHS[name])
]
HEADER = ["station", "lon", "lat", "time", "rain_mm"]
STATIONS = [["station", "lon", "lat"], *([name, *place] for name, place in PLACES.items())]


def stamp(time):
    return f"{time:%Y-%m-%d %H:%M}"


def long_rows(header=HEADER, time=stamp, value=float):
    """`time` spells a reading's end as one cell or as a tuple of cells."""
    rows = [list(header)]
    for name, x, y, _, end, depth in CLEAN:
        cells = time(end)
        rows.append([name, x, y, *(cells if isinstance(cells, tuple) else [cells]), value(depth)])
    return rows


def wide_rows(time=stamp):
    return [["time", *DEPTHS], *([time(end), *row] for end, *row in zip(ENDS, *DEPTHS.values()))]


def series_rows(times, values, name="rain_mm"):
    """One station's rows."""
    return [[*HEADER[:4], name], *(["A", 10, 50, t, v] for t, v in zip(times, values))]


def every(minutes, count, first=ENDS[0]):
    return [stamp(first + timedelta(minutes=minutes * n)) for n in range(count)]


def as_text(rows, separator=",", decimal="."):
    def spelled(cell):
        return str(cell).replace(".", decimal) if isinstance(cell, float) else str(cell)

    return "".join(separator.join(map(spelled, row)) + "\n" for row in rows)


def write(path, rows, separator=",", decimal=".", encoding="utf-8"):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(as_text(rows, separator, decimal).encode(encoding))
    return path


def serial(time, origin=datetime(1899, 12, 30, tzinfo=UTC)):
    return (time - origin) / timedelta(days=1)


def write_xlsx(path, sheets, is_1904=False):
    """The least that SpreadsheetML needs, with shared strings. `sheets` maps names to rows."""
    home = "http://schemas.openxmlformats.org"
    main, links = f"{home}/spreadsheetml/2006/main", f"{home}/officeDocument/2006/relationships"
    strings = {}

    def cell(value, reference):
        if isinstance(value, str):
            return f'<c r="{reference}" t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'
        return "" if value is None else f'<c r="{reference}"><v>{value}</v></c>'

    with zipfile.ZipFile(path, "w") as book:
        listed, linked = "", f'<Relationship Id="s" Type="{links}/sharedStrings" Target="s.xml"/>'
        for n, (name, rows) in enumerate(sheets.items(), 1):
            listed += f'<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>'
            linked += f'<Relationship Id="r{n}" Type="{links}/worksheet" Target="{n}.xml"/>'
            data = ""
            for r, row in enumerate(rows, 1):
                cells = (cell(value, f"{chr(65 + c)}{r}") for c, value in enumerate(row))
                data += f'<row r="{r}">{"".join(cells)}</row>'
            book.writestr(
                f"xl/{n}.xml",
                f'<worksheet xmlns="{main}"><sheetData>{data}</sheetData></worksheet>',
            )
        items = "".join(f"<si><t>{escape(text)}</t></si>" for text in strings)
        book.writestr("xl/s.xml", f'<sst xmlns="{main}">{items}</sst>')
        book.writestr(
            "xl/workbook.xml",
            f'<workbook xmlns="{main}" xmlns:r="{links}"><workbookPr date1904="{int(is_1904)}"/>'
            f"<sheets>{listed}</sheets></workbook>",
        )
        book.writestr(
            "xl/_rels/workbook.xml.rels",
            f'<Relationships xmlns="{home}/package/2006/relationships">{linked}</Relationships>',
        )
    return path


class Said(Notes):
    """Most files here state no zone. The notes on that are among `findings` alone."""

    def report(self, finding):
        if finding.code in ("gauge_zone_assumed", "gauge_unit_assumed"):
            self.findings.append(finding)
        else:
            super().report(finding)


def read(path, **settings):
    """The gauges, and what was said while reading them."""
    notes = Said()
    return read_gauges(path, GaugeFileSettings(**settings), notes), notes


def asked(path, **settings):
    """The likely answer to each question of a refusal."""
    with pytest.raises(NeedsSetting) as refusal:
        read(path, **settings)
    names = [ask.setting.removeprefix("GAUGES_") for ask in refusal.value.asks]
    assert all(name in str(refusal.value) for name in names)
    return {name.lower(): ask.likely for name, ask in zip(names, refusal.value.asks)}


def brief(gauges):
    """Each reading as 'DD hh:mm', 'DD hh:mm' and its depth."""
    return [(f"{a:%d %H:%M}", f"{b:%d %H:%M}", round(mm, 4)) for *_, a, b, mm in readings(gauges)]


def readings(gauges):
    return [
        (
            gauges.names[at],
            gauges.x[at],
            gauges.y[at],
            from_seconds(start),
            from_seconds(end),
            depth,
        )
        for at, start, end, depth in zip(gauges.station, gauges.start, gauges.end, gauges.depth_mm)
    ]


def assert_clean(gauges, expected=CLEAN):
    found, expected = sorted(readings(gauges)), sorted(expected)
    assert [(r[0], r[3], r[4]) for r in found] == [(r[0], r[3], r[4]) for r in expected]
    numbers = [np.array([(r[1], r[2], r[5]) for r in rows]) for rows in (found, expected)]
    assert numbers[0] == pytest.approx(numbers[1], abs=1e-6)
