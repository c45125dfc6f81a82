"""The hooks through which the user interface styles a tool's layers and shows its verdict."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip

from ....core.support.verdict import Verdict

Arrange = Callable[[list[str], Mapping[str, str]], None]


class Ended(NamedTuple):
    """A run that has succeeded or has `stopped` at a finding, with its tool's title and group.

    It is `in_series` as a row of a batch or a step of a model.
    """

    title: str
    group: str
    verdict: Verdict
    results: Mapping[str, Any]
    in_series: bool = False
    stopped: bool = False


_herald: Callable[[Ended], None] | None = None
_keeper: Callable[[Any], None] | None = None
_style: Callable[[QgsMapLayer], None] | None = None
_arrange: Arrange | None = None
_waiting: list[_Styler] = []
"""QGIS owns a post-processor, but its Python half lives only while Python holds it too."""


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, inputs: Mapping[str, str]) -> None:
        super().__init__()
        self.inputs, self.layer = inputs, ""

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self.layer = layer.id()
        if _style is not None:
            _style(layer)
        every = (one.postProcessor() for one in context.layersToLoadOnCompletion().values())
        run = [one for one in every if one in _waiting]
        if all(one.layer for one in run):
            _waiting[:] = [one for one in _waiting if one not in run]
            inputs = {name: value for one in run for name, value in one.inputs.items()}
            if _arrange is not None:
                _arrange([one.layer for one in run], inputs)


def set_style(style: Callable[[QgsMapLayer], None] | None, arrange: Arrange | None = None) -> None:
    """Have `style` called, on the main thread, with each output layer as it is loaded.

    After a run's last layer, `arrange` gets the ids of them all, and the run's `inputs`.
    """
    global _style, _arrange
    _style, _arrange = style, arrange


def present(details: Any, inputs: Mapping[str, str]) -> None:
    """Attach the style to an output's `QgsProcessingContext.LayerDetails`.

    `inputs` has the layer's id, or else the path, of each layer parameter.
    """
    if _style is not None:
        _waiting[:] = [one for one in _waiting if not sip.isdeleted(one)]
        _waiting.append(_Styler(inputs))
        details.setPostProcessor(_waiting[-1])


def set_herald(herald: Callable[[Ended], None] | None) -> None:
    """Have `herald` called after each run whose caller does not take the findings itself.

    That is on the main thread, unless a model or a script runs the tool on another.
    """
    global _herald
    _herald = herald


def announce(ended: Ended, feedback: Any) -> None:
    if _herald is not None and not hasattr(feedback, "report_finding"):
        _herald(ended)


def set_keeper(keeper: Callable[[Any], None] | None) -> None:
    """Have `keeper` called with each run's context, on its thread, however the run ends."""
    global _keeper
    _keeper = keeper


def hand_over(context: Any) -> None:
    if _keeper is not None:
        _keeper(context)
