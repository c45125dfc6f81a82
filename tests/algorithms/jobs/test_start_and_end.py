"""START and END cut one storm out of a longer record, wherever periods are made."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from arealrain.algorithms.shared.host.compat import to_qt
from arealrain.cli.main import main
from arealrain.core.accumulation.accumulate import accumulate
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.model.periods import iso
from support.builders import at, open_stack, period, stack_file
from support.qgis_session import rows
from support.rain import depths, rates
from support.sample import column, sample_files


@pytest.mark.parametrize(
    "start", ["2024-06-01T13:00", "2024-06-01 13:00:00", "2024-06-01T15:00+02:00", "qt"]
)
def test_accumulate_takes_a_time_as_people_give_it(run_tool, tmp_path, start):
    source = stack_file(tmp_path / "in.tif", rates({m: m / 10 for m in range(0, 241, 20)}))
    start = to_qt(at(60)) if start == "qt" else start
    hours = open_stack(
        run_tool("accumulate", INPUT=source, START=start, END=iso(at(180)))["OUTPUT"]
    )
    assert list(hours.periods) == [period(60, 120), period(120, 180)]
    np.testing.assert_allclose([hour.values.item() for hour in hours], [9, 15], 1e-6)


def test_a_time_that_cannot_be_read_is_not_passed_over(run_tool, tmp_path):
    source = stack_file(tmp_path / "in.tif", rates(dict.fromkeys(range(0, 241, 20), 1)))
    with pytest.raises(QgsProcessingException, match=r"START|Start"):
        run_tool("accumulate", INPUT=source, START="1.6.2024 13h")


@pytest.mark.parametrize(
    "stack", [rates({0: 6, 20: 6, 40: 6, 60: 6}), depths({(0, 30): 3, (30, 60): 3})]
)
def test_periods_outside_the_radars_time_are_missing(stack):
    hours = [period(start, start + 60) for start in (-600, -60, 0, 60, 600)]
    found = [field.values.item() for field in accumulate(stack, hours, AccumulationSettings())]
    np.testing.assert_allclose(found, [np.nan, np.nan, 6, np.nan, np.nan])


def test_the_job_and_the_command_give_the_rows_of_the_whole_run(run_tool, tmp_path):
    radar, basins = (sample_files()[f"OUTPUT_{name}"] for name in ("RADAR", "CATCHMENTS"))
    whole = rows(run_tool("radartocatchments", RADAR=radar, CATCHMENTS=basins)["OUTPUT_TABLE"])
    start, end = sorted({row["end"] for row in whole})[:2]
    expected = column([row for row in whole if row["end"] == end])
    limits = {"START": iso(start), "END": iso(end)}
    made = run_tool("radartocatchments", RADAR=radar, CATCHMENTS=basins, **limits)
    np.testing.assert_array_equal(column(rows(made["OUTPUT_TABLE"])), expected)
    table = tmp_path / "rain.gpkg"
    words = ["run", radar, "--catchments", basins, "--output-table", table, "--workers", 1]
    assert main([*map(str, words), "--start", iso(start), "--end", iso(end)]) == 0
    np.testing.assert_allclose(column(rows(table)), expected, 1e-3)
