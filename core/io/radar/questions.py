"""Why a sound file gives no scans: it needs a setting, or it holds no radar."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from ...support.errors import Ask, InputError, NeedsSetting
from ...support.text import tr
from ..shared.cf_time import UnrealTimes

ASK_TIMES = (Ask("FIRST_TIME"), Ask("STEP"))


class Question(NeedsSetting):
    """A reader's request for a setting. The message leaves out the file's name."""

    def __init__(self, message: str, product: str = "", asks: Iterable[Ask] = ()) -> None:
        super().__init__(message, asks)
        self.product = product


class NotRadar(InputError):
    """The file is of some other kind."""


@contextmanager
def asking_for_times() -> Iterator[None]:
    """The user can stand in for a time axis that cannot be read."""
    try:
        yield
    except UnrealTimes as error:
        raise Question(
            tr(
                "Its times are in '{units}', which cannot be turned into real dates. "
                "Set FIRST_TIME and STEP."
            ).format(units=error),
            asks=ASK_TIMES,
        ) from error


def answers(*parts: Callable[[], Any]) -> list[Any]:
    """The result of each part; their questions are put together, so that one retry is enough."""
    results, questions = [], []
    for part in parts:
        try:
            with asking_for_times():
                results.append(part())
        except Question as question:
            questions.append(question)
    if questions:
        asks = {ask.setting: ask for question in questions for ask in question.asks}
        raise Question(" ".join(map(str, questions)), asks=asks.values())
    return results
