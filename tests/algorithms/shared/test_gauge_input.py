import time
from datetime import datetime

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from arealrain.algorithms.shared.host import compat
from arealrain.algorithms.shared.inputs.gauges import gauge_parameters, read_gauge_layer
from arealrain.algorithms.shared.tool import Tool
from arealrain.core.model.periods import UTC, Period
from support.gauge_files import (
    CLEAN,
    ENDS,
    HOUR,
    STATIONS,
    assert_clean,
    long_rows,
    series_rows,
    stamp,
    wide_rows,
    write,
)
from support.qgis_session import Recorder

SECOND_HOUR = [Period(ENDS[0], ENDS[1])]
POINTS = "xField=lon&yField=lat&crs=EPSG:4326"


@pytest.fixture
def read(qgis):
    """Read a layer as every tool does. The last run's messages are in `read.log`."""

    def call(layer, periods=(), **options):
        found = []

        class Reader(Tool):
            key = title = manual = "reader"

            def declare(self):
                return gauge_parameters(optional=True)

            def execute(self, run):
                found.append(read_gauge_layer(run, periods=periods))

        context, feedback = QgsProcessingContext(), Recorder()
        context.setProject(QgsProject.instance())
        given = {"GAUGES": layer, **{f"GAUGES_{key}": value for key, value in options.items()}}
        Reader().create().run(given, context, feedback, catchExceptions=False)
        call.log = "\n".join(feedback.lines)
        return found[0]

    yield call
    QgsProject.instance().clear()


@pytest.fixture
def imported(run_tool, tmp_path):
    def call(ending, rows=None, name="layer"):
        output = str(tmp_path / f"{name}.{ending}") if ending else "TEMPORARY_OUTPUT"
        file = write(tmp_path / "in.csv", rows or long_rows())
        made = run_tool("importgauges", INPUT=file, OUTPUT=output)["OUTPUT"]
        return QgsVectorLayer(made) if ending else made

    return call


@pytest.fixture(params=["UTC", "Europe/Berlin", "America/Los_Angeles"])
def machine_zone(request, monkeypatch):
    if not hasattr(time, "tzset"):
        pytest.skip("the zone of a running process cannot be changed here")
    monkeypatch.setenv("TZ", request.param)
    time.tzset()
    yield
    monkeypatch.undo()
    time.tzset()


def delimited(file, options=POINTS):
    uri = f"{QUrl.fromLocalFile(str(file)).toEncoded().data().decode()}?{options}"
    return QgsVectorLayer(uri, "text", "delimitedtext")


def selected(layer):
    QgsProject.instance().addMapLayer(layer)
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def test_no_layer_gives_none(read):
    assert read(None) is None


@pytest.mark.parametrize("parameter", ["FILE", "FILES", "READINGS"])
def test_a_file_needs_no_layer(read, tmp_path, parameter):
    file = str(write(tmp_path / "g.csv", long_rows()))
    assert_clean(read(None, **{parameter: [file] if parameter == "FILES" else file}))


def test_a_layer_and_files_are_all_read(read, imported, tmp_path):
    head, *body = long_rows()
    first, second = (str(write(tmp_path / f"{n}.csv", [head, *body[n : n + 2]])) for n in (4, 6))
    assert_clean(read(imported(None, [head, *body[:4]]), FILE=first, FILES=[second]))


def test_a_file_takes_its_positions_from_a_layer_or_a_table_of_stations(read, tmp_path):
    stations = write(tmp_path / "s.csv", STATIONS)
    table = str(write(tmp_path / "r.csv", wide_rows()))
    assert_clean(read(delimited(stations), FILE=table))
    assert_clean(read(None, FILE=table, STATIONS=str(stations)))
    with pytest.raises(QgsProcessingException, match="STATIONS"):
        read(None, READINGS=table)


def test_a_station_netcdf_is_read_wherever_it_is_given(read, data):
    file = str(data / "gothenburg" / "openmrg_smhi_gauge_8d.nc")
    for gauges in (read(file), read(None, FILE=file), read(None, READINGS=file)):
        assert (len(gauges.names), len(gauges.end)) == (1, 8 * 96)


