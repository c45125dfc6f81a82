"""Keep text from being taken for a formula by a spreadsheet, or by OGR's writer of .ods files."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*(?![+-]\d+(\.\d+)?\Z)\s*([=+\-@]|of:=)")


def inert(text: str) -> str:
    """Put an apostrophe before text that starts like a formula. A signed number is left alone."""
    return f"'{text}" if _FORMULA.match(text) else text


def restored(text: str) -> str:
    """Undo `inert`."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text
