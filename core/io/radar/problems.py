"""The ways in which a file can fail to give scans."""

from __future__ import annotations

import lzma
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from ...errors import InputError
from ...text import tr
from ..gdal_errors import reading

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


class NeedsSetting(InputError):
    """The files are sound, but the user has to say something about them."""


class Question(NeedsSetting):
    """A reader's request for a setting. The message leaves out the file's name."""

    def __init__(self, message: str, product: str = "") -> None:
        super().__init__(message)
        self.product = product


class NotRadar(InputError):
    """The file is of some other kind."""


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


def answers(*parts: Callable[[], Any]) -> list[Any]:
    """The result of each part; their questions are put together, so that one retry is enough."""
    results, questions = [], []
    for part in parts:
        try:
            results.append(part())
        except Question as question:
            questions.append(str(question))
    if questions:
        raise Question(" ".join(questions))
    return results
