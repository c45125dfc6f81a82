"""Real files of the Americas, the satellites and odd corners, against pygrib, MetPy and Py-ART."""

import numpy as np
import pytest

from arealrain.core.model.companions import CORRELATION, PHASE, Companion
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.errors import InputError
from support.builders import Notes
from support.radar_files import read, values

WGS84 = "EPSG:4326"


@pytest.fixture
def sample(data):
    return lambda pattern, **settings: read(*(data / "formats").glob(pattern), **settings)


# The period; the peak, the sum and the missing cells; the first and the last cell's centre.
# pygrib misplaces Stage IV's last by 0.8 cells, so that is the corner of NCEP's grid 240.
# fmt: off
GRIBS = [
    ("ST4*", "2004-12-31T23:00:00Z/2005-01-01T00:00:00Z", (13, 10077.96, 371381),
     (-119.023, 23.117), (-59.959, 45.619)),
    ("xmrg*", "2022-08-09T11:00:00Z/2022-08-09T12:00:00Z", (24.625, 3217.875, 0),
     (-116.722, 29.972), (-102.2865, 44.8055)),
    ("CMC*", "2023-12-17T06:00:00Z/2023-12-18T06:00:00Z", (158.531, 3245837.5, 20283),
     (-142.8925, 18.145), (-10.1744, 45.4055)),
]
# The period; the peak's ray and gate, its value, and the sum above 0; the gate's length.
LEVEL_3 = [
    ("N0Q", "02:05:28Z", (265, 144), (48.5, 1327179), 1000),
    ("DHR", "02:05:28Z", (265, 144), (48.5, 1333094), 1000),
    ("DPR", "02:05:28Z", (261, 456), (2.311 * 25.4, 8649.755 * 25.4), 250),
    ("DAA", "01:06:00Z/2015-01-02T02:06:00Z", (73, 116), (0.796 * 25.4, 9910.261 * 25.4), 250),
]
# fmt: on


@pytest.mark.parametrize(("name", "period", "figures", "first", "last"), GRIBS)
def test_grib_sums(sample, name, period, figures, first, last):
    [scan] = stack = sample(f"grib/{name}", notes=(notes := Notes()))
    mm, grid = scan.values, stack.grid
    assert (str(scan.period), notes.codes) == (period, {})
    assert (np.nanmax(mm), np.nansum(mm), np.isnan(mm).sum()) == pytest.approx(figures, rel=1e-5)
    assert grid.locate(*first, WGS84) == pytest.approx((grid.rows - 0.5, 0.5), abs=0.01)
    assert grid.locate(*last, WGS84) == pytest.approx((0.5, grid.cols - 0.5), abs=0.1)


def test_stage_4_lies_on_hrap_with_its_peak_in_pygribs_cell(sample):
    """HRAP's coordinates of a position, by Reed and Maidment (1999). The first box is at 1, 1."""
    [scan] = stack = sample("grib/ST4*")
    lon, lat = np.array([[-112.00945, -119, -71, -80], [33.60761, 24, 44, 26]])
    radius = 6371.2 / 4.7625 * (1 + np.sin(np.pi / 3)) * np.tan(np.radians(45 - lat / 2))
    x = 401 + radius * np.sin(np.radians(lon + 105))
    y = 1601 - radius * np.cos(np.radians(lon + 105))
    row, col = stack.grid.locate(lon, lat, WGS84)
    np.testing.assert_allclose([col + 1, 882 - row], [x, y], rtol=0, atol=0.02)
    assert scan.values[int(row[0]), int(col[0])] == 13


@pytest.mark.parametrize(("name", "period", "peak", "figures", "gate_m"), LEVEL_3)
def test_level_3_sweeps(sample, name, period, peak, figures, gate_m):
    [scan] = sample(f"nexrad/*{name}*")
    found, sweep = scan.values, scan.geometry
    assert str(scan.period) == f"2015-01-02T{period}"
    assert (found[peak], found[found > 0].sum(dtype=float)) == pytest.approx(figures, rel=1e-5)
    assert (sweep.lon, sweep.lat, sweep.azimuths_deg[0]) == (-86.77, 33.172, 0.5)
    assert sweep.ranges_m[:2].tolist() == [gate_m / 2, 1.5 * gate_m]


