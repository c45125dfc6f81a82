"""Cross-validating SOA on Gothenburg should take at most 3 times as long as one ordinary run.

Both start from the same hourly depths in memory, so reading and writing hide nothing.
"""

from __future__ import annotations

from harness import DATA, best_of, need_data, report_ratio

# isort: split
from cases import gothenburg
from chain import adjust

from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.support.feedback import SILENT


def main() -> None:
    need_data()
    case = gothenburg(DATA)
    case.depths()
    run_s = best_of(lambda: list(adjust(case.depths(), case.gauges, Soa(), SILENT)), 5)
    validation_s = best_of(lambda: case.pairs({"soa": Soa()}).scores("soa"), 5)
    work = "Leave-one-out of SOA on Gothenburg"
    report_ratio(work, "3 ordinary runs of ours", validation_s, 3 * run_s, 1)


if __name__ == "__main__":
    main()
