"""Named polygons to average rain over."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.findings import Finding


@dataclass(frozen=True, eq=False)
class Catchments:
    """`names` are unique. `shapes` are valid, flat polygons or multipolygons, as WKB in `crs`."""

    names: tuple[str, ...]
    shapes: tuple[bytes, ...]
    crs: str
    findings: tuple[Finding, ...] = ()
    """What their reader found."""
