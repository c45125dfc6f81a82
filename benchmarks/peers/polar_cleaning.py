"""One step of polar processing by wradlib or Py-ART, with their own defaults where they fit."""

import json
import os
import sys
import time
import warnings
from pathlib import Path

import numpy as np


def blockage(task, _):
    import pyproj
    import rasterio
    import wradlib
    from scipy import ndimage

    def work():
        ranges = (np.arange(task["gates"]) + 0.5) * task["gate_m"]
        site = task["lon"], task["lat"], task["altitude_m"]
        azimuths = np.arange(task["rays"]) + 0.5
        gates = wradlib.georef.spherical_to_proj(
            ranges, azimuths, task["elevation_deg"], site, crs=pyproj.CRS(4326)
        )
        with rasterio.open(task["dem"]) as dem:
            col, row = ~dem.transform * (gates[..., 0], gates[..., 1])
            heights = dem.read(1).astype(float)
        ground = ndimage.map_coordinates(heights, [row - 0.5, col - 0.5], order=1)
        radius = wradlib.util.half_power_radius(ranges, task["beam_width_deg"])
        partial = wradlib.qual.beam_block_frac(ground, gates[..., 2], radius)
        return wradlib.qual.cum_beam_block_frac(np.ma.masked_invalid(partial))

    return work, f"wradlib {wradlib.__version__}, beam_block_frac"


def clutter(_, given):
    import wradlib

    def work():
        return [wradlib.classify.filter_gabella(one) for one in given["dbz"]]

    return work, f"wradlib {wradlib.__version__}, filter_gabella"


def kdp(task, given):
    import wradlib

    def work():
        phase, km = given["phase"].copy(), task["gate_m"] / 1000
        return wradlib.dp.phidp_kdp_vulpiani(phase, km, winlen=25)[1]

    return work, f"wradlib {wradlib.__version__}, phidp_kdp_vulpiani"


def _radar(task, **fields):
    import pyart

    radar = pyart.testing.make_empty_ppi_radar(task["gates"], task["rays"], 1)
    radar.range["data"] = (np.arange(task["gates"]) + 0.5) * task["gate_m"]
    radar.instrument_parameters = {"frequency": {"data": [2.998e10 / task["wavelength_cm"]]}}
    for name, values in fields.items():
        radar.add_field(name, {"data": np.ma.masked_invalid(values)})
    return pyart, radar


def attenuation(task, given):
    pyart, radar = _radar(task, z=given["dbz"], phase=given["phase"])

    def work():
        return pyart.correct.calculate_attenuation_zphi(
            radar, fzl=10_000, refl_field="z", phidp_field="phase", temp_ref="fixed_fzl"
        )[2]["data"]

    return work, f"Py-ART {pyart.__version__}, calculate_attenuation_zphi"


def rain(task, given):
    pyart, radar = _radar(task, z=given["dbz"], kdp=given["kdp"])

    def work():
        return pyart.retrieve.est_rain_rate_zkdp(
            radar, refl_field="z", kdp_field="kdp", main_field="z", thresh=10
        )["data"]

    return work, f"Py-ART {pyart.__version__}, est_rain_rate_zkdp"


def main():
    warnings.simplefilter("ignore")
    os.environ["PYART_QUIET"] = "1"
    folder, task = Path(sys.argv[1]), json.loads(sys.argv[2])
    steps = {step.__name__: step for step in (blockage, clutter, kdp, attenuation, rain)}
    work, name = steps[task["step"]](task, dict(np.load(folder / "given.npz")))
    seconds = []
    for _ in range(5):
        began = time.process_time()
        result = work()
        seconds.append(time.process_time() - began)
    np.save(folder / "result.npy", np.asarray(result))
    print(json.dumps({"seconds": min(seconds), "peer": name}))


if __name__ == "__main__":
    main()
