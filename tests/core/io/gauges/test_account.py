"""Every millimetre of the rows is kept or reported."""

import pickle
import re
from datetime import timedelta

import numpy as np
import pytest

from arealrain.core.io.gauges.account import Outcome, RainLost
from arealrain.core.io.gauges.read import describe_gauges
from arealrain.core.io.gauges.settings import GaugeFileSettings, Kind
from support.gauge_files import (
    ENDS,
    HEADER,
    STATIONS,
    Said,
    every,
    long_rows,
    read,
    series_rows,
    stamp,
    write,
)


def messy_rows(chance, spans):
    """Three stations, with every mishap that costs rain. The second result is the rows' rain."""
    rows = []
    for name, place in (("A", (10, 50)), ("B", (11, 50)), ("C", ("", ""))):
        for step in range(60):
            end = ENDS[0] + timedelta(minutes=10 * step + 3 * (chance.random() < 0.07))
            start = end - timedelta(minutes=int(chance.choice([10] * 8 + [30, -10])))
            for _ in range(chance.choice([0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2])):
                depth = chance.choice([0, 0, 0.2, 1.4, 3.1, -999, -2, 888, 0, 0.2, 0.7])
                flag = chance.choice([""] * 20 + ["bad", "accumulated", "[", "]"])
                time = stamp(end) if chance.random() > 0.01 else "2021-13-45 10:00"
                times = [stamp(start), time] if spans else [time]
                rows.append([name, *place, *times, depth, flag])
    rows.append(["", "", "", *["Total"] * (1 + spans), 55.5, ""])
    header = [*HEADER[:3], *(["start", "end"] if spans else ["time"]), "rain_mm", "flag"]
    return [header, *rows], sum(row[-2] for row in rows if row[-2] > 0)


@pytest.mark.parametrize(
    ("spans", "settings"),
    [
        (False, {}),
        (True, {}),
        (True, {"only_rain": True}),
        (False, {"kind": Kind.SINCE_REPORT}),
        (False, {"kind": Kind.TIPS, "step": 30}),
        (False, {"only_rain": True, "step": 10}),
    ],
)
def test_kept_and_reported_rain_add_up_to_that_of_the_rows(tmp_path, spans, settings):
    fates = set()
    for seed in range(15):
        rows, rain = messy_rows(np.random.default_rng(seed), spans)
        if "only_rain" in settings or settings.get("kind") is Kind.TIPS:
            broken = [row for row in rows[1:] if row[-3].startswith("2021-13")]
            rows = [row for row in rows if row not in broken]
            rain -= sum(row[-2] for row in broken if row[-2] > 0)
        notes, file = Said(), write(tmp_path / "a.csv", rows)
        found = describe_gauges(file, GaugeFileSettings(allow_loss=True, **settings), notes)
        said = next(line for line in notes.infos if line.startswith("Rain:"))
        held, kept, *rest = map(float, re.findall(r"([\d.]+) mm", said))
        assert held == pytest.approx(rain, abs=0.006)
        assert kept == pytest.approx(found.gauges.depth_mm.clip(0).sum(), abs=0.006)
        assert kept + sum(rest) == pytest.approx(rain, abs=0.06)
        fates |= {fate for fate, mm in found.account.gone.items() if mm}
    assert {Outcome.NO_POSITION, Outcome.FLAGGED, Outcome.SUMMED} < fates


@pytest.mark.parametrize(
    ("name", "values", "held"), [("rain (mm/h)", [6, 0, 12], 3), ("counter_mm", [100, 102, 105], 5)]
)
def test_rates_and_counters_are_accounted_as_depths(tmp_path, name, values, held):
    rows = series_rows(every(10, 4), [*values, values[-1] * (held == 5)], name)
    rows += [["B", "", "", *row[3:]] for row in rows[1:]]
    _, notes = read(write(tmp_path / "a.csv", rows), allow_loss=True)
    assert f"hold {2 * held} mm, and {held} mm are kept. The rest: {held} mm at st" in notes.text


def test_a_clean_import_gives_its_account(tmp_path):
    _, notes = read(write(tmp_path / "a.csv", long_rows()))
    assert "Rain: the rows hold 16.4 mm, and 16.4 mm are kept." in notes.infos


def test_losing_over_five_percent_stops_unless_it_is_allowed(tmp_path):
    def with_lost(mm):
        rows = series_rows(every(60, 4), [30, 0, 40, 25])
        return write(tmp_path / "a.csv", [*rows, ["B", "", "", rows[1][3], mm]])

    assert "gauge_loss_allowed" not in read(with_lost(4.9))[1].codes
    with pytest.raises(RainLost, match=r"a.csv: 6% .* 6 mm at stations.*STATIONS.*ALLOW_LOSS") as e:
        read(with_lost(6))
    assert e.value.finding.severity.value == "fault"
    assert [ask.setting for ask in e.value.asks] == ["GAUGES_ALLOW_LOSS"]
    assert str(pickle.loads(pickle.dumps(e.value))) == str(e.value)
    assert read(with_lost(6), allow_loss=True)[1].codes["gauge_loss_allowed"] == "doubt"


def test_a_list_of_some_stations_is_a_choice_but_a_misspelt_id_is_a_loss(tmp_path):
    file = write(tmp_path / "a.csv", long_rows())
    gauges, notes = read(file, stations=str(write(tmp_path / "s.csv", STATIONS[:2])))
    assert gauges.names == ("007",)
    assert "2.6 mm at stations that the given list leaves out" in notes.text
    with pytest.raises(RainLost, match="16% of the rain"):
        read(file, stations=str(write(tmp_path / "s.csv", [*STATIONS[:2], ["Foehr", 10, 50]])))


def test_a_day_over_incomplete_hours_loses_what_they_lack(tmp_path):
    def rows(day):
        spans = [(ENDS[0], ENDS[1], 2), (ENDS[0], ENDS[0] + timedelta(1), day)]
        readings = [["A", 10, 50, stamp(a), stamp(b), mm] for a, b, mm in spans]
        return write(tmp_path / "a.csv", [[*HEADER[:3], "start", "end", "rain"], *readings])

    assert "2 mm in totals of rain that other rows hold" in read(rows(2))[1].text
    with pytest.raises(RainLost, match="18 mm in readings that overlap"):
        read(rows(20))


def test_rain_in_the_wrong_unit_is_not_dropped_as_a_few_bad_values(tmp_path):
    file = write(tmp_path / "a.csv", series_rows(every(5, 6), [0, 20, 4, 35, 0, 12]))
    with pytest.raises(RainLost, match=r"world record.*UNIT"):
        read(file, unit="inch")


def test_an_assumed_unit_and_zone_are_findings(tmp_path):
    gauges, notes = read(write(tmp_path / "a.csv", long_rows([*HEADER[:4], "rain"])))
    assert notes.codes == {"gauge_zone_assumed": "note", "gauge_unit_assumed": "note"}
    assert gauges.findings == tuple(notes.findings)
    assert not read(tmp_path / "a.csv", unit="mm", time_zone="UTC")[1].findings


def test_a_wrong_clock_is_shifted(tmp_path):
    file = write(tmp_path / "a.csv", long_rows())
    plain, moved = read(file)[0], read(file, shift_minutes=-90)[0]
    assert set(moved.start - plain.start) == set(moved.end - plain.end) == {-5400}
    assert moved.shift_minutes == -90
