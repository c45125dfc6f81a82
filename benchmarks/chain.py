"""The job's stages around one method, for benchmarks and tests that begin with depths."""

from __future__ import annotations

from arealrain.core.adjustment.stage import Comparer
from arealrain.core.clutter.mending import mend
from arealrain.core.gauges.pairing import pair
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import LOG

DEFAULT = Stages.of(JobSettings())


def stages(method) -> Stages:
    """A bare method gets the depths and the readings as they are."""
    return method if isinstance(method, Stages) else Stages(method)


def adjust(depths, gauges, method, feedback=LOG, scans=None, wanted=None):
    return stages(method).run(depths, gauges, feedback, scans, wanted)


def cases(depths, gauges, method, feedback=LOG):
    """Each period's compared case and its history."""
    method, intake = stages(method).method, stages(method).intake
    pairs = pair(mend(depths) if intake.mend_clutter else depths, gauges, intake.long_readings)
    return map(Comparer(method, feedback).add, pairs)
