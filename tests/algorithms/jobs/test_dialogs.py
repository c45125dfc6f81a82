"""The dialogs of the whole job show a few parameters, and fold the others by stage."""

import pytest
from qgis.core import QgsApplication, QgsProcessingException
from qgis.gui import QgsCollapsibleGroupBoxBasic

from arealrain.algorithms.shared.options.stages import PLAIN
from support.sample import sample_inputs


@pytest.fixture(params=PLAIN)
def tool(qgis, request):
    return QgsApplication.processingRegistry().algorithmById(f"arealrain:{request.param}")


def in_view(dialog):
    wrappers = dialog.mainWidget().wrappers
    return {name for name, one in wrappers.items() if one.wrappedWidget().isVisible()}


def test_at_most_14_are_in_view_and_each_other_one_opens_with_its_stage(tool):
    every = tool.parameterDefinitions()
    plain = {one.name() for one in every if not one.flags() & type(one).Flag.FlagAdvanced}
    needed = {one.name() for one in every if not one.checkValueIsAcceptable(one.defaultValue())}
    assert needed <= plain and len(plain) <= 14
    dialog = tool.createCustomParametersWidget(None)
    dialog.show()
    boxes = {
        box.title(): box
        for box in dialog.mainWidget().findChildren(QgsCollapsibleGroupBoxBasic)
        if box.isVisible()
    }
    assert in_view(dialog) == plain
    assert list(boxes) == list(tool.stages())
    for box in boxes.values():
        box.setCollapsed(False)
    assert in_view(dialog) == {one.name() for one in every}
    dialog.close()


def test_the_main_job_folds_by_stage_and_hands_folded_values_on(qgis):
    tool = QgsApplication.processingRegistry().algorithmById("arealrain:radartocatchments")
    heading = {name: heading for heading, names in tool.stages().items() for name in names}
    assert [heading[name] for name in ("CRS", "GAUGES_UNIT", "OFFSET", "CHECK_GAUGES")] == [
        "Radar files",
        "Gauge files",
        "Periods and accumulation",
        "Adjustment to gauges",
    ]
    assert heading["MEMBERS"] == heading["SEED"]
    dialog = tool.createCustomParametersWidget(None)
    dialog.setParameters({**sample_inputs(), "OFFSET": 50})
    given = dialog.mainWidget().createProcessingParameters()
    assert given["OFFSET"] == 50 and "OUTPUT_TOTALS" in given
    assert not given["START"] and not given["END"]


def test_an_error_says_under_which_heading_its_setting_is(run_tool):
    with pytest.raises(QgsProcessingException, match=r"TIME_ZONE is '.*' under Periods and acc"):
        run_tool("radartocatchments", **sample_inputs(), TIME_ZONE="Nowhere")
