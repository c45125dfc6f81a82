"""Find the tables in files, folders and archives."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import IO, TypeVar

from ....support.errors import InputError
from ....support.feedback import Feedback
from ....support.file_errors import parsing, reading
from ....support.text import listing, tr
from ...shared import netcdf3
from ...shared.archive_members import Member, Unpacker
from ...shared.archive_streams import TooLarge
from ...shared.xlsx import Workbook, check_part
from ..agencies.known import is_extra
from ..questions import ask
from ..saved_layout import is_layout
from ..settings import GaugeFileSettings
from ..sheet import NoGaugeTable, NoReadings, Sheet, check_readings, passed_over, understandably
from .netcdf import read_netcdf
from .table import TableHead, TableSource, find_sheets
from .text import read_text
from .vectors import layer_names, vector_sheets, worksheets

T = TypeVar("T")

TEXT = (".csv", ".tsv", ".tab", ".txt", ".dat", ".dly", ".rdb", ".zrx", ".zrxp", ".rxp", ".xml")
WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
NETCDF = (".nc", ".nc4", ".cdf", ".netcdf")
VECTORS = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".sqlite", ".gml", ".kml")
_PACKED = re.compile(r"(\.(gz|bz2|xz|z))+$", re.I)
_KNOWN = (*TEXT, *WORKBOOKS, *NETCDF, *VECTORS, ".zip", ".tar", ".tgz")
_SIDECARS = (".aux.xml", ".shp.xml")
_WORKBOOK = "/xl/workbook.xml"

_SAMPLE_BYTES, _MOST_RATIO = 2**24, 200
"""Tables of readings pack 5 to 50 times."""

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
            message = tr("{folder} holds no gauge files ({endings}). Choose another folder.")
            raise InputError(message.format(folder=one, endings=" ".join(_KNOWN)))
        files += found
    return list(dict.fromkeys(files))


def _wanted(name: str, endings: tuple[str, ...]) -> bool:
    hidden = name.startswith((".", "~$")) or name.lower().endswith(_SIDECARS)
    return _PACKED.sub("", name).lower().endswith(endings) and not hidden and not is_extra(name)


def sheets_in(
    files: Sequence[Path],
    settings: GaugeFileSettings,
    feedback: Feedback,
    block_rows: int | None = None,
    most_blocks: int | None = None,
    heads: list[TableHead] | None = None,
) -> Generator[Sheet, None, None]:
    """Long tables of text come in blocks. What is no table is passed over if there are others."""
    count, refusals = 0, []
    with closing(Unpacker()) as unpacker:
        for file in files:
            origin = TableSource(file.name, file.stem, feedback, block_rows, heads)
            for part in _guarded(partial(_parts, file, unpacker, origin, settings), file):
                try:
                    for sheet in islice(_guarded(part, file), most_blocks):
                        count += 1
                        yield sheet
                except NoGaugeTable as refusal:
                    refusals.append(refusal.with_traceback(None))
    unread = [refusal for refusal in refusals if not isinstance(refusal, NoReadings)]
    if not count:
        raise (NoReadings if refusals and not unread else InputError)(
            listing(refusals, 3)
            or tr("{file} holds no table. Choose another file.").format(file=listing(files))
        )
    if unread:
        feedback.report(passed_over(unread))
    if empty := [refusal for refusal in refusals if refusal not in unread]:
        feedback.info(listing(empty, 3))


def _guarded(make: Callable[[], Iterable[T]], file: Path) -> Iterator[T]:
    """A parser's failures become messages, but not those of whoever takes the items."""
    items = None
    while True:
        with understandably(file.name), parsing(str(file)):
            item = next(items := items or iter(make()), None)
        if item is None:
            return
        yield item


def _parts(
    file: Path, unpacker: Unpacker, origin: TableSource, settings: GaugeFileSettings
) -> Iterator[_Part]:
    ending = file.suffix.lower()
    with file.open("rb") as opened:
        magic = opened.read(4)
    if ending in NETCDF or magic in (*netcdf3.MARKS, b"\x89HDF"):
        yield partial(read_netcdf, file, settings, origin.block_rows)
    elif ending in VECTORS:
        for name, source in _chosen(file.name, layer_names(file), settings):
            yield partial(vector_sheets, file, name, source, origin.feedback, origin.block_rows)
    elif magic == b"\xd0\xcf\x11\xe0":
        message = tr("{file} is an old or locked Excel file. Save it as .xlsx, without a password.")
        raise InputError(message.format(file=file.name))
    elif ending == ".ods":
        with zipfile.ZipFile(file) as archive:
            for member in archive.infolist():
                check_part(member, file.name, streamed=False)
        tables = worksheets(file)
        for name, own in _worksheets(list(tables), origin, settings):
            yield partial(find_sheets, tables[name], own, settings)
    else:
        yield from _members(file, unpacker, origin, settings)


