"""Named polygons to average rain over."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ..support.findings import Finding
from .catchment_names import feature_names


@dataclass(frozen=True, eq=False)
class Catchments:
    """`names` are unique. `shapes` are valid, flat polygons or multipolygons, as WKB in `crs`."""

    names: tuple[str, ...]
    shapes: tuple[bytes, ...]
    crs: str
    findings: tuple[Finding, ...] = ()
    """What their reader found."""
    attributes: Mapping[str, Sequence[object]] = field(default_factory=dict)
    """The values of each field of their layer."""
    unnamed_numbers: Sequence[int] = ()
    """The features' numbers, if the user did not say which field names them."""

    def namings(self) -> Iterator[tuple[str, ...]]:
        """Their names, and all others that they could have unless the user has chosen these."""
        yield self.names
        if numbers := self.unnamed_numbers:
            for ids in ([None] * len(numbers), *self.attributes.values()):
                yield feature_names(ids, numbers)