def test_options_without_gauges_are_not_passed_over_in_silence(read):
    assert read(None, TIME_ZONE="Europe/Berlin") is None
    assert "no gauges to read" in read.log


def test_a_tool_that_needs_gauges_names_both_ways_to_give_them(run_tool):
    with pytest.raises(QgsProcessingException, match=r"\(GAUGES\).*\(GAUGES_FILE\)"):
        run_tool("interpolategauges", CELL_SIZE=1000)


@pytest.mark.parametrize("ending", [None, "gpkg", "shp", "csv", "geojson"])
def test_our_own_layer(read, imported, machine_zone, ending):
    assert_clean(read(imported(ending)))
    assert "WARNING" not in read.log


@pytest.mark.parametrize("endings", [(None, None), ("gpkg", "gpkg"), ("gpkg", None)])
@pytest.mark.parametrize("to_file", [False, True])
def test_two_imports_merged_by_qgis(read, imported, machine_zone, tmp_path, endings, to_file):
    import processing

    head, *body = long_rows()
    layers = [imported(e, [head, *body[n : n + 4]], f"l{n}") for e, n in zip(endings, (0, 4))]
    output = str(tmp_path / "merged.gpkg") if to_file else "TEMPORARY_OUTPUT"
    merged = processing.run("native:mergevectorlayers", {"LAYERS": layers, "OUTPUT": output})
    assert_clean(read(merged["OUTPUT"]))


@pytest.mark.parametrize("ending", [None, "gpkg"])
def test_a_utc_time_that_the_machine_s_clock_skips(read, imported, machine_zone, ending):
    times = ["2021-03-28 01:30", "2021-03-28 02:30", "2021-03-28 03:30"]
    gauges = read(imported(ending, series_rows(times, [1, 2, 3])))
    assert gauges.span.end == datetime(2021, 3, 28, 3, 30, tzinfo=UTC)
    assert gauges.depth_mm.tolist() == [1, 2, 3]


@pytest.mark.parametrize("types", ["yes", "no"])
def test_delimited_text_keeps_its_zeros_and_offsets(read, machine_zone, tmp_path, types):
    rows = long_rows(time=lambda t: f"{t + 2 * HOUR:%Y-%m-%dT%H:%M:%S}+02:00")[:5]
    layer = delimited(write(tmp_path / "ö g.csv", rows), f"{POINTS}&detectTypes={types}")
    assert_clean(read(layer), CLEAN[:4])


def test_delimited_text_with_its_own_separator_and_encoding(read, tmp_path):
    file = write(tmp_path / "g.csv", [["Title", "", "", "", ""], *long_rows()], ";", ",", "cp1252")
    options = f"{POINTS}&delimiter=;&decimalPoint=,&skipLines=1&encoding=windows-1252"
    assert_clean(read(delimited(file, options)))
    assert_clean(read(str(file)))


def test_a_geopackage_keeps_its_offsets(read, machine_zone, tmp_path):
    file = write(tmp_path / "g.csv", long_rows(time=lambda t: f"{t + HOUR:%Y-%m-%dT%H:%M:%S}+01"))
    file.with_suffix(".csvt").write_text("String,CoordX,CoordY,DateTime,Real")
    gdal.VectorTranslate(str(tmp_path / "g.gpkg"), str(file), dstSRS="EPSG:4326", reproject=False)
    assert_clean(read(str(tmp_path / "g.gpkg")))


@pytest.mark.parametrize("ending", [None, "gpkg", "shp", "csv", "text"])
def test_filters_and_selections(read, imported, tmp_path, ending):
    text = write(tmp_path / "t.csv", long_rows(["station", "lon", "lat", "end", "depth_mm"]))
    layer = delimited(text) if ending == "text" else imported(ending)
    assert layer.setSubsetString("station = '007'")
    assert_clean(read(layer), CLEAN[:4])
    layer.setSubsetString("")
    layer.selectByExpression("station <> '007'")
    assert_clean(read(selected(layer)), CLEAN[4:])
    assert_clean(read(layer))
    layer.removeSelection()
    with pytest.raises(QgsProcessingException, match="filter and selection"):
        read(selected(layer))


