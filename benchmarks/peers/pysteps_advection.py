"""pysteps' Lucas-Kanade motion, and interpolation along it in steps of a minute.

The method is that of pysteps' advection-correction example. Run with a .npy file of two scans
in mm/h, 5 minutes apart; prints the best time and the mean of the result.
"""

import json
import sys
import time

import numpy as np
from pysteps import motion
from scipy.ndimage import map_coordinates

MINUTES = 5


def mean_rate(pair):
    with np.errstate(divide="ignore"):
        across, down = motion.get_method("LK")(np.log(pair), fd_kwargs={"buffer_mask": 10})
    cells, shift = np.indices(pair.shape[1:], dtype=float), np.array([down, across])
    total = np.zeros(pair.shape[1:])
    for t in np.arange(1, MINUTES + 1) / MINUTES:
        total += (1 - t) * map_coordinates(pair[0], cells - t * shift, order=1)
        total += t * map_coordinates(pair[1], cells + (1 - t) * shift, order=1)
    return total / MINUTES


def main():
    pair, times = np.load(sys.argv[1]).astype(float), []
    for _ in range(3):
        began = time.perf_counter()
        result = mean_rate(pair)
        times.append(time.perf_counter() - began)
    print(json.dumps({"seconds": min(times), "mean": float(np.nanmean(result))}))


if __name__ == "__main__":
    main()
