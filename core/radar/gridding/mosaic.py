"""Several radars on one grid, each weighted by how well it sees a cell."""

from __future__ import annotations

import json
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from datetime import timedelta

import numpy as np

from ...model.field import Field, Stack
from ...model.grid import Grid
from ...model.periods import Period
from ...model.quantities import Quantity
from ...model.sweep import SITE_TAG, Sweep
from ...model.terrain import Terrain
from ...support.arrays import Array
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.text import listing, tr
from .. import beam
from ..decibels import from_linear, to_linear
from ..settings import GridSettings, MosaicSettings, MosaicWeight
from ..terrain.blockage import Blockage
from ..terrain.settings import TerrainSettings
from .polar_to_grid import Gridder
from .target_grid import describe, grid_around, span_on

Members = dict[int, int]
"""For each radar that takes part, the number of its step."""
_HEIGHT_SCALE_KM = 1.0
_LEAST_TAPER = 1e-3
_LEAST_VIEW = 1e-9
"""Not 0, so that a radar still serves a cell that no other has."""
_NO_TERRAIN = TerrainSettings()


def radar_weight(sweep: Sweep, grid: Grid, weighting: MosaicWeight) -> Array:
    """1 / r^2 or exp(-height / 1 km), tapered so that the end of the range leaves no seam."""
    _, ground = beam.seen_from(sweep, grid)
    reach = beam.reach_km(sweep)
    taper = np.maximum(1 - (ground / reach) ** 2, _LEAST_TAPER)
    if weighting is MosaicWeight.RANGE:
        return taper / (1 + ground**2)
    return taper * np.exp(-beam.beam_height_km(sweep, np.minimum(ground, reach)) / _HEIGHT_SCALE_KM)


def _view(
    sweep: Sweep, grid: Grid, dem: Terrain, terrain: TerrainSettings, feedback: Feedback
) -> Array:
    """1 where the beam is clear, falling to next to nothing at the most blockage that is used."""
    shares = Blockage(sweep, dem, terrain.beam_width_deg, feedback).shares
    azimuth, ground = beam.seen_from(sweep, grid)
    ray = ((azimuth - sweep.first_ray_deg) % 360 * sweep.rays / 360).astype(int) % sweep.rays
    gate = np.searchsorted(beam.ground_range_km(sweep, sweep.ranges_m / 1000), ground)
    lost = shares[ray, np.minimum(gate, sweep.gates - 1)].astype(float)
    return np.maximum(np.maximum(1 - lost / terrain.max_blockage, 0) ** 2, _LEAST_VIEW)


class _Radar:
    """One stack's window of the mosaic, the way onto it, and its weight there."""

    def __init__(
        self, number: int, stack: Stack, grid: Grid, weighting: MosaicWeight, cells: GridSettings
    ) -> None:
        self.window = span_on(grid, stack.geometry)
        part = self.grid = grid.window(*self.window)
        self.place: Callable[[Field], Array]
        if isinstance(stack.geometry, Sweep):
            gridder = Gridder(stack.geometry, part, cells)
            self.place = lambda field: gridder(field).values
        else:
            row, col = stack.grid.locate(part.x[None, :], part.y[:, None], part.crs)
            self.place = lambda field: stack.grid.sample(field.values, row, col)
        self.weight = np.ones(part.shape)
        if weighting is not MosaicWeight.EQUAL:
            self.weight = radar_weight(_sweep_of(stack, number), part, weighting)


def _sweep_of(stack: Stack, number: int) -> Sweep:
    if isinstance(stack.geometry, Sweep):
        return stack.geometry
    stored = next((field.tags[SITE_TAG] for field in stack if SITE_TAG in field.tags), None)
    if stored is None:
        raise InputError(
            tr(
                "Stack {number} does not say where its radar stands. Give its polar stack, or set "
                "WEIGHTING to equal weights and give no DEM."
            ).format(number=number)
        )
    return Sweep(**json.loads(stored))


