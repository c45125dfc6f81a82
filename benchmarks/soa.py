"""SOA for the German hour on the whole grid, against wradlib's AdjustAdd; both with set-up."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

from harness import DATA, best_of, need_data, report_ratio, run_peer

# isort: split
from cases import germany
from chain import adjust

from arealrain.core.adjustment.method import Method
from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.support.feedback import SILENT


def time_german_hour(work: str, method: Method, target: float) -> None:
    case = germany(DATA)
    [hour] = case.depths()
    runs = count(1)

    def ours() -> None:
        # Moved by a millimetre, the grid is a new one, so no run finds its geometry in a cache.
        grid = replace(hour.grid, left=hour.grid.left + 1e-6 * next(runs))
        list(adjust([replace(hour, geometry=grid)], replace(case.gauges), method, SILENT))

    peer_s = run_peer("adjust_add.py", DATA)["seconds"]
    report_ratio(work, "wradlib AdjustAdd", best_of(ours), peer_s, target)


def main() -> None:
    need_data()
    time_german_hour("SOA for one German hour", Soa(), 1)


if __name__ == "__main__":
    main()
