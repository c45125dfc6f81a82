import subprocess
import sys
from collections import Counter

import pytest

from arealrain.algorithms.provider import tool_classes


def test_loading_the_tools_leaves_the_engine_unloaded():
    script = """
import sys
import qgis.core
before = set(sys.modules)
from arealrain.algorithms.provider import tool_classes
for tool in tool_classes():
    tool().initAlgorithm()
print(*{name.split(".")[0] for name in set(sys.modules) - before})
"""
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "arealrain" in loaded.split()
    assert not {"numpy", "scipy", "pyproj", "osgeo", "matplotlib"} & set(loaded.split())


@pytest.mark.parametrize("kind", list(tool_classes()), ids=lambda kind: kind.key)
def test_a_tool_has_help_tags_and_no_two_parameters_of_one_name(qgis, kind):
    tool = kind()
    assert len(tool.shortHelpString()) > 80
    assert tool.tags()
    # QGIS would drop the second without a word, and it does not mind the case.
    names = Counter(parameter.name().upper() for parameter in tool.declare())
    assert [name for name, count in names.items() if count > 1] == []
