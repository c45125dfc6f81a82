"""Messages and a progress bar on the standard error stream."""

from __future__ import annotations

import re
import sys
import time
from collections.abc import Iterable
from datetime import timedelta

from ..core.support.feedback import Feedback
from ..core.support.text import tr
from .options import flag

_BAR = 30
_PARAMETER = re.compile(r"(?<![\w/\\.-])([A-Z][A-Z0-9_]+)(?![\w/\\-]|\.\w)( of Import gauges)?")


class Terminal(Feedback):
    """A log file gets a line at each tenth in place of the bar. `options` are the command's."""

    def __init__(self, quiet: bool, options: Iterable[str]) -> None:
        self._quiet, self._options = quiet, set(options)
        self._interactive = sys.stderr.isatty()
        self._first: tuple[float, float] | None = None
        self._bar, self._tenths = "", 0
        self._said: set[str] = set()

    def info(self, message: str) -> None:
        if not self._quiet:
            self._line(message)

    def warn(self, message: str) -> None:
        self._line(tr("Warning: {message}").format(message=message))

    def error(self, message: str) -> None:
        self.close()
        self._line(tr("Error: {message}").format(message=message))

    def progress(self, fraction: float) -> None:
        self._first = self._first or (time.monotonic(), fraction)
        full = int(fraction * _BAR)
        bar = f"[{'#' * full}{'.' * (_BAR - full)}] {int(fraction * 100):3d}%"
        began, at = self._first
        if at < fraction < 1:
            left = timedelta(
                seconds=round((time.monotonic() - began) / (fraction - at) * (1 - fraction))
            )
            bar += " " + tr("{time} left").format(time=left)
        if self._quiet:
            return
        if self._interactive:
            self._draw(bar)
        elif int(fraction * 10) > self._tenths:
            self._tenths = int(fraction * 10)
            print(bar, file=sys.stderr, flush=True)

    def close(self) -> None:
        self._draw("")

    def _draw(self, bar: str) -> None:
        if bar != self._bar:
            print(f"\r{bar:{len(self._bar)}}\r", end="", file=sys.stderr, flush=True)
            self._bar = bar

    def _line(self, message: str) -> None:
        if message not in self._said:
            self._said.add(message)
            bar = self._bar
            self._draw("")
            print(_PARAMETER.sub(self._as_option, message), file=sys.stderr, flush=True)
            self._draw(bar)

    def _as_option(self, match: re.Match[str]) -> str:
        """Messages name the tools' parameters. 'CRS' is mostly just a word."""
        name = ("gauges_" if match[2] else "") + match[1].lower()
        a_word = name == "crs" and not match.string[: match.start()].endswith(("Set ", "set "))
        return flag(name) if name in self._options and not a_word else match[0]
