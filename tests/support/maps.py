"""Layers for tests of the user interface, and what they look like on a map."""

import time

from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QSize

from arealrain.core.io.tables.write import write_table_file

from .builders import stack_file


def stack_layer(path, fields):
    return QgsRasterLayer(str(stack_file(path, fields)), path.stem)


def table_layer(path, table):
    write_table_file(path, table, {})
    return QgsVectorLayer(str(path), path.stem)


def colours(layer, canvas=None):
    """The colour of each cell in a raster's first row, on a white map at the canvas's time."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(10 * layer.width(), 10 * layer.height()))
    settings.setExtent(layer.extent())
    if canvas is not None:
        settings.setIsTemporal(True)
        settings.setTemporalRange(canvas.temporalRange())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return [job.renderedImage().pixelColor(10 * n + 5, 5).name() for n in range(layer.width())]


def finish(worker):
    deadline = time.monotonic() + 60
    while worker.busy:
        assert time.monotonic() < deadline
        QCoreApplication.processEvents()
        time.sleep(0.005)
