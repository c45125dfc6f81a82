"""Keeps QGIS from crashing when one of its background threads runs a second tool.

In a thread of Qt's, Python's thread state ends with each call into Python. Two libraries keep a
pointer for as long as the thread itself lasts, which the next call would find dangling:

- pybind11 (in scipy and matplotlib), to the state of the thread that imported it;
- pyproj 3.7, to a PROJ context that the state owns (github.com/pyproj4/pyproj/issues/1509).
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread


@contextmanager
def reusable_thread() -> Iterator[None]:
    """Keeping the state after every run would serve too, but leak with each real-time update."""
    modules = len(sys.modules)
    try:
        yield
    finally:
        if len(sys.modules) != modules:
            ctypes.pythonapi.PyGILState_Ensure()  # never released, so the state stays
        _keep_proj_context()


def _keep_proj_context() -> None:
    """The contexts are kept with pyproj, as the threads outlive an unloaded plugin.

    They stay few: Qt restarts its idle `QThread`s, and the new context then replaces the old.
    """
    module = sys.modules.get("pyproj._context")
    if (find := getattr(module, "get_context_manager", None)) and (owner := find()) is not None:
        kept = vars(module).setdefault("_kept_for_qt_threads", {})
        kept[sip.unwrapinstance(QThread.currentThread())] = owner
