"""A choice among the members of an enum, as people name it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import fields
from enum import Enum
from typing import Any, TypeVar

from .errors import InputError
from .text import listing, tr

E = TypeVar("E", bound=Enum)


def _plain(name: object) -> str:
    return str(name).strip().lower().replace("-", "_").replace(" ", "_")


def named(choices: type[E], name: object) -> E | None:
    """By its name in any letter case, else by its value or unit, else by its position."""
    members = list(choices)
    ways: list[Iterable[object]] = [
        (member.name for member in members),
        (getattr(member.value, "units", member.value) for member in members),
        range(len(members)),
    ]
    for names in ways:
        for known, member in zip(names, members):
            if _plain(known) == _plain(name.name if isinstance(name, Enum) else name):
                return member
    return None


def take_choices_by_name(settings: Any) -> None:
    """For `__post_init__`: `method="soa"` becomes the member, and None the default."""
    for field in fields(settings):
        value, choices = getattr(settings, field.name), type(field.default)
        if issubclass(choices, Enum) and not isinstance(value, choices):
            member = field.default if value is None else named(choices, value)
            if member is None:
                names = listing((one.name.lower() for one in choices), len(choices))
                raise InputError(
                    tr("{name} cannot be '{value}'. Choose one of: {choices}.").format(
                        name=field.name.upper(), value=value, choices=names
                    )
                )
            object.__setattr__(settings, field.name, member)
