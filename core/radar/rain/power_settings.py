"""The constants of the radar equation."""

from __future__ import annotations

from dataclasses import dataclass

from ...support.limits import check_range

WSR57_WAVELENGTH_CM = 10.6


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
