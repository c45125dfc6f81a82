"""Catchments from GeoPandas, which is never imported here."""

from __future__ import annotations

from typing import Any

from ...support.errors import InputError
from ...support.text import tr


def frame_parts(frame: Any) -> tuple[dict[str, list[object]], list[bytes | None], str | None]:
    """The fields, those of a named index too, and the shapes as WKB, and the CRS."""
    shapes: Any = getattr(frame, "geometry", None)
    if not hasattr(shapes, "to_wkb"):
        raise InputError(
            tr("A {kind} has no polygons. Give a file or a GeoDataFrame as CATCHMENTS.").format(
                kind=type(frame).__name__
            )
        )
    index = frame.index.to_frame()
    columns = {name: index[name] for name in frame.index.names if name is not None}
    columns.update((name, frame[name]) for name in getattr(frame, "columns", ()))
    columns.pop(shapes.name, None)
    fields = {
        str(name): [None if lacks else value for value, lacks in zip(one.tolist(), one.isna())]
        for name, one in columns.items()
    }
    wkbs = [None if shape is None else shape.wkb for shape in shapes]
    return fields, wkbs, shapes.crs and shapes.crs.to_wkt()
