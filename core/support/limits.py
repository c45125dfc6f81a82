"""Sizes above real use. Past them a run is refused before it takes the memory."""

from __future__ import annotations

from .errors import InputError
from .text import tr

MAX_CELLS = 150_000_000
MAX_STEPS = 3_000_000
MAX_BANDS = 65_535
MAX_UNPACKED_BYTES = 20 * 2**30


def check_cells(rows: float, cols: float, source: str = "") -> None:
    """Refuse a grid or sweep that is empty or too large."""
    if not (rows >= 1 and cols >= 1 and rows * cols <= MAX_CELLS):
        message = tr(
            "A grid of {rows:.0f} x {cols:.0f} cells is outside the limits (1 to {most} cells). "
            "Check the cell size, the extent and the CRS."
        ).format(rows=rows, cols=cols, most=MAX_CELLS)
        raise InputError(f"{source}: {message}" if source else message)


def check_steps(count: float, span: object) -> None:
    """Refuse a series of too many steps; `span` is its time span, for the message."""
    if count > MAX_STEPS:
        raise InputError(
            tr(
                "The time span {span} would need {count:.0f} steps; the limit is {most}. "
                "Look for a mistyped year, or choose a longer step."
            ).format(span=span, count=count, most=MAX_STEPS)
        )


def check_bands(count: int, destination: object) -> None:
    """Refuse more bands than a GeoTIFF can hold."""
    if count > MAX_BANDS:
        raise InputError(
            tr(
                "{file} would need {count} or more bands; a GeoTIFF holds {most}. "
                "Write to a .nc file, or choose a shorter time span or a longer period."
            ).format(file=destination, count=count, most=MAX_BANDS)
        )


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
