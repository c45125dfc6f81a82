from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from arealrain.core.validation.pairs import RADAR, Pairs
from arealrain.core.validation.scores import areal_error, reduction_range, score
from support.builders import gauges, grid


def test_scores_by_hand():
    scores = score(np.array([1.0, 1, 7]), np.array([0.0, 2, 4]), np.array([6.0, 4, 6]))
    assert scores == pytest.approx((3, (11 / 3) ** 0.5, 5 / 3, 1.5, 0.75**0.5, 0.75, 0.5))


def test_scores_that_dry_gauges_do_not_define_are_unknown():
    scores = score(np.array([0.0, 1]), np.zeros(2), np.zeros(2))
    assert scores.mae_mm == 0.5
    assert np.isnan([scores.bias_ratio, scores.correlation, scores.rmse_reduction]).all()


@pytest.mark.parametrize(
    "estimates, percent, mm",
    [
        ([15.5, 7.6, 8.7, 16.8, 8.5, 9.7, 18.8, 14.6, 18.1], 52, 7.1),
        ([17.5, 13.7, 26.4, 10.0, 4.8, 12.6, 25.5, 6.2, 6.4], 21, 2.5),
        ([19.7, 15.0, 27.6, 14.5, 5.4, 9.6, 21.4, 9.8, 6.7], 13, 1.5),
        ([19.8, 13.5, 27.4, 13.7, 5.5, 11.6, 22.3, 8.2, 7.8], 14, 1.8),
    ],
)
def test_brandes_table_3_gives_his_table_4_to_its_rounding(estimates, percent, mm):
    actual = np.array([21.0, 17.4, 28.7, 10.4, 5.2, 8.7, 22.4, 9.8, 9.2])
    share, depth = areal_error(np.array(estimates), actual, 1)
    assert 100 * share == pytest.approx(percent, abs=2.1)
    assert depth == pytest.approx(mm, abs=0.15)


def test_the_interval_holds_no_gain_nine_times_in_ten_when_there_is_none():
    random = np.random.default_rng(1)
    blocks = np.repeat(np.arange(40), 5)
    ranges = [reduction_range(*random.normal(size=(2, 40))[:, blocks], blocks) for _ in range(80)]
    assert 0.8 <= np.mean([low < 0 < high for low, high in ranges]) <= 0.97


@given(st.lists(st.tuples(st.floats(0, 60), st.floats(0, 60)), min_size=1, max_size=30))
def test_the_intensity_classes_share_out_every_pair_and_its_error(depths):
    gauge, radar = np.array(depths).T
    pairs = Pairs(gauges(grid(1, 1), [(0, 0)], gauge[:, None]), {RADAR: radar})
    parts = [part.scores(RADAR) for part in pairs.by_intensity().values()]
    assert sum(part.pairs for part in parts) == len(depths)
    assert sum(p.pairs * p.rmse_mm**2 for p in parts) == pytest.approx(np.sum((gauge - radar) ** 2))


def test_odd_lengths_go_with_the_usual_one_and_do_not_decide_the_ranking():
    hours = np.array([23, 24, 24, 25, 6, 672, 744, 744])
    days = gauges(grid(1, 1), [(0, 0)], np.ones((len(hours), 1)))
    pairs = Pairs(replace(days, end=days.start + 3600 * hours), {RADAR: np.ones(len(hours))})
    assert {m / 60: len(part) for m, part in pairs.by_length().items()} == {6: 1, 24: 4, 744: 3}
    assert list(pairs.own_length().by_length()) == [1440]


def test_ten_tips_of_a_tenth_are_in_the_class_of_one_millimetre():
    pairs = Pairs(gauges(grid(1, 1), [(0, 0)], [[sum([0.1] * 10)]]), {RADAR: np.ones(1)})
    assert list(pairs.by_intensity()) == ["1 to 2.5"]
