"""Names for makers' libraries that know few letters."""

from __future__ import annotations

import shutil
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_UNSPLIT = dict(
    zip(
        "ßæœøđðłþ\u0131\u2013\u2014\u2019",
        ["ss", "ae", "oe", "o", "d", "d", "l", "th", "i", "-", "-", "'"],
    )
)
"""Latin letters and marks that Unicode does not split into a plain one and an accent."""


def spelled_in(encoding: str, text: str) -> str:
    """A letter that `encoding` lacks loses its accent, or else becomes its number, as U0416."""
    return "".join(_letter(encoding, letter) for letter in unicodedata.normalize("NFC", text))


def _letter(encoding: str, letter: str) -> str:
    if not letter.isprintable():
        return "_"
    parts = unicodedata.normalize("NFKD", letter)
    bare = "".join(part for part in parts if not unicodedata.combining(part))
    joined = _UNSPLIT.get(letter.lower(), "")
    for spelling in (letter, bare, joined.capitalize() if letter.isupper() else joined):
        if spelling and spelling.encode(encoding, "ignore").decode(encoding) == spelling:
            return spelling
    return f"U{ord(letter):04X}"


@contextmanager
def plain_path(path: Path, ending: str) -> Iterator[str]:
    """Where to write `path` with a library that insists on its ending and garbles other letters."""
    if str(path).isascii() and path.suffix == ending:
        yield str(path)
        return
    with tempfile.TemporaryDirectory(prefix="arealrain-") as folder:
        draft = Path(folder, f"draft{ending}")
        yield str(draft)
        shutil.copyfile(draft, path)
