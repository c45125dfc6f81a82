"""Attenuation and gridding of 100 polar sweeps, against wradlib. Both include their set-up."""

from __future__ import annotations

import json
import tempfile
from dataclasses import asdict
from pathlib import Path

import numpy as np
from harness import best_of, report_ratio, run_peer

from arealrain.core.model.field import Stack
from arealrain.core.model.grid import _centres_km
from arealrain.core.radar.gridding.polar_to_grid import to_grid
from arealrain.core.radar.rain.attenuation import SPECIFIC_ATTENUATION, Attenuation
from arealrain.core.radar.settings import Band, Gridding, GridSettings, ZRSettings
from arealrain.core.support.feedback import Feedback
from arealrain.core.validation.simulation.polar import PolarRadar
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate

SWEEPS = 100
LAW, ZR, CAP_DB = SPECIFIC_ATTENUATION[Band.X], ZRSettings(hail_cap_dbz=100), 10
PEERS = {Gridding.EXPONENTIAL: "Idw", Gridding.NEAREST: "Nearest"}


class Quiet(Feedback):
    def warn(self, message: str) -> None:
        """Some rays reach the cap, as they are meant to."""


def ours(scans: Stack, gridding: Gridding) -> list:
    _centres_km.cache_clear()
    correct = Attenuation(LAW, CAP_DB, Quiet())
    return list(
        to_grid(scans.map(lambda scan: correct(scan, ZR).scan), GridSettings(gridding=gridding))
    )


def main() -> None:
    radar = PolarRadar(simulate(StormSettings(scan_minutes=3)))
    scans = Stack.of(radar.scans.select(range(SWEEPS)))
    with tempfile.TemporaryDirectory() as folder:
        np.save(Path(folder, "dbz.npy"), [scan.values for scan in scans])
        for gridding, interpolator in PEERS.items():
            fields = ours(scans, gridding)
            exponent = LAW.b / ZR.law.b
            task = {
                "sweep": asdict(radar.sweep),
                "grid": asdict(fields[0].grid),
                "k_z": [LAW.a / ZR.law.a**exponent, exponent],
                "cap_db": CAP_DB,
                "interpolator": interpolator,
            }
            peer = run_peer("polar_wradlib.py", folder, json.dumps(task))
            seconds = best_of(lambda gridding=gridding: ours(scans, gridding))
            mine, theirs = np.array([f.values for f in fields]), np.load(Path(folder, "grids.npy"))
            apart = np.abs(mine - theirs)[(mine > 10) & (theirs > 10)]
            print(f"{gridding.value}: median difference in rain {np.median(apart):.3f} dB")
            work = f"Attenuation and {gridding.value} gridding, {SWEEPS} sweeps"
            report_ratio(
                work, f"wradlib {peer['version']}, {interpolator}", seconds, peer["seconds"], 2
            )


if __name__ == "__main__":
    main()
