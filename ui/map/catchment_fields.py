"""The field that holds the names of a layer's polygons."""

from __future__ import annotations

from itertools import islice

from ...core.support.feedback import Feedback
from .table_reader import Features

_MOST_ROWS = 2000
"""Enough to tell, and few enough not to hold up the window."""


def names_field(polygons: Features, feedback: Feedback) -> str:
    """Empty if no field plainly does."""
    from ...core.pipeline.preview.names import naming_field

    fields = polygons.fields.names()
    rows = islice(polygons.rows(fields, feedback), _MOST_ROWS)
    return naming_field(dict(zip(fields, zip(*rows))))
