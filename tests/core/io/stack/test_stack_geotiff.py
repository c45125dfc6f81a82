import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.stack.geotiff import write_geotiff
from arealrain.core.model import spool
from arealrain.core.model.field import Stack
from arealrain.core.model.quantities import Quantity
from arealrain.core.model.sweep import Sweep
from arealrain.core.support.errors import InputError, OutputError
from support.builders import field, grid, open_stack, stack_file

pytestmark = pytest.mark.usefixtures("either_gdal_mode")


@pytest.mark.parametrize("geometry", [grid(4, 3), Sweep(8.0, 47.9, 1517, 0.5, 4, 3, 250, name="Ö")])
def test_a_stack_comes_back_whole(tmp_path, geometry):
    values = np.array([[np.nan, 0, 1.5]] * 4)
    scan = field(values, 5, 5, Quantity.REFLECTIVITY, geometry).with_values(values, flag="a<b")
    [back] = open_stack(stack_file(tmp_path / "s.tif", [scan]))
    assert back.geometry.matches(geometry)
    assert (back.quantity, back.period, back.tags) == (scan.quantity, scan.period, scan.tags)
    np.testing.assert_array_equal(back.values, values)


def test_a_later_format_is_refused(tmp_path):
    path = stack_file(tmp_path / "s.tif", [field([[1]])])
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.SetMetadataItem("arealrain_format", "2")
    del dataset
    with pytest.raises(InputError, match="Update Areal Rain"):
        open_stack(path)


def test_a_cut_file_is_an_error_and_not_zeros(tmp_path):
    noise = np.random.default_rng(0).random((200, 200))
    path = stack_file(tmp_path / "s.tif", [field(noise), field(noise, 60, 120)])
    path.write_bytes(path.read_bytes()[:150_000])
    with pytest.raises(InputError, match=r"s\.tif"):
        list(open_stack(path))


def test_a_failed_write_names_the_file(tmp_path):
    with pytest.raises(OutputError, match=r"s\.tif"):
        write_geotiff(tmp_path / "absent" / "s.tif", Stack.of([field([[1]])]), {})


def test_a_spool_gives_back_plain_and_compressed_fields(monkeypatch):
    monkeypatch.setattr(spool, "_PLAIN_BYTES", 12)
    parked = spool.Spool()
    for hour in range(5):
        parked.add(field([[hour, np.nan]], hour * 60, hour * 60 + 60))
    assert [f.values[0, 0] for f in parked.stack().select([4, 0, 2])] == [4, 0, 2]
    parked.close()
