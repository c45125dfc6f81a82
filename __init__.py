"""Areal Rain: gauge-adjusted radar rain and catchment precipitation for QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported only here, so that `core` works without it."""
    from .plugin import ArealRainPlugin

    return ArealRainPlugin(iface)