def test_unsaved_edits_and_virtual_fields_count(read, imported):
    layer = imported("gpkg")
    layer.addExpressionField("depth_mm * 2", compat.field("doubled", float))
    assert read(layer, VALUE_FIELD="doubled").depth_mm.max() == 25.2
    layer.removeExpressionField(layer.fields().indexOf("doubled"))
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("depth_mm"), 9.0)
    assert read(layer).depth_mm[0] == 9
    layer.rollBack()


@pytest.mark.parametrize("wide", [False, True])
def test_stations_with_a_table_of_readings(read, tmp_path, wide):
    stations = delimited(write(tmp_path / "s.csv", STATIONS))
    rows = wide_rows() if wide else [[row[0], *row[3:]] for row in long_rows()]
    table = str(write(tmp_path / "r.csv", rows))
    assert_clean(read(stations, READINGS=table))
    assert_clean(read(stations, READINGS=delimited(table, "geomType=none")))
    stations.selectByExpression("lat > 50.3")
    assert_clean(read(selected(stations), READINGS=table), CLEAN[:4])


def test_one_value_a_station_is_for_a_single_raster(read, tmp_path):
    rows = [[*row[:3], row[4]] for row in long_rows()]
    layer = delimited(write(tmp_path / "g.csv", [rows[0], rows[2], rows[6]]))
    assert_clean(read(layer, SECOND_HOUR), CLEAN[1::4])
    assert "the raster's period" in read.log
    with pytest.raises(QgsProcessingException, match=r"GAUGES_TIME_FIELD.*single period"):
        read(layer, SECOND_HOUR * 2)


def test_messages_name_the_layer_s_parameters(read, tmp_path):
    rows = long_rows(["station", "x", "y", "time", "level"], lambda t: stamp(t + HOUR))
    layer = delimited(write(tmp_path / "g.csv", rows), "xField=x&yField=y")
    with pytest.raises(QgsProcessingException, match="GAUGES_VALUE_FIELD"):
        read(layer)
    with pytest.raises(QgsProcessingException, match="GAUGES_CRS"):
        read(layer, VALUE_FIELD="level")
    assert_clean(read(layer, VALUE_FIELD="level", CRS="EPSG:4326", TIME_ZONE="+01:00"))


def test_polygons_are_refused(read, data):
    with pytest.raises(QgsProcessingException, match="Choose a point layer"):
        read(str(data / "catchments" / "agger_merge.shp"))


def test_germany_loaded_straight_takes_the_raster_s_period(read, data):
    file = data / "germany" / "radolan_rain_gauge_data.csv"
    end = datetime(2021, 8, 23, 9, 50, tzinfo=UTC)
    for layer in (str(file), delimited(file, "xField=longitude&yField=latitude&crs=EPSG:4326")):
        gauges = read(layer, [Period(end - HOUR, end)])
        assert (len(gauges.names), gauges.span) == (1142, Period(end - HOUR, end))
        assert "as long as the raster's period, 60 min" in read.log


def test_delimited_text_keeps_the_titles_and_units_that_qgis_skips(read, tmp_path):
    names = ["station", "lon", "lat", "time", "rain"]
    head, *rows = long_rows(names, lambda t: stamp(t + 2 * HOUR), lambda mm: mm / 25.4)
    file = write(tmp_path / "g.csv", [["Times in UTC+2"], head, ["", "", "", "", "inch"], *rows])
    assert_clean(read(delimited(file, f"{POINTS}&skipLines=1")))


def test_a_text_layer_is_cut_as_the_options_say(read, tmp_path):
    layer = delimited(write(tmp_path / "g.txt", long_rows(), "~"), "geomType=none")
    assert_clean(read(layer, SEPARATOR="~"))
