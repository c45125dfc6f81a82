"""No Qt 6 build of QGIS is at hand, so the names that we use are checked one by one."""

import ast
import configparser
import enum
import importlib
import importlib.util
import json
import subprocess
import sys
from pathlib import Path

import pytest
import qgis.core

from support.scripts import ROOT

FILES = [ROOT / "plugin.py", *(ROOT / "algorithms").rglob("*.py"), *(ROOT / "ui").rglob("*.py")]
SOURCE = [file.read_text(encoding="utf-8") for file in FILES]
MOVED_BACK = {"QtWidgets.QAction": "QtGui.QAction"}
"""qgis.PyQt offers these in their Qt 5 place."""
needs_pyqt6 = pytest.mark.skipif(not importlib.util.find_spec("PyQt6"), reason="needs PyQt6")


def dotted_names(sources):
    """Each imported name and each chain of attributes on one, spelled in full."""
    found = set()
    for nodes in (list(ast.walk(ast.parse(source))) for source in sources):
        homes = {
            alias.asname or alias.name: f"{node.module}.{alias.name}"
            for node in nodes
            if isinstance(node, ast.ImportFrom) and not node.level
            for alias in node.names
        }
        found |= set(homes.values())
        for node in nodes:
            if isinstance(node, ast.Attribute):
                first, *rest = ast.unparse(node).split(".")
                if first in homes and all(map(str.isidentifier, rest)):
                    found.add(".".join([homes[first], *rest]))
    return found


def ask(package, names):
    command = [sys.executable, "-P", Path(__file__).with_name("support") / "qt_names.py", package]
    return json.loads(subprocess.check_output(command, input=json.dumps(names), text=True))


def lost_in_qt_6(sources):
    """Names on classes, and methods that no class has any more, whatever they are called on."""
    ours = {name for name in dotted_names(sources) if name.startswith("qgis.PyQt.")}
    names = [name.removeprefix("qgis.PyQt.") for name in ours]
    old, new = ask("PyQt5", []), ask("PyQt6", [MOVED_BACK.get(name, name) for name in names])
    nodes = [node for source in sources for node in ast.walk(ast.parse(source))]
    used = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    used -= {ast.unparse(node.target) for node in nodes if isinstance(node, ast.AnnAssign)}  # ours
    classes = [one for one in vars(qgis.core).values() if isinstance(one, type)]
    of_qgis = {name for one in classes if one.__module__.startswith("qgis") for name in vars(one)}
    used -= of_qgis - {"exec_", "print_"}  # PyQt 6 drops these spellings wherever they are
    return set(new["missing"]) | used & (set(old["members"]) - set(new["members"]))


def unscoped_enums(sources):
    """Under Qt 6, a member of one of QGIS's C++ enums is found only through the enum's name."""
    found = set()
    for name in dotted_names(sources):
        if name.startswith(("qgis.core.", "qgis.gui.")):
            _, module, *path = name.split(".")
            owner = value = importlib.import_module(f"qgis.{module}")
            for part in path:
                owner, value = value, getattr(value, part, None)
            is_member = isinstance(value, int) and type(value) not in (int, bool)
            if is_member and not isinstance(value, enum.Enum) and type(value) is not owner:
                found.add(name)
    return found


@needs_pyqt6
def test_pyqt_6_has_every_name_that_we_use():
    assert lost_in_qt_6(SOURCE) == set()


@needs_pyqt6
def test_the_check_finds_what_qt_6_lacks():
    source = "from qgis.PyQt.QtCore import Qt, QRegExp\nQt.AlignLeft\ndialog.exec_()"
    assert lost_in_qt_6([source]) == {"QtCore.QRegExp", "QtCore.Qt.AlignLeft", "exec_"}


def test_the_enums_of_qgis_are_scoped():
    bare = "from qgis.core import QgsTask\nQgsTask.CanCancel\nQgsTask.Flag.CanCancel"
    assert unscoped_enums([bare, *SOURCE]) == {"qgis.core.QgsTask.CanCancel"}


def test_the_plugin_is_declared_for_qgis_4():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["qgisMaximumVersion"] == "4.99"
