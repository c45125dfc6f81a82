"""A name keeps a file unopened only where it can be trusted."""

import numpy as np

from arealrain.core.io.radar.read import open_radar
from arealrain.core.model.periods import iso
from support.builders import Notes, at, period
from support.radar_files import geotiff

DAY = 1440


def days_read(folder, first, last):
    stack = open_radar(folder, feedback=Notes(), span=period(first * DAY, last * DAY))
    return [(one.end - at(0)).days for one in stack.periods]


def write(folder, named, start, end):
    times = {"start": iso(at(start * DAY)), "end": iso(at(end * DAY))}
    geotiff(folder / f"r{at(named * DAY):%Y%m%d}.tif", np.ones((1, 2, 2)), units="mm", **times)


def test_two_days_are_kept_on_either_side(tmp_path):
    for day in range(20):
        write(tmp_path, day, day - 1, day)
    assert days_read(tmp_path, 9.5, 10.5) == [8, 9, 10, 11, 12, 13]
    assert days_read(tmp_path, 100, 101) == [19]


def test_a_months_file_reaches_far_from_its_name(tmp_path):
    for day in range(0, 180, 30):
        write(tmp_path, day, day, day + 30)
    assert days_read(tmp_path, 80, 81) == [90, 120, 150]


def test_names_with_another_date_are_not_trusted(tmp_path):
    for day in range(10):
        write(tmp_path, 100 - 10 * day, day, day + 1)
    assert len(days_read(tmp_path, 20, 21)) == 10
