import numpy as np
import pytest

from arealrain.core.diagnosis.diagnosis import Diagnosis
from arealrain.core.diagnosis.running_sums import RunningSums
from arealrain.core.diagnosis.stretches import Stretch, combined
from arealrain.core.model.field import Stack
from arealrain.core.model.periods import Period, from_seconds
from arealrain.core.support.findings import AGREEMENT, UNTOLD, doubt, fault, note
from support.builders import field, gauges, grid, period

KINDS = {"F": fault("x", ""), "D": doubt("x", ""), "a": note(AGREEMENT, ""), "-": note(UNTOLD, "")}


@pytest.mark.parametrize(
    ("kinds", "expected"),
    [
        ("a--F------------", ["fault x"]),
        ("F" + "a" * 20, ["fault x"]),
        ("DDa", ["doubt x"]),
        ("Daaaa", ["note x", f"note {AGREEMENT}"]),
        ("-a-", [f"note {AGREEMENT}"]),
        ("--", [f"note {UNTOLD}"]),
    ],
)
def test_what_is_rare_among_the_stretches_that_tell_counts_for_less(kinds, expected):
    found = combined([Stretch(period(0, 60), [KINDS[kind]]) for kind in kinds])
    assert [f"{one.severity.value} {one.code}" for one in found] == expected


def test_a_unit_that_changes_in_a_long_run_is_found_with_its_dates():
    rain = np.random.default_rng(0).gamma(0.6, 12, 135)
    days = [field(np.full((3, 3), mm), 1440 * n, 1440 * (n + 1)) for n, mm in enumerate(rain)]
    read = np.where(np.arange(135) < 90, rain, rain / 25.4)
    diagnosis = Diagnosis(gauges(days[0].grid, [(1, 1)], read[:, None], 1440), Stack.of(days))
    for day in days:
        diagnosis.add(day)
    worst = diagnosis.findings()[0]
    assert worst.row[:2] == ("fault", "network_factor")
    assert "1 of 3 stretches" in worst.message
    assert "such as 2024-08-30" in worst.message


def test_running_sums_give_the_gauges_own_totals():
    random = np.random.default_rng(0)
    depths = np.where(random.random((200, 3)) < 0.02, np.nan, random.exponential(1, (200, 3)))
    network = gauges(grid(3, 3), [(0, 0), (1, 1), (2, 2)], depths, 10)
    starts = network.start.min() + 60 * random.integers(-30, 2000, 100)
    ends = starts + 60 * random.choice([10, 30, 60, 360], 100)
    windows = [Period(from_seconds(a), from_seconds(b)) for a, b in zip(starts, ends)]
    expected = [network.totals(window)[0] for window in windows]
    np.testing.assert_allclose(
        RunningSums(network).over(starts, ends, np.arange(3)), expected, 1e-5
    )
