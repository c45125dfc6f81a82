"""Gauge readings, each beside what the radar and every method gave for its place and time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..model.gauges import MAX_SPLIT, Gauges
from ..model.periods import Period, from_seconds, to_seconds
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.text import listing, tr
from .scores import Scores, reduction_range, score
from .tiles import Tiles

RADAR = "radar"
"""The name of the unadjusted radar among the estimates."""

INTENSITY_EDGES_MM = (0.1, 1.0, 2.5, 5.0, 10.0, 25.0)
_ENOUGH_WET_PERIODS = 20
_SAME_LENGTH = 0.11


@dataclass(frozen=True, eq=False)
class Pairs:
    """`estimates` has an array for `RADAR` and for each method, with an entry a reading."""

    readings: Gauges
    estimates: Mapping[str, Array]

    def __len__(self) -> int:
        return len(self.readings.depth_mm)

    def __getitem__(self, which: Array) -> Pairs:
        kept = {name: values[which] for name, values in self.estimates.items()}
        return Pairs(self.readings.keep(which), kept)

    @property
    def methods(self) -> list[str]:
        return [name for name in self.estimates if name != RADAR]

    def only(self, names: Sequence[str]) -> Pairs:
        """The radar and these methods."""
        return Pairs(self.readings, {name: self.estimates[name] for name in (RADAR, *names)})

    def errors(self, name: str) -> Array:
        return self.estimates[name] - self.readings.depth_mm

    def scores(self, name: str) -> Scores:
        return score(self.estimates[name], self.readings.depth_mm, self.estimates[RADAR])

    def ranking(self) -> list[str]:
        """The radar and the methods, lowest RMSE first; in a tie the radar leads."""
        return sorted(self.estimates, key=lambda name: float(np.sum(self.errors(name) ** 2)))

    def reduction_range(self, name: str, rival: str = RADAR) -> tuple[float, float]:
        """How far chance could move the reduction of the RMSE against `rival` (5% to 95%).

        Whole periods are resampled if enough are wet, and otherwise whole gauges.
        """
        readings = self.readings
        period = readings.end // np.median(readings.end - readings.start)  # running hours share one
        wet_periods = len(np.unique(period[readings.depth_mm > 0]))
        blocks = period if wet_periods >= _ENOUGH_WET_PERIODS else readings.station
        return reduction_range(self.errors(name), self.errors(rival), blocks)

    def by_length(self) -> dict[float, Pairs]:
        """By the period's length in minutes, shortest first.

        Lengths close to a commoner one go with it: months, or the day on which the clocks change.
        """
        minutes = (self.readings.end - self.readings.start) / 60
        lengths, which, counts = np.unique(minutes, return_inverse=True, return_counts=True)
        nominal = np.full(len(lengths), np.nan)
        for common in np.argsort(-counts, kind="stable"):
            if np.isnan(nominal[common]):
                close = np.abs(lengths - lengths[common]) <= _SAME_LENGTH * lengths[common]
                nominal[close & np.isnan(nominal)] = lengths[common]
        return dict(self._grouped(nominal[which]))

    def by_station(self) -> dict[int, Pairs]:
        return dict(self._grouped(self.readings.station))

    def by_intensity(self) -> dict[str, Pairs]:
        """By the gauge's depth in mm, in classes that include their lower edge."""
        edges = [f"{edge:g}" for edge in INTENSITY_EDGES_MM]
        names = [f"below {edges[0]}", *map(" to ".join, zip(edges, edges[1:])), f"from {edges[-1]}"]
        # Rounded, since ten tips of 0.1 mm add up to a little less than 1.
        classes = np.digitize(self.readings.depth_mm.round(6), INTENSITY_EDGES_MM)
        return {names[number]: pairs for number, pairs in self._grouped(classes)}

    def own_length(self) -> Pairs:
        """The pairs of the commonest length, by which methods are ranked."""
        return max(self.by_length().values(), key=len)

    def _grouped(self, keys: Array) -> Iterator[tuple]:
        order = np.argsort(keys, kind="stable")
        found, firsts = np.unique(keys[order], return_index=True)
        return zip(found.tolist(), (self[part] for part in np.split(order, firsts[1:])))

    def complete(self, feedback: Feedback) -> Pairs:
        """Only the readings that have every estimate, so that all are judged on the same ones."""
        missing = {name: ~np.isfinite(values) for name, values in self.estimates.items()}
        lost = np.any(list(missing.values()), axis=0)
        if lost.any():
            causes = [
                f"{name} ({count})"
                for name, gaps in missing.items()
                if (count := np.sum(gaps if name == RADAR else gaps & ~missing[RADAR]))
            ]
            feedback.note(
                "totals_not_scored",
                tr(
                    "{lost} of {count} gauge totals are left out of every score, as they have "
                    "no estimate from: {causes}."
                ).format(lost=lost.sum(), count=len(self), causes=listing(causes)),
            )
        return self[~lost]


def pair_up(
    gauges: Gauges,
    periods: Sequence[Period],
    estimates: Mapping[str, Array],
    longer_minutes: Sequence[float] = (),
) -> Pairs:
    """Set the gauges beside `estimates`, which have a row a period and a column a station.

    A gauge is paired for each period, for each longer window, and for each of its own readings
    that spans several periods (a daily gauge). Periods must fill a window exactly. Where a long
    reading begins or ends within a period, that period counts by its overlap.
    """
    spans = [(to_seconds(period.start), to_seconds(period.end)) for period in periods]
    tiles = Tiles(spans)
    everyone = np.arange(len(gauges.names))
    windows = dict.fromkeys([*spans, *_longer_windows(spans, longer_minutes)], everyone)
    shortest = min((end - start for start, end in spans), default=0)
    long = gauges.keep(gauges.end - gauges.start > shortest)
    own: dict[tuple[int, int], list[int]] = {}
    for station, start, end in zip(long.station.tolist(), long.start.tolist(), long.end.tolist()):
        own.setdefault((start, end), []).append(station)

    found: list[list[Array]] = [[np.empty(0, np.int64)] * 3 + [np.empty(0)] * (1 + len(estimates))]
    for (start, end), stations in sorted({**own, **windows}.items()):
        shares = dict.fromkeys(tiles.filling(start, end), 1.0)
        if not shares and (start, end) in own and shortest <= MAX_SPLIT * (end - start):
            shares, stations = tiles.covering(start, end), own[start, end]
        if not shares:
            continue
        steps, parts = list(shares), np.array([*shares.values()])[:, None]
        depth_mm, _ = gauges.totals(Period(from_seconds(start), from_seconds(end)))
        known = np.asarray(stations)[np.isfinite(depth_mm[stations])]
        sums = [(values[steps] * parts).sum(axis=0)[known] for values in estimates.values()]
        times = [np.full(len(known), time, np.int64) for time in (start, end)]
        found.append([known, *times, depth_mm[known], *sums])
    columns = [np.concatenate(column) for column in zip(*found)]
    readings = Gauges(gauges.names, gauges.x, gauges.y, gauges.crs, *columns[:4])
    return Pairs(readings, dict(zip(estimates, columns[4:])))


def _longer_windows(
    spans: Sequence[tuple[int, int]], minutes: Sequence[float]
) -> Iterator[tuple[int, int]]:
    """Windows counted from midnight UTC, each moved on to the start of the next period."""
    for length in (round(60 * each) for each in minutes):
        for start, end in spans:
            if length > end - start > start % length:
                yield start, start + length
