"""The settings of the stages from reflectivity to rain rate on a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import Enum

from ..model.periods import Period
from ..support.errors import InputError
from ..support.limits import check_range
from ..support.text import tr
from .clutter.settings import ClutterSettings

WSR57_WAVELENGTH_CM = 10.6


@dataclass(frozen=True)
class PowerLaw:
    """y = a R^b, for a rain rate R in mm/h."""

    a: float
    b: float


class ZRLaw(Enum):
    """Published laws Z = a R^b, with Z in mm^6/m^3."""

    MARSHALL_PALMER = PowerLaw(200, 1.6)
    FUJIWARA = PowerLaw(450, 1.46)
    NEXRAD = PowerLaw(300, 1.4)
    DWD = PowerLaw(256, 1.42)
    TROPICAL = PowerLaw(250, 1.2)


@dataclass(frozen=True)
class ZRSettings:
    """`zr_a` and `zr_b` each replace the preset's number. No more than the hail cap is rain."""

    zr_law: ZRLaw = ZRLaw.MARSHALL_PALMER
    zr_a: float | None = None
    zr_b: float | None = None
    hail_cap_dbz: float = 55.0

    def __post_init__(self) -> None:
        check_range(self, zr_a=(1, 10_000), zr_b=(0.5, 5), hail_cap_dbz=(20, 100))

    @property
    def law(self) -> PowerLaw:
        return PowerLaw(self.zr_a or self.zr_law.value.a, self.zr_b or self.zr_law.value.b)

    def __str__(self) -> str:
        return f"Z = {self.law.a:g} R^{self.law.b:g}"


class Band(Enum):
    FROM_FILE = "file"
    X = "X"
    C = "C"
    S = "S"

    @classmethod
    def of(cls, wavelength_cm: float | None) -> Band | None:
        """The band that holds a wavelength, if it is one of the three."""
        if wavelength_cm is None or not 2.5 <= wavelength_cm <= 15:
            return None
        return cls.X if wavelength_cm < 3.75 else cls.C if wavelength_cm < 7.5 else cls.S


@dataclass(frozen=True)
class AttenuationSettings:
    """K = factor R^exponent, one-way in dB/km; each given number replaces the band's."""

    band: Band = Band.FROM_FILE
    attenuation_a: float | None = None
    attenuation_b: float | None = None
    attenuation_cap_db: float = 10.0

    def band_at(self, wavelength_cm: float | None) -> Band | None:
        return Band.of(wavelength_cm) if self.band is Band.FROM_FILE else self.band

    def __post_init__(self) -> None:
        check_range(
            self,
            attenuation_a=(1e-6, 1),
            attenuation_b=(0.3, 3),
            attenuation_cap_db=(0.1, 60),
        )


@dataclass(frozen=True)
class PhaseSettings:
    """Whether the differential phase is used. Each given number replaces the band's."""

    use_phase: bool = False
    db_per_degree: float | None = None
    kdp_a: float | None = None
    kdp_b: float | None = None

    def __post_init__(self) -> None:
        check_range(self, db_per_degree=(0.001, 1), kdp_a=(1, 200), kdp_b=(0.3, 1.5))


class Gridding(Enum):
    EXPONENTIAL = "exponential"
    NEAREST = "nearest"


@dataclass(frozen=True)
class GridSettings:
    """Left empty, the CRS is the UTM zone, the radius half a cell and the decay half the radius."""

    cell_size_m: float = 1000.0
    grid_crs: str | None = None
    gridding: Gridding = Gridding.EXPONENTIAL
    grid_radius_m: float | None = None
    grid_decay_m: float | None = None

    def __post_init__(self) -> None:
        check_range(
            self, cell_size_m=(10, 50_000), grid_radius_m=(5, 50_000), grid_decay_m=(1, math.inf)
        )


class RainType(Enum):
    """The values are the codes in tables. All but the first take the stratiform law."""

    CONVECTIVE = "convective"
    STRATIFORM = "stratiform"
    DRY = "dry"
    MISSING = "missing"


