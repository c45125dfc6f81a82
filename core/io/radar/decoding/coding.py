"""From the numbers in a file to physical values."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ....model.companions import MOMENTS
from ....model.quantities import NO_ECHO_DBZ, Quantity
from ....support.arrays import Array
from ....support.errors import Ask
from ....support.findings import note
from ....support.text import tr
from ..questions import Question
from ..scan import Source

_FILL_ABOVE = 1e30
"""NetCDF and others leave numbers of this size where nothing was written."""

_NO_ECHO = {Quantity.REFLECTIVITY: NO_ECHO_DBZ, **dict.fromkeys(MOMENTS, math.nan)}

SPARE_CODES = {
    "int8": (-128, -127),
    "uint8": (255,),
    "int16": (-32768, -32767, 32767),
    "uint16": (65535,),
    "int32": (-(2**31), 1 - 2**31, 2**31 - 1),
    "uint32": (2**32 - 1,),
}


@dataclass(frozen=True)
class Coding:
    """value = (gain * raw + offset) * factor. `missing`, `undetect` and `valid` are raw numbers."""

    quantity: Quantity
    gain: float = 1.0
    offset: float = 0.0
    missing: tuple[float, ...] = ()
    undetect: tuple[float, ...] = ()
    valid: tuple[float, float] = (-math.inf, math.inf)
    factor: float = 1.0

    def settled(self, source: Source, polar: bool = False) -> Coding:
        """With what the user gave in place of what the file says."""
        if self.quantity in MOMENTS:  # the user speaks of the reflectivity
            return self
        given = source.settings
        gain = self.gain if given.value_gain is None else given.value_gain
        offset = self.offset if given.value_offset is None else given.value_offset
        if not (gain and math.isfinite(gain + offset)):
            message = tr("Its gain is {gain:g} and its offset {offset:g}, which cannot be right.")
            remedy = tr("Set VALUE_GAIN and VALUE_OFFSET.")
            raise Question(
                f"{message.format(gain=gain, offset=offset)} {remedy}",
                asks=[Ask("VALUE_GAIN"), Ask("VALUE_OFFSET")],
            )
        missing, undetect = set(self.missing), set(self.undetect)
        if given.undetect is not None:
            missing.discard(given.undetect)
            undetect.add(given.undetect)
        is_rain = self.quantity in (Quantity.RATE, Quantity.DEPTH)
        for code in missing - {given.nodata}:
            if code not in undetect and not (is_rain and code == offset == 0):
                continue
            cause = tr("The code {code:g} stands both for no data and for no echo.").format(
                code=code
            )
            if not (polar and code == 0):
                remedy = tr(
                    "Set UNDETECT to it to read it as dry, or NODATA to read it as missing."
                )
                raise Question(f"{cause} {remedy}", asks=[Ask("UNDETECT", code)])
            read = tr("A sweep measures all its gates, so it is read as dry.")
            remedy = tr("Set NODATA to 0 to read it as missing.")
            source.report(note("radar_zero_read_as_dry", f"{cause} {read}", remedy, NODATA=0.0))
            missing.discard(code)
        if given.nodata is not None:
            missing.add(given.nodata)
        return replace(
            self,
            gain=gain,
            offset=offset,
            missing=tuple(missing),
            undetect=tuple(undetect - missing),
        )

    def with_spare_codes(self, source: Source, dtype: str) -> Coding:
        """Integers with no code for missing have the one that writers leave in empty cells."""
        dry = (*self.undetect, source.settings.undetect)
        codes = tuple(code for code in SPARE_CODES.get(dtype, ()) if code not in dry)
        named = self.missing or source.settings.nodata is not None
        if named or not codes or self.quantity in MOMENTS:
            return self
        message = tr("It names no code for missing, so {codes} is taken as that. NODATA sets one.")
        source.report(
            note("radar_nodata_assumed", message.format(codes=" / ".join(map(str, codes))))
        )
        return replace(self, missing=codes)

    def decode(self, raw: Array) -> Array:
        with np.errstate(over="ignore", invalid="ignore"):
            if (self.gain, self.offset, self.factor) == (1, 0, 1):
                values = raw.astype(np.float32)
            else:
                exact = np.multiply(raw, self.gain * self.factor, dtype=float)
                exact += self.offset * self.factor
                values = exact.astype(np.float32)
            if raw.dtype.kind == "f":
                values[(values > _FILL_ABOVE) | (values < -_FILL_ABOVE)] = np.nan
                if self.quantity is Quantity.REFLECTIVITY:  # the logarithm of no echo
                    values[raw == -np.inf] = NO_ECHO_DBZ
            if self.valid != Coding.valid:
                values[(raw < self.valid[0]) | (raw > self.valid[1])] = np.nan
            for code in self.undetect:
                values[_equal(raw, code)] = _NO_ECHO.get(self.quantity, 0.0)
            for code in self.missing:
                if not math.isnan(code):
                    values[_equal(raw, code)] = np.nan
        return values


def ask_for_gain() -> Question:
    return Question(
        tr(
            "It holds whole numbers and does not say what they stand for. Set VALUE_GAIN: 1 if "
            "they are the values themselves, 0.1 for tenths and so on. Codes may also need "
            "VALUE_OFFSET, NODATA and UNDETECT."
        ),
        asks=[Ask("VALUE_GAIN"), Ask("VALUE_OFFSET")],
    )


def _equal(raw: Array, code: float) -> Array:
    """A code is often stored in another precision than the data."""
    if math.isnan(code):
        return np.isnan(raw)
    if raw.dtype.kind != "f":
        return raw == (int(code) if float(code).is_integer() else code)
    return raw.astype(np.float32, copy=False) == np.float32(code)
