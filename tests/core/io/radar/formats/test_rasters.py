import struct

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.radar.decoding.units import parse_unit
from arealrain.core.io.radar.settings import Extent, GivenQuantity
from arealrain.core.model.periods import TimeLabel
from arealrain.core.model.quantities import NO_ECHO_DBZ, Quantity
from arealrain.core.support.errors import InputError
from support.builders import T0, Notes, period
from support.radar_files import geotiff, put, read, tar, values, zipped

BYTES = np.array([[[0, 255, 100]]], "u1")
RATE = {"quantity": GivenQuantity.RATE}


@pytest.mark.parametrize(
    ("unit", "meaning"),
    [
        ("mm hr^-1", (Quantity.RATE, 1)),
        ("millimetres per hour", (Quantity.RATE, 1)),
        ("kg m**-2 s**-1", (Quantity.RATE, 3600)),
        ("mm h\u207b\u00b9", (Quantity.RATE, 1)),
        ("kg/(m^2 s)", (Quantity.RATE, 3600)),
        ("mm/day", (Quantity.RATE, 1 / 24)),
        ("[kg/(m^2)]", (Quantity.DEPTH, 1)),
        ("mm/5min", (Quantity.DEPTH, 1)),
        ("1/10 mm", (Quantity.DEPTH, 0.1)),
        ("0.01 mm", (Quantity.DEPTH, 0.01)),
        ("inches", (Quantity.DEPTH, 25.4)),
        ("dBZ", (Quantity.REFLECTIVITY, 1)),
        ("m", None),
        ("m s-1", None),
        ("mm6 m-3", None),
    ],
)
def test_units(unit, meaning):
    assert parse_unit(unit) == meaning


@pytest.mark.parametrize(
    "name",
    [
        "r_202406011205",
        "2024-06-01T12-05-00Z",
        "NL25_20240601_1205_500m",
        "x-2406011205-dwd",
        "20240601120500",
        "202406011205_60min",
        "20240601_1205_15",
        "20240601_12h05m00s",
        "2024_06_01t1205",
        "2024.06.01 12.05",
        "2024-06-01 at 12:05",
        "20240601--120500",
        "20240601_UTC1205_v2",
        "01Jun2024_1205",
    ],
)
def test_times_in_file_names(tmp_path, name):
    assert read(geotiff(tmp_path / f"{name}.tif", [[[1.0]]]), **RATE).periods == [period(5)]


@pytest.mark.parametrize(
    "name", ["2006011200", "scan_7", "20240601_rain_1205", "1205_20240601", "20240601_905"]
)
def test_a_name_that_does_not_settle_the_time_is_asked_about(tmp_path, name):
    with pytest.raises(InputError, match="FIRST_TIME"):
        read(geotiff(tmp_path / f"{name}.tif", [[[1.0]]]), **RATE)


def test_times_are_counted_through_files_and_bands(tmp_path):
    geotiff(tmp_path / "s10.tif", [[[3.0]]], units="mm")
    geotiff(tmp_path / "s2.tif", [[[1.0]], [[2.0]]], units="mm")
    given = {"first_time": T0, "step": 10, "time_label": TimeLabel.START}
    stack = read(tmp_path, **given)
    assert values(stack).ravel().tolist() == [1, 2, 3]
    assert stack.periods[2] == period(20, 30)
    put(tmp_path, {"s3.tif": (tmp_path / "s2.tif").read_bytes()[:20]})
    with pytest.raises(InputError, match=r"cannot be counted.*s3"):
        read(tmp_path, **given)


def test_the_length_of_depths_is_not_guessed_from_uneven_times(tmp_path):
    for minute in (0, 5, 12):
        geotiff(tmp_path / f"2024060112{minute:02d}.tif", [[[1.0]]], units="mm")
    with pytest.raises(InputError, match="Set STEP"):
        read(tmp_path, time_label=TimeLabel.END)


def test_bytes_are_decoded_by_the_files_word_or_the_users(tmp_path):
    codes = {"Gain": "0.5", "Offset": "-30", "Nodata": "255", "Undetect": "0"}
    stated = geotiff(
        tmp_path / "a.tif", BYTES, Quantity="DBZH", time="2024-06-01T14:00+02:00", **codes
    )
    bare = geotiff(tmp_path / "202406011200.tif", BYTES, units="dBZ")
    with pytest.raises(InputError, match="VALUE_GAIN"):
        read(bare)
    for stack in (
        read(stated),
        read(bare, value_gain=0.5, value_offset=-30, nodata=255, undetect=0),
    ):
        np.testing.assert_array_equal(values(stack).ravel(), [NO_ECHO_DBZ, np.nan, 20])
        assert stack.periods == [period(0)]


