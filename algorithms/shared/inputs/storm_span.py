"""The part of a series that a storm's maps or report are about."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDateTime

from ....core.model.periods import Period
from ....core.support.errors import InputError
from ....core.support.text import tr
from .. import parameters as p

if TYPE_CHECKING:
    from ..run import Run


def span_parameters() -> list[p.Parameter]:
    return [
        QgsProcessingParameterDateTime("START", tr("From (UTC)"), optional=True),
        QgsProcessingParameterDateTime("END", tr("Until (UTC)"), optional=True),
    ]


def steps_in_span(run: Run, periods: Sequence[Period]) -> list[int]:
    """The numbers of the periods that reach into it."""
    whole = Period.spanning(periods)
    start, end = run.value("START") or whole.start, run.value("END") or whole.end
    if not (steps := [n for n, one in enumerate(periods) if one.end > start and one.start < end]):
        message = tr("No period lies between START and END. The series covers {span}.")
        raise InputError(message.format(span=whole))
    return steps
