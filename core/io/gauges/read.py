"""Read gauges from files, folders and archives."""

from __future__ import annotations

import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from ...model.gauges import Gauges
from ...model.periods import Period
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.findings import doubt
from ...support.text import listing, tr
from ..shared import netcdf3
from ..shared.archive_streams import Unpacked, gunzipped, open_zip, unzipped
from ..shared.file_errors import reading
from .agencies.dwd import is_dwd_extra
from .assemble import assemble
from .files.headers import find_sheet
from .files.netcdf import read_netcdf
from .files.text import read_text
from .files.vectors import layer_names, read_vector, worksheets
from .files.xlsx import Workbook
from .settings import GaugeFileSettings
from .sheet import NoGaugeTable, NoReadings, Sheet

TEXT = (".csv", ".tsv", ".tab", ".txt", ".dat")
WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
NETCDF = (".nc", ".nc4", ".cdf", ".netcdf")
VECTORS = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".sqlite", ".gml", ".kml")
_KNOWN = (*TEXT, *WORKBOOKS, *NETCDF, *VECTORS, ".zip", *(f"{ending}.gz" for ending in TEXT))

_Part = Callable[[], Sheet]


def read_gauges(
    path: str | Path | Sequence[str | Path],
    settings: GaugeFileSettings = GaugeFileSettings(),  # noqa: B008
    feedback: Feedback = LOG,
    periods: Sequence[Period] = (),
) -> Gauges:
    """Read one or more files or folders. `periods` are the raster's, as `assemble` takes them."""
    stations = []
    if settings.stations:
        stations = read_sheets([Path(settings.stations)], replace(settings, sheet=""), feedback)
    files = gauge_files(path)
    if settings.stations:  # their table may lie in the folder
        files = [f for f in files if f.resolve() != Path(settings.stations).resolve()] or files
    sheets = read_sheets(files, settings, feedback)
    return assemble(sheets, stations, settings, feedback, periods)


def gauge_files(path: str | Path | Sequence[str | Path]) -> list[Path]:
    """The files given, and those of known kinds in the folders given."""
    files = []
    for one in map(Path, [path] if isinstance(path, (str, Path)) else path):
        if not one.is_dir():
            files.append(one)
            continue
        with reading(one):
            found = [
                file
                for file in sorted(one.iterdir())
                if file.is_file() and _wanted(file.name, _KNOWN)
            ]
        if not found:
            raise InputError(
                tr("{folder} holds no gauge files ({endings}). Choose another folder.").format(
                    folder=one, endings=" ".join(_KNOWN)
                )
            )
        files += found
    return list(dict.fromkeys(files))


def _wanted(name: str, endings: tuple[str, ...]) -> bool:
    hidden = name.startswith((".", "~$"))
    return name.lower().endswith(endings) and not hidden and not is_dwd_extra(name)


def read_sheets(
    files: Sequence[Path], settings: GaugeFileSettings, feedback: Feedback
) -> list[Sheet]:
    """Every table in the files. What is no table is passed over if there are others."""
    sheets, refusals = [], []
    for file in files:
        with _intact(file):
            for part in _parts(file, settings, feedback):
                try:
                    sheets.append(part())
                except NoGaugeTable as refusal:
                    refusals.append(refusal)
    if not sheets:
        empty = refusals and all(isinstance(refusal, NoReadings) for refusal in refusals)
        raise (NoReadings if empty else InputError)(
            listing(refusals, 3)
            or tr("{file} holds no table. Choose another file.").format(file=listing(files))
        )
    if refusals:
        message = tr("Passed over: {causes}").format(causes=listing(refusals, 3))
        feedback.report(doubt("gauge_files_passed_over", message))
    return sheets


@contextmanager
def _intact(file: Path) -> Iterator[None]:
    with reading(file):
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, UnicodeError) as error:
            raise OSError(error) from error


def _parts(file: Path, settings: GaugeFileSettings, feedback: Feedback) -> Iterator[_Part]:
    ending = file.suffix.lower()
    with file.open("rb") as opened:
        magic = opened.read(4)
    if ending in NETCDF or magic in (*netcdf3.MARKS, b"\x89HDF"):
        yield partial(read_netcdf, file, settings)
    elif ending in VECTORS:
        for name, source in _chosen(file, layer_names(file), settings):
            yield partial(read_vector, file, name, source, feedback)
    elif magic == b"\xd0\xcf\x11\xe0":
        raise InputError(
            tr(
                "{file} is an old or locked Excel file. Save it as .xlsx, without a password."
            ).format(file=file.name)
        )
    elif ending == ".ods":
        open_zip(file).close()
        tables = worksheets(file)
        for name, source in _chosen(file, list(tables), settings):
            stem = name if len(tables) > 1 else file.stem
            yield partial(find_sheet, tables[name], source, stem, settings, feedback)
    elif magic.startswith(b"PK") and not magic[2:].isalnum():
        with open_zip(file) as archive:
            is_workbook = "xl/workbook.xml" in archive.namelist()
            yield from (_workbook if is_workbook else _members)(file, archive, settings, feedback)
    elif magic.startswith(b"\x1f\x8b"):
        opened_text = partial(_buffered, gunzipped, file)
        yield partial(read_text, opened_text, file.name, Path(file.stem).stem, settings, feedback)
    else:
        yield partial(_text_file, file, settings, feedback)


def _chosen(file: Path, names: list[str], settings: GaugeFileSettings) -> list[tuple[str, str]]:
    """The names of the sheets or layers to read, each with its name for messages."""
    kept = [name for name in names if settings.sheet.lower() in ("", name.lower())]
    if settings.sheet and not kept:
        raise InputError(
            tr("{file} has no sheet or layer '{name}'. Set {option} to one of: {names}.").format(
                file=file.name,
                name=settings.sheet,
                option=settings.option("sheet"),
                names=listing(names, 20),
            )
        )
    return [(name, f"{file.name} [{name}]" if len(names) > 1 else file.name) for name in kept]


def _workbook(
    file: Path, archive: zipfile.ZipFile, settings: GaugeFileSettings, feedback: Feedback
) -> Iterator[_Part]:
    book = Workbook(archive)

    def read(name: str, source: str) -> Sheet:
        stem = name if len(book.sheets) > 1 else file.stem
        sheet = find_sheet(book.rows(name), source, stem, settings, feedback)
        return replace(sheet, serial_shift=book.serial_shift)

    return (partial(read, *chosen) for chosen in _chosen(file, list(book.sheets), settings))


def _members(
    file: Path, archive: zipfile.ZipFile, settings: GaugeFileSettings, feedback: Feedback
) -> Iterator[_Part]:
    """Nothing is written under a member's own name."""
    for place, member in enumerate(archive.infolist()):
        path = PurePosixPath(member.filename)
        if _wanted(path.name, TEXT):
            source = f"{file.name} [{path.name}]"
            opened = partial(_buffered, unzipped, archive, place, source)
            yield partial(read_text, opened, source, path.stem, settings, feedback)


def _buffered(unpack: Callable[..., Unpacked], *arguments: object) -> IO[bytes]:
    return io.BufferedReader(unpack(*arguments), 2**16)


def _text_file(file: Path, settings: GaugeFileSettings, feedback: Feedback) -> Sheet:
    sheet = read_text(lambda: file.open("rb"), file.name, file.stem, settings, feedback)
    projection = file.with_suffix(".prj")
    if projection.is_file():
        return replace(sheet, crs=projection.read_text("utf-8-sig", "replace").strip())
    return sheet
