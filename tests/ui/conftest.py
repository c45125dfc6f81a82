import pytest
from qgis.core import QgsProject, QgsTemporalNavigationObject
from qgis.gui import QgsMapCanvas


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def canvas(project):
    """A map with a Temporal Controller."""
    canvas = QgsMapCanvas()
    canvas.setTemporalController(QgsTemporalNavigationObject(canvas))
    return canvas
