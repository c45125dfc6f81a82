"""Each recent scan's mean rate on the catchments, which times the rain within a period."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...model.periods import Period, from_seconds, to_seconds
from ...support.arrays import Array
from .database import Database


class CatchmentRates:
    """A `key` is the fingerprint of the catchments' names, followed by that of all else."""

    def __init__(self, database: Database) -> None:
        self._run = database.run

    def known(self) -> set[str]:
        return {key for (key,) in self._run("SELECT key FROM arealrain_rates")}

    @property
    def newest(self) -> int | None:
        """The end of the latest scan that has data on any catchment."""
        rows = self._run("SELECT end, data FROM arealrain_rates ORDER BY end DESC")
        return next((end for end, at in rows if np.isfinite(np.frombuffer(at, "<f4")).any()), None)

    def set(self, period: Period, key: str, rates: Array) -> None:
        span = to_seconds(period.end), to_seconds(period.start)
        insert = "INSERT OR REPLACE INTO arealrain_rates VALUES (?, ?, ?, ?)"
        self._run(insert, *span, key, rates.astype("<f4").tobytes())

    def after(self, time: int, names_key: str) -> Iterator[tuple[Period, Array]]:
        select = "SELECT end, start, key, data FROM arealrain_rates WHERE end > ? ORDER BY end"
        for end, start, key, data in self._run(select, time):
            if key.startswith(names_key):
                yield Period(from_seconds(start), from_seconds(end)), np.frombuffer(data, "<f4")

    def drop(self, before: int) -> None:
        self._run("DELETE FROM arealrain_rates WHERE end < ?", before)