@pytest.mark.parametrize(
    "corner", [(5e5, 1e3, 0, 55e5, 0, 1e3), (5e5, 0, 1e3, 55e5, 1e3, 0)], ids=["south up", "turned"]
)
def test_cells_keep_their_places_however_the_raster_lies(tmp_path, corner):
    cells = np.arange(12.0).reshape(1, 3, 4)
    stack = read(geotiff(tmp_path / "202406011200.tif", cells, corner=corner), **RATE)
    place = stack.grid.locate(*gdal.ApplyGeoTransform(corner, 3.5, 1.5), "EPSG:32632")
    assert stack.grid.sample(values(stack)[0], *place) == 7


@pytest.mark.parametrize("layout", ["TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16", "BLOCKYSIZE=7"])
def test_a_crop_is_put_together_from_tiles_or_strips(tmp_path, layout):
    cells, path = np.arange(2000.0).reshape(1, 40, 50), tmp_path / "202406011200.tif"
    gdal.Translate(
        str(path), str(geotiff(tmp_path / "s.tif", cells)), creationOptions=layout.split()
    )
    np.testing.assert_array_equal(values(read(path, **RATE)), cells)
    part = read(path, **RATE, extent=Extent(513e3, 5465e3, 549e3, 5491e3))
    np.testing.assert_array_equal(values(part), cells[:, 9:35, 13:49])


def test_four_bands_of_bytes_are_four_scans_not_a_picture_with_alpha(tmp_path):
    source = geotiff(tmp_path / "s.tif", np.array([[[4]], [[3]], [[2]], [[0]]], "u1"))
    path = tmp_path / "c.tif"
    gdal.Translate(str(path), str(source), options="-colorinterp red,green,blue,alpha")
    with pytest.raises(InputError, match="picture"):
        read(path)
    stack = read(path, **RATE, value_gain=1, first_time=T0, step=5)
    assert values(stack).ravel().tolist() == [4, 3, 2, 0]


def test_a_missing_crs_is_asked_for_and_an_impossible_one_refused(tmp_path):
    path = geotiff(tmp_path / "202406011200.tif", [[[1.0]]], crs=None, units="mm/h")
    for crs in (None, "EPSG:4326"):
        with pytest.raises(InputError, match="Set CRS"):
            read(path, crs=crs)
    assert read(path, crs="EPSG:25832").grid.crs == "EPSG:25832"


def test_a_huge_grid_is_refused_from_its_header(tmp_path):
    size = 'rasterXSize="99999" rasterYSize="99999"'
    text = f'<VRTDataset {size}><VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    put(tmp_path, {"big.vrt": text.encode()})
    with pytest.raises(InputError, match="outside the limits"):
        read(tmp_path / "big.vrt")


def mrms(folder, category, number, cells, lead=0):
    source = geotiff(
        folder / ".source.tif", [[cells] * 2], "EPSG:4326", (-100, 0.01, 0, 40, 0, -0.01)
    )
    product = f"{category} {number} 8 0 97 0 0 0 {lead} 102 0 0 255 1 0"
    options = ["DISCIPLINE=209", "PDS_PDTN=0", f"PDS_TEMPLATE_ASSEMBLED_VALUES={product}"]
    options += ["IDS=CENTER=161 SUBCENTER=0 MASTER_TABLE=255 REF_TIME=2024-06-01T12:00:00Z"]
    options += ["DATA_ENCODING=IEEE_FLOATING_POINT"]
    gdal.Translate(str(folder / "m.grib2"), str(source), format="GRIB", creationOptions=options)
    content = bytearray((folder / "m.grib2").read_bytes())
    struct.pack_into("B", content, 26, 1)  # the version of the local tables
    return put(folder, {"m.grib2": content}) / "m.grib2"


def test_mrms_sums_end_at_their_time_and_negative_codes_are_missing(tmp_path):
    stack = read(mrms(tmp_path, 6, 2, [-3.0, -1.0, 0.0, 2.5]))
    assert (stack.quantity, stack.periods) == (Quantity.DEPTH, [period(-60, 0)])
    np.testing.assert_array_equal(values(stack)[0, 0], [np.nan, np.nan, 0, 2.5])


