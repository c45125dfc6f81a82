"""Polar to grid: exponential weights (Gerstner and Heinemann 2008) or one gate (Brandes 1975)."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from dataclasses import asdict
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...model.field import Field, Stack
from ...model.grid import Grid
from ...model.sweep import SITE_TAG, Sweep
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.text import tr
from .. import beam
from ..decibels import from_linear, to_linear
from ..settings import Gridding, GridSettings
from .target_grid import describe, grid_around
from .weights import WeightedMeans

MAX_WEIGHTS = 20_000_000
_STRIP_CELLS = 2**18

_Links = tuple[Array, Array, Array]
"""Cell numbers, gate numbers and weights."""


class _Strip(NamedTuple):
    """Of `size` cells, those in range: their numbers, fractional rays and gates, and places."""

    size: int
    cells: Array
    ray: Array
    gate: Array
    plane_km: Array


class Gridder:
    """Maps the fields of one sweep onto one grid. Decibels are averaged as linear values."""

    def __init__(
        self, sweep: Sweep, grid: Grid, settings: GridSettings, feedback: Feedback = LOG
    ) -> None:
        self.sweep, self.grid, self._feedback = sweep, grid, feedback
        self._nearest = settings.gridding is Gridding.NEAREST
        cell_km = math.sqrt(math.prod(grid.cell_km()))
        self._radius_km = (settings.grid_radius_m or cell_km * 500) / 1000
        self._decay_km = (settings.grid_decay_m or self._radius_km * 500) / 1000
        self._site = {SITE_TAG: json.dumps(asdict(sweep), default=float)}
        weights = sweep.rays * sweep.gates * math.pi * (self._radius_km / cell_km) ** 2
        if weights > MAX_WEIGHTS and not self._nearest:
            raise InputError(
                tr(
                    "A radius of {radius:.0f} m would need {count:.0f} weights; the limit is "
                    "{most}. Choose a smaller GRID_RADIUS_M or a larger CELL_SIZE_M."
                ).format(radius=self._radius_km * 1000, count=weights, most=MAX_WEIGHTS)
            )

    def __call__(self, field: Field) -> Field:
        if self._nearest:
            parts = [field.values.take(gates) + outside for gates, outside in self._holders]
            values = np.concatenate(parts)
        else:
            linear = to_linear(field.values, field.quantity)
            parts = [means(linear) for means in self._means]
            values = from_linear(np.concatenate(parts), field.quantity)
        tags = {**field.tags, **self._site}
        return Field(values.reshape(self.grid.shape), self.grid, field.quantity, field.period, tags)

    def _strips(self) -> Iterator[_Strip]:
        """The grid in strips of rows, which bounds the memory that setting up takes."""
        sweep, rows = self.sweep, max(_STRIP_CELLS // self.grid.cols, 1)
        for top in range(0, self.grid.rows, rows):
            self._feedback.check()
            strip = self.grid.window(slice(top, top + rows), slice(None))
            azimuth, ground = (array.ravel() for array in beam.seen_from(sweep, strip))
            size, cells = len(ground), np.flatnonzero(ground < beam.reach_km(sweep))
            azimuth, ground = azimuth[cells], ground[cells]
            ray = (azimuth - sweep.first_ray_deg) * sweep.rays / 360
            gate = (beam.slant_range_km(sweep, ground) * 1000 - sweep.first_gate_m) / sweep.gate_m
            yield _Strip(size, cells, ray, gate, beam.on_plane(azimuth, ground))

    @cached_property
    def _holders(self) -> list[tuple[Array, Array]]:
        """Each cell's gate, and what to add to its value: NaN where no gate holds the cell."""
        holders = []
        for size, cells, ray, gate, _ in self._strips():
            gates, outside = np.zeros(size, int), np.full(size, np.nan, np.float32)
            gates[cells], outside[cells[gate >= 0]] = _holding(self.sweep, ray, gate), 0
            holders.append((gates, outside))
        return holders

    @cached_property
    def _means(self) -> list[WeightedMeans]:
        gates = _tree(beam.gates_on_plane(self.sweep).reshape(-1, 2))
        means = []
        for size, cells, ray, gate, cells_km in self._strips():
            near = _tree(cells_km).sparse_distance_matrix(
                gates, self._radius_km, output_type="ndarray"
            )
            weights = np.exp(-np.minimum(near["v"] / self._decay_km, 600))
            lone = gate >= 0
            lone[near["i"]] = False
            between = _bilinear(self.sweep, np.flatnonzero(lone), ray[lone], gate[lone])
            cell, source, weight = map(
                np.concatenate, zip((near["i"], near["j"], weights), *between)
            )
            means.append(WeightedMeans(cells[cell], source, weight, (size, gates.n)))
        return means


def _tree(points_km: Array) -> cKDTree:
    return cKDTree(points_km, balanced_tree=False, compact_nodes=False)


def _holding(sweep: Sweep, ray: Array, gate: Array) -> Array:
    """The gates that hold fractional positions. Rays wrap round at north."""
    row = np.floor(ray).astype(int) % sweep.rays
    col = np.clip(np.floor(gate).astype(int), 0, sweep.gates - 1)
    return row * sweep.gates + col


def _bilinear(sweep: Sweep, cells: Array, ray: Array, gate: Array) -> list[_Links]:
    """For cells that lie between rays or gates: the four gates around them."""
    across, along = (ray - 0.5) % 1, (gate - 0.5) % 1
    return [
        (cells, _holding(sweep, ray + ray_step, gate + gate_step), ray_weight * gate_weight)
        for ray_step, ray_weight in ((-0.5, 1 - across), (0.5, across))
        for gate_step, gate_weight in ((-0.5, 1 - along), (0.5, along))
    ]


def gridder(sweep: Sweep, settings: GridSettings, feedback: Feedback = LOG) -> Gridder:
    """The mapping onto a grid that holds the whole sweep."""
    grid = grid_around([sweep], settings)
    feedback.info(describe(grid))
    return Gridder(sweep, grid, settings, feedback)


def to_grid(stack: Stack, settings: GridSettings, feedback: Feedback = LOG) -> Stack:
    mapping = gridder(beam.as_sweep(stack.geometry), settings, feedback)
    return stack.map(mapping, geometry=mapping.grid)
