"""Choosing among a file's variables, and the CF attributes that say how one is stored."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...quantities import Quantity
from ...text import listing, tr
from .coding import Coding
from .hdf import Variable
from .problems import Question
from .scan import Source

_TOP = {"uint8": 255, "int16": 32767, "uint16": 65535}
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
    raise Question(f"{cause.format(name=source.variable)} {remedy}")


def _is_unsigned(data: Variable) -> bool:
    return data.attrs.text("_Unsigned").lower() == "true"


def unsigned(data: Variable, raw: Array) -> Array:
    """NetCDF 3 has no unsigned types, and marks them with an attribute."""
    return raw.view(f"u{raw.itemsize}") if raw.dtype.kind == "i" and _is_unsigned(data) else raw


def cf_coding(data: Variable, quantity: Quantity, factor: float = 1.0) -> Coding:
    attrs = data.attrs
    gain, offset = float(attrs.get("scale_factor", 1)), float(attrs.get("add_offset", 0))
    dtype = data.dtype

    def codes(*names: str) -> tuple[float, ...]:
        found = attrs.numbers(*names)
        return tuple(c % 256**dtype.itemsize for c in found) if _is_unsigned(data) else found

    limits = codes("valid_range") or (
        *(codes("valid_min") or [-math.inf]),
        *(codes("valid_max") or [math.inf]),
    )
    names = [name for name in ("valid_range", "valid_min", "valid_max") if name in attrs]
    below_codes = 0 < _TOP.get(dtype.name, math.inf) - limits[1] <= _TOP_CODES
    if (
        data.whole
        and not below_codes
        and any(isinstance(np.ravel(attrs[n])[0], float) for n in names)
    ):
        # Limits of another type than the stored one may be stored numbers or physical values.
        either = [*limits, *(float(np.rint((limit - offset) / gain)) for limit in limits)]
        limits = min(either), max(either)
    unwritten = {"int16": (-32767,), "uint16": (65535,), "int32": (-2147483647,)}
    missing = codes("_FillValue") or unwritten.get(dtype.name, ())
    missing += codes("missing_value")
    undetect = codes("_Undetect", "undetect")
    return Coding(quantity, gain, offset, missing, undetect, (limits[0], limits[1]), factor)
