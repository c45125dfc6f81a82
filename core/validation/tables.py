"""The tables of a cross-validation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import repeat
from typing import Any

from ..model.periods import from_seconds
from ..model.table import Shapes, Table, point_wkb
from .pairs import RADAR, Pairs
from .scores import Scores

SCORE_COLUMNS: dict[str, type] = {**dict.fromkeys(Scores._fields, float), "pairs": int}


def score_table(pairs: Pairs) -> Table:
    """A row a method and period length: of all pairs, of each intensity and of each gauge."""

    def rows() -> Iterator[Sequence[Any]]:
        for minutes, part in pairs.by_length().items():
            stations = {pairs.readings.names[i]: one for i, one in part.by_station().items()}
            groupings = {"all": {None: part}, "intensity": part.by_intensity(), "gauge": stations}
            ranking = part.ranking()
            for grouping, groups in groupings.items():
                for group, some in groups.items():  # type: ignore[attr-defined]
                    for name in ranking:
                        yield name, minutes, grouping, group, *some.scores(name)

    keys = {"method": str, "period_minutes": float, "grouping": str, "subset": str}
    return Table({**keys, **SCORE_COLUMNS}, rows())


def pair_table(pairs: Pairs) -> Table:
    """A point a method and gauge total."""
    readings = pairs.readings

    def rows() -> Iterator[Sequence[Any]]:
        places = list(map(point_wkb, readings.x, readings.y))
        station = readings.station.tolist()
        for name in pairs.methods:
            yield from zip(
                repeat(name),
                (readings.names[i] for i in station),
                map(from_seconds, readings.start),
                map(from_seconds, readings.end),
                (readings.end - readings.start) / 60,
                readings.depth_mm,
                pairs.estimates[RADAR],
                pairs.estimates[name],
                (places[i] for i in station),
            )

    keys = {"method": str, "station": str, "start": datetime, "end": datetime}
    numbers = dict.fromkeys(("period_minutes", "gauge_mm", "radar_mm", "estimate_mm"), float)
    return Table({**keys, **numbers}, rows(), Shapes("Point", readings.crs))
