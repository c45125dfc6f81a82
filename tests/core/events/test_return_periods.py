import shutil
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr

from arealrain.core.events.places import at_catchments, lon_lat
from arealrain.core.events.rarity import areal_reduction
from arealrain.core.events.settings import RaritySettings
from arealrain.core.io.design.read import read_design
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.model.design_rain import DesignUnit, MaximaSeries
from arealrain.core.model.table import Table
from arealrain.core.support.errors import InputError
from support.builders import Notes
from support.catchments import catchments, polygon_wkt

PLAIN = "Duration (min),2,10,100\n15,10,16,25\n60,20,32,50\n"


def curves(design, polygons=None, notes=None, **settings):
    names = polygons.names if polygons else ["a"]
    return at_catchments(design, names, polygons, RaritySettings(**settings), notes or Notes())


def rate(table, depths, minutes, lacking=False, target=0):
    depths = np.array(depths, float)
    return table.rarity(target, depths, np.full(len(depths), lacking), round(minutes * 60), 900)


def written(tmp_path, text, encoding="utf-8", **more):
    (tmp_path / "t.csv").write_text(text, encoding)
    return read_design([tmp_path / "t.csv"], **more)


def square(lon, lat, side=0.004):
    ring = [(lon, lat), (lon + side, lat), (lon + side, lat + side), (lon, lat + side)]
    return catchments("EPSG:4326", polygon_wkt(ring))


@pytest.mark.parametrize("name", ["790_Atlas14_PDS.csv", "PF_Depth_English_PDS.csv"])
def test_atlas_14_returns_its_own_return_periods(data, name):
    table = curves(read_design([data / "design" / name]))
    lines = [
        line for line in (data / "design" / name).read_text("utf-8").splitlines() if ":, " in line
    ]
    assert len(lines) == 20 and table.series is MaximaSeries.PARTIAL
    for line in lines[1:]:
        label, cells = line.split(":, ")
        count, unit = label.split("-")
        minutes = int(count) * {"min": 1, "hr": 60, "day": 1440}[unit]
        found = rate(table, 25.4 * np.array(cells.split(","), float), minutes).exact_years
        np.testing.assert_allclose(found, [1, 2, 5, 10, 25, 50, 100, 200, 500, 1000], rtol=1e-5)


def test_the_bureau_returns_its_own_in_either_series(data):
    file = next((data / "design").glob("depths_*"))
    rows = np.genfromtxt(file, delimiter=",", skip_header=10)
    annual, partial = (curves(read_design([file]), series=one) for one in (None, "partial"))
    assert len(rows) == 29
    for _, minutes, *depths in rows:
        found = rate(annual, depths, minutes).exact_years[[6, 8, *range(10, 18)]]
        np.testing.assert_allclose(found, [2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000], rtol=1e-5)
        found = 1 / rate(partial, depths, minutes).exact_years[[0, 1, 2, 3, 4, 5, 7, 9]]
        np.testing.assert_allclose(found, [12, 6, 4, 3, 2, 1, 0.5, 0.2], rtol=1e-3)


KOSTRA_YEARS = [1, 2, 3, 5, 10, 20, 30, 50, 100]


@pytest.mark.parametrize("given", ["", "StatRR_KOSTRA-DWD-2010R_D1440.shp"])
def test_kostra_2010_returns_its_own_and_weighs_cells_by_area(data, given):
    folder = data / "design" / "kostra_2010R"
    dataset = gdal.OpenEx(str(folder / "StatRR_KOSTRA-DWD-2010R_D0060.shp"))
    one, other = (dataset.GetLayer(0).GetFeature(fid) for fid in (4000, 4001))
    depths = np.array([[cell.GetField(n) for n in range(1, 10)] for cell in (one, other)])
    both = one.GetGeometryRef().Union(other.GetGeometryRef())
    polygons = catchments("EPSG:3034", one.GetGeometryRef().ExportToWkt(), both.ExportToWkt())
    table = curves(read_design([folder / given], near=lon_lat(polygons)), polygons)
    assert table.design.duration_h.tolist() == [1, 24] and (depths[0] != depths[1]).any()
    for target, own in enumerate((depths[0], depths.mean(axis=0))):
        found = rate(table, own, 60, target=target).exact_years
        np.testing.assert_allclose(found, KOSTRA_YEARS, rtol=1e-3)


