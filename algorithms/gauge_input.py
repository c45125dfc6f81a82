"""Gauges as a tool's input."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFeatureSource

from ..core.periods import Period, to_seconds
from ..core.text import tr
from . import compat
from . import parameters as p

if TYPE_CHECKING:
    from ..core.gauges import Gauges
    from .run import Run


def gauge_parameters(
    name: str = "GAUGES", label: str = "", optional: bool = False
) -> list[p.Parameter]:
    return [
        QgsProcessingParameterFeatureSource(
            name, label or tr("Rain gauges"), [p.POINTS], None, optional
        )
    ]


def read_gauge_layer(
    run: Run, name: str = "GAUGES", periods: Sequence[Period] = ()
) -> Gauges | None:
    from ..core.io.gauges.sources import from_rows

    if not run.given(name):
        return None
    source = run.get("Source", name)
    rows = []
    for f in source.getFeatures():
        point = f.geometry().asPoint()
        times = [to_seconds(compat.from_qt(f[n])) for n in ("start", "end")]
        depth = None if compat.is_null(f["depth_mm"]) else f["depth_mm"]
        rows.append((f["station"], point.x(), point.y(), *times, depth))
    return from_rows(rows, compat.crs_text(source.sourceCrs()) or "")
