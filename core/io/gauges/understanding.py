"""How gauge files were understood, for a program that shows it to the user."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...model.gauges import Gauges
from ...model.periods import Period, TimeLabel
from .account import Account

HEAD_ROWS = 5


@dataclass(frozen=True)
class TableFacts:
    """`rain`, `unit` and `zone` are as the log words them. `head` is the header and first rows.

    `columns` names those that hold the "rain", the "time" and the "station", where any does.
    """

    source: str
    rain: str
    unit: str
    zone: str
    label: TimeLabel
    head: tuple[tuple[str, ...], ...]
    columns: Mapping[str, str]


@dataclass(frozen=True)
class Understanding:
    gauges: Gauges
    tables: tuple[TableFacts, ...]
    account: Account

    @property
    def steps_s(self) -> tuple[int, ...]:
        """The lengths of the readings, the commonest first."""
        lengths, counts = np.unique(self.gauges.end - self.gauges.start, return_counts=True)
        return tuple(lengths[np.argsort(-counts, kind="stable")].tolist())

    @property
    def span(self) -> Period:
        return self.gauges.span
