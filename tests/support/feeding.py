"""A small storm whose scans and readings arrive bit by bit, and the desktop run to compare with."""

from dataclasses import replace
from datetime import timedelta
from functools import cache

import numpy as np

from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.io.gauges.layer import gauge_table
from arealrain.core.io.tables.write import write_table_file
from arealrain.core.live.settings import AlarmSettings, LiveSettings
from arealrain.core.live.setup import Setup
from arealrain.core.live.update import update
from arealrain.core.model.field import Stack
from arealrain.core.model.periods import to_seconds
from arealrain.core.model.table import Shapes, Table
from arealrain.core.pipeline.job import Job
from arealrain.core.pipeline.result import catchment_table
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.support.feedback import SILENT
from arealrain.core.validation.simulation.settings import Errors, StormSettings
from arealrain.core.validation.simulation.storm import simulate

from .builders import Notes, stack_file
from .catchments import records


def quick(method=MethodName.MERGE, **clock):
    """Without advection, which takes most of the time."""
    return JobSettings(accumulation=AccumulationSettings(advection=False, **clock), method=method)


@cache
def storm():
    errors = Errors(gaps=False)
    made = StormSettings(size_km=30, hours=6, scan_minutes=10, km2_per_gauge=100, errors=errors)
    return simulate(made)


@cache
def scans():
    return Stack.of(storm().radar)


def time(hours):
    return storm().span.start + timedelta(hours=hours)


def gauges_until(hours):
    gauges = storm().gauges
    return gauges.keep(gauges.end <= to_seconds(time(hours)))


def desktop(radar=None, gauges="all", settings=None, catchments=None):
    """Up to the last scan."""
    radar, gauges = radar or scans(), storm().gauges if gauges == "all" else gauges
    catchments = catchments or storm().catchments
    job = Job(radar, gauges, catchments, settings or quick(), SILENT)
    periods = [one for one in job.periods() if one.end - one.length / 10 < radar.span.end]
    rains = (result.rain for result in job.run(periods))
    return records(catchment_table(catchments.names, rains, SILENT))


def assert_same(rows, expected, tolerance=0.0):
    """In every column that `expected` has."""
    assert len(rows) == len(expected) > 0
    for name in expected[0]:
        found, wanted = ([row[name] for row in table] for table in (rows, expected))
        if any(isinstance(value, float) for value in wanted):
            found, wanted = np.array(found, float), np.array(wanted, float)
            np.testing.assert_allclose(found, wanted, tolerance, tolerance, err_msg=name)
        else:
            assert found == wanted, name


def gauge_file(path, gauges):
    write_table_file(path, gauge_table(gauges, SILENT), {})
    return path


def catchments_file(path, catchments):
    rows = zip(catchments.names, catchments.shapes)
    write_table_file(path, Table({"name": str}, rows, Shapes("MultiPolygon", catchments.crs)), {})
    return path


class Feed:
    """`notes` has the messages of the last update. The scans alone move its clock."""

    def __init__(self, root, **live):
        self.folder, self.store = root / "scans", root / "store"
        self.folder.mkdir(exist_ok=True)
        self.setup = Setup(
            self.folder, self.store, storm().catchments, quick(), live=LiveSettings(**live)
        )
        self.setup = replace(self.setup, alarms=AlarmSettings(radar_silent_minutes=0))
        self.gauges = storm().gauges

    def file(self, scan):
        return self.folder / f"{scan.period.end:%H%M}.tif"

    def deliver(self, first_hour, last_hour=None):
        last = time(first_hour if last_hour is None else last_hour)
        some = scans().between(time(first_hour), last)
        return [stack_file(self.file(scan), [scan]) for scan in some]

    def update(self, take=lambda products: records(products.table()), **changes):
        self.notes = Notes()
        with update(replace(self.setup, **changes), lambda: self.gauges, self.notes) as products:
            return take(products)
