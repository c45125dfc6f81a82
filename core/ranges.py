"""The check that all settings share."""

from __future__ import annotations

from .errors import InputError
from .text import tr


def check_range(settings: object, **ranges: tuple[float, float]) -> None:
    """Refuse a named field outside its range, ends included. An empty field passes."""
    for name, (low, high) in ranges.items():
        value = getattr(settings, name)
        if value is not None and not low <= value <= high:
            raise InputError(
                tr(
                    "{name} is {value:g}, but must be from {low:g} to {high:g}. "
                    "Check the number and its unit."
                ).format(name=name.upper(), value=value, low=low, high=high)
            )
