"""The nine real cases of radar with gauges, read and scored by one protocol.

A period's depth is scored in the cell that holds each withheld gauge, dry periods too.

- Gothenburg: OpenMRG, by SMHI and the City of Gothenburg (CC BY-SA 4.0,
  doi:10.5281/zenodo.6673750). 191 clock hours; each of 11 gauges is withheld in turn.
- Germany: Deutscher Wetterdienst. One hour; 1,142 gauges in 10 folds by their row in the file.
- Netherlands: the Nationale Regenradar composite, from Royal HaskoningDHV's radar-calibrate.
  Three winter days; 409 gauges in 10 folds by name.
- Piedmont, a day and one of its hours: the CondMerg example of Guenzi, Fratianni, Boraso and
  Cremonini (doi:10.1007/s12145-016-0278-y). 384 gauges in 10 folds by name.
- Four long daily records, each in 10 folds by name: Catalonia (IMERG and GHCN, from the RFSI study
  of Sekulić and others), two seasons of the Rimac (IMERG, from adrHuerta/hourlyPrecMerge_rcl), and
  Amsterdam (KNMI's radar and private stations, from the OpenSense training school of 2023).
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import numpy as np
from chain import stages

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.accumulation.windows import windows
from arealrain.core.adjustment.method import Method
from arealrain.core.adjustment.methods.bias import BiasFirst
from arealrain.core.adjustment.registry import make_method
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.clutter.mending import mended
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.gauges.settings import GaugeFileSettings
from arealrain.core.io.radar.read import open_radar
from arealrain.core.io.radar.settings import GivenQuantity, RadarFileSettings
from arealrain.core.model.field import Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.periods import TimeLabel
from arealrain.core.pipeline.settings import AS_GIVEN, JobSettings
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.cross_validation import CrossValidation
from arealrain.core.validation.pairs import RADAR, Pairs
from arealrain.core.validation.scores import Scores, score
from arealrain.core.validation.settings import ValidationSettings
from arealrain.core.validation.splits import Plan, Split, make_plan

RADOLAN_CRS = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"


def every_method() -> dict[str, Method]:
    """By label, with their default settings: the main job's way first, then each on its own."""
    return {
        "Merge as the main job runs it": Stages.of(JobSettings()),
        **{name.label.split(" (")[0]: make_method(name) for name in MethodName},
        "Bias correction, then SOA": BiasFirst(make_method(MethodName.SOA)),
    }


@dataclass(frozen=True, eq=False)
class RealCase:
    name: str
    radar: Stack
    gauges: Gauges
    clock: AccumulationSettings
    folds: int
    thinning: int = 0
    """A sparse network is one station in this many; 0 where the whole network is sparse."""
    _hours: dict[bool, Stack] = field(default_factory=dict)

    @property
    def plan(self) -> Plan:
        return make_plan(self.gauges, ValidationSettings(self.folds))

    def withheld(self, sparse: bool = False) -> list[np.ndarray]:
        """The stations that judge each run: a fold, or all but one sparse network."""
        if not sparse:
            return [split.withheld for split in self.plan.splits]
        stations = np.arange(len(self.gauges.names))
        return [stations[stations % self.thinning != first] for first in range(self.thinning)]

    def depths(self, advection: bool = False) -> Stack:
        """The full periods, as fresh fields that remember nothing of an earlier run."""
        if advection not in self._hours:
            clock = replace(self.clock, advection=advection)
            hours = windows(self.radar.periods, clock, SILENT)
            full = [hour for hour in hours if hour.end <= self.radar.span.end]
            found = accumulate(self.radar, full, clock, SILENT)
            self._hours[advection] = Stack.of(one for one in found if np.isfinite(one.values).any())
        return Stack.of(map(replace, self._hours[advection]))

    def pairs(self, methods: Mapping[str, Method], advection: bool = False) -> Pairs:
        """`pairs(...).scores(name)` are the protocol's scores; "radar" is the radar alone."""
        return self._judged(self.depths(advection), methods, self.plan)

    def _judged(self, depths: Stack, methods: Mapping[str, Method], plan: Plan) -> Pairs:
        """Each method behind its own stages."""
        estimates = {}
        for intake in {stages(method).intake for method in methods.values()} or [AS_GIVEN]:
            own = {k: stages(v).method for k, v in methods.items() if stages(v).intake == intake}
            given = mended(depths) if intake.mend_clutter else depths
            shared = replace(plan, disaggregate=intake.long_readings)
            validation = CrossValidation(own, shared, depths.grid, SILENT, self.radar, given)
            for one in given:
                validation.add(one)
            pairs = validation.pairs()
            estimates.update(pairs.estimates)
        return replace(pairs, estimates={k: estimates[k] for k in (RADAR, *methods)}).complete(
            SILENT
        )

    def sparse_scores(self, methods: Mapping[str, Method]) -> dict[str, Scores]:
        """Pooled over the sparse networks. Each is a run of its own, as a gauge judges many."""
        depths, runs = Stack.of(self.depths(advection=True)), []
        for rest in self.withheld(sparse=True):
            plan = Plan(self.gauges, self.gauges, [Split(rest, rest)])
            runs.append(self._judged(depths, methods, plan))
        true_mm = np.concatenate([pairs.readings.depth_mm for pairs in runs])
        return {
            name: score(np.concatenate([pairs.estimates[name] for pairs in runs]), true_mm)
            for name in (RADAR, *methods)
        }


