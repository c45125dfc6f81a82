"""Warnings from stages that are read lazily, and so never know when they have finished."""

from __future__ import annotations

from ..support.feedback import Feedback


class Once:
    """Passes on the first warning of one kind; each field's tags hold its own count."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback
        self.said = False

    def warn(self, message: str) -> None:
        if not self.said:
            self._feedback.warn(message)
        self.said = True
