"""The errors that users see. A message names the file, the cause and the remedy."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass


class ArealRainError(Exception):
    """Base of every error that is meant for the user rather than for a developer."""


class InputError(ArealRainError):
    """An input or a setting cannot be used."""


@dataclass(frozen=True)
class Ask:
    """A setting that would get past a refusal, for a program that puts the question itself.

    `setting` is named as in a finding's `settings`, such as GAUGES_TIME_ZONE. `likely` and
    `choices` are values that the settings dataclass takes; None and () where nothing suggests any.
    """

    setting: str
    likely: object = None
    choices: tuple[object, ...] = ()


class NeedsSetting(InputError):
    """The files are sound, but the user has to say something about them: all of `asks`."""

    def __init__(self, message: str, asks: Iterable[Ask] = ()) -> None:
        super().__init__(message)
        self.asks = tuple(asks)


class OutputError(ArealRainError):
    """An output cannot be written. Earlier files are as they were."""


class ServiceError(ArealRainError):
    """A weather service cannot be reached, or does not give what it should."""


class Cancelled(ArealRainError):
    """The user stopped the run."""
