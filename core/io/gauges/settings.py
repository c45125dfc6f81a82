"""What the user may say about a gauge file or layer."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class GaugeFileSettings:
    crs: str | None = None
    step: float | None = None
