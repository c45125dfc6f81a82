"""Fields that wait for later ones."""

from __future__ import annotations

import zlib
from collections import deque
from collections.abc import Callable

import numpy as np

from ...model.field import Field

_PLAIN_BYTES = 2**26
"""Beyond this, fields are compressed: a day of national composites would fill the memory."""


class Waiting:
    """First in, first out."""

    def __init__(self) -> None:
        self._fields: deque[Callable[[], Field]] = deque()

    def add(self, field: Field) -> None:
        roomy = len(self._fields) * field.values.nbytes <= _PLAIN_BYTES
        self._fields.append((lambda: field) if roomy else _compressed(field))

    def take(self) -> Field:
        return self._fields.popleft()()


def _compressed(field: Field) -> Callable[[], Field]:
    packed, geometry = zlib.compress(field.values.tobytes(), 1), field.geometry
    rest = geometry, field.quantity, field.period, field.tags

    def unpacked() -> Field:
        values = np.frombuffer(zlib.decompress(packed), np.float32)
        return Field(values.reshape(geometry.shape), *rest)

    return unpacked
