"""The commands that contact the weather services."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from typing import Any

from ..core.io.catchments.read import read_catchments
from ..core.io.download import check
from ..core.io.download.settings import DownloadSettings, Mirrors
from ..core.io.download.span import download_span
from ..core.support.errors import ServiceError
from ..core.support.feedback import Feedback
from ..core.support.text import tr
from .options import filled


def download(given: Mapping[str, Any], feedback: Feedback) -> None:
    """The radar's folder and the gauges' file go to standard output, for a script."""
    catchments = read_catchments(given["catchments"], None, given["catchments_crs"], feedback)
    times, settings = (given["start"], given["end"]), filled(DownloadSettings(), given)
    got = download_span(catchments, times, given["folder"], settings, feedback, agreed=_agreed)
    if got is not None:
        print(*filter(None, (got.radar, got.gauges)), sep="\n")


def _agreed(size_mb: int) -> bool:
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    question = tr("This download is {mb} MB. Go ahead? [y/N] ").format(mb=size_mb)
    print(question, end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def check_services(given: Mapping[str, Any], feedback: Feedback) -> None:
    failed = 0
    for passed, line in check.check_services(filled(Mirrors(), given), feedback):
        print("ok    " if passed else "FAILED", line, flush=True)
        failed += not passed
    if failed:
        raise ServiceError(tr("Checks that failed: {count}.").format(count=failed))
