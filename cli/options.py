"""Options made from the settings dataclasses: the field `zr_law` is `--zr-law`."""

from __future__ import annotations

import argparse
import dataclasses
from collections.abc import Callable, Iterator, Mapping
from enum import Enum
from typing import Any, TypeVar

from ..core.io.gauges.settings import INTERNAL
from ..core.model.periods import parse_iso
from ..core.support.choices import named
from ..core.support.text import tr

S = TypeVar("S")

_READERS: dict[str, Callable[[str], Any]] = {
    "int": int,
    "float": float,
    "str": str,
    "datetime": parse_iso,
}


def flag(name: str) -> str:
    return "--" + name.lower().replace("_", "-")


def _spelled(member: Enum) -> str:
    return member.name.lower().replace("_", "-")


def _chooser(choices: type[Enum]) -> Callable[[str], str]:
    """Messages also call a choice by its unit, or by its position in a tool's list."""
    return lambda text: text if (member := named(choices, text)) is None else _spelled(member)


def _fields(defaults: Any) -> Iterator[tuple[str, str, Any]]:
    """Each field's name, type and default."""
    for field in dataclasses.fields(defaults):
        if field.name not in INTERNAL:
            yield field.name, str(field.type).split(" |")[0], getattr(defaults, field.name)


def add_options(group: Any, defaults: Any, prefix: str = "", helps: Mapping[str, str] = {}) -> None:
    """An option for each number, text, time, switch and choice, those of nested settings too."""
    for name, kind, default in _fields(defaults):
        details: dict[str, Any] = {"dest": prefix + name, "default": default}
        if dataclasses.is_dataclass(default):
            add_options(group, default, prefix)
            continue
        if isinstance(default, Enum):
            choices = [_spelled(member) for member in type(default)]
            details.update(choices=choices, type=_chooser(type(default)), default=_spelled(default))
        elif kind == "bool":
            details.update(action=argparse.BooleanOptionalAction)
        elif kind in _READERS:
            details.update(type=_READERS[kind], metavar=kind.upper())
        else:
            continue
        shown = "" if default in (None, "") else tr("(default: %(default)s)")
        group.add_argument(flag(prefix + name), help=f"{helps.get(name, '')} {shown}", **details)


def filled(defaults: S, given: Mapping[str, Any], prefix: str = "") -> S:
    """The settings with each field that `given` names replaced."""
    values: dict[str, Any] = {}
    for name, _, default in _fields(defaults):
        if dataclasses.is_dataclass(default):
            values[name] = filled(default, given, prefix)
        elif isinstance(default, Enum):
            values[name] = named(type(default), given[prefix + name])
        else:
            values[name] = given.get(prefix + name, default)
    return dataclasses.replace(defaults, **values)  # type: ignore[type-var]
