import pytest

from arealrain.core.validation.pairs import RADAR
from support.cases import germany, gothenburg


@pytest.mark.parametrize(
    "case, expected", [(gothenburg, (2101, 0.884, 0.213)), (germany, (1142, 0.442, 0.146))]
)
def test_the_radar_alone_scores_as_an_independent_reading_of_the_files(data, case, expected):
    assert case(data).pairs({}).scores(RADAR)[:3] == pytest.approx(expected, abs=0.001)