@pytest.mark.parametrize("form", ["csv", "zip", "polygons"])
def test_kostra_2020_finds_berlin(data, tmp_path, form):
    file, berlin = data / "design" / "StatRR_KOSTRA-DWD-2020_D00060.csv", square(13.40, 52.51)
    depths = [14.8, 19.0, 21.6, 25.0, 29.9, 35.0, 38.3, 42.7, 48.9]
    if form == "zip":
        with zipfile.ZipFile(tmp_path / f"{file.name}.zip", "w") as packed:
            packed.write(file, file.name)
    elif form == "polygons":
        cells = ",".join(f'"HN_{t:03}A":{mm}' for t, mm in zip(KOSTRA_YEARS, depths))
        shape = ogr.CreateGeometryFromWkb(square(13, 52, 1).shapes[0]).ExportToJson()
        text = f'{{"type":"Feature","properties":{{"INDEX_RC":1,{cells}}},"geometry":{shape}}}'
        gdal.VectorTranslate(str(tmp_path / "GIS_KOSTRA-DWD-2020_D00060.shp"), text)
    else:
        shutil.copy(file, tmp_path)
    table = curves(read_design([tmp_path], near=lon_lat(berlin)), berlin)
    np.testing.assert_allclose(rate(table, depths, 60).exact_years, KOSTRA_YEARS, rtol=1e-5)
    with pytest.raises(InputError, match="CATCHMENTS"):
        read_design([tmp_path])
    with pytest.raises(InputError, match="no depths for this area"):
        read_design([tmp_path], near=lon_lat(square(2, 45)))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-16"),
        (",2,10,100\n15,10,16,25\n60,20,32,50", "utf-8-sig"),
        ("Höhen in mm;;;\nDauer;100 a;2 a;10 a\n1 Std;50,0;20,0;32,0\n15 min;25;10;16", "cp1252"),
        ("duration_h\tT2\tT10\tT100\n0.25\t10\t16\t25\n1\t20\t32\t50", "utf-8"),
        ("mm/h,50%,10%,1%\n15 min,40,64,100\n1 h,20,32,50", "utf-8"),
        ("mm h-1,2,10,100\n15 min,40,64,100\n1 h,20,32,50", "utf-8"),
        (f"Berlin/Hellersdorf\n{PLAIN}", "utf-8"),
        ("years,15 min,1 h\n2,10,20\n10,16,32\n100,25,50", "utf-8"),
        (
            "inches,2 yr,10 yr,100 yr\n15-min,0.3937,0.6299,0.9843\n1-hr,0.7874,1.2598,1.9685",
            "utf-8",
        ),
        (
            "estimates (millimeters)\nby duration for AEP:, '1/2,'1/10,'1/100\n15-min:, 10,16,25\n"
            "60-min:, 20,32,50\n\nUPPER BOUND\nby duration for AEP:, '1/2,'1/10,'1/100\n"
            "15-min:, 11,18,29\n",
            "utf-8",
        ),
    ],
)
def test_a_plain_table_as_people_save_it(tmp_path, text, encoding):
    design = written(tmp_path, text, encoding)
    assert (design.duration_h.tolist(), design.years.tolist()) == ([0.25, 1], [2, 10, 100])
    np.testing.assert_allclose(design.depth_mm, [[[10, 16, 25], [20, 32, 50]]], rtol=1e-4)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",2,10\n1,20,30\n24,50,80", "unit of the durations"),
        (",2,10\n1 h,1.2,1.9\n24 h,3,5", "DESIGN_UNIT"),
        (",2,10\n15 min,40,64\n1 h,20,32", "intensities"),
        (",2,10\n1 h,30,20", "less than that of a shorter return period"),
        (",2,10\n1 h,20,30\n60 min,20,30", "be there once"),
        (",2,10\n1 h,20,30\n1 week,80,99", "'1 week' is no duration"),
        (",2,10\n1 h,20,3O", "'3O' is no depth"),
        ("Years / min,15,30,60\n2,11,14,17\n10,17,22,28", "down or across"),
        (",2,10,100-year storm\n1 h,17,28,44", "'100-year storm' is no return period"),
        ("Depth (mm), intensity (mm/h)\n,2,10\n1 h,17,28\n24 h,40,60", "intensity rises"),
        ("catchment,start,end,depth_mm\na,b,c,1", "no design table"),
        ("", "no design table"),
    ],
)
def test_a_table_that_is_not_clear_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        written(tmp_path, text)


