"""Read a small table that the user has written, without QGIS."""

from __future__ import annotations

import re

from osgeo import gdal, ogr

from ...support.file_errors import reading

_OGR_OFFSET = re.compile(r"(:[\d.]+[+-]\d\d)(\d\d)?$")


def read_rows(file: str) -> tuple[list[str], list[list[str]]]:
    """The column names and the rows of a file's first layer, as text; NULL is empty."""
    with reading(file):
        dataset = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayer(0)
        columns = [field.GetName() for field in layer.schema]
        return columns, [[_text(row, at) for at in range(len(columns))] for row in layer]


def _text(feature: ogr.Feature, at: int) -> str:
    """Times are spelled as ISO 8601 has them."""
    text = feature.GetFieldAsString(at)
    return iso_text(text) if feature.GetFieldType(at) in (ogr.OFTDate, ogr.OFTDateTime) else text


def iso_text(text: str) -> str:
    """OGR writes 2024/06/01 13:00:00+00."""
    return _OGR_OFFSET.sub(lambda found: f"{found[1]}:{found[2] or '00'}", text.replace("/", "-"))
