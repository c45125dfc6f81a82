"""From Catalonia's daily gauges and its terrain model to a hyetograph, as the guide goes."""

import os
from pathlib import Path

from driver import (
    HOME,
    depths,
    drop,
    iface,
    install,
    layer,
    menu_entries,
    panel,
    plotted,
    shoot,
    walk,
)
from qgis.core import Qgis
from qgis.PyQt.QtCore import QDateTime, Qt

CATALONIA = Path(os.environ["AREALRAIN_DATA"], "catalonia")


def gauges_and_catchments_are_enough():
    menu_entries()[0].trigger()
    start = panel().start
    yield from shoot("empty")
    drop(start.cards.gauges, CATALONIA / "gauges.csv")
    drop(start.cards.catchments, HOME / "basins.gpkg")
    for name, day in (("START", "2016-05-01"), ("END", "2016-05-21")):
        start.answers.apply({name: QDateTime.fromString(f"{day}T00:00:00Z", Qt.DateFormat.ISODate)})
    yield lambda: not start.busy
    assert start.run.isEnabled() and start.parameters()["PERIOD"] == 1440, start.status.text()
    assert start.verdict.shown is not None and not start.verdict.shown.alarms


def hours_are_asked_about():
    start = panel().start
    start.answers.apply({"PERIOD": 60})
    yield lambda: not start.busy
    yield from shoot("asked")
    assert not (start.run.isEnabled() or start.answers.confirm.visibleRegion().isEmpty())
    start.answers.confirm.click()
    yield lambda: not start.busy
    assert start.run.isEnabled() and start.parameters()["PERIOD"] == 1440


def the_terrain_model_is_shown_and_used():
    start = panel().start
    drop(start.cards.terrain, CATALONIA / "dem.tif")
    yield lambda: not start.busy
    start.page.ensureWidgetVisible(start.answers.settings)
    yield from shoot("ready")
    assert "m in the catchments" in start.cards.terrain.facts()[1]
    start.folder.setFilePath(str(HOME))
    start.run.click()
    yield lambda: not start.job.running
    assert not start.job.messages.errors
    yield lambda: panel().series.isVisible() and plotted()
    yield from shoot("result")
    assert panel().series.plot.series.title == "Pyrenees"
    assert layer("Adjusted rain").bandCount() == 20
    assert sum(depths("Pyrenees")) > 1.5 * sum(depths("Plain")) > 0
    assert iface.messageBar().currentItem().level() != Qgis.MessageLevel.Critical
    assert "Above the highest gauge" in (HOME / "run_1" / "report.html").read_text("utf-8")


walk(
    [
        install,
        gauges_and_catchments_are_enough,
        hours_are_asked_about,
        the_terrain_model_is_shown_and_used,
    ]
)