def test_mrms_reflectivity_tells_no_echo_from_no_coverage(tmp_path):
    stack = read(mrms(tmp_path, 10, 0, [-999.0, -99.0, -5.0]))
    np.testing.assert_array_equal(values(stack)[0, 0], [np.nan, NO_ECHO_DBZ, -5])


def test_a_grib_forecast_is_not_an_observation(tmp_path):
    with pytest.raises(InputError, match="only forecasts"):
        read(mrms(tmp_path, 6, 1, [1.0, 2.0], lead=30))


@pytest.mark.parametrize(
    ("name", "minute"), [("ST4.2024060112.01h", 0), ("20240601_24h", -720), ("20240601_10km", -720)]
)
def test_a_length_in_a_name_is_no_part_of_its_time(tmp_path, name, minute):
    assert read(geotiff(tmp_path / f"{name}.tif", [[[1.0]]]), **RATE).periods == [period(minute)]


def test_two_times_in_a_name_are_its_period(tmp_path):
    for name in ("2024_06_01t1200_2024_06_01t1215", "2024_06_01t1215_2024_06_01t1230"):
        geotiff(tmp_path / f"{name}.tif", [[[1.0]]], units="mm")
    assert read(tmp_path).periods == [period(0, 15), period(15, 30)]


def test_an_offset_in_a_name_is_applied_file_by_file(tmp_path):
    for name in ("20240601T140000+0200", "20240601T130500+0100"):
        geotiff(tmp_path / f"{name}.tif", [[[1.0]]])
    assert read(tmp_path, **RATE).periods == [period(0), period(5)]


@pytest.mark.parametrize("name", ["202406011400+0200", "202406011400_CET", "202406011400_local"])
def test_what_may_be_a_zone_in_a_name_is_asked_about(tmp_path, name):
    path = geotiff(tmp_path / f"{name}.tif", [[[1.0]]])
    with pytest.raises(InputError, match="RADAR_TIME_ZONE"):
        read(path, **RATE)
    assert read(path, **RATE, radar_time_zone="Europe/Rome").periods == [period(0)]


def test_the_tiff_date_tag_counts_unless_it_looks_like_a_time_of_writing(tmp_path):
    path = geotiff(tmp_path / "a.tif", [[[1.0]]], TIFFTAG_DATETIME="2024:06:01 12:05:00")
    assert read(path, **RATE).periods == [period(5)]
    with pytest.raises(InputError, match="FIRST_TIME"):
        read(geotiff(path, [[[1.0]]], TIFFTAG_DATETIME="2024:06:01 12:07:41"), **RATE)


def test_a_unit_may_tell_the_length_of_a_depth(tmp_path):
    path = geotiff(tmp_path / "202406011200.tif", [[[1.0]]], units="mm/15min")
    assert read(path, time_label=TimeLabel.END).periods == [period(-15, 0)]


def test_stamps_that_jitter_leave_no_gap_but_a_lost_file_does(tmp_path):
    for clock in ("120000", "120506", "120957", "122000", "122503"):
        geotiff(tmp_path / f"20240601{clock}.tif", [[[1.0]]], units="mm")
    edges = [(-5, 0), (0, 5.1), (5.1, 9.95), (15, 20), (20, 25.05)]
    assert read(tmp_path, time_label=TimeLabel.END).periods == [period(*one) for one in edges]


def test_reflectivity_is_an_instant_at_the_end_of_a_stated_span(tmp_path):
    span = {"start": "2024-06-01T11:56Z", "end": "2024-06-01T12:00Z"}
    path = geotiff(tmp_path / "a.tif", [[[20.0]]], quantity="Corrected reflectivity", **span)
    stack = read(path)
    assert (stack.quantity, stack.periods) == (Quantity.REFLECTIVITY, [period(0)])


def test_the_highest_byte_is_missing_where_no_code_is_named(tmp_path):
    path, notes = geotiff(tmp_path / "202406011200.tif", BYTES, units="mm/h"), Notes()
    stack = read(path, notes=notes, value_gain=0.1)
    np.testing.assert_array_equal(values(stack).ravel(), [0, np.nan, 10])
    assert "255" in notes.warnings[0]
    assert values(read(path, value_gain=0.1, nodata=254)).ravel().tolist() == [0, 25.5, 10]


