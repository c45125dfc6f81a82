"""A page that scrolls to whatever needs the user next."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

_LAYING_OUT_MS = 400


class ScrollPage(QScrollArea):
    def __init__(self, content: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self.setWidget(content)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._wanted: QWidget | None = None
        self._following = QTimer(self, singleShot=True, interval=_LAYING_OUT_MS, timeout=self._end)
        self.verticalScrollBar().rangeChanged.connect(self._follow)

    def reveal(self, widget: QWidget) -> None:
        """Wrapped text takes several rounds to find its height, so it is followed for a while."""
        if not widget.isHidden():
            self._wanted = widget
            self._following.start()

    def _follow(self, *_: object) -> None:
        if self._wanted is not None and not self._wanted.isHidden():
            self.ensureVisible(0, self._wanted.geometry().bottom(), 0, 2)
            self.ensureVisible(0, self._wanted.geometry().top(), 0, 2)

    def _end(self) -> None:
        self._follow()
        self._wanted = None
