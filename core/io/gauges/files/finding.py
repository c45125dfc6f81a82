"""Find the tables in files, folders and archives."""

from __future__ import annotations

import io
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO

from ....support.errors import InputError, NeedsSetting
from ....support.feedback import Feedback
from ....support.file_errors import reading
from ....support.findings import doubt
from ....support.text import listing, tr
from ...shared import netcdf3
from ...shared.archive_streams import Unpacked, gunzipped, open_zip, unzipped
from ..agencies.known import is_extra
from ..questions import ask
from ..saved_layout import is_layout
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, NoReadings, Sheet, understandably
from .headers import Origin, find_sheets
from .netcdf import read_netcdf
from .sizes import check_gzip, check_text, check_workbook_part
from .text import read_text
from .vectors import layer_names, vector_sheets, worksheets
from .xlsx import Workbook

TEXT = (".csv", ".tsv", ".tab", ".txt", ".dat", ".dly", ".rdb", ".zrx", ".zrxp", ".rxp", ".xml")
WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
NETCDF = (".nc", ".nc4", ".cdf", ".netcdf")
VECTORS = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".sqlite", ".gml", ".kml")
_KNOWN = (*TEXT, *WORKBOOKS, *NETCDF, *VECTORS, ".zip", *(f"{ending}.gz" for ending in TEXT))

_SIDECARS = (".aux.xml", ".shp.xml")

_Part = Callable[[], Iterable[Sheet]]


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
                if file.is_file() and _wanted(file.name, _KNOWN) and not is_layout(file)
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
    hidden = name.startswith((".", "~$")) or name.lower().endswith(_SIDECARS)
    return name.lower().endswith(endings) and not hidden and not is_extra(name)


def read_sheets(
    files: Sequence[Path], settings: GaugeFileSettings, feedback: Feedback
) -> list[Sheet]:
    """Every table in the files."""
    sheets: list[Sheet] = []
    for_each_sheet(files, settings, feedback, sheets.append)
    return sheets


def for_each_sheet(
    files: Sequence[Path],
    settings: GaugeFileSettings,
    feedback: Feedback,
    take: Callable[[Sheet], None],
    block_rows: int | None = None,
    most_blocks: int | None = None,
) -> None:
    """Long tables of text come in blocks. What is no table is passed over if there are others."""
    count, refusals = 0, []
    for file in files:
        with _intact(file):
            for part in _parts(file, Origin(file.name, file.stem, feedback, block_rows), settings):
                try:
                    for sheet in islice(part(), most_blocks):
                        take(sheet)
                        count += 1
                except NoGaugeTable as refusal:
                    refusals.append(refusal.with_traceback(None))
    if not count:
        empty = refusals and all(isinstance(refusal, NoReadings) for refusal in refusals)
        raise (NoReadings if empty else InputError)(
            listing(refusals, 3)
            or tr("{file} holds no table. Choose another file.").format(file=listing(files))
        )
    if refusals:
        message = tr("Passed over: {causes}").format(causes=listing(refusals, 3))
        feedback.report(doubt("gauge_files_passed_over", message))


@contextmanager
def _intact(file: Path) -> Iterator[None]:
    with understandably(file.name), reading(file):
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, UnicodeError) as error:
            raise OSError(error) from error


def _parts(file: Path, origin: Origin, settings: GaugeFileSettings) -> Iterator[_Part]:
    ending = file.suffix.lower()
    with file.open("rb") as opened:
        magic = opened.read(4)
    if ending in NETCDF or magic in (*netcdf3.MARKS, b"\x89HDF"):
        yield partial(read_netcdf, file, settings, origin.block_rows)
    elif ending in VECTORS:
        for name, source in _chosen(file, layer_names(file), settings):
            yield partial(vector_sheets, file, name, source, origin.feedback, origin.block_rows)
    elif magic == b"\xd0\xcf\x11\xe0":
        raise InputError(
            tr(
                "{file} is an old or locked Excel file. Save it as .xlsx, without a password."
            ).format(file=file.name)
        )
    elif ending == ".ods":
        with open_zip(file) as archive:
            for member in archive.infolist():
                check_workbook_part(member, file.name, streamed=False)
        tables = worksheets(file)
        for name, own in _worksheets(file, list(tables), origin, settings):
            yield partial(find_sheets, tables[name], own, settings)
    elif magic.startswith(b"PK") and not magic[2:].isalnum():
        with open_zip(file) as archive:
            is_workbook = "xl/workbook.xml" in archive.namelist()
            yield from (_workbook if is_workbook else _members)(file, archive, origin, settings)
    elif magic.startswith(b"\x1f\x8b"):
        check_gzip(file, bool(origin.block_rows), origin.feedback)
        origin = replace(origin, stem=Path(file.stem).stem)
        yield partial(read_text, partial(_buffered, gunzipped, file), origin, settings)
    else:
        yield partial(_text_file, file, origin, settings)


def _chosen(file: Path, names: list[str], settings: GaugeFileSettings) -> list[tuple[str, str]]:
    """The names of the sheets or layers to read, each with its name for messages."""
    kept = [name for name in names if settings.sheet.lower() in ("", name.lower())]
    if settings.sheet and not kept:
        raise NeedsSetting(
            tr("{file} has no sheet or layer '{name}'. Set {option} to one of: {names}.").format(
                file=file.name,
                name=settings.sheet,
                option=settings.option("sheet"),
                names=listing(names, 20),
            ),
            [ask("sheet", None, names)],
        )
    return [(name, f"{file.name} [{name}]" if len(names) > 1 else file.name) for name in kept]


def _worksheets(
    file: Path, names: list[str], origin: Origin, settings: GaugeFileSettings
) -> Iterator[tuple[str, Origin]]:
    for name, source in _chosen(file, names, settings):
        yield name, replace(origin, source=source, stem=name if len(names) > 1 else file.stem)


def _workbook(
    file: Path, archive: zipfile.ZipFile, origin: Origin, settings: GaugeFileSettings
) -> Iterator[_Part]:
    book = Workbook(archive, file.name, origin.feedback)

    def read(name: str, own: Origin) -> Iterator[Sheet]:
        for sheet in find_sheets(book.rows(name), own, settings):
            yield replace(sheet, serial_shift=book.serial_shift)

    return (partial(read, *one) for one in _worksheets(file, list(book.sheets), origin, settings))


def _members(
    file: Path, archive: zipfile.ZipFile, origin: Origin, settings: GaugeFileSettings
) -> Iterator[_Part]:
    """Nothing is written under a member's own name."""
    for place, member in enumerate(archive.infolist()):
        path = PurePosixPath(member.filename)
        if _wanted(path.name, TEXT):
            source = f"{file.name} [{path.name}]"
            opened = partial(_buffered, unzipped, archive, place, source)
            sizes = member.file_size, member.compress_size
            check_text(opened, source, *sizes, bool(origin.block_rows))
            yield partial(
                read_text, opened, replace(origin, source=source, stem=path.stem), settings
            )


def _buffered(unpack: Callable[..., Unpacked], *arguments: object) -> IO[bytes]:
    return io.BufferedReader(unpack(*arguments), 2**16)


def _text_file(file: Path, origin: Origin, settings: GaugeFileSettings) -> Iterator[Sheet]:
    size, projection, crs = file.stat().st_size, file.with_suffix(".prj"), None
    check_text(lambda: file.open("rb"), file.name, size, size, bool(origin.block_rows))
    if projection.is_file():
        crs = projection.read_text("utf-8-sig", "replace").strip()
    for sheet in read_text(lambda: file.open("rb"), origin, settings):
        yield replace(sheet, crs=crs)
