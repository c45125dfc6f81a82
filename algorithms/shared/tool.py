"""The base of every tool."""

from __future__ import annotations

from enum import Enum
from functools import partial
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ...core.support.errors import ArealRainError
from ...core.support.text import tr
from ...core.support.verdict import StopAt, Stopped
from .host.dialog_aids import trim_decimals, with_labels
from .host.icons import icon, icon_path
from .host.qt_threads import reusable_thread
from .options.stages import PLAIN, by_stage
from .outputs import presentation
from .outputs.presentation import Ended, announce
from .outputs.reloading import reloader
from .parameters import Parameter, stop_at
from .run import Run

VERDICT = "VERDICT"
_PACKAGES = ("numpy", "scipy", "pyproj", "matplotlib", "charset_normalizer")


class Group(Enum):
    """The toolbox's groups in the order of the work; each value is a package of tools."""

    JOBS = "jobs"
    LOAD = "load"
    RADAR = "radar"
    ACCUMULATE = "accumulate"
    ADJUST = "adjust"
    AREAL = "areal"
    JUDGE = "judge"
    STORMS = "storms"

    @property
    def label(self) -> str:
        return {
            Group.JOBS: tr("0 Start here"),
            Group.LOAD: tr("1 Import"),
            Group.RADAR: tr("2 Radar to rain rate"),
            Group.ACCUMULATE: tr("3 Accumulate"),
            Group.ADJUST: tr("4 Adjust to gauges"),
            Group.AREAL: tr("5 Catchments"),
            Group.JUDGE: tr("6 Judge the result"),
            Group.STORMS: tr("7 Storms and return periods"),
        }[self]


class Tool(QgsProcessingAlgorithm):
    """Set the class attributes, and write `declare` and `execute`.

    The provider finds every module in a group's package and takes the tool that it defines.
    QGIS loads all of them when it starts, so they import the engine inside `execute`; only the
    engine's `settings` modules, which need no numpy, are imported at the top.
    """

    key: ClassVar[str]
    title: ClassVar[str]
    manual: ClassVar[str]
    """What goes in and what comes out, as plain paragraphs with empty lines between them."""
    keywords: ClassVar[str] = ""
    """Search words, separated by commas."""
    stop_at: ClassVar[StopAt | None] = StopAt.FAULT
    """The default of STOP_AT, which a tool gets by itself unless it only imports or inspects."""

    _ended: Ended | None = None

    def declare(self) -> list[Parameter]:
        """The parameters, outputs last."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return self.title

    def shortHelpString(self) -> str:
        return self.manual

    def tags(self) -> list[str]:
        return [word.strip() for word in self.keywords.split(",") if word.strip()]

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return Group(self.groupId()).label

    def icon(self) -> QIcon:
        return icon(self.groupId())

    def svgIconPath(self) -> str:
        return icon_path(self.groupId())

    def createInstance(self) -> Tool:
        return type(self)()

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        plain = PLAIN.get(self.key, "").split()
        declared = self.declare()
        lacking = all(one.name() != "STOP_AT" for one in declared)
        if lacking and self.stop_at is not None and self.groupId() != Group.LOAD.value:
            declared.append(stop_at(self.stop_at))
        if self.groupId() == Group.JOBS.value:
            self.addOutput(QgsProcessingOutputString(VERDICT, tr("Verdict")))
        for parameter in declared:
            if plain:
                folded = parameter.flags() | Parameter.Flag.FlagAdvanced
                unfolded = folded & ~Parameter.Flag.FlagAdvanced
                parameter.setFlags(unfolded if parameter.name() in plain else folded)
            trim_decimals(parameter)
            self.addParameter(parameter)

    def stages(self) -> dict[str, list[str]]:
        """The names of the parameters under each of the dialog's own folded headings."""
        return by_stage(self.parameterDefinitions()) if self.key in PLAIN else {}

    def dialog(self, parent: Any) -> Any:
        """The dialog takes this instance as its own."""
        from .host.folded_dialog import dialog_classes, fold

        dialog = dialog_classes()[0](self, parent=parent)
        fold(dialog, self.stages())
        return dialog

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return self.create().dialog(parent) if self.key in PLAIN else None

    @reusable_thread()
    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
            self._carry_out(run, feedback)
        except ArealRainError as error:
            message = with_labels(error, self.parameterDefinitions(), self.stages())
            raise QgsProcessingException(message) from None
        except ModuleNotFoundError as error:
            if error.name not in _PACKAGES:
                raise
            message = tr(
                "Areal Rain needs the Python package {name}, which this QGIS lacks. Install "
                "python3-{name} with your system's package manager or OSGeo4W, and restart QGIS."
            )
            raise QgsProcessingException(
                message.format(name=error.name.replace("_", "-"))
            ) from None
        finally:
            presentation.hooks.used(context)
        self._ended = self._ending(run, feedback)
        self._ended.verdict.tell(run.feedback)
        word = {VERDICT: self._ended.verdict.word} if self.outputDefinition(VERDICT) else {}
        return {**run.outputs.results, **word}

    def _carry_out(self, run: Run, feedback: QgsProcessingFeedback | None) -> None:
        try:
            with run.outputs.pending():
                self.execute(run)
        except Stopped as error:
            from ...core.pipeline.inspection import stop_report
            from .run_record import run_record

            run.outputs.publish_at_stop(partial(stop_report, error, run_record(run)))
            if report := run.outputs.results.get("OUTPUT_REPORT"):
                run.feedback.info(tr("The report is in {file}").format(file=report))
            announce(self._ending(run, feedback)._replace(stopped=True), feedback)
            raise

    def _ending(self, run: Run, feedback: QgsProcessingFeedback | None) -> Ended:
        in_series = feedback is not None and feedback.inherits("QgsProcessingMultiStepFeedback")
        return Ended(
            self.title, self.groupId(), run.outputs.verdict, run.outputs.results, in_series
        )

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """QGIS calls this on the main thread, and keeps the run's results if it returns none."""
        if self._ended is not None:
            reloader().written.emit(list(self._ended.results.values()))
            announce(self._ended, feedback)
        return {}
