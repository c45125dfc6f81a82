"""The figures of docs/methods/diagnosis.md: what is found, what false alarms, and the cost.

Usage: diagnosis.py [mistakes] [sound] [storms] [inches] [cost], or all. Prints Markdown.
"""

from __future__ import annotations

import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from unittest.mock import patch

import harness
import numpy as np

# isort: split
import whole_job
from cases import EVERY_CASE, LONG_CASES, RealCase
from chain import adjust
from climates import climates, middle, pieces
from mistakes import MISTAKES, a_third, diagnose, scaled

from arealrain import core
from arealrain.core.diagnosis.diagnosis import Diagnosis
from arealrain.core.pipeline.stages import Stages
from arealrain.core.support.feedback import SILENT
from arealrain.core.support.verdict import Verdict
from arealrain.core.validation.simulation.settings import Errors, StormSettings

STORMS, FIRST_SEED = 50, 7000
"""None of these storms was in view while the thresholds were chosen."""
SIDE_KM = 50


def cases(long: bool = False) -> list[RealCase]:
    return [case(harness.DATA) for case in (*EVERY_CASE, *(LONG_CASES if long else ()))]


def mistakes() -> None:
    print("| Mistake |", *(f"{case.name} |" for case in cases(long=True)))
    print("|---|" + "---|" * len(cases(long=True)))
    print(
        "| none |", *(f"{Verdict(diagnose(c.depths(), c.gauges)).word} |" for c in cases(long=True))
    )
    for name, mistake in MISTAKES.items():
        cells = []
        for case in cases(long=True):
            made = mistake.make(case.depths(), case.gauges)
            found = {one.code: one.severity.value for one in diagnose(*made)} if made else {}
            cells.append(found.get(mistake.code, "MISSED") if made else "\N{EN DASH}")
        print(f"| {name} |", *(f"{cell} |" for cell in cells), flush=True)


def sound() -> None:
    print("\n| Sound inputs | Runs | Doubts | Faults |\n|---|---:|---:|---:|")
    words: dict[str, Counter[str]] = {}
    for case in cases(long=True):
        for make in (pieces, climates):
            for kind, *inputs in make(case.depths(), case.gauges):
                words.setdefault(kind, Counter())[Verdict(diagnose(*inputs)).word] += 1
    for kind, count in words.items():
        print(f"| {kind} | {sum(count.values())} | {count['doubt']} | {count['fault']} |")


def storms() -> None:
    words: Counter[str] = Counter()
    for number, offset_db in enumerate(np.linspace(-3, 3, STORMS)):
        settings = StormSettings(
            seed=FIRST_SEED + number,
            cell_km=2,
            km2_per_gauge=(100, 250, 900)[number % 3],
            stratiform_mm_h=(0, 0.5, 2, 4)[number % 4],
            errors=Errors(calibration_db=offset_db),
        )
        storm = core.simulate(settings)
        words[Verdict(core.inspect_data(storm.radar, storm.gauges, feedback=SILENT)).word] += 1
    print(f"\nVerdicts on {STORMS} storms with radars within 3 dB: {dict(words)}")


def _total_mm(case: RealCase, gauges: core.Gauges) -> np.ndarray:
    results = adjust(case.depths(), gauges, Stages.of(core.JobSettings()), SILENT)
    return sum(np.nan_to_num(one.field.values) for one in results)


def _squares(case: RealCase) -> Iterator[tuple[slice, slice]]:
    """Stand-ins for catchments: those of a lattice that hold three gauges or more."""
    grid, gauges = case.radar.grid, case.gauges
    side = round(SIDE_KM / max(grid.cell_km()))
    row, col = grid.locate(gauges.x, gauges.y, gauges.crs)
    on = grid.holds(row, col)
    for (down, across), count in Counter(zip(row[on] // side, col[on] // side)).items():
        if count >= 3:
            yield tuple(slice(int(at) * side, int(at + 1) * side) for at in (down, across))


def inches() -> None:
    print(f"\n| Case | All squares of {SIDE_KM} km | Wet ones within 10% | With gauges absent |")
    print("|---|---:|---:|---:|")
    for case in cases():
        gauges, third = case.gauges, a_third(case.gauges, 1 / 25.4)
        networks = gauges, scaled(gauges, third), gauges.of_stations(third == 1)
        totals = [_total_mm(case, network) for network in networks]
        clean, *others = (np.array([mm[box].sum() for box in _squares(case)]) for mm in totals)
        wet = clean > clean.mean() / 2
        held = [np.count_nonzero(np.abs(mm[wet] / clean[wet] - 1) <= 0.1) for mm in others]
        shares = (f"{count} of {wet.sum()} |" for count in held)
        print(f"| {case.name} | {others[0].sum() / clean.sum() - 1:+.1%} |", *shares, flush=True)


def _share(work: Callable[[], object]) -> str:
    """What the diagnosis adds to the processor time of the rest, within one run."""
    spent = 0.0

    def timed(name: str) -> object:
        call = getattr(Diagnosis, name)

        def wrapper(*arguments: object) -> object:
            nonlocal spent
            began = time.process_time()
            result = call(*arguments)
            spent += time.process_time() - began
            return result

        return patch.object(Diagnosis, name, wrapper)

    with timed("__init__"), timed("add"), timed("stretches"):
        seconds = harness.cpu_seconds(work)
    return f"{seconds:.2f} s | {spent:.3f} s | {spent / (seconds - spent):.1%} |"


def cost() -> None:
    print("\n| Whole job | Time | Diagnosis | Added |\n|---|---:|---:|---:|")
    folder = harness.kept_inputs("whole-job", whole_job.write_inputs)
    with harness.scratch() as scratch:
        for file in folder.iterdir():
            (scratch / file.name).symlink_to(file)
        print("| 6 hours of 900 x 900 scans |", _share(lambda: whole_job.ours(scratch)), flush=True)
    for case in cases():
        settings = replace(core.JobSettings(), accumulation=case.clock)
        job = core.Job(case.radar, case.gauges, middle(case.radar.grid), settings, SILENT)
        print(f"| {case.name}, from memory |", _share(lambda job=job: list(job)), flush=True)


def main() -> None:
    harness.need_data()
    for part in (mistakes, sound, storms, inches, cost):
        if part.__name__ in sys.argv or len(sys.argv) == 1:
            part()


if __name__ == "__main__":
    main()