def test_whole_numbers_without_a_gain_are_asked_about(tmp_path):
    path = tmp_path / "202406011200.tif"
    source = geotiff(tmp_path / "s.tif", [[[25.0]]])
    gdal.Translate(str(path), str(source), outputType=gdal.GDT_Int16)
    with pytest.raises(InputError, match="VALUE_GAIN"):
        read(path, **RATE)
    assert values(read(path, value_gain=0.1, **RATE)).item() == 2.5


@pytest.mark.parametrize(
    ("unit", "stored", "meant"),
    [
        ("mm/h", [9999, 65535, -0.001, 300], [np.nan, np.nan, 0, 300]),
        ("dBZ", [-999, 255, -np.inf, -99], [np.nan, np.nan, NO_ECHO_DBZ, -99]),
    ],
)
def test_undeclared_codes_do_not_pass_for_weather(tmp_path, unit, stored, meant):
    notes = Notes()
    stack = read(geotiff(tmp_path / "202406011200.tif", [[stored]], units=unit), notes=notes)
    np.testing.assert_array_equal(values(stack).ravel(), meant)
    assert str(stored[0]) in notes.warnings[0]


def test_a_code_for_missing_that_is_also_no_rain_is_asked_about(tmp_path):
    path = geotiff(tmp_path / "202406011200.tif", [[[0.0, 2.0]]], units="mm/h", nodata="0")
    with pytest.raises(InputError, match=r"UNDETECT.*NODATA"):
        read(path)
    np.testing.assert_array_equal(values(read(path, undetect=0)).ravel(), [0, 2])
    np.testing.assert_array_equal(values(read(path, nodata=0)).ravel(), [np.nan, 2])


@pytest.mark.parametrize(("shift", "found"), [(0, {}), (3, {"radar_dry_is_missing": "fault"})])
def test_missing_cells_that_move_with_the_rain_are_a_fault_and_a_mask_is_none(
    tmp_path, shift, found
):
    cells = np.where(np.arange(100) < 40, np.arange(100) + 1.0, -9).reshape(1, 10, 10)
    for name, scan in (("202406011200", cells), ("202406011205", np.roll(cells, shift, 1))):
        geotiff(tmp_path / f"{name}.tif", scan, units="mm/h", nodata="-9")
    for given, codes in (({}, found), ({"undetect": -9}, {})):
        values(read(tmp_path, notes=(notes := Notes()), **given))
        assert notes.codes == codes


@pytest.mark.parametrize("pack", [zipped, tar])
def test_a_packed_raster_has_its_world_and_crs_files(tmp_path, pack):
    (loose := tmp_path / "loose").mkdir()
    source = str(geotiff(tmp_path / "s.tif", [[[1.0, 2.0]]]))
    gdal.Translate(str(loose / "202406011200.asc"), source, format="AAIGrid")
    options = ["PROFILE=BASELINE", "TFW=YES"]
    gdal.Translate(str(loose / "202406011205.tif"), source, creationOptions=options)
    put(tmp_path, {"packed": pack({f"d/{p.name}": p.read_bytes() for p in loose.iterdir()})})
    stack = read(tmp_path / "packed", **RATE)
    assert values(stack).ravel().tolist() == [1, 2, 1, 2]
    assert stack.grid.locate(501_500, 5_499_500, "EPSG:32632") == pytest.approx((0.5, 1.5))


def test_signed_bytes_keep_their_sign(tmp_path):
    path, stored = tmp_path / "202406011200.tif", np.array([-20, -128, 40], "i1")
    if hasattr(gdal, "GDT_Int8"):
        kind, options = gdal.GDT_Int8, []
    else:
        kind, options = gdal.GDT_Byte, ["PIXELTYPE=SIGNEDBYTE"]
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 3, 1, 1, kind, options)
    dataset.SetGeoTransform((8, 0.01, 0, 50, 0, -0.01))
    dataset.SetMetadata({"units": "dBZ", "gain": "0.5"})
    dataset.GetRasterBand(1).SetNoDataValue(-128)
    dataset.WriteRaster(0, 0, 3, 1, stored.tobytes())
    del dataset
    np.testing.assert_array_equal(values(read(path, crs="EPSG:4326")).ravel(), [-10, np.nan, 20])


def test_a_turn_of_a_rounding_error_is_not_resampled(tmp_path):
    corner = (5e5, 1e3, 1e-13, 55e5, 1e-13, -1e3)
    path = geotiff(tmp_path / "202406011200.tif", np.ones((1, 2, 2)), corner=corner)
    assert read(path, **RATE).grid.left == 5e5
