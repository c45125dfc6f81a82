"""Choosing among a file's variables, and the CF attributes that say how one is stored."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....model.quantities import Quantity
from ....support.arrays import Array
from ....support.errors import Ask
from ....support.text import listing, tr
from ...shared.hdf import Variable
from ..questions import Question
from ..scan import Source
from .coding import SPARE_CODES, Coding

_DRY_FLAG = re.compile(r"undetect|no_?(echo|rain|precip)|below", re.IGNORECASE)
_MISSING_FLAG = re.compile(r"no_?(data|cover)|missing|clutter|outside|invalid|block", re.IGNORECASE)
_UNWRITTEN = {"int16": (-32767,), "uint16": (65535,), "int32": (1 - 2**31,), "uint32": (2**32 - 1,)}
_TOP_CODES = 4
"""A limit that leaves out only so few of a type's highest numbers is a stored number."""


def pick(source: Source, names: Sequence[str], preferred: Sequence[str] = ()) -> str:
    """The variable that the user named, or else the first of `preferred`, in any letter case."""
    for wanted in [source.variable] if source.variable else preferred:
        if found := [name for name in names if name.lower() == wanted.lower()]:
            return wanted if wanted in found else found[0]
    cause = (
        tr("It has no variable '{name}'.") if source.variable else tr("It has several variables.")
    )
    remedy = tr("Set VARIABLE to one of: {names}.").format(names=listing(names, 20))
    raise Question(
        f"{cause.format(name=source.variable)} {remedy}",
        asks=[Ask("VARIABLE", choices=tuple(names))],
    )


def _is_unsigned(data: Variable) -> bool:
    return data.attrs.text("_Unsigned").lower() == "true"


def unsigned(data: Variable, raw: Array) -> Array:
    """NetCDF 3 has no unsigned types, and marks them with an attribute."""
    return raw.view(f"u{raw.itemsize}") if raw.dtype.kind == "i" and _is_unsigned(data) else raw


def _codes(data: Variable, *names: str) -> tuple[float, ...]:
    found = data.attrs.numbers(*names)
    return tuple(c % 256**data.dtype.itemsize for c in found) if _is_unsigned(data) else found


def cf_coding(source: Source, data: Variable, quantity: Quantity, factor: float = 1.0) -> Coding:
    """Files that were converted from ODIM often keep its names for the same things."""
    attrs = data.attrs
    if "gain" in attrs and "scale_factor" not in attrs and data.whole:
        gain, offset = float(attrs["gain"]), float(attrs.get("offset", 0))
    else:
        gain, offset = float(attrs.get("scale_factor", 1)), float(attrs.get("add_offset", 0))
    missing = _codes(data, "_FillValue", "missing_value", "fill_value", "FillValue", "nodata")
    undetect = _codes(data, "_Undetect", "undetect")
    meanings = attrs.text("flag_meanings").split()
    for code, meaning in zip(_codes(data, "flag_values"), meanings):
        if _DRY_FLAG.search(meaning):
            undetect += (code,)
        elif _MISSING_FLAG.search(meaning):
            missing += (code,)
    coding = Coding(quantity, gain, offset, missing, undetect, _valid(data, gain, offset), factor)
    kind = f"uint{8 * data.dtype.itemsize}" if _is_unsigned(data) else data.dtype.name
    if "_FillValue" not in attrs and missing:
        return replace(coding, missing=(*missing, *_UNWRITTEN.get(kind, ())))
    return coding.with_spare_codes(source, kind)


def _valid(data: Variable, gain: float, offset: float) -> tuple[float, float]:
    """Limits in floats on packed integers may be stored numbers or physical values."""
    low, high = _codes(data, "valid_range") or (
        *(_codes(data, "valid_min") or [-math.inf]),
        *(_codes(data, "valid_max") or [math.inf]),
    )
    stated = (data.attrs.get(name, 0) for name in ("valid_range", "valid_min", "valid_max"))
    in_floats = any(isinstance(np.ravel(limit)[0], float) for limit in stated)
    top = max(SPARE_CODES.get(data.dtype.name, [math.inf]))
    if not (data.whole and in_floats) or 0 < top - high <= _TOP_CODES:
        return low, high
    either = [low, high, *(float(np.rint((limit - offset) / gain)) for limit in (low, high))]
    return min(either), max(either)
