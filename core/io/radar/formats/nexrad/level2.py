"""NEXRAD Level II: a volume as messages of type 31, a ray each, mostly in bzip2 records."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from .....model.periods import Period
from .....model.quantities import Quantity
from .....model.sweep import Sweep
from .....support.arrays import Array
from .....support.findings import doubt
from .....support.limits import check_cells
from .....support.text import tr
from ...decoding.coding import Coding
from ...decoding.rays import Rays, site
from ...decoding.variables import pick
from ...decoding.volumes import Cut, moments_among, volume_scans
from ...scan import Scan, Source
from ..vendors import OLD_LEVEL_2, read_through_xradar
from .common import BEAM_WIDTH_DEG, TERMINAL_WAVELENGTH_CM, WAVELENGTH_CM, bunzipped, nexrad_time

_MOST_BYTES = 2**28 - 1
_VOLUME_HEADER_BYTES, _FRAME_BYTES = 24, 2432
_LINK_BYTES, _BODY = 12, 28
"""A message follows 12 unused bytes, and has 16 of header."""
_OLD_RAY, _PATTERN, _MODEL_DATA, _RAY = 1, 5, 29, 31
_END_OF_VOLUME = 4
_SURVEILLANCE, _DOPPLER = 1, (2, 3)
_RAY_HEADER = struct.Struct(">4xIH2xfB3xBBBxf2xH")
_MOMENT_HEADER = struct.Struct(">8xHhH5xBff")
_BELOW_THRESHOLD, _RANGE_FOLDED = 0, 1


class _Ray(NamedTuple):
    body: memoryview
    milliseconds: int
    day: int
    azimuth_deg: float
    compression: int
    spacing: int
    status: int
    cut: int
    elevation_deg: float
    block_count: int

    @property
    def blocks(self) -> dict[str, memoryview]:
        places = struct.unpack_from(f">{self.block_count}I", self.body, _RAY_HEADER.size)
        blocks = (self.body[place:] for place in places if place)
        return {bytes(block[1:4]).decode("ascii").strip(): block for block in blocks}


def is_level2(source: Source) -> bool:
    return source.head.startswith((b"AR2V", b"ARCHIVE2"))


def _messages(record: bytes) -> Iterator[tuple[int, memoryview]]:
    place, view = 0, memoryview(record)
    while place + _BODY <= len(record):
        halfwords, kind, long_size = struct.unpack_from(">HxB8xI", record, place + _LINK_BYTES)
        size = _FRAME_BYTES
        if kind in (_RAY, _MODEL_DATA):
            size = _LINK_BYTES + (long_size if halfwords == 0xFFFF else 2 * halfwords)
            if not _BODY <= size <= len(record) - place:
                raise EOFError(tr("the file ends too early"))
        yield kind, view[place + _BODY : place + size]
        place += size


class _Volume:
    """Unpacking is most of the work, so only the records of the wanted sweeps are unpacked."""

    def __init__(self, content: bytes) -> None:
        self._packed = content.startswith(b"BZh", _VOLUME_HEADER_BYTES + 4)
        self._records = (
            list(_records(content)) if self._packed else [content[_VOLUME_HEADER_BYTES:]]
        )
        self._unpacked: dict[int, list[tuple[int, memoryview]]] = {}

    def _record(self, index: int) -> list[tuple[int, memoryview]]:
        if index not in self._unpacked:
            record = self._records[index]
            self._unpacked[index] = list(_messages(bunzipped(record) if self._packed else record))
        return self._unpacked[index]

    def _rays(self, index: int) -> list[_Ray]:
        bodies = (body for kind, body in self._record(index) if kind == _RAY)
        return [_Ray(body, *_RAY_HEADER.unpack_from(body)) for body in bodies]

    @property
    def is_old(self) -> bool:
        kinds = (kind for index in range(len(self._records)) for kind, _ in self._record(index))
        return next((kind for kind in kinds if kind in (_RAY, _OLD_RAY)), None) == _OLD_RAY

    def _last_ray(self, index: int) -> _Ray | None:
        return next((rays[-1] for i in range(index, -1, -1) if (rays := self._rays(i))), None)

    def _last_cut(self, index: int) -> int:
        """The number of the sweep that has been reached at the end of a record."""
        return ray.cut if (ray := self._last_ray(index)) else 0

    @property
    def is_whole(self) -> bool:
        ray = self._last_ray(len(self._records) - 1)
        return ray is not None and ray.status & 0x0F == _END_OF_VOLUME

    def sweep(self, number: int) -> Iterator[_Ray]:
        low, high = 0, len(self._records) - 1 if number > 1 else 0
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if self._last_cut(middle) < number else (low, middle)
        for index in range(low, len(self._records)):
            for ray in self._rays(index):
                if ray.cut > number:
                    return
                if ray.cut == number:
                    yield ray

    def first_ray(self, number: int) -> _Ray:
        if (ray := next(self.sweep(number), None)) is None:
            raise ValueError(tr("its rays are damaged"))
        return ray

    @cached_property
    def pattern(self) -> dict[int, tuple[float, int]]:
        """The elevation and the waveform of each sweep that was run. A volume may end early."""
        count = self._last_cut(len(self._records) - 1)
        plan = next((body for kind, body in self._record(0) if kind == _PATTERN), None)
        if plan is not None and count <= struct.unpack_from(">H", plan, 6)[0]:
            cuts = (struct.unpack_from(">hxB", plan, 22 + 46 * n) for n in range(count))
            return {n: (angle * 180 / 2**15, wave) for n, (angle, wave) in enumerate(cuts, 1)}
        firsts = filter(None, (next(self.sweep(n + 1), None) for n in range(count)))
        return {
            ray.cut: (ray.elevation_deg, _DOPPLER[0] if "VEL" in ray.blocks else _SURVEILLANCE)
            for ray in firsts
        }


def _records(content: bytes) -> Iterator[bytes]:
    place = _VOLUME_HEADER_BYTES
    while place + 4 < len(content):
        size = abs(struct.unpack_from(">i", content, place)[0])
        if not 0 < size <= len(content) - place - 4:
            raise EOFError(tr("the file ends too early"))
        yield content[place + 4 : place + 4 + size]
        place += 4 + size


def read_level2(source: Source) -> list[Scan]:
    volume = _Volume(source.content(_MOST_BYTES))
    if volume.is_old:
        return read_through_xradar(source, OLD_LEVEL_2)
    if not volume.pattern:
        raise EOFError(tr("the file ends too early"))
    if not volume.is_whole:
        message = tr("The volume in {file} breaks off, so rays or sweeps may be missing.")
        source.report(doubt("radar_volume_cut", message.format(file=source.member.name)))
    names = list(volume.first_ray(min(volume.pattern)).blocks)
    main, moments = pick(source, ["REF"], ["REF"]), moments_among(zip(names, names))
    surveyed = [angle for angle, wave in volume.pattern.values() if wave == _SURVEILLANCE]
    cuts = []
    for number, (angle, wave) in volume.pattern.items():
        # A low tilt is run twice, and the second turn, for the wind, folds distant rain.
        if wave not in _DOPPLER or all(abs(angle - other) > 0.2 for other in surveyed):
            make = partial(_scan, source, volume, number)
            makers = {moment: partial(make, name, moment) for moment, name in moments.items()}
            cuts.append(Cut(angle, partial(make, main, Quantity.REFLECTIVITY), makers))
    return volume_scans(source, cuts)


def _scan(source: Source, volume: _Volume, number: int, name: str, quantity: Quantity) -> Scan:
    first = volume.first_ray(number)
    radar = bytes(first.body[:4]).decode("latin-1").strip(" \0")
    product = f"NEXRAD {radar} {name}"
    lat, lon, ground_m, tower_m = struct.unpack_from(">8xffhH", first.blocks["VOL"])
    terminal = radar.startswith("T") and radar != "TJUA"
    if abs(lat) > 90 and terminal:  # in thousandths of a degree
        lat, lon = lat / 1000, lon / 1000
    gates, centre_m, gate_m, bits, scale, offset = _MOMENT_HEADER.unpack_from(first.blocks[name])
    count = {1: 720, 2: 360}[first.spacing]
    sweep = Rays((np.arange(count) + 0.5) * 360 / count).sweep(
        **site(source, product, round(lon, 5), round(lat, 5), ground_m + tower_m),
        elevation_deg=round(volume.pattern[number][0], 2),
        gates=gates,
        gate_m=float(gate_m),
        first_gate_m=centre_m - gate_m / 2,
        wavelength_cm=TERMINAL_WAVELENGTH_CM if terminal else WAVELENGTH_CM,
        name=radar,
        beam_width_deg=None if terminal else BEAM_WIDTH_DEG,
    )
    coding = Coding(quantity, 1 / scale, -offset / scale, (_RANGE_FOLDED,), (_BELOW_THRESHOLD,))
    coding = coding.settled(source)

    def read(onto: Sweep) -> Array:
        rays = list(volume.sweep(number))
        check_cells(len(rays), gates)
        raw = np.full((len(rays), gates), _RANGE_FOLDED, np.uint16)
        for row, ray in zip(raw, rays):
            if (block := ray.blocks.get(name)) is not None:
                held, *coded = _MOMENT_HEADER.unpack_from(block)
                if ray.compression or coded != [centre_m, gate_m, bits, scale, offset]:
                    raise ValueError(tr("its rays are damaged"))
                held = min(held, gates)
                row[:held] = np.frombuffer(block, f">u{bits // 8}", held, _MOMENT_HEADER.size)
        return Rays(np.array([ray.azimuth_deg for ray in rays])).onto(coding.decode(raw), onto)

    time = nexrad_time(first.day, first.milliseconds / 1000)
    return Scan(product, sweep, quantity, Period.at(time), read)
