"""Every layout of a raster gives the same values, and inflates each chunk once."""

import itertools

import h5py
import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.radar.decoding import bands, slabs
from arealrain.core.io.radar.settings import Extent, GivenQuantity
from arealrain.core.support.errors import InputError
from support.builders import T0
from support.radar_files import geotiff, read, values

RAIN = np.random.default_rng(1).integers(0, 200, (23, 37, 41)).astype("f4")
TIMED = {"quantity": GivenQuantity.RATE, "first_time": T0, "step": 5, "value_gain": 1}
CROP = Extent(503_000, 5_470_000, 535_000, 5_495_000)


@pytest.fixture(params=["memory", "disk", "little disk"])
def room(request, monkeypatch):
    monkeypatch.setattr(slabs, "_SMALL_CELLS", 1)
    if request.param != "memory":
        monkeypatch.setattr(slabs, "_MEMORY_CELLS", 5000)
    if request.param == "little disk":
        monkeypatch.setattr(slabs, "_DISK_CELLS", 15_000)
    return request.param


def check(path):
    np.testing.assert_array_equal(values(read(path, **TIMED)), RAIN)
    stack, steps = read(path, extent=CROP, **TIMED), [22, 3, 4, 17]
    found = [field.values for field in stack.load(steps)]
    np.testing.assert_array_equal(found, RAIN[steps, 5:30, 3:35])


@pytest.mark.parametrize("tiles", ["", "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 COMPRESS=DEFLATE"])
@pytest.mark.parametrize("kind", ["Float32", "Int16", "Float64"])
def test_pixel_interleave(tmp_path, room, tiles, kind):
    options = f"-ot {kind} -co " + " -co ".join(["INTERLEAVE=PIXEL", *tiles.split()])
    gdal.Translate(str(tmp_path / "b.tif"), str(geotiff(tmp_path / "a.tif", RAIN)), options=options)
    check(tmp_path / "b.tif")


@pytest.mark.parametrize("room", ["memory", "disk"], indirect=True)
@pytest.mark.parametrize("blocks", ["TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=32", "BLOCKYSIZE=30"])
@pytest.mark.parametrize(
    ("kind", "packing"), [("Float64", "COMPRESS=LZW PREDICTOR=3"), ("UInt16", "NBITS=12")]
)
def test_large_blocks_of_all_bands(tmp_path, monkeypatch, room, blocks, kind, packing):
    monkeypatch.setattr(bands, "_CACHED_CELLS", 1)
    options, path = f"INTERLEAVE=PIXEL {blocks} {packing}".split(), tmp_path / "b & ü's.tif"
    plain = str(geotiff(tmp_path / "a.tif", RAIN))
    gdal.Translate(str(path), plain, options=f"-ot {kind} -co " + " -co ".join(options))
    check(path)


@pytest.mark.parametrize("packing", ["NONE", "LZW"])
def test_a_tile_of_all_bands_is_right_and_one_cut_short_is_refused(
    tmp_path, packing, either_gdal_mode
):
    rain, path = np.resize(RAIN, (40, 70, 300)), tmp_path / "b.tif"
    options = ["INTERLEAVE=PIXEL", "TILED=YES", f"COMPRESS={packing}"]
    gdal.Translate(str(path), str(geotiff(tmp_path / "a.tif", rain)), creationOptions=options)
    np.testing.assert_array_equal(values(read(path, **TIMED)), rain)
    path.write_bytes(path.read_bytes()[: int(0.55 * path.stat().st_size)])
    with pytest.raises(InputError, match=r"b\.tif"):
        values(read(path, **TIMED))


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 1, 0)])
@pytest.mark.parametrize("chunks", [None, (23, 4, 5), (7, 37, 9)])
def test_netcdf_chunks(tmp_path, room, order, chunks):
    axes = {"time": np.arange(23), "y": 5_499_500 - 1e3 * np.arange(37)}
    axes["x"] = 500_500 + 1e3 * np.arange(41)
    with h5py.File(tmp_path / "a.nc", "w") as file:
        file.attrs["crs"] = np.bytes_("EPSG:32632")
        shape = chunks and tuple(chunks[axis] for axis in order)
        data = file.create_dataset("rain", data=RAIN.transpose(order), chunks=shape)
        for dim, name in zip(data.dims, np.take(list(axes), order).tolist()):
            file[name] = axes[name]
            file[name].make_scale()
            dim.attach_scale(file[name])
    check(tmp_path / "a.nc")


@pytest.mark.parametrize("room", ["memory", "disk"], indirect=True)
def test_a_pass_through_time_reads_each_chunk_once_in_bounded_pieces(room):
    chunk, touched = (23, 4, 5), []

    def read_box(*box):
        assert room == "memory" or np.prod([len(span) for span in box]) <= 5000
        ranges = (range(s[0] // size, s[-1] // size + 1) for s, size in zip(box, chunk))
        touched.extend(itertools.product(*ranges))
        return RAIN[np.ix_(*box)]

    reader = slabs.Slabs(read_box, RAIN.shape, chunk)
    found = [reader.read(step, slice(None), slice(None)) for step in range(23)]
    np.testing.assert_array_equal(found, RAIN)
    assert len(touched) == len(set(touched)) == 10 * 9
