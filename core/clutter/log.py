"""The findings of a run's mending: one for spikes and one for spokes, however long the run."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.field import Field
from ..support import earth
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.findings import Finding, Repeats, note
from ..support.text import tr


class ClutterLog:
    """`add` each period, then `report`."""

    def __init__(self) -> None:
        self._periods, self._found = 0, Repeats()

    def add(self, mended: Field) -> None:
        self._periods += 1
        if (mending := mended.mending) is None:
            return
        spikes = tr(
            "The radar has clutter: cells far above their surroundings, too sharp or too "
            "persistent for rain."
        )
        spokes = tr(
            "The radar has spokes: straight, narrow lines of false echo, as from a transmitter "
            "or the sun."
        )
        self._add(note("clutter_mended", spikes), mended, mending.cells[~mending.in_spoke])
        self._add(note("spokes_mended", spokes), mended, mending.cells[mending.in_spoke])

    def _add(self, what: Finding, mended: Field, cells: Array) -> None:
        if not len(cells):
            return
        was, now = mended.raw.values.flat[cells], mended.values.flat[cells]
        at, grid = int(np.argmax(was - now)), mended.grid
        row, col = np.divmod(cells[[at]], grid.cols)
        [lon], [lat] = earth.transform(*grid.position(row + 0.5, col + 0.5), grid.crs, earth.WGS84)
        evidence = tr(
            "{cells} cell(s) were mended. The worst, at longitude {lon:.3f} and latitude "
            "{lat:.3f}, went from {was:.1f} to {now:.1f} mm."
        ).format(cells=len(cells), lon=lon, lat=lat, was=was[at], now=now[at])
        remedy = tr("If that was rain, turn MEND_CLUTTER off.")
        found = replace(what, message=f"{what.message} {evidence}", remedy=remedy)
        self._found.add(found, mended.period, was[at] - now[at])

    def report(self, feedback: Feedback) -> None:
        for finding in self._found.summed(self._periods, tr("periods")):
            feedback.report(finding)
