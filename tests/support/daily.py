"""Networks in which some gauges are read less often."""

from dataclasses import replace

import numpy as np


def read_every(gauges, stations, minutes, after=0):
    """These stations' readings as sums over `minutes`, from `after` the record's start on."""
    step, slow = minutes * 60, np.isin(gauges.station, stations)
    origin = gauges.start.min() + after * 60
    number = (gauges.start[slow] - origin) // step
    keys, which = np.unique([gauges.station[slow], number], axis=1, return_inverse=True)
    start = origin + keys[1] * step
    depth_mm = np.bincount(which.ravel(), gauges.depth_mm[slow])
    whole = (start >= gauges.start.min()) & (start + step <= gauges.end.max())
    added = {"station": keys[0], "start": start, "end": start + step, "depth_mm": depth_mm}
    columns = {
        name: np.append(getattr(gauges, name)[~slow], new[whole]) for name, new in added.items()
    }
    return replace(gauges, **columns)
