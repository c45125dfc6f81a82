import numpy as np

from arealrain.core.reports.validation import validation_report, verdict
from arealrain.core.validation.pairs import RADAR, Pairs
from arealrain.core.validation.settings import ValidationSettings
from arealrain.core.validation.splits import make_plan
from support.builders import gauges, grid

LABELS = {RADAR: "Radar", "a": "A", "b": "B"}
NOISE = np.random.default_rng(0).normal(size=(3, 200))


def pairs(radar, a, b, rain=5.0):
    readings = gauges(grid(1, 2), [(0, 0), (0, 1)], np.full((100, 2), rain))
    errors = NOISE / np.sqrt(np.mean(NOISE**2, axis=1, keepdims=True)) * [[radar], [a], [b]]
    return Pairs(readings, dict(zip(LABELS, rain + errors)))


def test_a_clear_lead_is_told_from_a_close_one():
    first, chance = verdict(pairs(1, 0.4, 0.8), LABELS)
    assert "A, with an RMSE of 0.400 mm in 1 h. That is 60% less" in first
    assert "(B, 0.800 mm) is more than chance" in chance
    assert "could be chance" in verdict(pairs(1, 0.4, 0.41), LABELS)[1]


def test_methods_that_do_harm_are_not_praised():
    assert verdict(pairs(1, 1.2, 1.1), LABELS)[0].startswith("No adjustment beats the radar")


def test_a_dry_run_gets_a_report_but_no_verdict():
    dry = pairs(0, 0, 0, rain=0)
    plan = make_plan(dry.readings, ValidationSettings())
    assert "No verdict" in validation_report(dry, LABELS, plan)
