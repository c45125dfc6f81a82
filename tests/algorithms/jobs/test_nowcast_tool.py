"""Nowcast, as QGIS runs it."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.builders import stack_file
from support.feeding import catchments_file, scans, storm, time
from support.qgis_session import rows


@pytest.fixture
def given(tmp_path):
    past = stack_file(tmp_path / "scans.tif", scans().between(time(2), time(3)))
    catchments = catchments_file(tmp_path / "catchments.gpkg", storm().catchments)
    return {"INPUT": past, "CATCHMENTS": catchments, "ID_FIELD": "name"}


def test_the_table_the_members_and_the_raster_tell_of_the_same_rain(run_tool, given):
    given["INPUT"] = run_tool("rainrate", INPUT=given["INPUT"])["OUTPUT"]
    more = dict.fromkeys(("OUTPUT_MEMBERS", "OUTPUT_RASTER"), "TEMPORARY_OUTPUT")
    done = run_tool("nowcast", **given, LEAD_MINUTES=30, MEMBERS=7, **more)
    table, members = rows(done["OUTPUT"]), rows(done["OUTPUT_MEMBERS"])
    assert (table[0]["start"], table[-1]["end"]) == (time(3), time(3.5))
    assert list(members[0])[-5:] == ["catchment", "start", "end", "depth_mm", "member"]
    depths = np.reshape([row["depth_mm"] for row in members], (-1, 7))
    assert depths.sum() > 1
    np.testing.assert_allclose([row["depth_mm"] for row in table], depths.mean(axis=1), 1e-4)
    means = rows(run_tool("catchmentrain", **{**given, "INPUT": done["OUTPUT_RASTER"]})["OUTPUT"])
    np.testing.assert_allclose([row["depth_mm"] for row in means], depths.mean(axis=1), 1e-4)


def test_reflectivity_is_refused_with_the_remedy(run_tool, given):
    with pytest.raises(QgsProcessingException, match="Reflectivity to rain rate"):
        run_tool("nowcast", **given)
