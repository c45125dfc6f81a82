"""The settings of the whole job."""

from __future__ import annotations

import os
from dataclasses import dataclass, field

from ..accumulation.settings import AccumulationSettings
from ..adjustment.settings import MethodName
from ..areal.settings import ArealSettings
from ..model.terrain import Terrain
from ..radar.settings import JOB_CHAIN, ChainSettings
from ..support.choices import take_choices_by_name
from ..support.verdict import StopAt


@dataclass(frozen=True)
class IntakeSettings:
    """What is done to the radar and the gauges before a method sees them.

    `long_readings` shares out those that are longer than the period, up to a day.
    """

    mend_clutter: bool = True
    long_readings: bool = True


AS_GIVEN = IntakeSettings(mend_clutter=False, long_readings=False)


@dataclass(frozen=True)
class JobSettings:
    """Each stage's settings. `bias_first` puts the bias correction ahead of `method`.

    `dem` and `mean_rain` may be the paths of rasters. The merge uses the second, if it is given, in
    place of the first.
    `stop_at` changes no depth, so it is no part of what a store or a chunk was made with.
    """

    chain: ChainSettings = JOB_CHAIN
    accumulation: AccumulationSettings = field(default_factory=AccumulationSettings)
    method: MethodName = MethodName.MERGE
    check_gauges: bool = True
    bias_first: bool = False
    areal: ArealSettings = field(default_factory=ArealSettings)
    intake: IntakeSettings = field(default_factory=IntakeSettings)
    stop_at: StopAt = field(default=StopAt.FAULT, compare=False)
    dem: Terrain | None = None
    mean_rain: Terrain | None = None

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        for name in ("dem", "mean_rain"):
            if isinstance(path := getattr(self, name), (str, os.PathLike)):
                from ..io.terrain import MeanRainFile, TerrainFile  # only they need GDAL

                kind = TerrainFile if name == "dem" else MeanRainFile
                object.__setattr__(self, name, kind(os.fspath(path)))

    @property
    def terrain_model(self) -> Terrain | None:
        """`dem`, or else the one that was given for blocked beams."""
        return self.dem or self.chain.clutter.terrain.dem


@dataclass(frozen=True)
class EnsembleSettings:
    members: int = 20
    seed: int = 1
