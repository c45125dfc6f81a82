"""Runs a walk's steps inside the real QGIS window. `test_window.py` starts QGIS with it.

A step is a generator that yields what it waits for, so that QGIS's own event loop runs meanwhile.
Screenshots go to the test's temporary folder, which pytest's `--basetemp` places.
"""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget

HOME = Path(os.environ["AREALRAIN_WALK"])
PATIENCE_S = 300
iface, project = utils.iface, QgsProject.instance()
canvas, main = iface.mapCanvas(), iface.mainWindow()
controller = canvas.temporalController()
outcomes, unhandled = {}, []


def panel():
    return main.findChild(QDockWidget, "ArealRainPanel")


def layer(name):
    found = project.mapLayersByName(name)
    assert len(found) == 1, [(one.name(), one.source()) for one in project.mapLayers().values()]
    return found[0]


def menu_entries():
    [menu] = [a.menu() for a in iface.pluginMenu().actions() if "Areal Rain" in a.text()]
    return menu.actions()


def menu_entry(text):
    return next(action for action in menu_entries() if action.text() == text)


def tool_dialog():
    [dialog] = [x for x in main.findChildren(QDialog) if x.isVisible() and hasattr(x, "runButton")]
    return dialog


def drop(card, *paths):
    data, at = QMimeData(), card.rect().center()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(card, QDragEnterEvent(at, *how))
    QApplication.sendEvent(card, QDropEvent(QPointF(at), *how))


def click_map(point):
    at = canvas.getCoordinateTransform().transform(point)
    QTest.mouseClick(
        canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(at.x()), round(at.y()))
    )


def plotted():
    tab = panel() and panel().series
    return tab and tab.plot.picture and not (tab.source.worker.busy or tab.plot.worker.busy)


def depths(catchment, table=None):
    rows = (table or layer("Catchment rain")).getFeatures(f"catchment = '{catchment}'")
    return [row["depth_mm"] for row in rows]


def notices():
    """The messages of the bar, the one in view first."""
    return [(item.level(), item.text()) for item in iface.messageBar().items()]


def settle():
    """Until the layout has come to rest, and the map and the plot are drawn."""
    until = time.monotonic() + 0.6
    yield lambda: time.monotonic() > until
    yield lambda: not (canvas.isDrawing() or (panel() and panel().series.plot.worker.busy))


def shoot(name, widget=main):
    yield from settle()
    widget.grab().save(str(HOME / f"{name}.png"))


def install():
    import pyplugin_installer

    main.resize(1380, 880)
    pyplugin_installer.instance().installFromZipFile(str(HOME / "arealrain.zip"))
    yield lambda: "arealrain" in utils.plugins
    iface.messageBar().clearWidgets()


def record(step, outcome):
    outcomes[step.__name__] = outcome
    (HOME / "outcomes.json").write_text(json.dumps(outcomes))


def _take(steps):
    """Yields whenever there is something to wait for. A failed step ends QGIS at once."""
    for step in steps:
        record(step, "QGIS crashed or hung")
        try:
            for condition in (taken := step()):
                deadline = time.monotonic() + PATIENCE_S
                faulthandler.dump_traceback_later(PATIENCE_S + 10, exit=True, file=sys.__stderr__)
                yield
                while not condition():
                    if modal := QApplication.activeModalWidget():
                        unhandled.append(f"The dialog '{modal.windowTitle()}' holds up the window.")
                    if unhandled or time.monotonic() > deadline:
                        taken.throw(AssertionError(unhandled or "timed out"))
                    yield
            assert not unhandled, unhandled
            record(step, "passed")
        except Exception:
            record(step, f"{traceback.format_exc()}{notices()}")
            faulthandler.dump_traceback(sys.__stderr__)
            main.grab().save(str(HOME / "failure.png"))
            os._exit(1)
    project.clear()  # or QGIS would ask whether to save it
    iface.actionExit().trigger()


def walk(steps):
    def advance():
        if next(waits, "done") != "done":
            QTimer.singleShot(50, advance)

    faulthandler.enable(sys.__stderr__)
    sys.excepthook = lambda *error: unhandled.append("".join(traceback.format_exception(*error)))
    waits = _take(steps)
    QTimer.singleShot(0, advance)
