"""Each catchment's whole upstream area, from a field that names its downstream neighbour."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from osgeo import ogr

from ...model.catchment_names import feature_names, id_text, unique_names
from ...model.catchments import Catchments
from ...support.errors import InputError
from ...support.feedback import LOG, Feedback
from ...support.file_errors import reading
from ...support.text import listing, tr

_OUTLETS = ("0", "-1", "-999", "-9999")
"""What registers write for no neighbour, unless a catchment has that id."""


def with_upstream(catchments: Catchments, field: str, feedback: Feedback = LOG) -> Catchments:
    """After the catchments, one more for each: itself dissolved with all that drains into it.

    Being a catchment like any other, it gets every output that they get.
    """
    names = catchments.names
    tributaries: dict[int, list[int]] = {number: [] for number in range(len(names))}
    for number, below in enumerate(_downstream(catchments, field, feedback)):
        if below is not None:
            tributaries[below].append(number)
    try:
        order = list(TopologicalSorter(tributaries).static_order())
    except CycleError as error:
        message = tr(
            "The catchments drain in a loop by DOWNSTREAM_FIELD: {loop}. Correct it, and leave the "
            "field empty at an outlet."
        )
        raise InputError(
            message.format(loop=" -> ".join(names[n] for n in error.args[1]))
        ) from None
    shapes = list(catchments.shapes)
    for number in filter(tributaries.get, order):
        feedback.check()
        with reading(names[number]):
            shapes[number] = _dissolved([shapes[n] for n in (number, *tributaries[number])])
    return replace(
        catchments,
        names=(*names, *unique_names([f"{name} (upstream)" for name in names], names)),
        shapes=(*catchments.shapes, *shapes),
        attributes={name: [*values, *values] for name, values in catchments.attributes.items()},
        unnamed_numbers=(),
    )


def _dissolved(shapes: Sequence[bytes]) -> bytes:
    whole = ogr.CreateGeometryFromWkb(shapes[0])
    for shape in shapes[1:]:
        whole = whole.Union(ogr.CreateGeometryFromWkb(shape))
    return bytes(ogr.ForceToMultiPolygon(whole).ExportToWkb(ogr.wkbNDR))


def _downstream(catchments: Catchments, field: str, feedback: Feedback) -> list[int | None]:
    """The number of each one's neighbour. It is named as the catchments are, or by another id."""
    fields = {name: list(map(id_text, values)) for name, values in catchments.attributes.items()}
    found = field if field in fields else {f.casefold(): f for f in fields}.get(field.casefold())
    if found is None:
        message = tr(
            "The catchments have no field '{field}'. Set DOWNSTREAM_FIELD to one of: {all}."
        )
        raise InputError(message.format(field=field, all=listing(fields, 30)))
    below, names = fields.pop(found), catchments.names

    def unknown(ids: Sequence[str]) -> list[str]:
        known = {"", *_OUTLETS, *ids}
        return [f"{name} -> {to}" for name, to in zip(names, below) if to not in known]

    # The field that the names came from still shows a repeated id.
    numbers = range(len(names))
    ids: Sequence[str] = next(
        (f for f in fields.values() if feature_names(f, numbers) == names), names
    )
    if unknown(ids):
        fitting = {tuple(other): name for name, other in fields.items() if not unknown(other)}
        if len(fitting) != 1:
            fewest = min(map(unknown, (names, *([] if fitting else fields.values()))), key=len)
            message = tr(
                "DOWNSTREAM_FIELD names catchments that are not there ({count}): {links}. Set "
                "ID_FIELD to the field that it refers to, and leave it empty at an outlet."
            )
            raise InputError(message.format(count=len(fewest), links=listing(fewest)))
        [(ids, name)] = fitting.items()
        feedback.info(tr("DOWNSTREAM_FIELD refers to the field '{field}'.").format(field=name))
    counts, places = Counter(ids), {one: number for number, one in enumerate(ids) if one}
    if repeated := sorted({to for to in below if to and counts[to] > 1}):
        message = tr(
            "DOWNSTREAM_FIELD names ids that several catchments have: {ids}. Dissolve the layer "
            "by its id, or give each catchment its own."
        )
        raise InputError(message.format(ids=listing(repeated)))
    return [places.get(to) for to in below]
