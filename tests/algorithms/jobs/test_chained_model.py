"""The single tools, chained in a saved model, against the all-in-one tool."""

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.core import QgsProcessingModelOutput as ModelOutput

from arealrain.core.adjustment.settings import MethodName
from support.qgis_session import rows
from support.sample import bands, column, sample_inputs


def add_step(model, tool, output=None, **inputs):
    step = QgsProcessingModelChildAlgorithm(f"arealrain:{tool}")
    step.setChildId(tool)
    for name, value in inputs.items():
        source = value if isinstance(value, Source) else Source.fromStaticValue(value)
        step.addParameterSources(name, [source])
    if output:
        shown = ModelOutput(output)
        shown.setChildId(tool)
        shown.setChildOutputName("OUTPUT")
        step.setModelOutputs({output: shown})
    model.addChildAlgorithm(step)
    return Source.fromChildOutput(tool, "OUTPUT")


@pytest.mark.parametrize(
    ("tool", "choices"),
    [
        ("merge", {}),
        ("soa", {"METHOD": list(MethodName).index(MethodName.SOA), "CHECK_GAUGES": False}),
    ],
)
def test_a_saved_chain_gives_the_numbers_of_the_one_dialog(run_tool, tmp_path, tool, choices):
    import processing

    given = sample_inputs()
    model = QgsProcessingModelAlgorithm("chain", "tests")
    scans = add_step(model, "importradar", INPUT=given["RADAR"])
    gauges = add_step(model, "importgauges", INPUT=given["GAUGES"])
    rates = add_step(model, "rainrate", INPUT=scans)
    depths = add_step(model, "accumulate", INPUT=rates)
    adjusted = add_step(model, tool, "raster", INPUT=depths, GAUGES=gauges)
    catchments = {"CATCHMENTS": given["CATCHMENTS"], "ID_FIELD": "name"}
    add_step(model, "catchmentrain", "table", INPUT=adjusted, **catchments)
    assert model.toFile(str(tmp_path / "chain.model3"))
    saved = QgsProcessingModelAlgorithm()
    assert saved.fromFile(str(tmp_path / "chain.model3"))
    files = {"raster": str(tmp_path / "raster.tif"), "table": str(tmp_path / "table.gpkg")}
    outputs = {d.name(): files[d.name().split(":")[-1]] for d in saved.parameterDefinitions()}
    processing.run(saved, outputs)

    whole = run_tool("radartocatchments", **given, **choices)
    np.testing.assert_allclose(bands(files["raster"]), bands(whole["OUTPUT_RASTER"]), 1e-6, 1e-6)
    chained, at_once = rows(files["table"]), rows(whole["OUTPUT_TABLE"])
    assert [(r["catchment"], r["end"]) for r in chained] == [
        (r["catchment"], r["end"]) for r in at_once
    ]
    assert np.nansum(column(chained)) > 10
    np.testing.assert_allclose(column(chained), column(at_once), 1e-6)
