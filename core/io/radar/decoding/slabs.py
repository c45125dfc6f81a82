"""Steps that a file stores together are read together, so that each chunk is inflated once."""

from __future__ import annotations

import tempfile
import weakref
from collections.abc import Callable, Mapping
from itertools import product

import numpy as np

from ....support.arrays import Array
from ....support.file_errors import writing
from ...shared.hdf import Variable

ReadBox = Callable[[range, range, range], Array]
"""Gives the stored numbers of some steps, rows and columns, in that order."""

_SMALL_CELLS = 2**18
"""Reads below this size cost more in calls than in bytes."""
_MEMORY_CELLS = 2**23
_DISK_CELLS = 2**30


class Slabs:
    """A slab is as many steps as a chunk holds. One too large for memory is sorted on disk."""

    def __init__(self, read: ReadBox, shape: tuple[int, ...], chunk: tuple[int, ...]) -> None:
        self._read, self._shape, self._chunk = read, shape, chunk
        self._box: tuple[range, range, range] | None = None
        self._slab: Array | _SlabOnDisk = np.empty(0)

    @classmethod
    def of(
        cls,
        data: Variable,
        step_axis: int | None,
        map_axes: tuple[int, int],
        fixed: Mapping[int, int] | None = None,
    ) -> Slabs:
        """`map_axes` are those of y and x, and `fixed` has the index along each other axis."""

        def read(*box: range) -> Array:
            parts = {axis: slice(index, index + 1) for axis, index in (fixed or {}).items()}
            parts |= {a: slice(s.start, s.stop) for a, s in zip(axes, box) if a is not None}
            slab = data.read([parts[axis] for axis in range(len(data.shape))])
            return np.moveaxis(slab, map_axes, (-2, -1)).reshape([len(span) for span in box])

        axes = (step_axis, *map_axes)
        shape = tuple(1 if axis is None else data.shape[axis] for axis in axes)
        chunk = [1 if axis is None else data.chunks[axis] or 1 for axis in axes]
        if not any(data.chunks) and step_axis is not None and step_axis > min(map_axes):
            chunk[0] = shape[0]  # a cell's steps lie side by side
        return cls(read, shape, tuple(chunk))

    def read(self, step: int, rows: slice, cols: slice) -> Array:
        down, across = range(self._shape[1])[rows], range(self._shape[2])[cols]
        if not (self._box and step in self._box[0] and self._box[1:] == (down, across)):
            self._box, self._slab = None, np.empty(0)
            self._load(step, down, across)
        return self._slab[step - (self._box[0].start if self._box else 0)]

    def _load(self, step: int, down: range, across: range) -> None:
        cells, deep = len(down) * len(across), self._chunk[0]
        depth = deep * max(_SMALL_CELLS // (cells * deep), 1)
        steps = _around(step, range(self._shape[0]), depth)
        steps = _around(step, steps, max(_DISK_CELLS // cells, 1))
        if len(steps) == 1 or len(steps) * cells <= _MEMORY_CELLS:
            self._slab = self._read(steps, down, across)
        else:
            self._slab = _SlabOnDisk(self._read, steps, down, across, self._chunk)
        self._box = steps, down, across


def _around(step: int, steps: range, depth: int) -> range:
    first = (step - steps.start) // depth * depth
    return steps[first : first + depth]


def cut_at(span: range, size: int) -> list[range]:
    """At the multiples of `size`, where the file's chunks end."""
    starts = range(span.start - span.start % size, span.stop, size)
    return [range(max(start, span.start), min(start + size, span.stop)) for start in starts]


class _SlabOnDisk:
    """A slab in a nameless file, as columns of whole chunks that each have their steps in order."""

    def __init__(
        self, read: ReadBox, steps: range, down: range, across: range, chunk: tuple[int, ...]
    ) -> None:
        self._shape = len(down), len(across)
        self._columns: list[tuple[int, slice, slice]] = []
        with writing(tempfile.gettempdir()):
            self._file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        _, high, wide = chunk
        room = max(_MEMORY_CELLS // (len(steps) * high * wide), 1)
        abreast = min(room, len(cut_at(across, wide)))
        place = 0
        for cols, rows in product(
            cut_at(across, wide * abreast), cut_at(down, high * (room // abreast))
        ):
            self._columns.append((place, _within(rows, down), _within(cols, across)))
            depth = max(4 * _MEMORY_CELLS // (len(rows) * len(cols)), 1)
            for first in range(0, len(steps), depth):
                place += self._write(read(steps[first : first + depth], rows, cols))

    def _write(self, values: Array) -> int:
        self._dtype = values.dtype
        with writing(tempfile.gettempdir()):
            self._file.write(np.ascontiguousarray(values).data)
            self._file.flush()
        return values.nbytes

    def __getitem__(self, step: int) -> Array:
        values = np.empty(self._shape, self._dtype)
        for place, rows, cols in self._columns:
            part = values[rows, cols]
            self._file.seek(place + step * part.nbytes)
            part[:] = np.frombuffer(self._file.read(part.nbytes), self._dtype).reshape(part.shape)
        return values


def _within(part: range, whole: range) -> slice:
    return slice(part.start - whole.start, part.stop - whole.start)
