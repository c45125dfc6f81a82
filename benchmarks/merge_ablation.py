"""What each part of the merge is worth: the nine real cases and the cloudbursts without it.

To be quick, the long records are scored on every eighth day. Prints Markdown.
"""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import replace
from unittest.mock import patch

from harness import DATA, need_data

# isort: split
import cloudbursts
import numpy as np
from cases import EVERY_CASE, LONG_CASES, RealCase, germany
from chain import DEFAULT, cases
from merge_trials import folds, spoiled_rise, withhold

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.method import Unadjusted
from arealrain.core.adjustment.methods.merge import learning
from arealrain.core.adjustment.methods.merge.constants import MergeConstants
from arealrain.core.adjustment.methods.merge.method import Merge
from arealrain.core.support.feedback import SILENT

WITHOUT = {
    "nothing": {},
    "alignment": {"telling": 1e9},
    "bias": {"bias_mm": 1e9},
    "trust": {},
    "memory": {"memory_hours": 1e-3},
    "regional rain": {"regional_sd": 0},
    "regional factor": {"regional_factor_sd": 0},
    "local factor": {"local_factor_sd": 0},
    "limit to surprise": {"most_surprise": 1e9},
    "a burst's own shower": {"kept": 0},
}


class Kept(Merge):
    """Keeps what the gauge checks hand on, so that they run only once."""

    def fit(self, case, history):
        self.given = case, list(history)
        return Unadjusted(case)


def tasks(case: RealCase, sparse: bool) -> list:
    """Each fit's case and history, with the withheld gauges' cells and depths."""
    kept, found, depths = Kept(), [], case.depths(True)
    for step, (now, history) in enumerate(cases(depths, case.gauges, DEFAULT, SILENT)):
        if (
            step % 8 == 1
            or len(depths) < 8
            or (now.radar.period.hours == 1 and now.gauges.depth_mm.any())
        ):
            for group in case.withheld(sparse):
                judged = replace(now, gauges=now.gauges[np.isin(now.gauges.index, group)])
                inside, cells = judged.gauge_cells()
                Checked(kept).fit(now.without(group), [seen.without(group) for seen in history])
                found.append((kept.given, cells, judged.gauges.depth_mm[inside]))
    return found


def rmse(method: Merge, given: list) -> float:
    misses = [method.fit(*fitted).predict(cells) - true for fitted, cells, true in given]
    return float(np.sqrt(np.nanmean(np.concatenate(misses) ** 2)))


def main() -> None:
    need_data()
    real = [load(DATA) for load in EVERY_CASE + LONG_CASES]
    every = [
        tasks(replace(c, thinning=c.thinning or 3), few) for c in real for few in (False, True)
    ]
    print("| Without | RMSE, mean | Worst case | Cloudbursts wrong, of 140 | Gauges times 10 |")
    print("|---|---:|---:|---:|---:|")
    hour, gauges = germany(DATA).depths(True), germany(DATA).gauges
    for name, changes in WITHOUT.items():
        method = Merge(constants=MergeConstants(**changes))
        with patch.object(learning, "_trust", lambda *_: 1.0) if name == "trust" else nullcontext():
            errors = np.array([rmse(method, given) for given in every])
            stages = replace(DEFAULT, method=Checked(method))
            wrong = sum(
                not right(one)
                for kind, right in cloudbursts.RIGHT.items()
                for one in cloudbursts.trials(kind, 20, stages)
            )
            clean = withhold(hour, gauges, folds(gauges, 10), stages)
            harm = np.mean(
                [spoiled_rise(hour, gauges, clean, "times 10", seed, stages) for seed in range(6)]
            )
        if name == "nothing":
            whole = errors
        rise = errors / whole - 1
        print(
            f"| {name} | {rise.mean():+.1%} | {rise.max():+.1%} | {wrong} | {harm:+.1%} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
