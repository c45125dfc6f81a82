import h5py
import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.radar.settings import GivenQuantity
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.model.field import Stack
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import TimeLabel
from arealrain.core.model.quantities import Quantity
from arealrain.core.model.sweep import Sweep
from arealrain.core.support import earth
from arealrain.core.support.errors import InputError, OutputError
from support.builders import field, grid, period, stack_file
from support.radar_files import read, values

RADOLAN_KM = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
GRIDS = {
    "metres": grid(3, 4),
    "km": Grid(RADOLAN_KM, -100, -4000, 1, 1, 3, 4),
    "feet": Grid("EPSG:2263", 1e6, 2e5, 3000, 3000, 3, 4),
    "degrees": Grid("EPSG:4326", -100, 40, 0.01, 0.02, 3, 4),
    "northing first": Grid("EPSG:31467", 35e5, 55e5, 1000, 1000, 3, 4),
    "one row": grid(1, 2),
}
SWEEP = Sweep(8, 48, 100, 0.5, 6, 3, 250, 125, -30, 5.3, "Türkheim")


def fields(geometry, quantity=Quantity.DEPTH, length=60):
    cells = np.arange(np.prod(geometry.shape), dtype=float).reshape(geometry.shape) - 1
    cells[0, -1] = np.nan
    made = [field(cells + n, 60 * n, 60 * n + length, quantity, geometry) for n in range(2)]
    return [made[0], made[1].with_values(made[1].values, status="ädjusted")]


@pytest.mark.parametrize("ending", ["tif", "nc"])
@pytest.mark.parametrize("geometry", [*GRIDS.values(), SWEEP], ids=[*GRIDS, "polar"])
@pytest.mark.parametrize(("quantity", "length"), [(Quantity.DEPTH, 60), (Quantity.FACTOR, 0)])
def test_a_stack_reads_back_whole(tmp_path, ending, geometry, quantity, length):
    written = fields(geometry, quantity, length)
    path = stack_file(tmp_path / f"Über 雨.{ending}", written)
    stack = read(
        path, quantity=GivenQuantity.RATE, crs="EPSG:3857", select="x", value_gain=9, variable="v"
    )
    assert stack.geometry == geometry or geometry.matches(stack.geometry)
    assert [(f.quantity, f.period, f.tags) for f in stack] == [
        (f.quantity, f.period, f.tags) for f in written
    ]
    np.testing.assert_array_equal(values(stack), values(written))


@pytest.mark.parametrize("name", GRIDS)
def test_gdal_places_a_netcdf_stack(tmp_path, name):
    written = fields(GRIDS[name])
    dataset = gdal.Open(str(stack_file(tmp_path / "s.nc", written)))
    cell = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), 0.5, 0.5)
    place = GRIDS[name].locate(*cell, dataset.GetProjection())
    assert place == pytest.approx((0.5, 0.5), abs=1e-3)
    assert dataset.GetRasterBand(2).ReadRaster() == written[1].values.tobytes()
    assert earth.parse_crs(dataset.GetProjection()).is_geographic == (name == "degrees")


def test_a_netcdf_stack_has_cf_time_bounds_and_its_provenance(tmp_path):
    write_stack_file(tmp_path / "s.nc", Stack.of(fields(grid(3, 4))), {"arealrain_tool": "soa"})
    with h5py.File(tmp_path / "s.nc") as file:
        assert file["time_bnds"][0].tolist() == [1717243200, 1717246800]
        assert file["time"].attrs["bounds"] == b"time_bnds"
        assert file["depth"].attrs["cell_methods"] == b"time: sum"
        assert file.attrs["arealrain_tool"] == b"soa"


@pytest.mark.parametrize("options", [{"dstNodata": -9999}, {"format": "VRT"}])
def test_a_warped_stack_is_still_a_stack(tmp_path, options):
    source = stack_file(tmp_path / "s.tif", [field(np.full((9, 9), n), n, n + 1) for n in (1, 2)])
    box = (9.9, 49.9, 10.1, 50.1)
    gdal.Warp(str(tmp_path / "w.tif"), str(source), dstSRS="EPSG:4326", outputBounds=box, **options)
    stack = read(tmp_path / "w.tif")
    assert stack.periods == [period(1, 2), period(2, 3)]
    np.testing.assert_array_equal(np.unique(values(stack)[1]), [2, np.nan])


def test_cells_that_an_alpha_band_hides_are_missing(tmp_path):
    source = stack_file(tmp_path / "s.tif", [field(np.ones((3, 3)))])
    path, box = tmp_path / "202406011300.tif", (-1500, -1500, 2500, 1500)
    gdal.Warp(str(path), str(source), outputBounds=box, dstAlpha=True, dstNodata="None")
    stack = read(path, time_label=TimeLabel.END, step=60)
    np.testing.assert_array_equal(values(stack)[:, 0], [[1, 1, 1, np.nan]])


def test_a_clipped_stack_is_still_a_stack_unless_it_is_polar(tmp_path):
    def clipped(geometry):
        source = stack_file(tmp_path / "s.tif", fields(geometry))
        gdal.Translate(str(tmp_path / "c.tif"), str(source), srcWin=[1, 1, 2, 1], bandList=[2])
        return read(tmp_path / "c.tif")

    [step] = clipped(grid(3, 4))
    assert (step.values.tolist(), step.period, step.tags) == (
        [[5, 6]],
        period(60, 120),
        {"status": "ädjusted"},
    )
    with pytest.raises(InputError, match="cut or resampled"):
        clipped(SWEEP)


@pytest.mark.parametrize("ending", ["tif", "nc"])
def test_a_netcdf_stack_keeps_its_periods_when_gdal_clips_it(tmp_path, ending):
    source = stack_file(tmp_path / "s.nc", fields(grid(3, 4), length=20))
    gdal.Translate(str(tmp_path / f"c.{ending}"), str(source), srcWin=[1, 1, 2, 2])
    stack = read(tmp_path / f"c.{ending}")
    assert stack.periods == [period(0, 20), period(60, 80)]
    assert values(stack)[1].tolist() == [[5, 6], [9, 10]]
    assert stack.grid.matches(grid(3, 4).window(slice(1, 3), slice(1, 3)))


def test_a_later_format_is_refused(tmp_path):
    path = stack_file(tmp_path / "s.tif", fields(grid(3, 4)))
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("arealrain_format", "2")
    with pytest.raises(InputError, match="Update Areal Rain"):
        read(path)


def test_a_netcdf_file_that_cannot_be_made_is_our_error(tmp_path):
    with pytest.raises(OutputError, match="Cannot write"):
        stack_file(tmp_path / "no folder" / "s.nc", fields(grid(3, 4)))
