"""Our NetCDF files before the IOOS compliance checker, which holds its own copy of CF's tables."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal

from arealrain.core.io.export.formats import export
from arealrain.core.io.export.settings import ExportSettings
from arealrain.core.io.stack.cf import grid_mapping
from arealrain.core.model.grid import Grid
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.earth import same_crs
from support.builders import field, open_stack, stack_file
from support.catchments import box, catchments, polygon_wkt, series

RADOLAN = "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +R=6370040 +units=km"
MENDED = [RADOLAN, "EPSG:3031", "EPSG:28992", "EPSG:27572"]


@pytest.fixture
def complaints():
    suite = pytest.importorskip("compliance_checker.suite").CheckSuite()
    suite.load_all_available_checkers()

    def check(path):
        with suite.load_dataset(str(path)) as dataset:
            [(results, errors)] = suite.run_all(dataset, ["cf:1.8"]).values()
        assert len(results) > 10
        failed = [result for result in results if result.value[0] < result.value[1]]
        return [(result.name, result.msgs) for result in failed] + list(errors)

    return check


def written(path, crs, quantity=Quantity.DEPTH):
    one = field(np.ones((3, 4)), quantity=quantity, geometry=Grid(crs, 10, 50, 1, 1, 3, 4))
    return stack_file(path, [one.with_values(one.values, adjustment="adjusted")])


@pytest.mark.parametrize("crs", [*MENDED, "EPSG:4326", "EPSG:25832", "EPSG:3035", "EPSG:5070"])
def test_a_stack_passes_the_checker(complaints, tmp_path, crs):
    assert complaints(written(tmp_path / "a.nc", crs)) == []


@pytest.mark.parametrize("quantity", [Quantity.RATE, Quantity.REFLECTIVITY])
def test_rates_and_reflectivity_pass_too(complaints, tmp_path, quantity):
    assert complaints(written(tmp_path / "a.nc", RADOLAN, quantity)) == []


def test_exported_series_pass(complaints, tmp_path):
    places = catchments("EPSG:4326", polygon_wkt(box(10, 50, 12, 51)))
    table = series({places.names[0]: [1.5, None]})
    export(tmp_path / "a.nc", table, ExportSettings(), catchments=places)
    assert complaints(tmp_path / "a.nc") == []


@pytest.mark.parametrize("crs", MENDED)
def test_the_added_terms_leave_the_crs_as_it_is_for_us_and_for_gdal(tmp_path, crs):
    path = written(tmp_path / "a.nc", crs)
    assert same_crs(open_stack(path).grid.crs, crs)
    to_gdals = pyproj.Transformer.from_crs(crs, gdal.Open(str(path)).GetProjection(), True)
    assert to_gdals.transform(3000, -4000) == pytest.approx((3000, -4000), abs=0.001)


@pytest.mark.parametrize(("crs", "latitude"), [(RADOLAN, 90), ("EPSG:3031", -90)])
def test_a_polar_stereographic_grid_names_its_pole(crs, latitude):
    assert grid_mapping(Grid(crs, 0, 0, 1, 1, 1, 1))["latitude_of_projection_origin"] == latitude
