import re
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from arealrain.core.adjustment.settings import MethodName
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.tables.write import write_table_file
from support.qgis_session import Recorder, rows
from support.sample import bands, column, sample_files, sample_inputs

METHODS = list(MethodName)


@pytest.fixture
def job(run_tool):
    return lambda **changes: run_tool("radartocatchments", **{**sample_inputs(), **changes})


@pytest.fixture
def true_mm(run_tool):
    catchments = {k: v for k, v in sample_inputs().items() if k in ("CATCHMENTS", "ID_FIELD")}
    truth = run_tool("catchmentrain", INPUT=sample_files()["OUTPUT_TRUTH"], **catchments)
    return column(rows(truth["OUTPUT"]))


def changed_gauges(tmp_path, change):
    path = tmp_path / "gauges.gpkg"
    write_table_file(path, gauge_table(change(read_gauges(sample_inputs()["GAUGES"]))), {})
    return path


def rmse(estimate, truth):
    return np.sqrt(np.nanmean((estimate - truth) ** 2))


def test_the_gauges_bring_the_catchments_closer_to_the_truth(job, true_mm):
    table = rows(job()["OUTPUT_TABLE"])
    assert list(table[0])[:6] == ["catchment", "start", "end", "depth_mm", "volume_m3", "coverage"]
    assert rmse(column(table), true_mm) < 0.6 * rmse(column(table, "radar_mm"), true_mm)
    low, high = column(table, "depth_low_mm"), column(table, "depth_high_mm")
    assert (low <= column(table)).all()
    assert (column(table) <= high).all()
    assert np.mean((low <= true_mm) & (true_mm <= high)) > 0.5


@pytest.mark.parametrize("method", METHODS)
def test_every_method_can_be_chosen(job, true_mm, method):
    table = rows(job(METHOD=METHODS.index(method))["OUTPUT_TABLE"])
    assert np.nansum(column(table)) == pytest.approx(true_mm.sum(), rel=0.6)
    assert any(row["gauges_used"] for row in table) == (method is not MethodName.NONE)


def test_the_bias_can_be_corrected_before_soa(job, true_mm):
    done = job(METHOD=METHODS.index(MethodName.SOA), BIAS_FIRST=True, OUTPUT_FITS="memory:")
    assert len({row["bias_factor"] for row in rows(done["OUTPUT_FITS"])} - {None}) == 1
    table = rows(done["OUTPUT_TABLE"])
    assert rmse(column(table), true_mm) < rmse(column(table, "radar_mm"), true_mm)


def test_without_gauges_the_result_is_the_radar_and_says_so(job, tmp_path):
    done = job(GAUGES=None, OUTPUT_REPORT=tmp_path / "r.html", OUTPUT_GAUGES="memory:")
    table = rows(done["OUTPUT_TABLE"])
    np.testing.assert_array_equal(column(table), column(table, "radar_mm"))
    assert {row["adjustment"] for row in table if row["depth_mm"] is not None} == {"unadjusted"}
    assert "unadjusted" in done.log
    assert "No period is adjusted" in (tmp_path / "r.html").read_text("utf-8")


def hour_without_gauges(job, tmp_path, method):
    gauges = changed_gauges(tmp_path, lambda g: g.keep(g.end <= g.start.min() + 7200))
    done = job(GAUGES=gauges, METHOD=METHODS.index(method))
    table = rows(done["OUTPUT_TABLE"])
    third = sorted({row["end"] for row in table})[2]
    return done, [row for row in table if row["end"] == third]


def test_the_merge_keeps_the_recent_bias_in_a_period_with_no_gauge_and_marks_it(job, tmp_path):
    _, late = hour_without_gauges(job, tmp_path, MethodName.MERGE)
    marks = {(row["adjustment"], row["gauges_used"], row["flags"]) for row in late}
    assert marks == {("adjusted", 0, "recent_bias")}
    assert column(late).sum() > 1.2 * column(late, "radar_mm").sum()


