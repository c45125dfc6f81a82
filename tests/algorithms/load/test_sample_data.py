import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.core.model.quantities import Quantity
from arealrain.core.model.sweep import Sweep
from support.builders import open_stack
from support.qgis_session import rows


def test_the_sample_needs_no_input_and_its_gauges_agree_with_its_truth(run_tool):
    made = run_tool("createsampledata")
    radar, truth = open_stack(made["OUTPUT_RADAR"]), open_stack(made["OUTPUT_TRUTH"])
    assert (radar.quantity, truth.quantity) == (Quantity.REFLECTIVITY, Quantity.DEPTH)
    assert radar.grid.matches(truth.grid) and radar.span == truth.span
    readings = rows(made["OUTPUT_GAUGES"])
    gauge_mm = sum(row["depth_mm"] for row in readings) / len({row["station"] for row in readings})
    assert gauge_mm == pytest.approx(np.mean(sum(field.values for field in truth)), rel=0.1)
    assert rows(made["OUTPUT_CATCHMENTS"])[0] == {"name": "Whole basin"}
    assert made["OUTPUT_CATCHMENTS"].crs().authid() == "EPSG:25832"
    assert "WARNING" not in made.log


def test_polar_scans_come_when_asked_for(run_tool, tmp_path):
    made = run_tool("createsampledata", HOURS=1, SIZE_KM=20, OUTPUT_POLAR=tmp_path / "polar.tif")
    assert isinstance(open_stack(made["OUTPUT_POLAR"]).geometry, Sweep)
    assert "BLOCKED_SECTORS" in made.log


def test_too_dense_a_network_is_refused(run_tool):
    with pytest.raises(QgsProcessingException, match="Raise KM2_PER_GAUGE"):
        run_tool("createsampledata", SIZE_KM=1000, KM2_PER_GAUGE=1)
