"""Tables of time spans as a tool's input."""

from __future__ import annotations

from ....core.model.periods import Period
from ....core.radar.settings import TypeSpan
from ....core.radar.span_tables import Rows, parse_spans, parse_type_spans
from ..run import Run
from .catchments import open_source, plain_value


def read_spans(run: Run, name: str) -> tuple[Period, ...]:
    return parse_spans(_rows(run, name), name) if run.given(name) else ()


def read_type_spans(run: Run, name: str) -> tuple[TypeSpan, ...]:
    return parse_type_spans(_rows(run, name), name) if run.given(name) else ()


def _rows(run: Run, name: str) -> Rows:
    source = open_source(run, name)
    rows = ([plain_value(cell) for cell in row.attributes()] for row in source.getFeatures())
    return source.fields().names(), rows
