"""A CSV file with a row a period and a column a catchment, for a spreadsheet."""

from __future__ import annotations

import csv
from pathlib import Path

from ...model.catchment_names import report_renamed
from ...support.feedback import Feedback
from ..tables.formulas import inert
from .settings import ExportSettings, Stamp
from .timeline import Timeline, spell


def write_wide_csv(
    path: Path, timeline: Timeline, settings: ExportSettings, feedback: Feedback
) -> None:
    headers = [inert(name) for name in timeline.names]
    report_renamed(timeline.names, headers, feedback)
    times = timeline.clock()[1:] if settings.stamp is Stamp.END else timeline.clock()[:-1]
    point, missing = "," if settings.decimal_comma else ".", inert(settings.missing)
    # Excel reads UTF-8 only after a byte order mark, which plain ASCII is better off without.
    encoding = "ascii" if "".join([*headers, missing]).isascii() else "utf-8-sig"
    with path.open("w", newline="", encoding=encoding) as file:
        writer = csv.writer(file, delimiter=settings.separator.value)
        writer.writerow([f"{settings.stamp.value} ({timeline.zone_name})", *headers])
        for time, values in feedback.track(
            zip(times, timeline.values(settings.unit).T), len(times)
        ):
            cells = (spell(value, "").replace(".", point) or missing for value in values.tolist())
            writer.writerow([time, *cells])
