import time

import pytest
from qgis.core import QgsFeatureRequest, QgsVectorLayerTemporalContext

from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.model.periods import to_seconds
from arealrain.core.model.quantities import Quantity
from arealrain.core.model.rain_colours import COLOURS
from arealrain.ui.map import map_time
from arealrain.ui.map.playback import FrameTimes, play, show_frame
from arealrain.ui.styles.styling import style
from support.builders import at, field, gauges, grid, period
from support.maps import colours, stack_layer, table_layer


@pytest.fixture(params=["UTC", "Asia/Tokyo"], autouse=True)
def local_zone(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", request.param)
        time.tzset()
        yield
    time.tzset()


def frames(periods):
    """The step that each frame shows."""
    line = FrameTimes(periods)
    begins = range(line.first, line.ends[-1], line.frame_s)
    return [line.step_in(begin, begin + line.frame_s) for begin in begins]


def test_a_frame_shows_its_own_period_and_a_gap_shows_none():
    assert frames([period(0, 60), period(60, 120), period(180, 240)]) == [0, 1, None, 2]


def test_a_scan_stays_until_the_next_is_due():
    assert frames([period(m) for m in (0, 5, 15, 20)]) == [0, 1, None, 2, 3]
    assert frames([period(m) for m in (4.1, 9.05, 14.15)]) == [0, 1, 2, 2]


def test_a_running_total_is_shown_in_the_frame_that_it_ends_with():
    line = FrameTimes([period(m - 60, m) for m in (60, 70, 80)])
    assert line.frame_s == 600
    assert line.step_in(to_seconds(at(60)), to_seconds(at(70))) == 1


@pytest.mark.parametrize(
    ("quantity", "length", "ending"), [(Quantity.DEPTH, 60, "tif"), (Quantity.RATE, 0, "nc")]
)
def test_the_map_shows_the_band_of_its_time(canvas, tmp_path, quantity, length, ending):
    steps = {0: 0.1, 60: 1, 180: 10, 240: 50}
    fields = [field([[mm, mm]] * 2, m, m + length, quantity) for m, mm in steps.items()]
    layer = stack_layer(tmp_path / f"rain.{ending}", fields)
    style(layer)
    play(layer, canvas)
    seen = []
    for minutes in range(30, 300, 60):
        map_time.go_to(canvas, to_seconds(at(minutes)))
        show_frame(layer, canvas)
        seen.append(colours(layer, canvas)[0])
    assert seen == [COLOURS[0], COLOURS[3], "#ffffff", COLOURS[6], COLOURS[8]]


@pytest.mark.parametrize("form", ["gpkg", "csv", "memory"])
def test_gauges_show_the_reading_of_the_frame(canvas, run_tool, tmp_path, form):
    table = gauge_table(gauges(grid(3, 3), [(1, 1)], [[1], [2], [3]]))
    layer = table_layer(tmp_path / f"gauges.{form.replace('memory', 'gpkg')}", table)
    if form == "memory":
        layer = run_tool("importgauges", INPUT=layer.source())["OUTPUT"]
    style(layer)
    play(layer, canvas)
    map_time.go_to(canvas, to_seconds(at(60)))
    assert map_time.current_frame(canvas) == (to_seconds(at(60)), to_seconds(at(120)))
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    where = layer.temporalProperties().createFilterString(context, canvas.temporalRange())
    shown = layer.getFeatures(QgsFeatureRequest().setFilterExpression(where))
    assert [feature["depth_mm"] for feature in shown] == [2]
