"""Both commands take a terrain model, and give what the clutter filter removed."""

import csv

import numpy as np
import pytest

from arealrain.cli.main import main
from support.builders import open_stack
from support.catchments import box, catchment_file, polygon_wkt
from support.terrain import dem_file, ridges, volume_files


@pytest.mark.parametrize("command", ["run --workers 1", "update --store store"])
def test_terrain_clutter_and_phase(command, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for minute in (0, 10, 20):
        volume_files(tmp_path / "scans", minute, apart=True)
    dem_file(tmp_path / "dem.tif", ridges(0, 250))
    west = [("west", polygon_wkt(box(9.68, 50.03, 9.8, 49.97)))]
    catchment_file(tmp_path / "c.gpkg", west, "EPSG:4326")
    words = f"{command} scans --catchments c.gpkg --id-field name --period 20 --rain-type off"
    words += " --dem dem.tif --output-table rain.csv --output-removed removed.nc"
    assert main(words.split()) == 0
    with open("rain.csv", encoding="utf-8") as file:
        [row] = csv.DictReader(file)
    # The higher sweep's 27 dBZ, with 0.28 dB for each of some 4.6 degrees, for 20 minutes.
    assert float(row["depth_mm"]) == pytest.approx(0.71, abs=0.02)
    [removed] = open_stack("removed.nc")
    assert np.nanmax(removed.values) > 1
    said = capsys.readouterr().err
    assert "clutter filter removed" in said and "Dual polarisation is used in 3 of 3" in said
