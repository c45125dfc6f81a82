import numpy as np
import pytest
from chain import adjust

from arealrain.core.adjustment.checked import Checked
from arealrain.core.adjustment.method import RadarOnly
from arealrain.core.adjustment.methods.bias import Bias
from arealrain.core.adjustment.methods.soa import Soa
from arealrain.core.gauges.checks.settings import CheckSettings
from arealrain.core.model.field import Stack
from arealrain.core.support.errors import InputError
from support.builders import Notes, field, gauges
from support.rain import shower

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
SHAPE = (40, 40)
PLACES = [(20, 20), (6, 20), (34, 20), (20, 6), (20, 34), (8, 8), (32, 32)]
RAIN = np.array([2.0, 3.1, 1.6, 2.4, 3.3, 1.9, 2.7, 2.2])


def results(radar, first, others, method=None, minutes=60, step=None, places=PLACES):
    """`radar` has a number or a raster a period; `first` and `others` have the gauges' readings."""
    fields = Stack.of(
        field(np.broadcast_to(mm, SHAPE), minutes * i, minutes * (i + 1))
        for i, mm in enumerate(radar)
    )
    depths = np.column_stack([first, *[others] * (len(places) - 1)])
    network = gauges(fields.grid, places, depths, step or minutes)
    return list(adjust(fields, network, method or Checked(RadarOnly()), Notes()))


def flags(*arguments, **options):
    """The first gauge's flags, if the others have none."""
    found = np.array([one.reasons for one in results(*arguments, **options)])
    found[np.isin(found, ["not_used", "no_radar"])] = ""
    assert not any(found[:, 1:].ravel())
    return found[:, 0].tolist()


@pytest.mark.parametrize(
    ("radar", "first", "others", "flag"),
    [
        (2, 2.6, 2, ""),
        (2, 0, 2, "false_zero"),
        (2, 0, 0, ""),  # rain that never reaches the ground
        (0, 0, 2, ""),  # a dry spot
        (0.3, 0, 0.3, ""),  # less than a coarse bucket holds
        (2, 20, 2, "spike"),
        (0, 9, 0, "spike"),
        (0, 1, 0, ""),  # drizzle under the beam
        (2, 20, 20, ""),  # the radar is wrong
        (np.nan, 60, 0, ""),  # no radar, and no neighbour close enough to say
        (np.nan, 0, 5, ""),
        (300, 900, 300, "impossible"),
    ],
)
def test_one_hour(radar, first, others, flag):
    assert flags([radar], [first], [others]) == [flag]


@pytest.mark.parametrize(("peak", "place"), [(80, 20), (15, 20), (40, 24)])
@pytest.mark.parametrize("around", [0, 3])
def test_a_cloudburst_that_the_radar_sees_survives_even_if_too_low_or_aside(peak, place, around):
    assert flags([around + shower(SHAPE, 20, place, 1.5, peak)], [90], [around]) == [""]


def test_close_neighbours_stand_in_for_missing_radar():
    close = [(20, 20), (17, 20), (23, 20), (20, 16)]
    found = flags([np.nan] * 3, [0, 4, 150], [4, 4, 4], places=close)
    assert found == ["false_zero", "", "spike"]


def test_light_rain_adds_up_until_a_silent_gauge_is_flagged():
    assert flags([0.25] * 4, [0] * 4, [0.25] * 4, minutes=5) == ["", "", "false_zero", "false_zero"]


def test_a_blocked_gauge_stays_out_whenever_it_rains_until_it_shows_rain():
    rain = [3, 0, 0.2, 0.2, 0.2]
    assert flags(rain, [0, 0, 0, 0.2, 0], rain) == ["false_zero", "", "false_zero", "", ""]


@pytest.mark.parametrize(("meanwhile", "flag"), [(0, ["false_zero"] * 2), (np.nan, [])])
def test_a_backlog_is_told_from_a_gauge_that_just_resumes(meanwhile, flag):
    rain = RAIN[:4]
    for last, verdict in ((rain[1:].sum(), "backlog"), (rain[3], "")):
        found = results(rain, [2, meanwhile, meanwhile, last], rain)
        reasons = [one.fit.per_gauge["reason"][0] for one in found if one.case.gauges.index[0] == 0]
        assert reasons == ["", *flag, verdict]


