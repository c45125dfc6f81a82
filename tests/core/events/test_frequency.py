import csv
import gzip
import re
from datetime import timedelta

import numpy as np
import pytest
from scipy import stats

from arealrain.core.events.durations import clock_factor
from arealrain.core.events.frequency import frequency_tables, gev, gumbel
from arealrain.core.events.settings import FrequencySettings
from arealrain.core.model.catchment_series import CatchmentSeries
from arealrain.core.support.errors import InputError
from support.builders import Notes
from support.catchments import records, series

YEARS = np.array([2, 5, 10, 25, 50, 100.0])


def test_charlottetown_has_its_published_depths_and_limits(data):
    text = next((data / "design").glob("idf_v*")).read_text("latin-1")
    maxima = np.array(
        [row.split() for row in re.findall(r"^ +\d{4}((?: +-?[\d.]+){9})$", text, re.M)], float
    )
    rows = re.findall(r"^ +(\d+) (min|h) ((?: +[\d.]+){6}) +\d+$", text, re.M)[:9]
    limits = np.array(re.findall(r"\+/- *([\d.]+)", text), float).reshape(9, 6)
    assert len(rows) == 9
    for sample, (count, unit, depths), reach in zip(maxima.T, rows, limits):
        found, low, _ = gumbel(sample[sample > 0], YEARS, 0.95)
        np.testing.assert_allclose(found, np.array(depths.split(), float), atol=0.1)
        hours = int(count) / (60 if unit == "min" else 1)
        np.testing.assert_allclose((found - low) / hours, reach, atol=0.1)


@pytest.fixture(scope="module")
def rio(data):
    with gzip.open(data / "design" / "rio_sao_cristovao_15min.csv.gz", "rt") as file:
        ends, depths = zip(*list(csv.reader(file))[1:])
    end = np.array(ends, "datetime64[s]").astype(np.int64)
    depth = np.array([value or "nan" for value in depths], float)
    one = CatchmentSeries(("rio",), np.zeros(len(end), int), end - 900, end, depth, {})
    notes, hours = Notes(), [0.25, 0.5, 1, 2, 3, 6, 12, 24]
    design, maxima = map(records, frequency_tables([one], hours, FrequencySettings(), notes))
    return design, maxima, notes


def peer(data, name):
    return np.genfromtxt(data / "design" / name, delimiter=",")


def test_rio_has_the_listed_maxima_and_names_the_years_left_out(rio, data):
    _, maxima, notes = rio
    listed = peer(data, "rio_annual_maxima.csv")
    ours = {(row["year"], row["duration_h"] * 60): row["known_mm"] for row in maxima}
    found = [[ours[year, minutes] for minutes in listed[0, 1:]] for year in listed[1:, 0]]
    np.testing.assert_allclose(found, listed[1:, 1:], atol=1e-6)
    assert "2002 (47%)" in notes.warnings[0]
    assert not any(row["used"] for row in maxima if row["year"] == 2002)
    assert maxima[0]["end"] - maxima[0]["start"] == timedelta(minutes=15)


def test_rio_is_near_idf_analysis_and_nearer_on_its_terms(rio, data):
    """Its terms: 2002 counts, clock periods are allowed for, and up to 10 years it is partial."""
    table, listed = peer(data, "rio_peer_idf_annual.csv"), peer(data, "rio_annual_maxima.csv")
    ours = {(r["duration_h"] * 60, r["return_period_years"]): r["depth_mm"] for r in rio[0]}
    minutes, years, theirs = table[1:, 0], table[0, 1:], table[1:, 1:]
    plain = np.array([[ours[m, t] for t in years] for m in minutes]) / theirs
    annual = np.where(years <= 10, -1 / np.expm1(-1 / years), years)
    alike = [
        gumbel(s, annual, 0.95)[0] * clock_factor(m, 15) for m, s in zip(minutes, listed[1:, 1:].T)
    ]
    assert plain.min() > 0.75 and plain.max() < 1.1
    np.testing.assert_allclose(alike, theirs, rtol=0.08)


@pytest.mark.parametrize("shape", [-0.2, 0.15])
def test_gev_finds_a_known_distribution(shape):
    truth = stats.genextreme(shape, 40, 12)
    found, low, high = gev(truth.ppf((np.arange(400) + 0.5) / 400), YEARS, 0.95)
    np.testing.assert_allclose(found, truth.ppf(1 - 1 / YEARS), rtol=0.01)
    assert (low < found).all() and (found < high).all()


@pytest.mark.parametrize("fit", [gumbel, gev])
def test_the_limits_hold_the_truth_about_as_often_as_they_say(fit):
    samples, truth = np.random.default_rng(1).gumbel(40, 12, (100, 30)), stats.gumbel_r(40, 12)
    _, low, high = np.transpose([fit(sample, np.array([20.0]), 0.9)[:, 0] for sample in samples])
    assert 0.78 <= ((low < truth.ppf(0.95)) & (truth.ppf(0.95) < high)).mean() <= 0.97


def test_a_short_record_and_a_duration_shorter_than_the_periods_are_refused():
    days = series({"a": np.random.default_rng(1).exponential(3, 1500).tolist()}, step=1440)
    with pytest.raises(InputError, match=r"too short.*a \(3\)"):
        frequency_tables([days], [24], FrequencySettings(), Notes())
    with pytest.raises(InputError, match="do not add up to 1 h"):
        frequency_tables([days], [1], FrequencySettings(), Notes())