@cache
def gothenburg(data: Path) -> RealCase:
    folder = data / "gothenburg"
    radar = Stack.of(open_radar([folder / "openmrg_rad_8d.nc"], feedback=SILENT))
    gauges = read_gauges(sorted(folder.glob("*gauge*.nc")), feedback=SILENT)
    return RealCase("Gothenburg", radar, gauges, AccumulationSettings(), 0)


@cache
def germany(data: Path) -> RealCase:
    folder = data / "germany"
    unsaid = RadarFileSettings(
        crs=RADOLAN_CRS, quantity=GivenQuantity.DEPTH, time_label=TimeLabel.START
    )
    radar = Stack.of(open_radar([folder / "radolan_ry_data_compressed.nc"], unsaid, SILENT))
    hourly = GaugeFileSettings(step=60)
    gauges = read_gauges(folder / "radolan_rain_gauge_data.csv", hourly, SILENT)
    return RealCase("Germany", radar, gauges, AccumulationSettings(offset=50), 10, 50)


def _converted(name: str, folder: Path, clock: AccumulationSettings) -> RealCase:
    """A case with its stations in the order of their names, and sparse networks of about 15."""
    radar = Stack.of(open_radar([folder / "radar.nc"], feedback=SILENT))
    read = read_gauges(folder / "gauges.csv", feedback=SILENT)
    order = np.argsort(read.names)
    names, station = tuple(sorted(read.names)), np.argsort(order)[read.station]
    gauges = replace(read, names=names, x=read.x[order], y=read.y[order], station=station)
    return RealCase(name, radar, gauges, clock, 10, max(5, len(names) // 15))


@cache
def netherlands(data: Path) -> RealCase:
    days = AccumulationSettings(period=1440, offset=480)
    return _converted("Netherlands", data / "netherlands", days)


@cache
def piedmont_day(data: Path) -> RealCase:
    return _converted("Piedmont, day", data / "piedmont_day", AccumulationSettings(period=1440))


@cache
def piedmont_hour(data: Path) -> RealCase:
    return _converted("Piedmont, hour", data / "piedmont_hour", AccumulationSettings())


_DAYS = AccumulationSettings(period=1440)


@cache
def catalonia(data: Path) -> RealCase:
    return _converted("Catalonia", data / "catalonia", _DAYS)


@cache
def rimac(data: Path) -> RealCase:
    return _converted("Rimac", data / "rimac", _DAYS)


@cache
def rimac_2019(data: Path) -> RealCase:
    return _converted("Rimac, 2019", data / "rimac_2019", _DAYS)


@cache
def amsterdam(data: Path) -> RealCase:
    return _converted("Amsterdam", data / "amsterdam_year", _DAYS)


EVERY_CASE = (netherlands, piedmont_day, piedmont_hour, germany, gothenburg)
LONG_CASES = (catalonia, rimac, rimac_2019, amsterdam)
