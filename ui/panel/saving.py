"""Save what the panel shows."""

from __future__ import annotations

from pathlib import Path

from ...core.io.shared.staging import Staging
from ...core.io.tables.write import write_table_file
from ...core.reports.rain_series import RainSeries
from ...core.reports.series_figure import picture
from ...core.support.errors import OutputError
from ...core.support.text import tr
from ..shared.widgets import as_image

_INCHES, _DPI = (8, 5), 200


def save(series: RainSeries, path: Path) -> Path:
    """As CSV or PNG, by the ending."""
    with Staging() as staging:
        staged = staging.path_for(path)
        if path.suffix.lower() == ".csv":
            write_table_file(staged, series.table(), {})
        elif not as_image(picture(series, _INCHES, _DPI).pixels).save(str(staged), "PNG"):
            raise OutputError(tr("Cannot write {file}. Choose another folder.").format(file=path))
    return path
