"""The trials behind the merge's figures, shared by `merge_accuracy.py` and the tests."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from chain import DEFAULT, adjust, cases, stages
from scipy.ndimage import gaussian_filter, zoom

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.method import Method, RadarOnly
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.adjustment.uncertainty import depth_range
from arealrain.core.areal.coverage import Coverage
from arealrain.core.model.field import Field, Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.radar.chain import prepare
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.scores import Scores, score
from arealrain.core.validation.simulation.settings import Errors, StormSettings
from arealrain.core.validation.simulation.storm import simulate

GAUGES_ALONE = replace(DEFAULT, method=Checked(Merge(everywhere=True)))
SPOILERS = {"zeroed": (0,), "times 10": (10,), "-999": (np.nan,), "mixed": (0, 10, np.nan)}
WET_CATCHMENT_MM = 0.1


class Trial(NamedTuple):
    """Estimates and their 80% ranges beside the truth. `place` numbers gauges or catchments."""

    place: np.ndarray
    step: np.ndarray
    true_mm: np.ndarray
    estimate_mm: np.ndarray
    low_mm: np.ndarray
    high_mm: np.ndarray

    def where(self, kept: np.ndarray) -> Trial:
        return Trial(*(column[kept] for column in self))

    @property
    def scores(self) -> Scores:
        return score(self.estimate_mm, self.true_mm)

    @property
    def heavy_rmse_mm(self) -> float:
        return self.where(self.true_mm.round(6) >= 5).scores.rmse_mm

    def held(self, above_mm: float = 0) -> float:
        """The share of the wet truths that are inside their range."""
        wet = self.where(self.true_mm > above_mm)
        return float(np.mean((wet.low_mm <= wet.true_mm) & (wet.true_mm <= wet.high_mm)))


def folds(gauges: Gauges, count: int) -> list[np.ndarray]:
    stations = np.arange(len(gauges.names))
    return [stations[fold::count] for fold in range(count)]


def withhold(
    depths: Iterable[Field], gauges: Gauges, groups: Sequence[np.ndarray], method: Method = DEFAULT
) -> Trial:
    """Each group of stations is estimated by a run that has none of their readings."""
    found, without = [], {}
    for step, (case, history) in enumerate(cases(depths, gauges, method, SILENT)):
        without = {key: kept for key, kept in without.items() if key[0] in history}
        for n, group in enumerate(groups):
            without[case.gauges, n] = case.gauges.without(group)
            judged = replace(case, gauges=case.gauges[np.isin(case.gauges.index, group)])
            inside, cells = judged.gauge_cells()
            earlier = [without[seen, n] for seen in history]
            fit = stages(method).method.fit(case.without(group), earlier)
            estimate, error = fit.predict(cells), fit.error(cells)
            ends = depth_range(estimate, estimate * np.nan if error is None else error)
            seen = judged.gauges[inside]
            found.append([seen.index, np.full(len(seen), step), seen.depth_mm, estimate, *ends])
    trial = Trial(*np.concatenate(found, axis=1))
    return trial.where(np.isfinite(trial.estimate_mm))


def without_radar(depths: Iterable[Field]) -> Stack:
    return Stack.of(one.with_values(one.values * np.nan) for one in depths)


def like_a_satellite(depths: Iterable[Field], seed: int = 0) -> Stack:
    """The fields smoothed over 8 km, moved by 12 km, and off by a factor of 2 in patches."""
    random, spoiled = np.random.default_rng(seed), []
    for field in depths:
        km, shape, turn = field.grid.cell_km()[0], field.grid.shape, random.uniform(0, 2 * np.pi)
        smooth = gaussian_filter(np.nan_to_num(field.values), 8 / km)
        moved = np.roll(smooth, [round(12 / km * way(turn)) for way in (np.sin, np.cos)], (0, 1))
        patches = random.normal(size=[int(side * km / 40) + 2 for side in shape])
        factor = 2 ** zoom(patches, 40 / km, order=1)[: shape[0], : shape[1]]
        spoiled.append(field.with_values(np.where(np.isnan(field.values), np.nan, moved * factor)))
    return Stack.of(spoiled)


def coarsened(depths: Iterable[Field], km: float = 10) -> Stack:
    """The fields' means over square blocks of about this size."""
    coarse = []
    for field in depths:
        grid, side = field.grid, round(km / field.grid.cell_km()[0])
        padded = np.pad(field.values, [(0, -n % side) for n in grid.shape], constant_values=np.nan)
        rows, cols = (n // side for n in padded.shape)
        blocks = np.ma.masked_invalid(padded).reshape(rows, side, cols, side)
        grid = replace(grid, dx=grid.dx * side, dy=grid.dy * side, rows=rows, cols=cols)
        means = blocks.mean(axis=(1, 3)).filled(np.nan).astype("float32")
        coarse.append(replace(field, values=means, geometry=grid))
    return Stack.of(coarse)


def spoiled_rise(
    depths: Stack, gauges: Gauges, clean: Trial, kind: str, seed: int, stages=DEFAULT
) -> float:
    """How much the RMSE at the sound gauges rises when 5% of the stations are spoiled."""
    count = len(gauges.names)
    spoiled = np.random.default_rng(seed).choice(count, round(count / 20), replace=False)
    factors = np.ones(count)
    factors[spoiled] = np.resize(SPOILERS[kind], len(spoiled))
    readings = np.nan_to_num(gauges.depth_mm * factors[gauges.station], nan=-999)
    trial = withhold(depths, replace(gauges, depth_mm=readings), folds(gauges, 10), stages)
    after, before = (one.where(~np.isin(one.place, spoiled)).scores for one in (trial, clean))
    return after.rmse_mm / before.rmse_mm - 1


def dropped(depths: Iterable[Field], gauges: Gauges) -> tuple[int, int, int]:
    """How many wet and how many dry gauge totals the checks drop, and how many are wet in all."""
    counts, checks = np.zeros(3, int), Checked(RadarOnly())
    for case, history in cases(depths, gauges, checks, SILENT):
        flagged = checks.verdicts([*history, case.gauges])[-1].flags != ""
        wet = case.gauges.depth_mm > 0
        counts += np.sum([flagged & wet, flagged & ~wet, wet], axis=1)
    return tuple(counts.tolist())


class Storms:
    """Simulated storms, from showers alone to a broad band, with radar offsets of -6 to +6 dB."""

    def __init__(self, count: int, size_km: float = 140, hours: int = 6) -> None:
        self._storms = []
        for number, offset_db in enumerate(np.linspace(-6, 6, count)):
            settings = StormSettings(
                seed=900 + number,
                size_km=size_km,
                cell_km=2,
                hours=hours,
                stratiform_mm_h=(0.5, 2, 4)[number % 3],
                errors=Errors(calibration_db=offset_db, gaps=False),
            )
            storm = simulate(settings)
            scans = Stack.of(storm.radar)
            rain = prepare(scans, feedback=SILENT).rain
            depths = Stack.of(accumulate(rain, storm.hours, AccumulationSettings(), SILENT))
            truths = [storm.true_depth(hour) for hour in storm.hours]
            weights = Coverage(storm.catchments, storm.grid, SILENT).mean_weights(truths[0])
            self._storms.append((settings, scans, depths, truths, weights))
        self._gauges: dict[StormSettings, Gauges] = {}

    def catchments(self, km2_per_gauge: float, method: Method = DEFAULT) -> Trial:
        """Every catchment's hourly depths."""
        found = []
        for settings, scans, depths, truths, weights in self._storms:
            network = replace(settings, km2_per_gauge=km2_per_gauge)
            if network not in self._gauges:
                self._gauges[network] = simulate(network).gauges
            results = adjust(depths, self._gauges[network], method, SILENT, scans)
            for truth, result in zip(truths, results):
                true, estimate = (weights @ one.values.ravel() for one in (truth, result.field))
                errors = result.areal(weights)
                ends = (true * np.nan,) * 2 if errors is None else errors.range()
                found.append([np.arange(len(true)), 0 * true, true, estimate, *ends])
        trial = Trial(*np.concatenate(found, axis=1))
        return trial.where(np.isfinite(trial.estimate_mm))
