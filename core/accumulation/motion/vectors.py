"""The motion between a stack's scans as a layer of vectors."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from datetime import datetime
from typing import Any

import numpy as np
import pyproj

from ...model.field import Stack
from ...model.grid import Grid
from ...model.periods import from_seconds
from ...model.table import Shapes, Table
from ...support import earth
from ...support.feedback import LOG, Feedback
from ...support.text import tr
from ..scans import Scans, ValidScan
from ..settings import MotionKind, MotionSettings
from .estimate import Motion, Tracker

_COLUMNS = {
    "start": datetime,
    "end": datetime,
    "east_km_h": float,
    "north_km_h": float,
    "speed_km_h": float,
    "towards_deg": float,
    "correlation": float,
}


def motion_vectors(stack: Stack, settings: MotionSettings, feedback: Feedback = LOG) -> Table:
    """A line for each matched block of each pair of scans, or one a pair for the mean vector.

    It runs from where the rain was at `start` to where it was at `end`.
    """
    rows = _rows(Scans(stack, feedback), stack.grid, settings, feedback)
    return Table(_COLUMNS, rows, Shapes("LineString", stack.grid.crs))


def _rows(
    scans: Scans, grid: Grid, settings: MotionSettings, feedback: Feedback
) -> Iterator[list[Any]]:
    tracker, count = Tracker(grid, settings), len(scans.states)
    previous: ValidScan | None = None
    pairs = matched = 0
    for scan in feedback.track(scans.read(range(count)), count):
        pairs += previous is not None
        if previous and 0 < scan.middle - previous.middle < settings.max_gap_s:
            rates = (s.values * np.float32(s.to_mm_h) for s in (previous, scan))
            motion = tracker.motion(next(rates), next(rates), scan.middle - previous.middle)
            if np.isfinite(motion.correlation).any():
                matched += 1
                yield from _vectors(motion, grid, previous.middle, scan.middle, settings.motion)
        previous = scan
    scans.report()
    if matched < max(pairs, 1):
        feedback.note(
            "motion_not_found",
            tr(
                "Motion was found for {matched} of {pairs} pairs of scans. It needs two scans "
                "under {minutes} minutes apart (MAX_GAP_MINUTES), with a pattern of rain in "
                "both."
            ).format(matched=matched, pairs=pairs, minutes=settings.max_gap_minutes),
        )


def _vectors(
    motion: Motion, grid: Grid, start: float, end: float, kind: MotionKind
) -> Iterator[list[Any]]:
    lattice, matched = motion.lattice, np.isfinite(motion.correlation)
    corner = np.array([[lattice.above], [lattice.before]])
    origin = (np.array(np.nonzero(matched)) + 0.5) * lattice.side - corner
    shift, correlation = motion.shift[:, matched], motion.correlation[matched]
    if kind is MotionKind.MEAN:
        origin, shift, correlation = (
            values.mean(axis=-1, keepdims=True) for values in (origin, shift, correlation)
        )
    tail, head = grid.position(*origin), grid.position(*(origin + shift))
    ends = (a.tolist() for xy in (tail, head) for a in earth.transform(*xy, grid.crs, earth.WGS84))
    azimuth, _, metres = np.array(pyproj.Geod(ellps="WGS84").inv(*ends))
    speed, angle = metres * 3.6 / (end - start), np.radians(azimuth)
    numbers = [speed * np.sin(angle), speed * np.cos(angle), speed, azimuth % 360, correlation]
    times = from_seconds(start), from_seconds(end)
    for values, line in zip(np.round(numbers, 2).T.tolist(), np.transpose([*tail, *head])):
        yield [*times, *values, struct.pack("<BII4d", 1, 2, 2, *line)]
