import re

import numpy as np

from arealrain.core.model.field import Stack
from arealrain.core.pipeline.job import Job
from arealrain.core.pipeline.report import job_report
from arealrain.core.pipeline.settings import AS_GIVEN, JobSettings
from arealrain.core.pipeline.summariser import Summariser
from arealrain.core.reports.run_record import RunRecord
from arealrain.core.support.feedback import SILENT
from arealrain.core.support.findings import note
from support.builders import field, gauges, grid
from support.catchments import catchments, cells_wkt

GRID = grid(10, 100)
BASIN = catchments(GRID.crs, cells_wkt(GRID, [(1, 1), (8, 1), (8, 8), (1, 8)]))
COLUMNS = np.array([1, 3, 5, 7, 9, 11, 80, 85, 90, 95])
NETWORK = gauges(GRID, [(5, col) for col in COLUMNS], np.where(COLUMNS < 50, 2, 20))


def words(radar, findings=()):
    job = Job(radar, NETWORK, BASIN, JobSettings(intake=AS_GIVEN), SILENT)
    results, summariser = list(job), Summariser(job, job.periods())
    for result in results:
        summariser.add(result)
    rains = [result.rain for result in results]
    page = job_report(job, summariser.summary(), lambda: rains, RunRecord(findings, [], {}))
    return re.sub("(<[^>]+>|\\s)+", " ", page)


def radar():
    return Stack.of([field(np.tile(np.where(np.arange(100) < 50, 2, 20), (10, 1)), geometry=GRID)])


def test_the_comparison_is_of_the_gauges_near_the_catchments_and_its_peak_has_a_duration():
    text = words(radar())
    assert "Gauges 2.0 100% 2.0 1 h" in text and "the 6 of 10 gauges" in text
    assert "Gain over" in text


def test_a_credit_is_shown_once_and_no_gain_is_claimed_over_an_adjusted_radar():
    text = words(radar(), [note("data_credit", "CC BY 4.0"), note("radar_adjusted_already", "So.")])
    assert text.count("CC BY 4.0") == 1
    assert "No gain is claimed" in text and "Gain over" not in text


def test_without_radar_the_error_at_withheld_gauges_is_given():
    found = re.search(r"\(RMSE\) is (\S+) mm, against (\S+) mm for plain", words(None))
    assert all(0 <= float(mm) < 9 for mm in found.groups())  # the gauges' mean is 9 mm off