class RainTypeMode(Enum):
    BY_INPUT = "by_input"
    """Automatic for polar scans; for grids, manual if there is a table and otherwise off."""
    OFF = "off"
    AUTOMATIC = "automatic"
    MANUAL = "manual"


@dataclass(frozen=True)
class TypeSpan:
    """A row of the manual table: the scans in `period`, on one tile or on all."""

    period: Period
    convective: bool
    tile: int | None = None


@dataclass(frozen=True)
class RainTypeSettings:
    """`spans` override the automatic class. In manual mode all other scans are stratiform."""

    rain_type: RainTypeMode = RainTypeMode.BY_INPUT
    spans: tuple[TypeSpan, ...] = ()
    convective_a: float = ZRLaw.FUJIWARA.value.a
    convective_b: float = ZRLaw.FUJIWARA.value.b
    convective_below: float = -0.193
    correlogram_km: float = 30.0
    tile_km: float = 100.0
    tile_blend_km: float = 10.0

    def __post_init__(self) -> None:
        check_range(
            self,
            convective_a=(1, 10_000),
            convective_b=(0.5, 5),
            convective_below=(-5, 0),
            correlogram_km=(2, 500),
            tile_km=(20, 20_000),
            tile_blend_km=(0, self.tile_km),
        )
        if self.rain_type is RainTypeMode.MANUAL and not self.spans:
            raise InputError(
                tr("The manual rain type needs a table of time spans. Give RAIN_TYPE_TABLE.")
            )

    def mode(self, polar: bool) -> RainTypeMode:
        if self.rain_type is not RainTypeMode.BY_INPUT:
            return self.rain_type
        if polar:
            return RainTypeMode.AUTOMATIC
        return RainTypeMode.MANUAL if self.spans else RainTypeMode.OFF


@dataclass(frozen=True)
class ChainSettings:
    """Everything between the radar's files and rain on a grid. `zr` is the stratiform law.

    The defaults are the papers' chain.
    """

    zr: ZRSettings = ZRSettings()
    clutter: ClutterSettings = field(default_factory=ClutterSettings)
    correct_attenuation: bool = True
    attenuation: AttenuationSettings = AttenuationSettings()
    grid: GridSettings = GridSettings()
    types: RainTypeSettings = RainTypeSettings()
    phase: PhaseSettings = PhaseSettings()


JOB_CHAIN = ChainSettings(
    clutter=ClutterSettings(filter_clutter=True), phase=PhaseSettings(use_phase=True)
)
"""The main job's defaults: all that a polar scan allows."""


class MosaicWeight(Enum):
    RANGE = "range"
    BEAM_HEIGHT = "beam_height"
    EQUAL = "equal"


@dataclass(frozen=True)
class MosaicSettings:
    """Scans of different radars within `tolerance_s` of each other make one step."""

    weighting: MosaicWeight = MosaicWeight.RANGE
    tolerance_s: float = 150.0

    def __post_init__(self) -> None:
        check_range(self, tolerance_s=(0, 3600))


@dataclass(frozen=True)
class PowerSettings:
    """The defaults are Table 1 of Brandes (1975), the WSR-57 at Norman.

    Left empty, the wavelength is the file's, and the beam is round.
    """

    peak_power_kw: float = 226.0
    pulse_length_m: float = 1260.0
    gain_db: float = 38.1
    beam_width_deg: float = 2.0
    vertical_width_deg: float | None = None
    wavelength_cm: float | None = None
    dielectric_factor: float = 0.93
    averaging_db: float = 2.5
    radome_db: float = 2.0
    gas_absorption: bool = True
    noise_dbm: float | None = None

    def __post_init__(self) -> None:
        check_range(
            self,
            peak_power_kw=(1e-4, 10_000),
            pulse_length_m=(5, 100_000),
            gain_db=(10, 70),
            beam_width_deg=(0.05, 30),
            vertical_width_deg=(0.05, 60),
            wavelength_cm=(2.5, 30),
            dielectric_factor=(0.1, 1),
            averaging_db=(-30, 30),
            radome_db=(-30, 30),
            noise_dbm=(-200, 0),
        )
