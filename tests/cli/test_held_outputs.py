"""An update publishes all that it can."""

import os

from arealrain.cli.main import main
from support.feeding import Feed, catchments_file, storm


def test_a_table_that_excel_holds_keeps_no_other_output_stale(tmp_path, monkeypatch, capsys):
    def replace(source, target, move=os.replace):
        if os.path.basename(target) == "rain.csv":
            raise PermissionError(13, "The file is in use")
        move(source, target)

    Feed(tmp_path).deliver(0, 2)
    catchments_file(tmp_path / "basins.gpkg", storm().catchments)
    (tmp_path / "now.csv").mkdir()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(os, "replace", replace)
    words = "update scans --catchments basins.gpkg --store store --output-table rain.csv"
    words += " --output-running now.csv --output-exceedances alarms.csv --thresholds"
    assert main([*words.split(), "0.001 mm in 1 h"]) == 3
    assert "Out of date: now.csv, rain.csv." in capsys.readouterr().err
    assert len((tmp_path / "alarms.csv").read_text().splitlines()) > 1
