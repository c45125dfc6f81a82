"""Formats that are known and not read, so that the user hears what they are and what to do."""

from __future__ import annotations

import re

from ....support.text import tr
from ..questions import NotRadar
from ..scan import Scan, Source

SIDE_FILE = re.compile(
    r"\.(hdr|prj|stx|sta|clr|xml|aux|ovr|msk|rrd|qml|wld|tfw|tifw|pgw|jgw|blw)(\.gz)?$",
    re.IGNORECASE,
)
_IRIS_MAPS = rb"[\x01\x03\x07\x08\x1c\x20]"
"""PPI, CAPPI, the two sums, composites and surface rain: the products that GDAL rightly maps."""


def _known() -> list[tuple[bytes, str, str]]:
    to_cfradial = tr("Convert it to CfRadial, for example with RadxConvert of LROSE.")
    to_odim = tr("Ask the weather service for ODIM HDF5, or convert it to that.")
    unpack = tr("Unpack it first.")
    return [
        (rb"([\x01\r\n -~]{0,100}?[\r\n])?BUFR...[\x02-\x04]", "BUFR", to_odim),
        (
            rb"\x1b\0.{10}\x1a\0.{10}(?!" + _IRIS_MAPS + rb").\0|[\x17\x18]\0[\x01-\x09]\0.{4}\0\0",
            "IRIS",
            tr("Only its RAW files and maps of rain are read. Have IRIS write a RAW product."),
        ),
        (rb"\s*(<\?xml[^>]*>\s*)?<product\s", "Rainbow (product)", to_odim),
        (rb"(SSWB|VOLD|COMM)(\0\0|..\0\0)", "DORADE", to_cfradial),
        (rb"\0\0\x03\xf8\0\0\x37\x3e", "MDV", tr("Convert it with Mdv2NetCDF of LROSE.")),
        (rb"(COUNTRY:|/IMAGE:) ", "Rapic", to_cfradial),
        (
            rb".{4}BZh[1-9]1AY&SY",
            "NEXRAD Level II (chunk)",
            tr("Join the chunks of each volume into one file, in their order."),
        ),
        (rb"7z\xbc\xaf\x27\x1c", "7-Zip", unpack),
        (rb"Rar!\x1a\x07", "RAR", unpack),
        (rb"\x28\xb5\x2f\xfd", "Zstandard", unpack),
    ]


def why_unread(source: Source) -> str | None:
    # SNODAS and Rainbow keep their products under such endings.
    if SIDE_FILE.search(source.file_name) and not re.search(rb"NOHRSC|<product\s", source.head):
        return tr("It only describes a raster. Give that raster, or its folder.")
    for mark, name, remedy in _known():
        if re.match(mark, source.head, re.DOTALL):
            cause = tr("It is in the format {format}, which is not read.").format(format=name)
            return f"{cause} {remedy}"
    return None


def refuse(source: Source) -> list[Scan]:
    raise NotRadar(why_unread(source))
