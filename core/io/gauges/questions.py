"""Refusals that name their settings, and how one failure comes to list all that is missing."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from enum import Enum
from typing import Any

from ...support.errors import Ask, InputError, NeedsSetting
from .account import RainLost
from .settings import GaugeFileSettings, Unit

_PREFIX = "GAUGES_"
_STAND_INS: dict[str, dict[str, Any]] = {
    "stations": {"station_x": 1.0, "station_y": 1.0, "crs": None, "stations": ""},
    "time_zone": {"time_zone": "UTC"},
    "crs": {"crs": "EPSG:3857"},
    "tip_mm": {"tip_mm": 0.2},
    "step": {"step": 1},
    "year": {"year": 2000},
    "month": {"month": 1},
    "unit": {"unit": Unit.MM},
}
"""Answers that are surely wrong, but let the reader go on to its next question."""

_WHATEVER_THE_COLUMNS = ("value_field", "time_field", "stations", "crs", "time_zone")


def ask(setting: str, likely: object = None, choices: Iterable[object] = ()) -> Ask:
    return Ask(_PREFIX + setting.upper(), likely, tuple(choices))


def among(setting: str, likely: Enum) -> Ask:
    """Ask for a member of an enum, whose first member stands for no answer."""
    return ask(setting, likely, list(type(likely))[1:])


def with_later_questions(
    first: NeedsSetting, settings: GaugeFileSettings, attempt: Callable[[GaugeFileSettings], object]
) -> NeedsSetting:
    """Add what would be asked next, by making the `attempt` again with likely answers.

    Once a column has been guessed blindly, what its cells raise is no question of the user's.
    """
    if isinstance(first, RainLost):
        return first
    messages, asks, error, is_blind = [str(first)], list(first.asks), first, False
    while error.asks and all(answers := [_answer(one) for one in error.asks]):
        answer = {name: value for one in answers for name, value in one.items()}
        is_blind |= error.asks[0].likely is None and error.asks[0].setting.endswith("_FIELD")
        try:
            attempt(settings := replace(settings, **answer))
            break
        except RainLost:
            break
        except NeedsSetting as later:
            error = later
        except InputError:
            break
        if not error.asks or error.asks[0].setting in {one.setting for one in asks}:
            break
        if is_blind and _name(error.asks[0]) not in _WHATEVER_THE_COLUMNS:
            break
        if _name(error.asks[0]) == "value_field" and "stations" in map(_name, asks):
            break  # one position stands in badly for a column a station
        messages.append(str(error))
        asks += error.asks
    return NeedsSetting("\n".join(messages), {one.setting: one for one in asks}.values())


def _name(one: Ask) -> str:
    return one.setting.removeprefix(_PREFIX).lower()


def _answer(one: Ask) -> dict[str, Any]:
    if one.likely is not None:
        return {_name(one): one.likely}
    return {_name(one): one.choices[0]} if one.choices else _STAND_INS.get(_name(one), {})
