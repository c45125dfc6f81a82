"""Turn the failures of GDAL and of parsers into our errors, with GDAL's exceptions on or off."""

from __future__ import annotations

import lzma
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from osgeo import gdal, ogr

from .errors import ArealRainError, InputError, OutputError
from .text import tr

_MALFORMED = (
    ArithmeticError,
    EOFError,
    LookupError,
    SystemError,  # from GDAL's bindings, when its message quotes bytes that are not UTF-8
    TypeError,
    ValueError,
    lzma.LZMAError,
    struct.error,
    tarfile.TarError,
    zipfile.BadZipFile,
    zlib.error,
)


@contextmanager
def _exceptions_off() -> Iterator[None]:
    """For this thread. From GDAL 3.7, they keep from our handler what fails as a file closes."""
    with ExitStack() as modes:
        for module in (gdal, ogr):
            if hasattr(module, "ExceptionMgr"):
                modes.enter_context(module.ExceptionMgr(useExceptions=False))
        yield


def _is_false_alarm(text: str) -> bool:
    """GDAL 3.12 can say this of a GeoPackage table such as 'Güstrow', and then uses it well."""
    return text.startswith("Cannot find table ") and not text.isascii()


@contextmanager
def _caught(kind: type[ArealRainError], message: str, file: object) -> Iterator[None]:
    failures: list[str] = []

    def collect(level: int, _number: int, text: str) -> None:
        if level >= gdal.CE_Failure and not _is_false_alarm(text):
            failures.append(text)

    gdal.PushErrorHandler(collect)
    try:
        with _exceptions_off():
            yield
    except (RuntimeError, OSError, SystemError) as error:
        # SystemError: the bindings raise it when a message about a damaged file is not UTF-8.
        raise kind(message.format(file=file, cause=error)) from error
    except (AttributeError, TypeError, ValueError):
        # With exceptions off, a failed call returns None, and the next line trips over that.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise kind(message.format(file=file, cause=failures[0]))


@contextmanager
def reading(file: object) -> Iterator[None]:
    """Raise `InputError` if GDAL or the system fails in the block. Do not yield inside it."""
    message = tr("Cannot read {file}: {cause}. Check that the file is there and is whole.")
    with _caught(InputError, message, file):
        yield


@contextmanager
def writing(file: object) -> Iterator[None]:
    """Raise `OutputError` if GDAL or the system fails in the block. Close datasets inside it."""
    message = tr(
        "Cannot write {file}: {cause}. Check that the disk has room, that you may write there "
        "and that no program holds the file open."
    )
    with _caught(OutputError, message, file):
        yield


@contextmanager
def parsing(name: str) -> Iterator[None]:
    """Raise `InputError` if the content of a file turns out not to be what its format promises."""
    with reading(name):
        try:
            yield
        except KeyError as error:
            raise OSError(tr("it lacks {item}").format(item=error)) from error
        except _MALFORMED as error:
            raise OSError(error) from error
