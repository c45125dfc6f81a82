"""A run's outputs. They are held back until the tool has finished, then appear together."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)

from ....core.io.shared.staging import Staging, refuse_overlap
from ....core.io.stack.metadata import provenance
from ....core.io.stack.write import check_stack_destination, write_stack_file
from ....core.io.tables.write import plain_rows, write_table_file
from ....core.model.field import MISSING, UNADJUSTED, Field, Stack
from ....core.model.quantities import Quantity
from ....core.model.spool import Spool
from ....core.model.table import Table, findings_table
from ....core.support.errors import InputError, OutputError
from ....core.support.file_errors import writing
from ....core.support.limits import check_bands
from ....core.support.text import tr
from ....core.support.verdict import FORCED, Guard, StopAt, Verdict, WithVerdict
from ..host import compat
from ..host.sources import input_files, input_layers, recorded_parameters, refuse_input_table
from .presentation import present

FINDINGS = "OUTPUT_FINDINGS"
"""A tool only has to declare this table."""

_PROVIDER_PREFIX = re.compile(r"^\w{2,}:")
"""memory:, ogr: or postgres:, but not a Windows drive."""


class Outputs:
    """Hand each output over by its parameter's name. One that the user skipped is ignored."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: Guard,
    ) -> None:
        self._tool, self._parameters, self._context = tool, parameters, context
        self._feedback = feedback
        self._staging = Staging()
        self._cleanup = ExitStack()
        self._spools: dict[str, Spool] = {}
        self._sinks: dict[str, Table] = {}
        self._destinations = {
            definition.name(): destination
            for definition in tool.destinationParameterDefinitions()
            if (destination := self._destination(definition))
        }
        self._adjustments: defaultdict[str, set[str]] = defaultdict(set)
        self.results: dict[str, Any] = {}

    @property
    def verdict(self) -> Verdict:
        """On what the run has found so far."""
        return Verdict(self._feedback.findings)

    @property
    def files(self) -> list[str]:
        """The destinations that are files."""
        return [path for name, path in self._destinations.items() if self._is_file(name)]

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def publish_each_alone(self) -> None:
        """An output that cannot be written holds up no other. An error then names it."""
        self._staging.each_alone = True

    def add_field(self, name: str, field: Field) -> None:
        """Add the next step to a stack."""
        if not self.wanted(name):
            return
        with self._attempt(name):
            if name not in self._spools:
                self._spools[name] = Spool(self.file(name).parent)
                self._cleanup.callback(self._spools[name].close)
            self._spools[name].add(field)
            if not self._destinations[name].lower().endswith(".nc"):
                check_bands(len(self._spools[name]), self._destinations[name])

    def stack(self, name: str, fields: Stack | Iterable[Field]) -> None:
        """Write a whole stack. A `Stack` moves the progress bar by itself."""
        if isinstance(fields, Stack) and self.wanted(name):
            self._write_stack(name, fields, (0, 1))
            return
        for field in fields:
            self._feedback.check()
            self.add_field(name, field)

    def table(self, name: str, table: Table) -> None:
        if not self.wanted(name):
            return
        if self.verdict.wrong and "end" in table.columns and "flags" not in table.columns:
            at = len(table.columns)
            marked = ((*row[:at], FORCED, *row[at:]) for row in table.rows)
            table = replace(table, columns={**table.columns, "flags": str}, rows=marked)
        rows = self._cancellable(table.rows)
        if self._is_file(name):
            destination = Path(self._destinations[name])
            if table.shapes and destination.suffix.lower() == ".csv":
                refuse_overlap([destination.with_suffix(".prj")], self._inputs)
            with self._attempt(name):
                write_table_file(self.file(name), replace(table, rows=rows), self._provenance)
        else:
            # A database table is replaced when its sink opens, so all that can fail comes first.
            self._sinks[name] = replace(table, rows=list(rows))

    def text(self, name: str, content: str) -> None:
        if self.wanted(name):
            with writing(self._destinations[name]):
                self.file(name).write_text(content, encoding="utf-8")

    def file(self, name: str) -> Path:
        """Where to write a file output for now."""
        self.results[name] = self._destinations[name]
        return self._staging.path_for(self._destinations[name])

    @contextmanager
    def pending(self) -> Iterator[None]:
        """Check the destinations, let the tool run, and publish what it made."""
        refuse_overlap(self.files, self._inputs)
        for name, path in self._destinations.items():
            refuse_input_table(path, self._tool, self._parameters, self._context)
            if self._kind(name) == "rasterDestination":
                check_stack_destination(Path(path))
        with self._staging, self._cleanup:
            yield
            for name, spool in self._spools.items():
                if len(spool):
                    self._write_stack(name, spool.stack(), (1, 1))
            self._check_complete()
            self.verdict.enforce(self._feedback.stop_at)
            self._finish()
        for name, result in self.results.items():
            if self.wanted(name):
                self._load_later(name, result)

    def publish_at_stop(self, report: Callable[[], str]) -> None:
        """In place of the results: only the findings, and a report of why the run stopped."""
        self._feedback.stop_at = StopAt.NEVER
        self._staging, self._sinks, self.results = Staging(), {}, {}
        with self._staging:
            if self.wanted("OUTPUT_REPORT"):
                self.text("OUTPUT_REPORT", report())
            self._finish()

    def _finish(self) -> None:
        self.table(FINDINGS, findings_table(self._feedback.findings))
        for name, table in self._sinks.items():
            with self._attempt(name):
                self._fill_sink(name, table)
        self._feedback.check()

    def _attempt(self, name: str) -> AbstractContextManager[None]:
        return self._staging.attempt(self._destinations[name] if self._is_file(name) else name)

    def _kind(self, name: str) -> str:
        return self._tool.parameterDefinition(name).type()

    def _is_file(self, name: str) -> bool:
        elsewhere = _PROVIDER_PREFIX.match(self._destinations[name])
        return self._kind(name) != "folderDestination" and not elsewhere

    def _destination(self, definition: Any) -> str:
        value: Any = self._parameters.get(definition.name())
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        if compat.is_null(value) or value == "":
            if definition.flags() & type(definition).Flag.FlagOptional:
                return ""
            value = "TEMPORARY_OUTPUT"
        if value == "TEMPORARY_OUTPUT":
            return definition.generateTemporaryDestination()
        bare = not (Path(value).suffix or _PROVIDER_PREFIX.match(str(value)))
        if bare and definition.type() != "folderDestination":
            return f"{value}.{definition.defaultFileExtension()}"
        return str(value)

    @cached_property
    def _inputs(self) -> list[str]:
        return input_files(self._tool, self._parameters, self._context)

    @cached_property
    def _provenance(self) -> WithVerdict:
        recorded = recorded_parameters(self._tool, self._parameters, self._context)
        return WithVerdict(provenance(self._tool.id(), recorded), lambda: self._feedback.findings)

    def _cancellable(self, rows: Iterable[Any]) -> Iterator[Any]:
        for count, row in enumerate(rows):
            if count % 10_000 == 0:
                self._feedback.check()
            yield row

    def _write_stack(self, name: str, stack: Stack, span: tuple[float, float]) -> None:
        def load(at: Sequence[int]) -> Iterator[Field]:
            for field in self._feedback.track(stack.load(at), len(at), span):
                if field.quantity is Quantity.DEPTH:
                    self._adjustments[name].add(field.tags.get("adjustment", MISSING))
                yield field

        with self._attempt(name):
            write_stack_file(self.file(name), replace(stack, load=load), self._provenance)

    def _check_complete(self) -> None:
        """A file of an earlier run must never pass for this run's output unnoticed."""
        for name in (
            self._destinations.keys() - self.results.keys() - self._sinks.keys() - {FINDINGS}
        ):
            definition = self._tool.parameterDefinition(name)
            message = tr("This run has nothing to write to '{output}'.").format(
                output=definition.description()
            )
            if not definition.flags() & type(definition).Flag.FlagOptional:
                raise InputError(message)
            self._feedback.note("output_empty", message)

    def _fill_sink(self, name: str, table: Table) -> None:
        fields = QgsFields()
        for column, kind in table.columns.items():
            fields.append(compat.field(column, kind))
        shape = getattr(QgsWkbTypes.Type, table.shapes.kind if table.shapes else "NoGeometry")
        crs = compat.qgis_crs(table.shapes.crs) if table.shapes else QgsCoordinateReferenceSystem()
        given = {**self._parameters, name: self._parameters.get(name) or self._destinations[name]}
        sink, self.results[name] = self._tool.parameterAsSink(
            given, name, self._context, fields, shape, crs
        )
        for row in plain_rows(table, compat.to_qt):
            feature = QgsFeature(fields)
            if table.shapes:
                geometry = QgsGeometry()
                geometry.fromWkb(row.pop())
                feature.setGeometry(geometry)
            feature.setAttributes(row)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OutputError(
                    tr("Cannot add a row to {file}: {cause}").format(
                        file=self._destinations[name], cause=sink.lastError()
                    )
                )
        sink.flushBuffer()
        if layer := self._context.temporaryLayerStore().mapLayer(self.results[name]):
            metadata = layer.metadata()
            metadata.setAbstract("\n".join(self.verdict.lines()))
            layer.setMetadata(metadata)

    def _load_later(self, name: str, result: str) -> None:
        value: Any = self._parameters.get(name)
        hints = QgsProcessingUtils.LayerHint
        hint = {"rasterDestination": hints.Raster, "sink": hints.Vector}.get(self._kind(name))
        project = getattr(value, "destinationProject", None)
        if hint is None or project is None:
            return
        label = value.destinationName or self._label(name)
        details = QgsProcessingContext.LayerDetails(label, project, name, hint)
        self._context.addLayerToLoadOnCompletion(result, details)
        inputs = input_layers(self._tool, self._parameters, self._context)
        present(self._context.layerToLoadOnCompletionDetails(result), inputs)

    def _label(self, name: str) -> str:
        """An output is declared as adjusted rain before it is known whether any gauge is used."""
        if self._adjustments[name] - {MISSING} == {UNADJUSTED}:
            return tr("Unadjusted rain")
        return self._tool.parameterDefinition(name).description()