def test_a_method_without_memory_keeps_the_radar_there_and_marks_it(job, tmp_path):
    done, late = hour_without_gauges(job, tmp_path, MethodName.SOA)
    assert {(row["adjustment"], row["gauges_used"]) for row in late} == {("unadjusted", 0)}
    np.testing.assert_array_equal(column(late), column(late, "radar_mm"))
    assert "Unadjusted" in done.log


def test_gauges_of_another_year_get_both_spans(job, tmp_path):
    year = 365 * 86400
    gauges = changed_gauges(tmp_path, lambda g: replace(g, start=g.start - year, end=g.end - year))
    with pytest.raises(QgsProcessingException, match="overlap in time") as error:
        job(GAUGES=gauges)
    assert len(set(re.findall(r"(\d{4})-\d\d-\d\dT", str(error.value)))) == 2


def test_radar_or_gauges_are_asked_for(job):
    with pytest.raises(QgsProcessingException, match=r"RADAR.*FOLDER|radar, gauges or both"):
        job(RADAR=None, GAUGES=None)


def test_the_extra_outputs_agree_with_the_table(job, tmp_path):
    extras = dict.fromkeys(["OUTPUT_WIDE", "OUTPUT_TOTALS", "OUTPUT_MEMBERS"], "memory:")
    done = job(OUTPUT_ERROR=tmp_path / "error.tif", MEMBERS=200, **extras)
    whole = [row for row in rows(done["OUTPUT_TABLE"]) if row["catchment"] == "Whole basin"]
    np.testing.assert_array_equal(column(rows(done["OUTPUT_WIDE"]), "Whole basin"), column(whole))
    [total] = [row for row in rows(done["OUTPUT_TOTALS"]) if row["catchment"] == "Whole basin"]
    assert total["known_mm"] == pytest.approx(np.nansum(column(whole)))
    members = [row for row in rows(done["OUTPUT_MEMBERS"]) if row["catchment"] == "Whole basin"]
    np.testing.assert_allclose(column(members).reshape(-1, 200).mean(1), column(whole), 0.1, 0.05)
    assert bands(done["OUTPUT_ERROR"]).shape == bands(done["OUTPUT_RASTER"]).shape
    metadata = gdal.Open(done["OUTPUT_RASTER"]).GetMetadata()
    assert metadata["arealrain_tool"] == "arealrain:radartocatchments"


def test_the_report_has_its_parts_and_shows_names_as_text(job, tmp_path):
    def spoil(gauges):
        depth = np.where(gauges.station == 0, -5, gauges.depth_mm)
        return replace(gauges, names=("<script>$x", *gauges.names[1:]), depth_mm=depth)

    job(GAUGES=changed_gauges(tmp_path, spoil), OUTPUT_REPORT=tmp_path / "r.html", PERIOD=30)
    page = (tmp_path / "r.html").read_text("utf-8")
    assert re.findall("<h2>(.*?)</h2>", page) == [
        "Radar and gauges side by side",
        "Total rain",
        "Catchments",
        "Gain over the radar alone and the gauges alone",
        "Gauges",
        "Gaps",
        "Notes",
        "Settings",
    ]
    assert page.count("data:image/png") == 4
    assert "&lt;script&gt;$x" in page
    assert "negative (8)" in page
    ours, radar = map(float, re.search(r"is ([\d.]+) mm, against ([\d.]+) mm", page).groups())
    assert ours < radar


def test_cancelling_midway_leaves_nothing(job, tmp_path):
    feedback = Recorder()
    feedback.progressChanged.connect(lambda percent: percent > 40 and feedback.cancel())
    with pytest.raises(QgsProcessingException):
        job(feedback=feedback, OUTPUT_RASTER=tmp_path / "r.tif", OUTPUT_TABLE=tmp_path / "t.csv")
    assert feedback.isCanceled()
    assert not list(tmp_path.iterdir())
