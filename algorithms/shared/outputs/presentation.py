"""The hooks through which the user interface styles a tool's layers and shows its verdict."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip

from ....core.support.verdict import Verdict

_herald: Callable[[str, Verdict, Any], None] | None = None
_style: Callable[[QgsMapLayer], None] | None = None
_waiting: list[_Styler] = []
"""QGIS owns a post-processor, but its Python half lives only while Python holds it too."""


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        _waiting.remove(self)
        if _style is not None:
            _style(layer)


def set_style(style: Callable[[QgsMapLayer], None] | None) -> None:
    """Have `style` called, on the main thread, with each output layer as it is loaded."""
    global _style
    _style = style


def present(details: Any) -> None:
    """Attach the style to an output's `QgsProcessingContext.LayerDetails`."""
    if _style is not None:
        _waiting[:] = [one for one in _waiting if not sip.isdeleted(one)]
        _waiting.append(_Styler())
        details.setPostProcessor(_waiting[-1])


def set_herald(herald: Callable[[str, Verdict, Any], None] | None) -> None:
    """Have `herald` called after each run, with the tool's title, the verdict and QGIS's feedback.

    That is on the main thread, unless a model or a script runs the tool on another.
    """
    global _herald
    _herald = herald


def announce(title: str, verdict: Verdict, feedback: Any) -> None:
    if _herald is not None:
        _herald(title, verdict, feedback)
