"""A table on its way to a file or a layer."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from ..support.findings import Finding
from ..support.verdict import Verdict


@dataclass(frozen=True)
class Shapes:
    """Says that each row ends with one more item: its geometry as WKB."""

    kind: Literal["Point", "LineString", "MultiPolygon"]
    crs: str


@dataclass(frozen=True, eq=False)
class Table:
    """`columns` maps each name to str, int, float, bool or datetime (aware).

    `rows` may be a generator, and is read once. None and NaN are written as NULL.
    """

    columns: Mapping[str, type]
    rows: Iterable[Sequence[Any]]
    shapes: Shapes | None = None


def point_wkb(x: float, y: float) -> bytes:
    return struct.pack("<BIdd", 1, 1, x, y)


def findings_table(findings: Iterable[Finding]) -> Table:
    """The worst first."""
    return Table(dict.fromkeys(Finding.COLUMNS, str), [f.row for f in Verdict(findings).findings])
