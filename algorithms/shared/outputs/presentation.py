"""The hooks through which the user interface styles a tool's layers and shows its verdict."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip

from ....core.support.verdict import Verdict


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


def _ignore(*_: object) -> None:
    """Without a window, as under qgis_process."""


class Hooks(NamedTuple):
    """What the window has called.

    `style` gets each output layer as it is loaded, on the main thread. After a run's last layer,
    `arrange` gets the ids of them all, and the run's inputs. `ended` gets each run whose caller
    does not take the findings itself, and `used` each run's context, however the run ends. Those
    two may be called on any thread.
    """

    style: Callable[[QgsMapLayer], None] = _ignore
    arrange: Callable[[list[str], Mapping[str, str]], None] = _ignore
    ended: Callable[[Ended], None] = _ignore
    used: Callable[[Any], None] = _ignore


hooks = Hooks()
_waiting: list[_Styler] = []
"""QGIS owns a post-processor, but its Python half lives only while Python holds it too."""


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, inputs: Mapping[str, str]) -> None:
        super().__init__()
        self.inputs, self.layer = inputs, ""

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self.layer = layer.id()
        hooks.style(layer)
        every = (one.postProcessor() for one in context.layersToLoadOnCompletion().values())
        run = [one for one in every if one in _waiting]
        if all(one.layer for one in run):
            _waiting[:] = [one for one in _waiting if one not in run]
            inputs = {name: value for one in run for name, value in one.inputs.items()}
            hooks.arrange([one.layer for one in run], inputs)


def present(details: Any, inputs: Mapping[str, str]) -> None:
    """Attach the style to an output's `QgsProcessingContext.LayerDetails`.

    `inputs` has the layer's id, or else the path, of each layer parameter.
    """
    if hooks.style is not _ignore:
        _waiting[:] = [one for one in _waiting if not sip.isdeleted(one)]
        _waiting.append(_Styler(inputs))
        details.setPostProcessor(_waiting[-1])


def announce(ended: Ended, feedback: Any) -> None:
    if not hasattr(feedback, "report_finding"):
        hooks.ended(ended)