def test_an_hour_in_classes_holds_the_water_of_the_same_hour_in_fine_levels(sample):
    [coarse], [fine] = sample("nexrad/*N1P*"), sample("nexrad/*DPA*")
    gate_km2 = np.radians(1) * coarse.geometry.ranges_m / 1000 * 2
    assert coarse.period == fine.period
    volume = np.nansum(fine.values) * np.prod(fine.grid.cell_km())
    assert np.nansum(coarse.values * gate_km2) == pytest.approx(volume, rel=0.1)


def test_level_3_on_hrap(sample):
    [scan] = sample("nexrad/*DPA*")
    assert scan.values[83, 30] == np.nanmax(scan.values) == 10
    assert str(scan.period) == "2015-01-02T01:00:00Z/2015-01-02T02:00:00Z"


def test_level_2(sample):
    [scan] = sample("nexrad/KLBB*", notes=(notes := Notes()))
    assert notes.codes == {}
    dbz, sweep = scan.values, scan.geometry
    assert (dbz.shape, dbz[145, 129], (dbz > 30).sum()) == ((720, 1832), 59.5, 28715)
    assert (sweep.azimuths_deg[145], sweep.ranges_m[0], sweep.altitude_m) == (72.75, 2125, 1029)
    sums = [np.nansum(scan.companions[one](), dtype=float) for one in (PHASE, CORRELATION)]
    assert sums == pytest.approx([17171400.6, 191342.85])
    assert np.nanmax(scan.companions[Companion(Quantity.REFLECTIVITY, 1.5)]()) == 59


def test_xmrg_lies_on_the_grid_of_the_same_centers_netcdf(sample):
    [old], [new] = sample("xmrg*"), sample("odd/abrfc*")
    assert str(old.period) == "1995-05-06T15:00:00Z/1995-05-06T16:00:00Z"
    assert str(new.period) == "2025-10-24T12:00:00Z/2025-10-24T13:00:00Z"
    assert (np.nanmax(old.values), np.nanmax(new.values)) == pytest.approx((19.13, 27.31))
    for corner in ((0, 0), (159, 335)):
        place = new.geometry.position(*corner)
        assert old.geometry.locate(*place, new.geometry.crs) == pytest.approx(corner, abs=0.01)


def test_imerg_is_a_mean_rate(sample):
    stack = sample("3B-HHR*")
    assert [str(one) for one in stack.periods] == ["2017-01-03T11:00:00Z/2017-01-03T11:30:00Z"]
    assert (stack.quantity, stack.grid.shape) == (Quantity.RATE, (250, 570))
    assert stack.grid.locate(-124, 49, WGS84) == pytest.approx((0, 0), abs=1e-3)


@pytest.mark.parametrize(
    ("name", "message"),
    [("u1096*accum*", "only forecasts"), ("u1096*ek00*", "only forecasts"), ("odd/raa*", "longer")],
)
def test_what_is_refused(sample, name, message):
    with pytest.raises(InputError, match=message):
        values(sample(name))


def test_three_turns_at_one_elevation_are_three_scans(sample):
    assert [f"{one.end:%H:%M}" for one in sample("odd/PAG*").periods] == ["23:49", "23:54", "23:59"]


def test_fmi_states_all_that_is_needed(sample):
    [scan] = sample("odd/*FINUTM.tif", notes=(notes := Notes()))
    assert (np.nanmax(scan.values), np.nanmin(scan.values), notes.codes) == (53, -32, {})


def test_knmis_own_volume_is_its_odim_twin(sample):
    own, odim = sample("odd/KNMI*"), sample("odd/ODIM*")
    assert own.periods == odim.periods
    np.testing.assert_allclose(values(own), values(odim), atol=1e-4)


def test_a_malfunction_is_a_finding(sample):
    sample("odd/*malfunc*", notes=(notes := Notes()))
    assert notes.codes == {"radar_malfunction": "doubt"}
