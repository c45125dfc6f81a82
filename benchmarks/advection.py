"""Motion and advection for one 900 x 900 pair beside pysteps."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import harness
import numpy as np
from cases import germany

from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.accumulation.windows import windows
from arealrain.core.model.field import Field, Stack
from arealrain.core.model.periods import Period
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.feedback import SILENT

STEP = timedelta(minutes=5)


def german_rates(count: int) -> Stack:
    """Germany's 5-minute depths as scans of rates, played forwards and backwards."""
    steps = list(germany(harness.DATA).radar)
    order, first = [*steps, *steps[-2:0:-1]], steps[0].period.start + 2 * STEP
    times = [Period.at(first + number * STEP) for number in range(count)]

    def scan(number: int) -> Field:
        step = order[number % len(order)]
        return replace(step.with_values(step.values * 12, Quantity.RATE), period=times[number])

    return Stack(steps[0].geometry, Quantity.RATE, times, lambda at: map(scan, at))


def sum_up(stack: Stack, settings: AccumulationSettings) -> float:
    """Accumulate a stack; gives the mean depth of its last window."""
    fields = accumulate(stack, windows(stack.periods, settings, SILENT), settings, SILENT)
    return [float(np.nanmean(field.values)) for field in fields][-1]


def main() -> None:
    harness.need_data()
    pair, settings = Stack.of(german_rates(2)), AccumulationSettings(period=5)
    with tempfile.TemporaryDirectory() as folder:
        np.save(Path(folder, "pair.npy"), [scan.values for scan in pair])
        peer = harness.run_peer("pysteps_advection.py", Path(folder, "pair.npy"))
    ours = harness.best_of(lambda: sum_up(pair, settings), 5)
    work = "motion and advection, one 900 x 900 pair"
    harness.report_ratio(work, "pysteps", ours, peer["seconds"], 5)
    print(f"Mean rate: ours {sum_up(pair, settings) * 12:.4f}, pysteps {peer['mean']:.4f} mm/h")


if __name__ == "__main__":
    main()
