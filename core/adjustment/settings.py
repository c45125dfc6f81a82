"""The adjustment methods by name, and the settings of those from the papers."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..support.limits import check_range
from ..support.text import tr


class MethodName(Enum):
    """Models store a member's position: add at the end."""

    MERGE = "merge"
    SOA = "soa"
    NONE = "none"
    BIAS = "bias"
    BRANDES = "brandes"
    CUCCOLI = "cuccoli"
    KED = "ked"
    KRIGING = "kriging"
    BARNES = "barnes"
    IDW = "idw"
    THIESSEN = "thiessen"

    @property
    def label(self) -> str:
        return {
            MethodName.MERGE: tr("Merge (recommended)"),
            MethodName.SOA: tr("Statistical objective analysis"),
            MethodName.NONE: tr("Radar alone"),
            MethodName.BIAS: tr("Bias correction"),
            MethodName.BRANDES: tr("Brandes calibration field"),
            MethodName.CUCCOLI: tr("Cuccoli space-time Z-R"),
            MethodName.KED: tr("Kriging with external drift"),
            MethodName.KRIGING: tr("Gauges alone: ordinary kriging"),
            MethodName.BARNES: tr("Gauges alone: Barnes"),
            MethodName.IDW: tr("Gauges alone: inverse distance"),
            MethodName.THIESSEN: tr("Gauges alone: Thiessen"),
        }[self]


class Interpolation(Enum):
    """The methods that need no radar; each value is that of its `MethodName`."""

    KRIGING = "kriging"
    BARNES = "barnes"
    IDW = "idw"
    THIESSEN = "thiessen"


class BiasFactor(Enum):
    MEAN_OF_RATIOS = "mean_of_ratios"
    RATIO_OF_SUMS = "ratio_of_sums"
    PER_PERIOD = "per_period"


@dataclass(frozen=True)
class BiasSettings:
    factor: BiasFactor = BiasFactor.MEAN_OF_RATIOS
    min_correlation: float = 0.5
    min_days: int = 5
    min_depth_mm: float = 1.0
    max_factor: float = 10.0

    def __post_init__(self) -> None:
        check_range(
            self,
            min_correlation=(-1, 1),
            min_days=(3, 1e5),
            min_depth_mm=(0, 1e5),
            max_factor=(1, 1e9),
        )


@dataclass(frozen=True)
class SoaSettings:
    """`correlation_km` is -1/c in the paper's exp(c h); when empty it is fitted each period."""

    gauge_error: float = 0.1
    off_centre_error: bool = True
    correlation_km: float | None = None
    window_cells: int = 40
    max_lag_km: float = 30.0
    fallback_km: float = 20.0

    def __post_init__(self) -> None:
        check_range(
            self,
            gauge_error=(0, 100),
            correlation_km=(0.01, 1e4),
            max_lag_km=(0.01, 1e4),
            fallback_km=(0.01, 1e4),
            window_cells=(4, 1e5),
        )


@dataclass(frozen=True)
class SmoothingSettings:
    smoothing: float = 0.5

    def __post_init__(self) -> None:
        check_range(self, smoothing=(0, 0.5))


@dataclass(frozen=True)
class BarnesSettings:
    """The defaults are Brandes's for the gauge-only field at one gauge per 900 km²."""

    ep_km2: float = 200.0
    radius_km: float = 90.0

    def __post_init__(self) -> None:
        check_range(self, ep_km2=(0.01, 1e7), radius_km=(0.1, 1e4))


@dataclass(frozen=True)
class BrandesSettings:
    """`ep_km2` and `radius_km` are for the factors, those with `rain_` for the gauge-only field."""

    min_depth_mm: float = 2.5
    ep_km2: float = 300.0
    radius_km: float = 70.0
    rain_ep_km2: float = BarnesSettings.ep_km2
    rain_radius_km: float = BarnesSettings.radius_km
    mean_radius_km: float = 3.0
    smoothing: float = SmoothingSettings.smoothing
    max_factor: float = BiasSettings.max_factor
    combine: bool = True

    def __post_init__(self) -> None:
        check_range(
            self,
            min_depth_mm=(0, 1e5),
            ep_km2=(0.01, 1e7),
            rain_ep_km2=(0.01, 1e7),
            radius_km=(0.1, 1e4),
            rain_radius_km=(0.1, 1e4),
            mean_radius_km=(0, 50),
            smoothing=(0, 0.5),
            max_factor=(1, 1e9),
        )


@dataclass(frozen=True)
class VariogramSettings:
    """A spherical variogram. `nugget` is a share of the sill. What is left empty is fitted."""

    range_km: float | None = None
    nugget: float | None = None
    bin_km: float = 5.0
    max_lag_km: float = 40.0

    def __post_init__(self) -> None:
        check_range(
            self,
            range_km=(0.01, 1e4),
            bin_km=(0.01, 1e4),
            max_lag_km=(self.bin_km, 1e4),
            nugget=(0, 1),
        )


@dataclass(frozen=True)
class DriftSettings(VariogramSettings):
    """A slope against the radar above `max_factor`, or below its inverse, is not believed."""

    max_factor: float = BiasSettings.max_factor

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range(self, max_factor=(1, 1e9))


@dataclass(frozen=True)
class IdwSettings:
    power: float = 2.0
    neighbours: int = 12

    def __post_init__(self) -> None:
        check_range(self, power=(0, 20), neighbours=(1, 1e4))


class Regression(Enum):
    BY_VARIABILITY = "by_variability"
    ORDINARY = "ordinary"
    WEIGHTED = "weighted"
    EFFECTIVE_VARIANCE = "effective_variance"


@dataclass(frozen=True)
class CuccoliSettings:
    """An empty `window_minutes` is a quarter of the period, and at most the paper's 120."""

    window_minutes: float | None = None
    radius_cells: int = 1
    regression: Regression = Regression.BY_VARIABILITY
    steady_ratio: float = 0.1
    min_pairs: int = 4
    wet_rate_mm_h: float = 0.1
    min_slope: float = 0.3
    max_slope: float = 1.1
    max_factor: float = BiasSettings.max_factor
    hail_cap_dbz: float = 55.0
    period_mean: bool = False

    def __post_init__(self) -> None:
        check_range(
            self,
            window_minutes=(1, 1e5),
            radius_cells=(0, 10),
            steady_ratio=(0, 10),
            min_pairs=(2, 1e5),
            hail_cap_dbz=(30, 100),
            wet_rate_mm_h=(0.001, 100),
            min_slope=(0.01, 10),
            max_slope=(self.min_slope, 10),
            max_factor=(1, 1e9),
        )
