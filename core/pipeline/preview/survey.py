"""Read each input by itself, and say how it was understood or what it lacks."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from ...accumulation.settings import AccumulationSettings
from ...io.catchments.read import PolygonLayer, clean_catchments
from ...io.gauges.read import describe_gauges
from ...io.gauges.settings import GaugeFileSettings
from ...io.radar.read import index_radar
from ...io.radar.settings import RadarFileSettings
from ...io.terrain import TerrainFile
from ...model.catchments import Catchments
from ...model.field import Geometry, Stack
from ...model.gauges import NO_GAUGES, Gauges
from ...model.grid import Grid
from ...model.periods import Period, from_seconds
from ...model.quantities import Quantity
from ...model.sweep import Sweep
from ...model.terrain import Terrain
from ...radar.rain.attenuation import ask_for_band
from ...radar.settings import Band
from ...reports.wording import duration
from ...support.earth import parse_crs
from ...support.errors import Ask, InputError, NeedsSetting
from ...support.feedback import SILENT, Feedback
from ...support.text import listing, tr
from ..relief import Hypsometry
from ..span import run_periods
from .fitting_period import radar_steps

T = TypeVar("T")

_FIRST_ROWS = 4
_SHORT_NAME = 20


@dataclass(frozen=True, eq=False)
class InputPreview(Generic[T]):
    """An input with labelled `facts` about it, or else the `refusal` and what that `asks` for.

    `rows` are a small table, with its header first.
    """

    value: T | None = None
    facts: Sequence[tuple[str, str]] = ()
    rows: Sequence[Sequence[str]] = ()
    refusal: str = ""
    asks: Sequence[Ask] = ()


def see_radar(
    paths: Sequence[str], settings: RadarFileSettings, feedback: Feedback, has_band: bool = False
) -> InputPreview[Stack]:
    index = index_radar(paths, settings, feedback)
    stack = index.stack(SILENT)
    if (
        isinstance(stack.geometry, Sweep)
        and stack.quantity is Quantity.REFLECTIVITY
        and not (has_band or Band.of(stack.geometry.wavelength_cm))
    ):
        raise ask_for_band()
    steps = radar_steps(stack.periods)
    text = tr("{count} scans, {step} apart") if steps.offset is None else tr("{count} of {step}")
    facts = [
        (tr("Product"), index.series.product),
        (tr("Span"), _span(stack.span)),
        (tr("Steps"), text.format(count=len(stack), step=duration(steps.minutes))),
        (tr("Unit"), stack.quantity.units),
        (tr("Cells"), _cells(stack.geometry)),
    ]
    return InputPreview(stack, facts)


def lent_periods(radar: Stack | None) -> Sequence[Period]:
    """A single raster lends its period to readings that lack one. Any other leaves that open."""
    return radar.periods if radar is not None and len(radar) == 1 else ()


def see_gauges(
    paths: Sequence[str], settings: GaugeFileSettings, periods: Sequence[Period], feedback: Feedback
) -> InputPreview[Gauges]:
    found = describe_gauges(paths, settings, feedback, periods)
    gauges, stations = found.gauges, tr("{stations}, with {readings} readings")
    units = (f"{table.rain}: {table.unit}" for table in found.tables)
    facts = [
        (tr("Stations"), stations.format(stations=len(gauges.names), readings=len(gauges.end))),
        (tr("Span"), _span(found.span)),
        (tr("Steps"), listing((duration(step / 60) for step in found.steps_s), 3)),
        (tr("Unit"), listing(dict.fromkeys(units), 2)),
        (tr("Times"), listing(dict.fromkeys(table.zone for table in found.tables), 2)),
    ]
    return InputPreview(gauges, facts, _first_rows(gauges))


def see_catchments(
    layer: PolygonLayer, id_field: str, crs: str | None, feedback: Feedback
) -> InputPreview[Catchments]:
    catchments = clean_catchments(layer, id_field, crs, feedback)
    lengthy = max(map(len, catchments.names[:3])) > _SHORT_NAME
    names = listing(catchments.names, 1 if lengthy else 3)
    return InputPreview(catchments, [(tr("Names"), names), (tr("CRS"), _crs_name(catchments.crs))])


def see_terrain(path: str, crs: str | None, catchments: Catchments | None) -> InputPreview[Terrain]:
    """It must cover some of the `catchments`, if those are given."""
    terrain = TerrainFile(path, crs)
    if catchments is None:
        return InputPreview(terrain)
    text = tr("{:.0f} to {:.0f} m in the catchments")
    return InputPreview(
        terrain, [(tr("Heights"), text.format(*Hypsometry(terrain, catchments).range_m))]
    )


def see_periods(
    radar: Stack | None, gauges: Gauges | None, clock: AccumulationSettings
) -> InputPreview[list[Period]]:
    """Those of the run, which may first need its span or another period."""
    steps = () if radar is None else radar.periods
    return InputPreview(run_periods(steps, gauges or NO_GAUGES, clock, SILENT))


def _first_rows(gauges: Gauges) -> list[tuple[str, ...]]:
    """A header and the first readings as they were read; wet ones, since 0 shows no unit."""
    wet = np.flatnonzero(gauges.depth_mm > 0)
    rows = (wet if len(wet) else np.arange(len(gauges.end)))[:_FIRST_ROWS]
    return [(tr("Station"), tr("Until (UTC)"), tr("Length"), "mm")] + [
        (
            gauges.names[gauges.station[row]],
            f"{from_seconds(gauges.end[row]):%m-%d %H:%M}",
            duration((gauges.end[row] - gauges.start[row]) / 60),
            f"{gauges.depth_mm[row]:.4g}",
        )
        for row in rows
    ]


def or_refusal(see: Callable[[], InputPreview[T]]) -> InputPreview[T]:
    try:
        return see()
    except InputError as error:
        return InputPreview(
            refusal=str(error), asks=error.asks if isinstance(error, NeedsSetting) else ()
        )


def _span(span: Period) -> str:
    end = (
        f"{span.end:%H:%M}"
        if span.start.date() == span.end.date()
        else f"{span.end:%Y-%m-%d %H:%M}"
    )
    return tr("{start:%Y-%m-%d %H:%M} to {end} UTC").format(start=span.start, end=end)


def _cells(geometry: Geometry) -> str:
    if isinstance(geometry, Grid):
        return tr("{cols} x {rows} of {km:.2g} km, {crs}").format(
            cols=geometry.cols,
            rows=geometry.rows,
            km=max(geometry.cell_km()),
            crs=_crs_name(geometry.crs),
        )
    return tr("{rays} rays of {km:.0f} km, at {elevation:.1f}°").format(
        rays=geometry.rays, km=geometry.ranges_m[-1] / 1000, elevation=geometry.elevation_deg
    )


def _crs_name(text: str) -> str:
    """That of its projection, if it has none of its own."""
    crs = parse_crs(text)
    if crs.name.lower() in ("unknown", "unnamed", "undefined") and crs.coordinate_operation:
        return crs.coordinate_operation.method_name
    return crs.name


def named_crs(text: str) -> str:
    """The same CRS, with a name by which a user can judge it."""
    crs = parse_crs(text)
    return crs.from_json_dict({**crs.to_json_dict(), "name": _crs_name(text)}).to_wkt()
