"""Start QGIS once, run tools in it and read what they wrote."""

import sys
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from arealrain.algorithms.provider import ArealRainProvider
from arealrain.algorithms.shared.host.compat import from_qt, is_null

_alive = []


@cache
def start():
    app = QgsApplication([], True)
    app.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    _alive.append(ArealRainProvider())
    QgsApplication.processingRegistry().addProvider(_alive[-1])
    return app


class Recorder(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(f"WARNING {text}")

    def reportError(self, text, fatalError=False):
        self.lines.append(f"ERROR {text}")


class Results(dict):
    log = ""


def run_tool(tool, feedback=None, **parameters):
    """Run a tool; outputs that it needs and that are not given go to temporary files or layers."""
    import processing

    algorithm = QgsApplication.processingRegistry().algorithmById(f"arealrain:{tool}")
    given = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    for output in algorithm.destinationParameterDefinitions():
        if not output.flags() & type(output).Flag.FlagOptional:
            given.setdefault(output.name(), "TEMPORARY_OUTPUT")
    feedback = feedback or Recorder()
    results = Results(processing.run(algorithm.id(), given, feedback=feedback))
    results.log = "\n".join(getattr(feedback, "lines", []))
    return results


def rows(output):
    """A vector output as a list of dicts, with None for NULL and datetimes for times."""
    layer = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output))
    assert layer.isValid(), output
    names = layer.fields().names()
    return [dict(zip(names, map(_plain, f.attributes()))) for f in layer.getFeatures()]


def _plain(value):
    if is_null(value):
        return None
    return from_qt(value) if isinstance(value, QDateTime) else value
