import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.core.adjustment.settings import MethodName
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import stack_file
from support.qgis_session import Recorder, rows

AWKWARD = r"<b>$\x$&"


def positions(*names):
    return [list(MethodName).index(MethodName(name)) for name in names]


def gauge_file(path, gauges):
    write_table_file(path, gauge_table(gauges), {})
    return path


@pytest.fixture(scope="module")
def storm():
    return simulate(StormSettings(size_km=50, cell_km=2, hours=3, km2_per_gauge=200))


@pytest.fixture(scope="module")
def inputs(storm, tmp_path_factory):
    """A radar that reads exactly half, and gauges of which one has an awkward name."""
    folder = tmp_path_factory.mktemp("judging")
    halves = (f.with_values(f.values / 2) for f in map(storm.true_depth, storm.hours))
    gauges = replace(storm.gauges, names=(AWKWARD, *storm.gauges.names[1:]))
    return {
        "INPUT": stack_file(folder / "depths.tif", halves),
        "GAUGES": gauge_file(folder / "gauges.gpkg", gauges),
    }


def report(made):
    html = Path(made["OUTPUT_REPORT"]).read_text("utf-8")
    assert html.index('class="verdict"') < html.index("<img")
    assert set(re.findall(r'(?:src|href)="(\w+)', html)) == {"data"}
    assert "<b>" not in html
    return html


def test_cross_validation_scores_its_own_pairs(run_tool, inputs, tmp_path):
    outputs = {"OUTPUT_PAIRS": tmp_path / "pairs.gpkg", "OUTPUT_REPORT": tmp_path / "report.html"}
    made = run_tool("crossvalidate", **inputs, METHODS=positions("bias", "idw"), **outputs)
    hourly = [r for r in rows(made["OUTPUT_PAIRS"]) if r["period_minutes"] == 60]
    errors = [r["estimate_mm"] - r["gauge_mm"] for r in hourly if r["method"] == "bias"]
    scores = rows(made["OUTPUT"])
    best = scores[0]
    assert (best["method"], best["grouping"], best["pairs"]) == ("bias", "all", 36)
    assert best["rmse_mm"] == pytest.approx(np.sqrt(np.mean(np.square(errors))))
    assert best["bias_ratio"] == pytest.approx(1, abs=0.1)
    assert {row["period_minutes"] for row in scores} == {60, 180}
    assert {AWKWARD, "1 to 2.5"} <= {row["subset"] for row in scores}
    assert "Lowest error: Bias correction" in report(made)
    assert r"&lt;b&gt;$\x$&amp;" in report(made)


def test_independent_gauges_judge_a_fit_to_all_the_others(run_tool, inputs, storm, tmp_path):
    others = simulate(replace(storm.settings, km2_per_gauge=500)).gauges
    others = replace(others, x=others.x + 300)
    made = run_tool("crossvalidate", **inputs, INDEPENDENT=gauge_file(tmp_path / "i.gpkg", others))
    assert rows(made["OUTPUT"])[0]["pairs"] == 15
    far = gauge_file(tmp_path / "far.gpkg", replace(others, x=others.x + 3e5))
    with pytest.raises(QgsProcessingException, match=r"INDEPENDENT: .* overlap in space"):
        run_tool("crossvalidate", **inputs, INDEPENDENT=far)


def test_the_bias_correction_can_go_first(run_tool, inputs):
    def bias_ratio(**more):
        made = run_tool("crossvalidate", **inputs, METHODS=positions("soa"), **more)
        return rows(made["OUTPUT"])[0]["bias_ratio"]

    assert bias_ratio() < 0.9 < bias_ratio(BIAS_FIRST=True, CHECK_GAUGES=True) < 1.1


def test_a_method_that_needs_scans_is_left_out_without_them(run_tool, inputs, storm, tmp_path):
    chosen = positions("cuccoli", "soa")
    assert "in SCANS" in run_tool("crossvalidate", **inputs, METHODS=chosen).log
    scans = stack_file(tmp_path / "scans.tif", storm.radar)
    made = run_tool("crossvalidate", **inputs, METHODS=chosen, SCANS=scans)
    assert {row["method"] for row in rows(made["OUTPUT"])} == {"radar", "cuccoli", "soa"}
    with pytest.raises(QgsProcessingException, match="METHODS"):
        run_tool("crossvalidate", **inputs, METHODS=positions("none"))


