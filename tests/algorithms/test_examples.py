"""The example models, on the sample storm against its true rain."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject

from arealrain.algorithms.examples import FOLDER, load_model, model_files
from support.qgis_session import rows
from support.sample import bands, column, sample_files, sample_inputs


def run_model(name, folder, **changes):
    """The model's outputs, by their names in its file, without the step's."""
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FOLDER / f"{name}.model3"))
    files = {
        output.name(): str(folder / f"{at}.{output.defaultFileExtension()}")
        for at, output in enumerate(model.destinationParameterDefinitions())
    }
    processing.run(model, {**sample_inputs(), **changes, **files})
    return {name.split(":")[-1]: file for name, file in files.items()}


def error(estimate, truth):
    return np.sqrt(np.nanmean((estimate - truth) ** 2))


@pytest.fixture(scope="module")
def truth():
    return bands(sample_files()["OUTPUT_TRUTH"])


@pytest.fixture
def radar(run_tool):
    """`radar(**options)` sums the sample's scans by Marshall and Palmer, with no gauges."""
    rates = run_tool("rainrate", INPUT=sample_inputs()["RADAR"])["OUTPUT"]
    return lambda **more: bands(
        run_tool("accumulate", INPUT=rates, ADVECTION=False, **more)["OUTPUT"]
    )


@pytest.mark.parametrize("file", model_files(), ids=lambda file: file.stem)
def test_model_designer_finds_no_fault(qgis, file):
    model = load_model(file)
    assert len(model.childAlgorithms()) >= 2
    assert model.validate() == (True, [])


def test_gerstner_and_heinemann_beat_the_radar_hour_by_hour(tmp_path, truth, radar):
    outputs = run_model("gerstner-heinemann", tmp_path)
    assert error(bands(outputs["rain"]), truth) < 0.8 * error(radar(), truth)
    assert np.nansum(column(rows(outputs["table"]))) > 10


@pytest.mark.parametrize("name", ["brandes", "cuccoli"])
def test_a_storm_total_beats_the_radar(tmp_path, truth, radar, name):
    outputs = run_model(name, tmp_path)
    (total,), true_total = bands(outputs["rain"]), truth.sum(axis=0)
    assert error(total, true_total) < 0.8 * error(radar(WINDOW=5), true_total)
    assert total.mean() == pytest.approx(true_total.mean(), rel=0.15)
    assert column(rows(outputs["table"])).min() > 1


def test_nexrad_follows_the_true_rain_and_its_running_hour_meets_the_clock(tmp_path, truth):
    outputs = run_model("nexrad", tmp_path)
    hours, running = bands(outputs["rain"]), bands(outputs["running"])
    known = np.isfinite(hours)
    assert np.corrcoef(hours[known], truth[known])[0, 1] > 0.8
    assert len(rows(outputs["flags"])) == len(running) > 5 * len(hours)
    for hour in hours[known.any(axis=(1, 2))]:
        assert any(np.array_equal(hour, one, equal_nan=True) for one in running)


@pytest.mark.parametrize("file", model_files(), ids=lambda file: file.stem)
def test_a_model_takes_polar_scans_too(tmp_path, polar_sample, file):
    outputs = run_model(file.stem, tmp_path, **polar_sample)
    assert np.nansum(column(rows(outputs["table"]))) > 1


@pytest.fixture(scope="module")
def polar_sample(qgis, tmp_path_factory):
    from support.qgis_session import run_tool

    polar = tmp_path_factory.mktemp("polar") / "polar.tif"
    made = run_tool("createsampledata", HOURS=1, SIZE_KM=30, KM2_PER_GAUGE=100, OUTPUT_POLAR=polar)
    names = {"RADAR": "POLAR", "GAUGES": "GAUGES", "CATCHMENTS": "CATCHMENTS"}
    return {name: made[f"OUTPUT_{output}"] for name, output in names.items()}


def test_a_models_layers_are_named_for_people(qgis, request):
    import processing

    request.addfinalizer(QgsProject.instance().clear)
    model = load_model(FOLDER / "brandes.model3")
    outputs = {one.name(): "TEMPORARY_OUTPUT" for one in model.destinationParameterDefinitions()}
    processing.runAndLoadResults(model, {**sample_inputs(), **outputs})
    names = {layer.name() for layer in QgsProject.instance().mapLayers().values()}
    assert {"Calibration field", "Catchment rain"} < names


def test_the_toolbox_lists_the_models_until_they_are_removed(qgis):
    from processing.gui.ProviderActions import ProviderContextMenuActions

    from arealrain.ui.menu.examples import PROVIDER, Examples

    registry, before = QgsApplication.processingRegistry(), [*ProviderContextMenuActions.actions]
    examples = Examples()
    models = [one.create() for one in registry.providerById(PROVIDER).algorithms()]
    assert [bool(model.destinationParameterDefinitions()) for model in models] == [True] * 4
    examples.remove()
    assert registry.providerById(PROVIDER) is None
    assert ProviderContextMenuActions.actions == before
