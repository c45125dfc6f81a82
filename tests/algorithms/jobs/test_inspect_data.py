import re
from dataclasses import replace

import pytest
from qgis.core import QgsVectorLayer

from arealrain.algorithms.shared.parameters import as_values
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.io.tables.write import write_table_file
from support.qgis_session import Recorder, rows
from support.sample import sample_inputs


class Keeper(Recorder):
    def __init__(self):
        super().__init__()
        self.findings = []

    def report_finding(self, finding):
        self.findings.append(finding)


def spoiled(tmp_path, change):
    path = tmp_path / "gauges.csv"
    write_table_file(path, gauge_table(change(read_gauges(sample_inputs()["GAUGES"]))), {})
    return {**sample_inputs(), "GAUGES": None, "GAUGES_FILE": path}


def alarms(done):
    found = rows(done["OUTPUT_FINDINGS"])
    return {row["code"]: row["severity"] for row in found if row["severity"] != "note"}


def lines(done):
    """Without those that Processing adds."""
    return done.log.partition("\nResults: ")[0].splitlines()


def tenths(gauges):
    return replace(gauges, depth_mm=10 * gauges.depth_mm)


def test_sound_inputs_agree_and_need_no_catchments(run_tool):
    done = run_tool("inspect", **{**sample_inputs(), "CATCHMENTS": None, "ID_FIELD": None})
    assert list(rows(done["OUTPUT_FINDINGS"])[0]) == ["severity", "code", "message", "remedy"]
    assert not alarms(done)
    assert lines(done)[-1].startswith("Verdict: Radar and gauges agree")


def test_without_gauges_nothing_is_vouched_for(run_tool):
    done = run_tool("inspect", **{**sample_inputs(), "GAUGES": None})
    assert lines(done)[-1].startswith("Verdict: Not checked")


@pytest.mark.parametrize("tool", ["inspect", "radartocatchments"])
def test_a_wrong_unit_is_a_fault_in_the_table_and_at_the_end_of_the_log(run_tool, tmp_path, tool):
    done = run_tool(tool, **spoiled(tmp_path, tenths), OUTPUT_FINDINGS="memory:", STOP_AT=0)
    assert done["VERDICT"] == "fault"
    assert alarms(done)["network_factor"] == "fault"
    verdict, fault = lines(done)[-1 - len(alarms(done)) :][:2]
    assert "Do not use this result" in verdict
    assert "tenths of mm" in fault
    assert "Either side" in fault


def test_a_findings_settings_mend_it(run_tool, tmp_path):
    given, kept = spoiled(tmp_path, tenths), Keeper()
    run_tool("inspect", kept, **given)
    [settings] = [one.settings for one in kept.findings if one.code == "network_factor"]
    assert not alarms(run_tool("inspect", **given, **as_values(settings)))


def test_gauges_that_the_job_refuses_are_a_fault_with_its_mend(run_tool, tmp_path):
    done = run_tool("inspect", **spoiled(tmp_path, lambda g: replace(g, x=g.y, y=g.x)))
    assert alarms(done) == {"no_agreement_in_space": "fault"}
    assert "swapped" in done.log


def test_gauges_of_another_year_are_a_fault(run_tool, tmp_path):
    year = 365 * 86400
    given = spoiled(tmp_path, lambda g: replace(g, start=g.start - year, end=g.end - year))
    assert alarms(run_tool("inspect", **given)) == {"no_agreement_in_time": "fault"}


@pytest.mark.parametrize(
    ("mark", "settings"),
    [("", {"GAUGES_TIME_ZONE": "UTC+2"}), ("Z", {"GAUGES_SHIFT_MINUTES": -120})],
)
def test_local_time_is_mended_by_the_zone_unless_the_file_states_one(
    run_tool, tmp_path, mark, settings
):
    given, kept = (
        spoiled(tmp_path, lambda g: replace(g, start=g.start + 7200, end=g.end + 7200)),
        Keeper(),
    )
    file = given["GAUGES_FILE"]
    file.write_text(file.read_text("utf-8").replace(":00Z", f":00{mark}"), "utf-8")
    run_tool("inspect", kept, **given)
    assert [one.settings for one in kept.findings if one.code == "clock_offset"] == [settings]
    assert not alarms(run_tool("inspect", **given, **settings))


def test_the_report_speaks_in_words(run_tool, tmp_path):
    crs = QgsVectorLayer(sample_inputs()["GAUGES"]).crs()
    given = {**spoiled(tmp_path, tenths), "GAUGES_CRS": crs, "STOP_AT": 0}
    run_tool("radartocatchments", **given, OUTPUT_REPORT=tmp_path / "r.html")
    text = re.sub(
        "<style>.*?</style>|<.*?>", " ", (tmp_path / "r.html").read_text("utf-8"), flags=re.S
    )
    assert text.index("Do not use this result") < text.index("The wettest catchment")
    assert "gauges.csv" in text
    assert not re.findall(r"Qgs\w+|/tmp|[A-Z]+_[A-Z]+|\([a-z]+_[a-z_]+\)|RMSE", text)


def test_gauges_alone_are_read_and_nothing_is_claimed(run_tool, tmp_path):
    done = run_tool(
        "inspect", **{**sample_inputs(), "RADAR": None}, OUTPUT_REPORT=tmp_path / "r.html"
    )
    assert done["VERDICT"] == "unchecked"
    assert "There is no radar" in (tmp_path / "r.html").read_text("utf-8")
