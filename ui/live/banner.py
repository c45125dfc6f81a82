"""What a duty officer must see at a glance: the alarms that stand, and the age of each feed."""

from __future__ import annotations

import time
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFrame, QVBoxLayout

from ...core.support.text import listing, tr
from ..shared.theme import tint
from ..shared.widgets import note
from .alarm_list import Episode, feed_name

_TICK_MS = 20_000


class FeedAge(NamedTuple):
    """The fields are columns of the table of feeds."""

    feed: str
    newest: datetime | None
    age_minutes: float
    limit_minutes: float


class Banner(QFrame):
    """The ages go on growing when updates fail or stop. It is green only while all is well."""

    def __init__(self) -> None:
        super().__init__()
        self.headline, self.ages, self.word = note(bold=True), note(), "plain"
        lines = QVBoxLayout(self)
        lines.addWidget(self.headline)
        lines.addWidget(self.ages)
        self._timer = QTimer(self, interval=_TICK_MS, timeout=self.refresh)
        self._timer.start()
        self.clear()

    def clear(self) -> None:
        self._feeds: Sequence[FeedAge] = ()
        self._standing: Sequence[Episode] = ()
        self._watched = self._sound = self._current = False
        self.read_at = time.time()
        self.hide()

    def show_state(
        self, feeds: Sequence[FeedAge], episodes: Sequence[Episode], watched: bool, sound: bool
    ) -> None:
        """`watched` says that there are thresholds, and `sound` that the verdict has no doubt."""
        self._feeds, self._standing = feeds, [one for one in episodes if not one.cleared]
        self._watched, self._sound, self.read_at = watched, sound, time.time()
        self.show()
        self.refresh()

    def set_current(self, current: bool) -> None:
        """Whether updates are running, and the last one worked."""
        self._current = current
        self.refresh()

    def refresh(self) -> None:
        waited = (time.time() - self.read_at) / 60
        silent = [one for one in self._feeds if 0 < one.limit_minutes < one.age_minutes + waited]
        self.ages.setText("\n".join(_age(one, waited, one in silent) for one in self._feeds))
        if self._standing:
            word, text = "fault", tr("Alarm. {which}").format(which=listing(self._standing, 3))
        elif not self._current:
            word, text = "doubt", tr("Not being watched. This is out of date.")
        elif silent:
            word, text = "fault", tr("A feed is silent.")
        elif not self._watched:
            word, text = "unchecked", tr("No thresholds are set.")
        elif not self._sound:
            word, text = "doubt", tr("No alarm, but see the doubts below.")
        else:
            word, text = "none", tr("No alarm.")
        self.word = word
        self.headline.setText(text)
        tint(self, word)


def _age(one: FeedAge, waited: float, silent: bool) -> str:
    if one.newest is None:
        return tr("{feed}: nothing yet").format(feed=feed_name(one.feed))
    text = tr("{feed}: {minutes:.0f} min old ({time:%m-%d %H:%M} UTC)").format(
        feed=feed_name(one.feed), minutes=one.age_minutes + waited, time=one.newest
    )
    return f"{text}, {tr('silent')}" if silent else text
