"""PROJ's network is on, and its server refuses every call, as on a PC with no internet."""

import json
import os
import socket
import subprocess
import sys

import numpy as np

PLACES = """
import json, os, pyproj
from arealrain.core.support.earth import WGS84, ground_km, transform
print(json.dumps([
    [one.tolist() for one in transform(*arguments)]
    for arguments in (
        ([2_600_000, 2_610_000], [5_650_000, 5_640_000], "EPSG:31466", WGS84),
        ([7.2, 30.0], [50.9, 50.9], WGS84, "EPSG:31466"),
        ([530_000, 325_000], [180_000, 673_000], "EPSG:27700", "EPSG:3035"),
        ([-100.0, -70.0], [40.0, 44.0], "EPSG:4267", WGS84),
        ([155_000, 120_000], [463_000, 487_000], "EPSG:28992", WGS84),
    )
] + [ground_km(2_600_000, 5_650_000, "EPSG:31466").tolist()]))
assert pyproj.network.is_network_enabled() == (os.environ["PROJ_NETWORK"] == "ON")
"""


def places(**environment):
    command = [sys.executable, "-c", PLACES]
    return json.loads(subprocess.check_output(command, env={**os.environ, **environment}))


def test_positions_are_those_of_a_proj_that_has_no_network():
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        server = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        cut_off = places(PROJ_NETWORK="ON", PROJ_NETWORK_ENDPOINT=server, no_proxy="*")
    for found, expected in zip(cut_off, places(PROJ_NETWORK="OFF")):
        assert np.isfinite(expected).all()
        np.testing.assert_allclose(found, expected, rtol=1e-12)
