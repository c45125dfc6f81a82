"""Get data in the real QGIS window, against a server of our own."""

import json

from arealrain.core.io.download.declarations import utc
from arealrain.core.model.periods import iso
from support.services import HOUR, STORMS, storm_basin

from .test_window import take


def test_each_country_goes_from_a_polygon_and_two_dates_to_a_hyetograph(services, tmp_path):
    cases = {}
    for product, start in (("RW", utc(2021, 8, 23, 5, 50)), ("MRMS", utc(2023, 6, 1, 12))):
        radar_mm = services.add_storm(product, start, start + 2 * HOUR)
        times = {"start": iso(start), "end": iso(start + 2 * HOUR), "hours": 2}
        cases[product] = {"box": STORMS[product], "radar_mm": radar_mm, **times}
    storm_basin(tmp_path, "MRMS")
    (tmp_path / "cases.json").write_text(json.dumps(cases))
    take("no_files", tmp_path)
