"""A user's settings for one kind of file, saved as JSON to be used again."""

from __future__ import annotations

import json
from dataclasses import fields, replace
from enum import Enum
from pathlib import Path
from typing import Any

from ...support.errors import InputError
from ...support.file_errors import reading, writing
from ...support.text import tr
from .settings import INTERNAL, GaugeFileSettings

FORMAT, VERSION = "arealrain gauge layout", 2
_MOST_BYTES = 2**16
_SAVED = {f.name: f for f in fields(GaugeFileSettings) if f.name not in (*INTERNAL, "layout")}
_TYPES = {"str": (str,), "bool": (bool,), "int": (int,), "float": (int, float)}


def write_layout(path: Path, settings: GaugeFileSettings, home: Path | None = None) -> None:
    """Save what differs from the defaults. `home` is the folder in which the file will end up.

    A table of stations in or below that folder is named from there, so both can move together.
    """
    values = given_settings(with_layout(settings))
    if "stations" in values:
        table, home = Path(values["stations"]).absolute(), (home or path.parent).absolute()
        values["stations"] = (
            table.relative_to(home) if home in table.parents else table
        ).as_posix()
    spelled = {key: v.name.lower() if isinstance(v, Enum) else v for key, v in values.items()}
    whole = {"format": FORMAT, "version": VERSION, "settings": spelled}
    with writing(path):
        path.write_text(json.dumps(whole, indent=2, ensure_ascii=False) + "\n", "utf-8")


def is_layout(path: Path) -> bool:
    """It may lie in the folder of the files that it is for."""
    if path.suffix.lower() != ".json":
        return False
    with path.open("rb") as file:
        return FORMAT.encode() in file.read(200)


def with_layout(settings: GaugeFileSettings) -> GaugeFileSettings:
    """The settings of the saved layout, if there is one, where `settings` have their defaults."""
    if not settings.layout:
        return settings
    path = Path(settings.layout)
    saved = {name: _value(path, name, value) for name, value in _stored(path).items()}
    if saved.get("stations"):
        saved["stations"] = str(path.parent / saved["stations"])
    try:
        return replace(settings, **{**saved, **given_settings(settings)}, layout="")
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def given_settings(settings: GaugeFileSettings) -> dict[str, Any]:
    """Those that differ from their defaults."""
    values = {name: getattr(settings, name) for name in _SAVED}
    return {name: value for name, value in values.items() if value != _SAVED[name].default}


def _stored(path: Path) -> dict[str, Any]:
    with reading(path), path.open("rb") as file:
        data = file.read(_MOST_BYTES)
    try:
        whole = json.loads(data)
        is_ours, is_newer = whole["format"] == FORMAT, whole["version"] > VERSION
        stored = dict(whole["settings"])
    except (ValueError, LookupError, TypeError, RecursionError):
        is_ours = False
    if not is_ours:
        message = tr("{file} is not a saved layout. Import gauges saves one in OUTPUT_LAYOUT.")
        raise InputError(message.format(file=path.name))
    if is_newer:
        message = tr("{file} was saved by a later release of Areal Rain. Update the plugin.")
        raise InputError(message.format(file=path.name))
    time = stored.get("time_field")
    if whole["version"] == 1 and time and isinstance(time, str) and "+" not in time:
        stored["time_field"] = f"{time}+"  # there, a date took its time of day from any column
    return stored


def _value(path: Path, name: str, value: Any) -> Any:
    if field := _SAVED.get(name):
        if isinstance(field.default, Enum):
            if member := type(field.default).__members__.get(str(value).upper()):
                return member
        elif type(value) in _TYPES[str(field.type).split(" |")[0]]:
            return value
    message = tr("{file}: {name} cannot be '{value}' in a layout. Correct it, or save it again.")
    raise InputError(message.format(file=path.name, name=name, value=value))
