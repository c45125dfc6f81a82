import configparser
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsVectorLayer,
)

from arealrain.algorithms.provider import tool_classes
from support.sample import sample_inputs

ROOT = Path(__file__).resolve().parent.parent.parent


def test_without_a_window_neither_the_interface_nor_the_engine_is_loaded():
    script = """
import sys
from qgis.core import QgsApplication
app = QgsApplication([], False)
before = set(sys.modules)
import arealrain
plugin = arealrain.classFactory(None)
plugin.initProcessing()
print(*set(sys.modules) - before, flush=True)
"""
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "arealrain.algorithms.jobs.radar_to_catchments" in loaded.split()
    assert not {"arealrain.ui", "qgis.gui", "numpy", "osgeo", "matplotlib"} & set(loaded.split())


def test_the_metadata_has_what_the_plugin_repository_requires():
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    needed = "name description about version qgisMinimumVersion author email repository tracker"
    assert all(metadata["general"].get(key) for key in needed.split())
    assert (ROOT / metadata["general"]["icon"]).is_file()


def test_no_number_box_rounds_its_default(qgis):
    checked = 0
    for kind in tool_classes():
        tool = kind().create()
        for parameter in tool.parameterDefinitions():
            if parameter.type() == "number" and (default := parameter.defaultValue()):
                checked += 1
                assert round(default, parameter.metadata()["widget_wrapper"]["decimals"]) == default
    assert checked > 50


def test_an_error_says_what_the_dialog_calls_the_parameter(run_tool):
    with pytest.raises(QgsProcessingException, match="FOLDER is 'Or a folder of radar files'"):
        run_tool("radartocatchments", CATCHMENTS=sample_inputs()["CATCHMENTS"])


def test_a_missing_crs_of_the_catchments_does_not_point_to_the_radars(run_tool):
    bare = QgsVectorLayer(sample_inputs()["CATCHMENTS"]).materialize(QgsFeatureRequest())
    bare.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(QgsProcessingException, match="'CRS of the catchments' under") as raised:
        run_tool("radartocatchments", RADAR=sample_inputs()["RADAR"], CATCHMENTS=bare)
    assert "CRS of the radar" not in str(raised.value)


def test_a_missing_package_is_named_with_the_remedy():
    script = """
import sys
from support.qgis_session import run_tool, start

class Lacking:
    def find_spec(self, name, *_):
        if name == "scipy":
            raise ModuleNotFoundError(name=name)

start()
sys.meta_path.insert(0, Lacking())
run_tool("createsampledata")
"""
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True)
    assert "Install python3-scipy" in done.stderr
