"""The Processing provider, which finds the tools."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon

from ..core.version import VERSION
from .shared.host.icons import icon, icon_path
from .shared.tool import Group, Tool


def tool_classes() -> Iterator[type[Tool]]:
    """Every tool that a module in one of the groups' packages defines."""
    for group in Group:
        package = importlib.import_module(f".{group.value}", __package__)
        for entry in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
            for found in vars(importlib.import_module(entry.name)).values():
                is_tool = isinstance(found, type) and issubclass(found, Tool)
                if is_tool and found.__module__ == entry.name and "key" in vars(found):
                    yield found


class ArealRainProvider(QgsProcessingProvider):
    importer_made = pyqtSignal(object)
    """A new dialog of Import gauges, to which the window adds a button."""

    def id(self) -> str:
        return "arealrain"

    def name(self) -> str:
        return "Areal Rain"

    def icon(self) -> QIcon:
        return icon("plugin")

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def versionInfo(self) -> str:
        return VERSION

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff", "nc"]

    def loadAlgorithms(self) -> None:
        for tool in tool_classes():
            self.addAlgorithm(tool())