def test_a_downpour_after_a_short_outage_is_no_backlog():
    [*_, last] = results([1, shower(SHAPE, 20, 20, 2, 30)], [np.nan, 70], [1, 0])
    assert last.fit.per_gauge["reason"][0] == ""


def test_a_gauge_with_no_neighbour_may_show_that_the_radar_is_far_too_low():
    assert flags([2, 2], [10, 40], [], places=PLACES[:1]) == ["", "spike"]


def test_a_coarse_bucket_is_neither_silent_nor_a_spike():
    assert flags([0.9, 0], [0, 2], [1, 0]) == ["", ""]
    assert flags([0.9, 0], [0, 2], [1.1, 0]) == ["false_zero", "backlog"]


def test_a_radar_that_has_read_too_low_blames_no_gauge_under_a_lone_shower():
    radar = [1, 1, shower(SHAPE, 20, 20, 1.5, 2)]
    assert flags(radar, [3.1, 3.1, 12], [3.1, 3.1, 0])[-1] == ""
    assert flags(radar, [1.1, 1.1, 12], [1.1, 1.1, 0])[-1] == "spike"


def test_rain_may_reach_the_ground_a_short_period_after_the_radar_saw_it():
    radar = [shower(SHAPE, 20, 20, 1.5, 4), 0]
    assert flags(radar, [0.1, 4], [0, 0], minutes=5) == ["", ""]
    assert flags(radar, [0.1, 4], [0, 0], minutes=60) == ["", "spike"]


def test_a_repeated_value_is_stuck_from_its_sixth_reading():
    assert flags(RAIN, [1.7] * 8, RAIN) == [""] * 5 + ["stuck"] * 3


def test_stuck_readings_are_seen_inside_a_longer_period():
    assert flags([RAIN.sum()], [1.7] * 8, RAIN, minutes=480, step=60) == ["stuck"]


def test_drizzle_and_steady_rain_are_not_stuck():
    assert flags(RAIN / 10, [0.2] * 8, RAIN / 10) == [""] * 8
    assert flags(RAIN, [2] * 8, [2] * 8) == [""] * 8
    assert flags([2] * 8, [2] * 8, RAIN) == [""] * 8


@pytest.mark.parametrize(("radar_mm", "flag"), [(1, ""), (0, "stuck")])
def test_a_few_steady_gauges_among_dry_ones_are_stuck_only_if_the_radar_is_dry(radar_mm, flag):
    north = np.indices(SHAPE)[0] < 12
    fields = Stack.of(
        field(north * radar_mm * mm, 60 * i, 60 * (i + 1)) for i, mm in enumerate(RAIN)
    )
    places = [(4, 5), (4, 20), (4, 35), *((row, col) for row in (25, 35) for col in (5, 20, 35))]
    network = gauges(fields.grid, places, np.tile([1.5] * 3 + [0] * 6, (len(RAIN), 1)))
    *_, last = adjust(fields, network, Checked(RadarOnly()), Notes())
    assert last.fit.per_gauge["reason"].tolist() == [flag] * 3 + [""] * 6


def test_a_flagged_gauge_is_as_good_as_absent_and_has_its_reason():
    [checked] = results([2], [40], [3], Checked(Soa()))
    [absent] = results([2], [np.nan], [3], Soa())
    np.testing.assert_array_equal(checked.field.values, absent.field.values)
    assert checked.reasons.tolist() == ["spike"] + [""] * 6
    assert checked.gauges_used == 6


def test_a_method_that_reads_the_whole_series_gets_it_checked_too():
    spoiled = np.where(np.arange(8) == 3, 200, 2 * RAIN)
    found = results(RAIN, spoiled, 2 * RAIN, Checked(Bias()))
    assert found[0].field.values == pytest.approx(2 * RAIN[0], rel=0.02)


def test_a_threshold_out_of_range_is_refused_by_name():
    with pytest.raises(InputError, match="SPIKE_FACTOR"):
        CheckSettings(spike_factor=0.5)
