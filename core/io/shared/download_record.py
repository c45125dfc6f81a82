"""A hidden file beside downloaded data, so that its credit reaches every run that reads it."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from pathlib import Path

from ...support.feedback import Feedback
from ...support.file_errors import parsing
from ...support.findings import Finding
from ...support.text import tr

_NAME, _FORMAT = ".download.json", 1

LonLatBox = tuple[float, float, float, float]
"""West, south, east and north, in degrees."""


def write_record(folder: Path, notes: Iterable[Finding], box: LonLatBox) -> None:
    record = {"format": _FORMAT, "notes": [one.row for one in notes], "box": box}
    (folder / _NAME).write_text(json.dumps(record, indent=1), encoding="utf-8")


def report_records(sources: Iterable[object], feedback: Feedback) -> LonLatBox | None:
    """Report the notes on the files and folders among `sources`.

    If all of them were downloaded, the result is the area that they were downloaded for.
    """
    paths = (Path(one) for one in sources if isinstance(one, (str, os.PathLike)))
    files = [one / _NAME for one in {p if os.path.isdir(p) else p.parent for p in paths}]
    boxes = []
    for file in sorted(filter(os.path.isfile, files)):
        with parsing(str(file)):
            record = json.loads(file.read_bytes())
            if record["format"] > _FORMAT:
                raise ValueError(tr("a later release of Areal Rain wrote it"))
            notes = [Finding.of_row(row) for row in record["notes"]]
            west, south, east, north = map(float, record["box"])
        boxes.append((west, south, east, north))
        for finding in notes:
            feedback.report(finding)
    if not boxes or len(boxes) < len(files):
        return None
    wests, souths, easts, norths = zip(*boxes)
    return min(wests), min(souths), max(easts), max(norths)