@pytest.mark.parametrize("tool", ["crossvalidate", "networkstudy", "componentstudy"])
def test_a_cancelled_run_writes_nothing(run_tool, inputs, tmp_path, tool):
    feedback = Recorder()
    feedback.progressChanged.connect(feedback.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_tool(tool, feedback, **inputs, OUTPUT=tmp_path / "scores.csv")
    assert feedback.isCanceled() and not list(tmp_path.iterdir())


@pytest.mark.parametrize("tool", ["crossvalidate", "networkstudy", "componentstudy"])
@pytest.mark.parametrize("summed", [False, True])
def test_rain_that_the_gauges_have_adjusted_is_refused(run_tool, inputs, tmp_path, tool, summed):
    rain = run_tool("soa", **inputs, OUTPUT=tmp_path / "adjusted.tif")["OUTPUT"]
    if summed:
        rain = run_tool("accumulate", INPUT=rain, PERIOD=180, OUTPUT=tmp_path / "sum.tif")["OUTPUT"]
    period = {"PERIOD": 180} if tool == "componentstudy" else {}
    with pytest.raises(QgsProcessingException, match=r"adjusted already.*unadjusted"):
        run_tool(tool, INPUT=rain, GAUGES=inputs["GAUGES"], **period)


def test_the_network_study_ends_at_the_cross_validation(run_tool, inputs, tmp_path):
    given = {**inputs, "METHODS": positions("soa")}
    made = run_tool("networkstudy", **given, OUTPUT_REPORT=tmp_path / "report.html")
    curve = [r for r in rows(made["OUTPUT"]) if (r["method"], r["period_minutes"]) == ("soa", 60)]
    assert [row["gauges"] for row in curve] == [2, 3, 4, 6, 8, 11]
    whole = rows(run_tool("crossvalidate", **given)["OUTPUT"])[0]
    assert curve[0]["rmse_mm"] > curve[-1]["rmse_mm"] == pytest.approx(whole["rmse_mm"])
    assert "with 2 gauges" in report(made)


def test_the_component_study_says_when_there_are_fewer_than_24(run_tool, inputs, storm, tmp_path):
    given = {**inputs, "INPUT": stack_file(tmp_path / "scans.tif", storm.radar), "FOLDS": 3}
    made = run_tool("componentstudy", **given, OUTPUT_REPORT=tmp_path / "report.html")
    ranked = [row for row in rows(made["OUTPUT"]) if row["period_minutes"] == 60]
    assert [row["rank"] for row in ranked] == list(range(1, 17))
    assert [row["rmse_mm"] for row in ranked] == sorted(row["rmse_mm"] for row in ranked)
    assert "16 of the paper" in report(made) and "RAIN_TYPE_TABLE" in made.log


def test_catchment_tables_are_compared_under_their_names(run_tool, tmp_path):
    def table(name, *depths):
        lines = [
            f"{AWKWARD},2024-06-01T0{n}:00:00Z,2024-06-01T0{n + 1}:00:00Z,{depth}"
            for n, depth in enumerate(depths)
        ]
        path = tmp_path / f"{name}.csv"
        path.write_text("\n".join(["catchment,start,end,depth_mm", *lines]))
        return str(path)

    tables = [table("raw", 2, 3), table("_merged $^$", 5, 6)]
    made = run_tool(
        "compareseries", INPUT=tables, REFERENCE=table("true", 4, 6), OUTPUT_REPORT=tmp_path / "r"
    )
    found = [(r["series"], r["catchment"], r["areal_error_percent"]) for r in rows(made["OUTPUT"])]
    assert found[:3] == [("_merged $^$", None, 10), ("raw", None, 50), ("_merged $^$", AWKWARD, 10)]
    assert "off by 10.0% (1.00 mm)" in report(made)
