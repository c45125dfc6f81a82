import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsRasterLayer,
    QgsRenderContext,
)

from arealrain.algorithms.shared.drawing import scales
from arealrain.algorithms.shared.outputs import presentation
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.model import rain_colours
from arealrain.core.model.quantities import Quantity
from arealrain.ui.map.layer_kinds import LayerKind, kind_of
from arealrain.ui.styles.styling import is_bare_stack, style, style_output
from support.builders import field, gauges, grid
from support.maps import colours, stack_layer, table_layer
from support.sample import sample_inputs

WHITE = "#ffffff"


def legend(layer):
    return [label for label, _ in layer.renderer().legendSymbologyItems()]


def classes_of_features(layer):
    renderer, context = layer.renderer(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [labels[k] for k in renderer.legendKeysForFeature(feature, context) if k in labels]
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize("ending", ["tif", "nc"])
def test_dry_is_clear_missing_is_grey_and_an_edge_belongs_above(qgis, tmp_path, ending):
    values = [[0, 0.09, np.nan, 0.1, 0.99, 1, 500]] * 2
    layer = stack_layer(tmp_path / f"rain.{ending}", [field(values)])
    assert is_bare_stack(layer) and style(layer) and not is_bare_stack(layer)
    dry, trace, missing, *wet = colours(layer)
    assert dry == trace == WHITE
    assert missing == "#b7b7b7"
    assert wet == [rain_colours.COLOURS[n] for n in (0, 2, 3, 8)]


@pytest.mark.parametrize(("minutes", "top"), [(5, "≥ 10 mm"), (60, "≥ 50 mm"), (1440, "≥ 200 mm")])
def test_breaks_suit_the_period(qgis, tmp_path, minutes, top):
    layer = stack_layer(tmp_path / "rain.tif", [field([[1]], 0, minutes)])
    style(layer)
    assert legend(layer)[-1] == top


def test_a_years_total_is_classed_by_its_values(qgis, tmp_path):
    layer = stack_layer(tmp_path / "year.tif", [field([[610, 720, 940]], 0, 525_600)])
    style(layer)
    assert len(set(colours(layer))) == 3


@pytest.mark.parametrize("quantity", Quantity)
@pytest.mark.parametrize("value", [1, np.nan])
def test_every_quantity_has_a_legend_with_its_unit(qgis, tmp_path, quantity, value):
    value *= 30 if quantity is Quantity.REFLECTIVITY else 1
    layer = stack_layer(tmp_path / "stack.tif", [field([[value]], quantity=quantity)])
    assert style(layer)
    assert legend(layer)[0] == "missing"
    assert quantity.units == "1" or legend(layer)[-1].endswith(f" {quantity.units}")
    assert colours(layer) != [WHITE]


def test_other_rasters_are_left_alone(qgis, tmp_path):
    from osgeo import gdal

    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dem.tif"), 2, 2).FlushCache()
    layer = QgsRasterLayer(str(tmp_path / "dem.tif"))
    assert layer.isValid() and not is_bare_stack(layer) and not style(layer)


@given(st.floats(-1e4, 1e4), st.floats(0, 1e4))
def test_even_classes_leave_no_hole_and_repeat_no_colour(low, width):
    classes = scales.even(low, low + width, scales.WARM)
    assert (classes[0].low, classes[-1].high) == (-math.inf, math.inf)
    assert all(a.high == b.low and a.low < a.high for a, b in zip(classes, classes[1:]))
    assert len({one.colour for one in classes}) == len(classes)


@pytest.mark.parametrize(
    ("low", "high", "edges"),
    [(17.26, 17.26, [17, 18]), (10.63, 17.26, [10, 12, 14, 16, 18]), (0, 0, [0.01])],
)
def test_one_or_two_catchments_have_round_breaks_too(low, high, edges):
    assert [one.high for one in scales.even(low, high, scales.TOTALS)[:-1]] == edges


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_gauges_are_coloured_by_rate(qgis, tmp_path, ending):
    readings = gauges(grid(3, 3), [(0, 0), (1, 1), (2, 2)], [0, 0.5, -1], step=10)
    layer = table_layer(tmp_path / f"gauges.{ending}", gauge_table(readings))
    assert style(layer)
    assert classes_of_features(layer) == ["< 0.1 mm/h", "2 to 5 mm/h", "missing"]


def test_the_outputs_of_a_model_load_named_and_styled(project, request):
    import processing

    presentation.hooks = presentation.Hooks(style_output)
    request.addfinalizer(lambda: setattr(presentation, "hooks", presentation.Hooks()))
    child = QgsProcessingModelChildAlgorithm("arealrain:radartocatchments")
    child.setChildId("job")
    for name, value in sample_inputs().items():
        source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        child.addParameterSources(name, [source])
    wanted = {"Rain": "OUTPUT_RASTER", "Totals": "OUTPUT_TOTALS", "Used": "OUTPUT_GAUGES"}
    outputs = {name: QgsProcessingModelOutput(name, name) for name in wanted}
    for name, output in outputs.items():
        output.setChildId("job")
        output.setChildOutputName(wanted[name])
    child.setModelOutputs(outputs)
    model = QgsProcessingModelAlgorithm("model")
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    names = [output.name() for output in model.destinationParameterDefinitions()]
    processing.runAndLoadResults(model, dict.fromkeys(names, "TEMPORARY_OUTPUT"))
    rain, totals, used = (project.mapLayersByName(name)[0] for name in wanted)
    assert [kind_of(one) for one in (rain, totals, used)] == [
        LayerKind.STACK,
        LayerKind.TOTALS,
        LayerKind.GAUGES_USED,
    ]
    assert "1 to 2 mm" in legend(rain)
    assert len(set(classes_of_features(totals))) > 2
    assert "used" in classes_of_features(used)
