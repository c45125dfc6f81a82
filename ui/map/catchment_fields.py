"""The field that holds the names of a layer's polygons."""

from __future__ import annotations

from itertools import islice

from ...core.model.catchment_names import ROWS_THAT_TELL, naming_field
from ...core.support.feedback import Feedback
from .table_reader import Features


def names_field(polygons: Features, feedback: Feedback) -> str:
    """Empty if no field plainly does."""
    fields = polygons.fields.names()
    rows = islice(polygons.rows(fields, feedback), ROWS_THAT_TELL)
    return naming_field(dict(zip(fields, zip(*rows))))
