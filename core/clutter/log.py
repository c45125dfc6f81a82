"""The findings of a run's mending: one for spikes and one for spokes, however long the run."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..model.field import Field
from ..support import earth
from ..support.arrays import Array
from ..support.feedback import Feedback
from ..support.findings import note
from ..support.text import tr


@dataclass
class _Tally:
    periods: int = 0
    most_cells: int = 0
    removed_mm: float = -1.0
    worst: dict[str, object] = field(default_factory=dict)

    def add(self, raw: Field, mended: Field, cells: Array) -> None:
        if not len(cells):
            return
        self.periods += 1
        self.most_cells = max(self.most_cells, len(cells))
        was, now = raw.values.flat[cells], mended.values.flat[cells]
        at = int(np.argmax(was - now))
        if was[at] - now[at] > self.removed_mm:
            self.removed_mm, grid = was[at] - now[at], raw.grid
            row, col = np.divmod(cells[[at]], grid.cols)
            x, y = grid.position(row + 0.5, col + 0.5)
            [lon], [lat] = earth.transform(x, y, grid.crs, earth.WGS84)
            self.worst = {"was": was[at], "now": now[at], "lon": lon, "lat": lat}
            self.worst["period"] = raw.period

    def evidence(self, total: int) -> str:
        return tr(
            "Up to {cells} cell(s) were mended in {count} of {total} periods. The worst, at "
            "longitude {lon:.3f} and latitude {lat:.3f}, went from {was:.1f} to {now:.1f} mm in "
            "{period}."
        ).format(cells=self.most_cells, count=self.periods, total=total, **self.worst)


class ClutterLog:
    """`add` each period, then `report`."""

    def __init__(self) -> None:
        self._periods = 0
        self._spikes, self._spokes = _Tally(), _Tally()

    def add(self, mended: Field) -> None:
        self._periods += 1
        if (mending := mended.mending) is not None:
            self._spikes.add(mended.raw, mended, mending.cells[~mending.in_spoke])
            self._spokes.add(mended.raw, mended, mending.cells[mending.in_spoke])

    def report(self, feedback: Feedback) -> None:
        if self._spikes.periods:
            feedback.report(
                note(
                    "clutter_mended",
                    tr(
                        "The radar has clutter: cells far above their surroundings, too sharp or "
                        "too lasting for rain. {evidence}"
                    ).format(evidence=self._spikes.evidence(self._periods)),
                    tr("If that was rain, turn MEND_CLUTTER off."),
                )
            )
        if self._spokes.periods:
            feedback.report(
                note(
                    "spokes_mended",
                    tr(
                        "The radar has spokes: straight, narrow lines of false echo, as from a "
                        "transmitter or the sun. {evidence}"
                    ).format(evidence=self._spokes.evidence(self._periods)),
                    tr("If that was rain, turn MEND_CLUTTER off."),
                )
            )