def _members(
    file: Path, unpacker: Unpacker, origin: TableSource, settings: GaugeFileSettings
) -> Iterator[_Part]:
    """Text and workbooks, however they are packed. A workbook is itself an archive."""

    def refuse(_member: Member, error: InputError) -> None:
        raise error

    members = [member for member, _ in unpacker.walk(Member(str(file), file.name), refuse)]
    books = {
        one.steps[:-1]: Member(one.path, one.name.removesuffix(_WORKBOOK), one.steps[:-1])
        for one in members
        if one.name.endswith(_WORKBOOK)
    }
    for member in dict.fromkeys(books.get(one.steps[:-1], one) for one in members):
        name = PurePosixPath(_PACKED.sub("", member.name))
        own = replace(origin, source=member.name, stem=name.stem)
        if member.steps in books:
            with unpacker.open(member) as stream, zipfile.ZipFile(stream) as archive:
                book = Workbook(archive, member.name, origin.feedback)
                for title, of_sheet in _worksheets(list(book.sheets), own, settings):
                    yield partial(_worksheet, book, title, of_sheet, settings)
        elif member.name == file.name or _wanted(name.name, TEXT):
            yield partial(_text, member, unpacker, own, settings)
        elif _wanted(name.name, _KNOWN):
            yield partial(_still_packed, member.name)


def _chosen(file: str, names: list[str], settings: GaugeFileSettings) -> list[tuple[str, str]]:
    """The names of the sheets or layers to read, each with its name for messages."""
    kept = [name for name in names if settings.sheet.lower() in ("", name.lower())]
    if settings.sheet and not kept:
        raise settings.refusal(
            tr("{file} has no sheet or layer '{name}'. Set {SHEET} to one of: {names}."),
            ask("sheet", None, names),
            file=file,
            name=settings.sheet,
            names=listing(names, 20),
        )
    return [(name, f"{file} [{name}]" if len(names) > 1 else file) for name in kept]


def _worksheets(
    names: list[str], origin: TableSource, settings: GaugeFileSettings
) -> Iterator[tuple[str, TableSource]]:
    for name, source in _chosen(origin.source, names, settings):
        yield name, replace(origin, source=source, stem=name if len(names) > 1 else origin.stem)


def _worksheet(
    book: Workbook, name: str, origin: TableSource, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    for sheet in find_sheets(book.rows(name), origin, settings):
        yield replace(sheet, serial_shift=book.serial_shift)


def _still_packed(name: str) -> Iterator[Sheet]:
    raise NoGaugeTable(tr("{file} can be read only once it is unpacked.").format(file=name))


def _text(
    member: Member, unpacker: Unpacker, origin: TableSource, settings: GaugeFileSettings
) -> Iterator[Sheet]:
    projection = Path(member.path).with_suffix(".prj")
    crs = projection.read_text("utf-8-sig", "replace").strip() if projection.is_file() else None
    with unpacker.open(member) as stream:
        _check_size(stream, member, origin)
        for sheet in read_text(io.BufferedReader(stream, 2**16), origin, settings):
            yield replace(sheet, crs=crs)


def _check_size(stream: IO[bytes], member: Member, origin: TableSource) -> None:
    """Judge a long text by its beginning, before it takes the memory."""
    sample, size = stream.read(_SAMPLE_BYTES), float(Path(member.path).stat().st_size)
    stream.seek(0)
    if len(sample) < _SAMPLE_BYTES:
        return
    if member.steps:
        ratio = len(sample) / len(zlib.compress(sample))
        if ratio > _MOST_RATIO:
            message = tr(
                "{file} unpacks to {ratio:.0f} times its size, which is past the limit. If it is "
                "what it should be, give the readings as plain CSV."
            )
            raise TooLarge(message.format(file=origin.source, ratio=ratio))
        size *= ratio if "/" not in member.name else 1  # an archive may hold much else
    if not origin.block_rows:
        rows = max(sample.count(b"\n"), *(sample.count(mark) / 10 for mark in (b";", b"\t", b",")))
        check_readings(rows * size / len(sample), origin.source)