def mosaic(
    stacks: Sequence[Stack],
    settings: MosaicSettings,
    cells: GridSettings,
    feedback: Feedback = LOG,
    terrain: TerrainSettings = _NO_TERRAIN,
) -> Stack:
    """The weighted mean of the radars that have a value, step by step; read on demand."""
    if len({stack.quantity for stack in stacks}) != 1:
        raise InputError(
            tr("A mosaic needs stacks of one quantity, not: {found}. Convert them first.").format(
                found=listing(stack.quantity.value for stack in stacks) or tr("none")
            )
        )
    quantity, steps = stacks[0].quantity, shared_steps(stacks, settings.tolerance_s)
    short = [period for period, members in steps if len(members) < len(stacks)]
    if short:
        feedback.note(
            "mosaic_lacks_radar",
            tr("{count} of {total} steps lack a radar: {times}.").format(
                count=len(short), total=len(steps), times=listing(short, 4)
            ),
            tr(
                "If the radars scan at different times, accumulate each first and mosaic the "
                "depths."
            ),
        )
    grid = grid_around([stack.geometry for stack in stacks], cells)
    feedback.info(describe(grid))
    if cells != GridSettings() and any(isinstance(stack.geometry, Grid) for stack in stacks):
        feedback.note(
            "mosaic_cells_unused",
            tr("The first gridded stack sets the mosaic's cells, not CELL_SIZE_M or GRID_CRS."),
        )
    radars = [_Radar(n, one, grid, settings.weighting, cells) for n, one in enumerate(stacks, 1)]
    if terrain.dem:
        for n, (radar, stack) in enumerate(zip(radars, stacks), 1):
            radar.weight *= _view(_sweep_of(stack, n), radar.grid, terrain.dem, terrain, feedback)

    def load(at: Sequence[int]) -> Iterator[Field]:
        wanted = [steps[step] for step in at]
        streams = [
            stack.load([members[n] for _, members in wanted if n in members])
            for n, stack in enumerate(stacks)
        ]
        for period, members in wanted:
            total, weights = np.zeros(grid.shape), np.zeros(grid.shape)
            for n in members:
                radar = radars[n]
                values = to_linear(radar.place(next(streams[n])), quantity)
                known = ~np.isnan(values)
                total[radar.window] += np.where(known, values, 0) * radar.weight
                weights[radar.window] += known * radar.weight
            mean = from_linear(total / np.where(weights > 0, weights, np.nan), quantity)
            yield Field(mean, grid, quantity, period, {"radars": f"{len(members)}/{len(stacks)}"})

    return Stack(grid, quantity, [period for period, _ in steps], load)


def shared_steps(stacks: Sequence[Stack], tolerance_s: float) -> list[tuple[Period, Members]]:
    """Group the steps in time order. A group has the time of the first radar that is in it.

    Each radar in turn joins the groups so far, the closest pairs first. Depths join only if
    their periods are the same.
    """
    depths = stacks[0].quantity is Quantity.DEPTH
    tolerance = timedelta(seconds=0 if depths else tolerance_s)
    groups: list[tuple[Period, Members]] = []
    for radar, stack in enumerate(stacks):
        ends = [period.end for period, _ in groups]
        pairs = sorted(
            (abs(ends[group] - period.end), group, step)
            for step, period in enumerate(stack.periods)
            for group in range(
                bisect_left(ends, period.end - tolerance),
                bisect_right(ends, period.end + tolerance),
            )
            if abs(groups[group][0].start - period.start) <= tolerance
        )
        alone = set(range(len(stack)))
        for _, group, step in pairs:
            if step in alone and radar not in groups[group][1]:
                groups[group][1][radar] = step
                alone.remove(step)
        groups += [(stack.periods[step], {radar: step}) for step in alone]
        groups.sort(key=lambda group: (group[0].end, group[0].start))
    _refuse_overlaps(groups)
    return groups


def _refuse_overlaps(groups: Sequence[tuple[Period, Members]]) -> None:
    """One radar's running windows may overlap. Those of different radars would count twice."""
    for (before, these), (after, those) in zip(groups, groups[1:]):
        if after.start < before.end and not these.keys() & those.keys():
            raise InputError(
                tr(
                    "The periods {one} and {other} of two radars overlap without being the same. "
                    "Accumulate every radar with the same PERIOD and OFFSET."
                ).format(one=before, other=after)
            )
