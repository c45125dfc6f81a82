"""Libraries that only some tasks need."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .errors import InputError
from .text import tr


def import_extra(name: str) -> Any:
    """Import a library by the name that pip knows it by, or say how to get it."""
    try:
        return import_module(name)
    except (ImportError, OSError) as error:
        raise InputError(
            tr(
                "This needs the Python package {name} ({cause}). Install it with 'python -m pip "
                "install {name}' in the Python that runs Areal Rain (for QGIS on Windows, in the "
                "OSGeo4W Shell), and start again."
            ).format(name=name, cause=error)
        ) from error
