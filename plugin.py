"""What QGIS loads and unloads."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .algorithms.provider import ArealRainProvider
from .algorithms.shared.host import translation

if TYPE_CHECKING:
    from .ui.menu.examples import Examples
    from .ui.window import MainWindow


class ArealRainPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: ArealRainProvider | None = None
        self.window: MainWindow | None = None
        self.examples: Examples | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            translation.install()
            self.provider = ArealRainProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        # qgis_process has no window, and never comes here.
        from .ui.menu.examples import Examples
        from .ui.start.layout_dialog import offer_pointing
        from .ui.window import MainWindow

        if self.provider is not None:
            self.provider.importer_made.connect(offer_pointing)
        self.examples = Examples()
        self.window = MainWindow(self.iface)

    def unload(self) -> None:
        if self.window is not None:
            self.window.remove()
            self.window = None
        if self.examples is not None:
            self.examples.remove()
            self.examples = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        translation.remove()
        _name_modules_to_qgis()


def _name_modules_to_qgis() -> None:
    """After `unload`, QGIS drops only the modules that it saw in an import statement.

    The tools are found otherwise. Left behind, they would be missing after a reload or an upgrade.
    """
    for name in [name for name in sys.modules.copy() if name.startswith(f"{__package__}.")]:
        __import__(name, fromlist=["__name__"])
