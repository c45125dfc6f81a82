"""Sees to it that a run's context is destroyed on the main thread."""

from __future__ import annotations

import gc
from collections import deque

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot

_MOST_KEPT = 4
"""A script may make many runs before the timer gets its turn, and each holds files open."""
_UNWOUND_MS = 200


class ContextCollector(QObject):
    """Any thread may emit `used` with the context of a run that has ended.

    Exceptions inside libraries leave a run's frames, and so its context, in reference cycles.
    Python frees those on whichever thread next allocates, such as the one that draws the plot,
    and QGIS crashes when the context's layers are destroyed there.
    """

    used = pyqtSignal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._kept: deque[object] = deque(maxlen=_MOST_KEPT)
        self._timer = QTimer(self, singleShot=True, interval=_UNWOUND_MS, timeout=self.collect)
        self.used.connect(self._keep)

    @pyqtSlot(object)
    def _keep(self, context: object) -> None:
        self._kept.append(context)
        self._timer.start()

    def collect(self) -> None:
        gc.collect()
        self._kept.clear()
