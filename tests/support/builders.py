"""Small grids, fields and gauges for tests."""

from datetime import datetime, timedelta

import numpy as np

from arealrain.core.io.radar.read import open_radar
from arealrain.core.io.stack.write import write_stack_file
from arealrain.core.model.field import Field, Stack
from arealrain.core.model.gauges import Gauges
from arealrain.core.model.grid import Grid
from arealrain.core.model.periods import UTC, Period, to_seconds
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.feedback import SILENT, Feedback

T0 = datetime(2024, 6, 1, 12, tzinfo=UTC)
LOCAL_CRS = "+proj=laea +lat_0=50 +lon_0=10 +datum=WGS84 +units=m"


def at(minutes):
    return T0 + timedelta(minutes=minutes)


def period(start, end=None):
    """A period in minutes after T0; an instant without `end`."""
    return Period(at(start), at(start if end is None else end))


def grid(rows, cols, cell_m=1000.0):
    """A grid around the origin of a projection that is true to scale there."""
    return Grid(LOCAL_CRS, -cols * cell_m / 2, rows * cell_m / 2, cell_m, cell_m, rows, cols)


def field(values, start=0, end=60, quantity=Quantity.DEPTH, geometry=None):
    values = np.asarray(values, "float32")
    return Field(values, geometry or grid(*values.shape), quantity, period(start, end))


def gauges(on, cells, depths, step=60):
    """Gauges at the centres of `cells` (row, col); `depths` has a row a step from T0."""
    depths = np.atleast_2d(np.asarray(depths, float))
    x, y = on.position(*(np.asarray(cells, float).T + 0.5))
    steps, station = np.indices(depths.shape).reshape(2, -1)
    start = to_seconds(T0) + steps * step * 60
    names = tuple(f"g{i}" for i in range(len(x)))
    return Gauges(names, x, y, on.crs, station, start, start + step * 60, depths.ravel())


def open_stack(path):
    return open_radar([path], feedback=SILENT)


def stack_file(path, fields):
    write_stack_file(path, Stack.of(fields), {})
    return path


class Notes(Feedback):
    """Feedback that keeps its messages."""

    def __init__(self):
        self.infos, self.warnings, self.findings = [], [], []

    def info(self, message):
        self.infos.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def report(self, finding):
        self.findings.append(finding)
        super().report(finding)

    @property
    def codes(self):
        return {finding.code: finding.severity.value for finding in self.findings}

    @property
    def text(self):
        return "\n".join(self.infos + self.warnings)
