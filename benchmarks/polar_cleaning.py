"""Terrain, the clutter filter and dual polarisation on real sweeps, beside wradlib and Py-ART.

Both sides are timed by processor time, with the scans in memory.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
from harness import DATA, cpu_seconds, need_data, report_ratio, run_peer, scratch

from arealrain.core import Field, RadarFileSettings, open_radar
from arealrain.core.io.terrain import TerrainFile
from arealrain.core.model.companions import CORRELATION, PHASE
from arealrain.core.radar.clutter.echo_filter import EchoFilter
from arealrain.core.radar.phase.profile import Profile, unfolded
from arealrain.core.radar.phase.stage import DualPolarisation
from arealrain.core.radar.rain.zr import ZRConversion, rain_rate
from arealrain.core.radar.settings import AttenuationSettings, PhaseSettings, ZRSettings
from arealrain.core.radar.terrain.blockage import Blockage
from arealrain.core.support.feedback import SILENT

DEM = DATA / "terrain/bonn_gtopo.tif"
FELDBERG = RadarFileSettings(select="fbg", site_lon=8.005, site_lat=47.8744, site_altitude_m=1517)


def scans(pattern: str, settings: RadarFileSettings | None = None) -> list[Field]:
    return list(open_radar(sorted(DATA.glob(pattern)), settings or RadarFileSettings(), SILENT))


def peer(step: str, scan: Field, **arrays: np.ndarray) -> tuple[dict, np.ndarray]:
    with scratch() as folder:
        np.savez(folder / "given.npz", **arrays)
        task = json.dumps({"step": step, "dem": str(DEM), **asdict(scan.geometry)})
        said = run_peer("polar_cleaning.py", folder, task)
        return said, np.load(Path(folder, "result.npy"))


def race(work: str, ours: Callable[[], object], said: dict) -> None:
    seconds = min(cpu_seconds(ours) for _ in range(5))
    report_ratio(work, said["peer"], seconds, said["seconds"], 2)


def remark(text: str) -> None:
    """Kept out of the table."""
    print(text, file=sys.stderr)


def blockage() -> None:
    [scan] = scans("polar/*.mvol")
    for angle in (0.5, 1.5, 1.0):
        sweep = replace(scan.geometry, elevation_deg=angle)
        said, theirs = peer("blockage", replace(scan, geometry=sweep))

        def ours(sweep=sweep) -> np.ndarray:
            return Blockage(sweep, TerrainFile(DEM), None, SILENT).shares

        apart = np.abs(ours() - theirs).mean()
        remark(f"Bonn at {angle}°: mean blockage {theirs.mean():.4f}, {apart:.4f} apart")
    race("Beam blockage, Bonn", ours, said)


def clutter() -> None:
    for name, series in (
        ("Feldberg", scans("polar/recipe1_data.zip", FELDBERG)),
        ("Helchteren", scans("polar/helchteren")),
    ):
        dbz, sweep = np.array([scan.values for scan in series]), series[0].geometry
        said, theirs = peer("clutter", series[0], dbz=dbz)

        def ours(dbz=dbz, sweep=sweep) -> list:
            return [EchoFilter(one, sweep.gate_m).by_reflectivity() for one in dbz]

        found, theirs = np.array(ours()), theirs & (dbz > 0)
        rain = rain_rate(dbz, ZRSettings()) * sweep.ranges_m
        remark(
            f"{name}: {found[theirs].mean():.0%} of wradlib's echoes are found. Share of the rain "
            f"in them: ours {rain[found].sum() / rain.sum():.1%}, "
            f"wradlib's {rain[theirs].sum() / rain.sum():.1%}"
        )
        race(f"Clutter filter, {len(dbz)} sweeps of {name}", ours, said)


def dual_polarisation() -> None:
    [scan] = scans("dualpol/Z__C*")
    stage = DualPolarisation(scan.geometry, PhaseSettings(), AttenuationSettings(), SILENT)
    dbz, phase, correlation = scan.values, scan.companions[PHASE](), scan.companions[CORRELATION]()
    km, laws, found = scan.geometry.gate_m / 1000, stage.laws, stage(scan)
    clean = unfolded(phase, dbz, correlation, km, laws)
    race(
        "Unfolded phase and KDP, a JMA sweep",
        lambda: Profile(unfolded(phase, dbz, correlation, km, laws), dbz, km, laws).kdp,
        peer("kdp", scan, phase=phase)[0],
    )
    race(
        "Attenuation from the phase, a JMA sweep",
        lambda: found._replace(phase_deg=Profile(clean, dbz, km, laws).filtered(125)).corrected(),
        peer("attenuation", scan, dbz=dbz, phase=clean)[0],
    )
    corrected = found.corrected()
    race(
        "Rain from KDP and Z-R, a JMA sweep",
        lambda: found.blended(corrected, ZRConversion(SILENT)(corrected, ZRSettings())),
        peer("rain", scan, dbz=corrected.values, kdp=found.profile.kdp)[0],
    )


if __name__ == "__main__":
    need_data()
    blockage()
    clutter()
    dual_polarisation()
