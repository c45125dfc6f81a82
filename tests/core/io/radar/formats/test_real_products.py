"""Real files against what wradlib, xradar and pysteps read from their first scan.

MRMS is against GDAL's raw grid and the corner that NOAA documents, and the missing cells of
RADOLAN ASCII are a count of the text's codes.
"""

import numpy as np
import pytest

from arealrain.core.io.radar.settings import GivenQuantity
from arealrain.core.model.periods import TimeLabel
from arealrain.core.support.errors import InputError
from support.builders import T0
from support.radar_files import SITE, read

RADOLAN = "raa01-{}_10000-1408102050-dwd---bin.gz".format
NATIONAL = (2.08, 54.58398)
# The file; its first period; where its maximum is; that, the sum above 0 and the missing cells;
# and the centre of its north-west cell.
# fmt: off
GRIDS = [
    (RADOLAN("rw"), "2014-08-10T19:50:00Z/2014-08-10T20:50:00Z",
     (569, 488), (38.6, 422251.4, 179061), NATIONAL),
    (RADOLAN("ry"), "2014-08-10T20:50:00Z/2014-08-10T20:55:00Z",
     (837, 288), (10.79, 44919.8, 202093), NATIONAL),
    (RADOLAN("sf"), "2014-08-09T20:50:00Z/2014-08-10T20:50:00Z",
     (88, 674), (78.1, 3800573.7, 163034), NATIONAL),
    (RADOLAN("rx"), "2014-08-10T20:50:00Z", (837, 288), (56.5, 3485530, 176545), NATIONAL),
    (RADOLAN("wx"), "2014-08-10T20:50:00Z",
     (937, 208), (56.5, 3598218, 318980), (3.09758, 55.54437)),
    (RADOLAN("ew"), "2014-08-10T19:50:00Z/2014-08-10T20:50:00Z",
     (819, 638), (38.6, 503246.1, 615884), (-0.85603, 56.53879)),
    ("DE1200_RV2210180700.tar.bz2", "2022-10-18T06:55:00Z/2022-10-18T07:00:00Z",
     (604, 651), (4.99, 15367, 619706), (1.4722, 55.85839)),
    ("RW-20221018.tar.gz", "2022-10-17T23:50:00Z/2022-10-18T00:50:00Z",
     (586, 285), (21.9, 162738.7, 127735), NATIONAL),
    ("belgium.comp.hdf", "2019-06-05T23:00:00Z/2019-06-06T00:00:00Z",
     (149, 392), (23.0155, 689465.1, 134374), (-0.91739, 53.6887)),
    ("knmi", "2010-08-26T01:30:00Z/2010-08-26T01:35:00Z",
     (536, 513), (0.54, 3936.3, 398271), (0.00785, 55.96916)),
    ("mrms", "2019-06-10T00:00:00Z", (2191, 4371), (148.8, 2126764, 8769493), (-129.995, 54.995)),
]
# As above, but ending with the first azimuth, the first range and the wavelength.
SWEEPS = [
    ("helchteren", "2020-02-07T13:04:08Z", (156, 40), (68, 375544, 0), (0.5, 125, 5.349)),
    ("knmi_polar_volume.h5", "2011-06-10T11:40:02Z",
     (159, 13), (66.5, 259593, 0), (0.5, 500, None)),
    ("2014-08-10--182000.ppi.mvol", "2014-08-10T18:23:35Z",
     (108, 39), (63.374, 3512493.5, 0), (0.5, 50, 3.213)),
    ("example_cfradial_ppi.nc", "2011-05-20T10:54:16Z",
     (19, 6), (50.21, 34594.4, 15), (0, 0, None)),
    ("recipe1_data.zip", "2008-06-02T16:00:00Z", (49, 33), (60.5, 182465.5, 0), (0, 500, 5.3)),
]
# fmt: on


def check_first_scan(stack, period, peak, figures):
    first = next(iter(stack)).values
    assert str(stack.periods[0]) == period
    found = first[peak], first[first > 0].sum(dtype=float)
    assert found == pytest.approx(figures[:2], rel=2e-5)
    assert np.isnan(first).sum() == figures[2]


@pytest.mark.parametrize(("name", "period", "peak", "figures", "corner"), GRIDS)
def test_a_composite_is_what_the_peers_read(data, name, period, peak, figures, corner):
    stack = read(data / "composites" / name)
    check_first_scan(stack, period, peak, figures)
    assert stack.grid.locate(*corner, "EPSG:4326") == pytest.approx((0.5, 0.5), abs=0.01)


@pytest.mark.parametrize(("name", "period", "peak", "figures", "start"), SWEEPS)
def test_a_sweep_is_what_the_peers_read(data, name, period, peak, figures, start):
    stack = read(data / "polar" / name, **({**SITE, "select": "fbg"} if "zip" in name else {}))
    check_first_scan(stack, period, peak, figures)
    sweep = stack.geometry
    assert (sweep.azimuths_deg[0], sweep.ranges_m[0], sweep.wavelength_cm) == start


def test_two_radars_in_one_zip_are_named(data):
    with pytest.raises(InputError, match=r"DX 10832.*DX 10908.*SELECT.*SITE_LON"):
        read(data / "polar" / "recipe1_data.zip")


def test_a_yearly_total_as_text_fits_its_radars_scans(data):
    when = {"first_time": T0, "step": 525_600, "time_label": TimeLabel.END}
    shape = {"gate_m": 1000, "elevation_deg": 0.4, **SITE}
    total = read(
        data / "polar/annual_rainfall_fbg.gz", quantity=GivenQuantity.DEPTH, **when, **shape
    )
    assert next(iter(total)).values[0, :2] == pytest.approx([672.15, 332.51])
    scans = read(data / "polar/recipe1_data.zip", select="10908", **SITE)
    assert total.geometry.matches(scans.geometry)
