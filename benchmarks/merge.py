"""The merge of the German hour, with its gauge checks and fitting, against wradlib's AdjustAdd."""

from __future__ import annotations

from harness import need_data

# isort: split
from soa import time_german_hour

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.methods.merge.method import Merge


def main() -> None:
    need_data()
    time_german_hour("Merge for one German hour", Checked(Merge()), 1 / 4)


if __name__ == "__main__":
    main()