def test_the_unit_can_be_given(tmp_path):
    design = written(tmp_path, ",2,10\n1 h,1,2", unit=DesignUnit.INCH)
    assert design.depth_mm.tolist() == [[[25.4, 50.8]]]


def test_between_is_in_logarithms_and_beyond_is_only_a_bound(tmp_path):
    table = curves(written(tmp_path, PLAIN))
    assert rate(table, [40], 60).exact_years == pytest.approx(1000**0.5)
    assert rate(table, [(16 * 32) ** 0.5], 30).exact_years == pytest.approx(10)
    beyond = rate(table, [5, 80], 60)
    assert beyond.bound.tolist() == ["under", "over"] and np.isnan(beyond.exact_years).all()
    assert beyond.least_years.tolist() == [0, 100]
    gappy = rate(table, [5, 32], 60, lacking=True)
    assert np.isnan(gappy.years[0]) and (gappy.bound[1], gappy.least_years[1]) == ("at least", 10)
    assert np.isnan([rate(table, [32], minutes).years for minutes in (5, 120)]).all()


def test_the_corrections(tmp_path):
    design, basin = written(tmp_path, PLAIN), catchments("EPSG:3035", polygon_wkt(
        [(4.3e6, 3.2e6), (4.31e6, 3.2e6), (4.31e6, 3.21e6), (4.3e6, 3.21e6)]
    ))  # fmt: skip
    # The Flood Studies Report's table has 0.79 for 100 km² in 1 h, and 0.89 for 1,000 in 24 h.
    assert areal_reduction(100, 1) == pytest.approx(0.79, abs=0.01)
    assert areal_reduction(1000, 24) == pytest.approx(0.89, abs=0.01)
    # Keers and Wescott's (1977) fit to that table has 0.85 for 10 km² in 15 min.
    assert areal_reduction(10, 0.25) == pytest.approx(0.85, abs=0.02)
    reduced = curves(design, basin, areal_reduction=True)
    assert rate(reduced, [32 * 0.796], 60).exact_years == pytest.approx(10, rel=0.01)
    assert rate(curves(design, clock_correction=True), [14], 15).exact_years == pytest.approx(10)
    with pytest.raises(InputError, match="CATCHMENTS"):
        curves(design, areal_reduction=True)
    with pytest.raises(InputError, match="annual or a partial"):
        curves(design, series="annual")


def test_a_table_for_another_place_is_doubted(data):
    notes = Notes()
    curves(read_design([data / "design" / "790_Atlas14_PDS.csv"]), square(-80.8, 37), notes)
    assert "km away" in notes.warnings[0]


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
@pytest.mark.parametrize("header", [["mm", 2, 10], ["mm", "2 years", "10 years"]])
def test_a_workbook(tmp_path, ending, header):
    cells = Table({"Field1": str, "Field2": str, "Field3": str}, [header, ["1 h", 20, 32.5]])
    write_table_file(tmp_path / f"t.{ending}", cells, {})
    assert read_design([tmp_path / f"t.{ending}"]).depth_mm.tolist() == [[[20, 32.5]]]
