"""An hour's forecast by pysteps' STEPS, with Lucas-Kanade motion and 20 members.

Run with a .npy file of (forecasts, 3 scans, 256, 256) in mm/h, and the minutes between scans.
Prints the mean CPU time, and each member's depth in the 144 squares of the benchmark.
"""

import json
import sys
import time

import numpy as np
from pysteps import motion, nowcasts

WET_DB, DRY_DB = -10.0, -15.0


def forecast(scans, minutes):
    decibels = np.where(scans >= 0.1, 10 * np.log10(np.fmax(scans, 0.1)), DRY_DB)
    ahead = nowcasts.get_method("steps")(
        decibels,
        motion.get_method("LK")(decibels),
        60 // minutes,
        n_ens_members=20,
        precip_thr=WET_DB,
        kmperpixel=1.0,
        timestep=minutes,
        seed=1,
    )
    rates = np.where(ahead >= WET_DB, 10 ** (ahead / 10), 0)
    depth = (np.nan_to_num(scans[-1]) / 2 + rates.sum(axis=1) - rates[:, -1] / 2) * minutes / 60
    return depth[:, 68:188, 68:188].reshape(20, 12, 10, 12, 10).mean(axis=(2, 4)).reshape(20, -1).T


def main():
    every, began = np.load(sys.argv[1]).astype(float), time.process_time()
    members = [forecast(scans, int(sys.argv[2])).tolist() for scans in every]
    print(json.dumps({"seconds": (time.process_time() - began) / len(every), "members": members}))


if __name__ == "__main__":
    main()
