"""Which field of the catchments holds their names."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from ...model.catchment_names import id_text

_LEAST_DISTINCT = 0.95
"""Official registers repeat an id here and there."""
_NAME = re.compile(r"nam|nom|bezeich|label|catchment|basin|watershed|gebiet", re.I)
_ID = re.compile(r"(?<![a-z])(id|nr|no)(?![a-z])|code|huc|kz$|kennz", re.I)


def naming_field(columns: Mapping[str, Sequence[object]]) -> str:
    """The field that tells the features apart: a name before other text, and text before an id.

    Empty if there is none. A number counts only if it is whole and its field is named as an id.
    """
    ranks = {}
    for field, values in columns.items():
        texts = set(map(id_text, values)) - {""}
        if not texts or len(texts) < _LEAST_DISTINCT * len(values):
            continue
        if any(isinstance(value, str) for value in values):
            ranks[field] = 0 if _NAME.search(field) else 1
        elif _ID.search(field) and all(text.isdigit() for text in texts):
            ranks[field] = 2
    return min(ranks, key=ranks.__getitem__, default="")
