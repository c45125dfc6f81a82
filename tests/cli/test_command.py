"""The `arealrain` command, as a user types it."""

import csv
import subprocess
import sys

import pytest

from arealrain.cli import commands
from arealrain.cli.main import main
from arealrain.core.accumulation.settings import AccumulationSettings
from arealrain.core.adjustment.settings import MethodName
from arealrain.core.io.gauges import spool
from arealrain.core.io.store.lock import locked
from arealrain.core.pipeline.job import Job
from arealrain.core.pipeline.settings import JobSettings
from arealrain.core.radar.settings import ChainSettings, ZRLaw, ZRSettings
from arealrain.core.support.feedback import SILENT
from support.feeding import Feed, catchments_file, gauge_file, scans, storm, time


@pytest.fixture
def files(tmp_path, monkeypatch):
    Feed(tmp_path).deliver(0, 2)
    catchments_file(tmp_path / "basins.gpkg", storm().catchments)
    gauge_file(tmp_path / "gauges.csv", storm().gauges)
    monkeypatch.chdir(tmp_path)
    return "scans --catchments basins.gpkg --id-field name --gauges gauges.csv"


def column(path, name="depth_mm"):
    with open(path, encoding="utf-8") as file:
        return [float(row[name]) for row in csv.DictReader(file)]


def expected(settings=None, count=None):
    radar, made = scans().between(time(0), time(2)), storm()
    job = Job(radar, made.gauges, made.catchments, settings or JobSettings(), SILENT)
    return pytest.approx([mm for result in job for mm in result.rain.depth_mm][:count], rel=1e-6)


def test_it_runs_on_local_workers_and_imports_no_qgis(files):
    script = (
        "import sys; sys.modules['qgis'] = sys.modules['PyQt5'] = None;"
        "from arealrain.cli.main import main; sys.exit(main())"
    )
    words = f"run {files} --output-table rain.csv --workers 2 --chunk-days 0.04".split()
    done = subprocess.run([sys.executable, "-c", script, *words], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "2 Dask workers" in done.stderr
    assert "100%" in done.stderr
    assert column("rain.csv") == expected()


def test_a_long_archives_readings_are_never_read_whole(files, tmp_path, monkeypatch):
    monkeypatch.setattr(spool, "SMALL_BYTES", 0)
    monkeypatch.setattr(spool, "BLOCK_ROWS", 50)
    monkeypatch.delattr(spool, "read_gauges")
    monkeypatch.delattr(commands, "read_gauges")
    words = f"run {files} --output-table new/rain.csv --workers 1 --chunk-days 0.04"
    assert main(words.split()) == 0
    assert column("new/rain.csv") == expected()


def test_options_reach_the_nested_settings(files):
    options = "--method 1 --period 30 --no-advection --zr-law dwd --quantity dBZ --gauges-unit mm"
    assert main(f"run {files} --output-table rain.csv {options}".split()) == 0
    clock = AccumulationSettings(period=30, advection=False)
    settings = JobSettings(ChainSettings(ZRSettings(ZRLaw.DWD)), clock, MethodName.SOA)
    assert column("rain.csv") == expected(settings)


def test_a_table_of_rain_types_picks_the_law(files, tmp_path):
    (tmp_path / "types.csv").write_text("start,end,rain_type\n2024-06-01,2024-06-01,convective\n")
    assert main(f"run {files} --output-table rain.csv --rain-type-table types.csv".split()) == 0
    assert column("rain.csv") == expected(JobSettings(ChainSettings(ZRSettings(ZRLaw.FUJIWARA))))


def test_update_writes_every_output(files, tmp_path):
    (tmp_path / "limits.csv").write_text("catchment,duration_h,threshold_mm\n,1,0.001\n")
    names = "table.csv", "running.csv", "exceedances.csv", "raster.nc", "running-raster.tif"
    outputs = " ".join(f"--output-{name.split('.')[0]} {name}" for name in names)
    options = "--store store --threshold-table limits.csv --radar-silent-minutes 0"
    assert main(f"update {files} {options} {outputs}".split()) == 0
    assert column("table.csv") == expected(count=20)
    assert column("running.csv") == column("table.csv")[10:]
    assert len(column("exceedances.csv")) == sum(mm >= 0.001 for mm in column("table.csv")) > 0
    assert all((tmp_path / name).exists() for name in names)


@pytest.mark.parametrize("content", ["", "station,start,end,depth_mm,lon,lat\n"])
def test_update_takes_a_gauge_file_with_no_reading_yet(files, tmp_path, capsys, content):
    (tmp_path / "gauges.csv").write_text(content)
    assert main(f"update {files} --store store --output-table rain.csv".split()) == 0
    assert "no reading as yet" in capsys.readouterr().err
    assert column("rain.csv") == column("rain.csv", "radar_mm")


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        ("run {} --output-table rain.csv --period 600", 2, "would work: --period 60"),
        ("run {} --output-table rain.csv --min-coverage 7", 2, "--min-coverage"),
        ("run {} --output-table rain.csv --gauges-day-end 99", 2, "--gauges-day-end is"),
        ("run {} nowhere.csv --output-table rain.csv", 2, "nowhere.csv"),
        ("run {} --output-table gauges.csv", 3, "would be overwritten"),
        ("run {} --output-table rain.csv --output-raster rain.png", 3, ".tif or .nc"),
        ("update {} --store store --bias-first", 2, "Turn --bias-first off"),
        ("update {} --store held --wait-seconds 0", 4, "Another run"),
    ],
)
def test_an_error_is_one_line_in_the_commands_words(files, tmp_path, capsys, words, code, said):
    with locked(tmp_path / "held", 0, SILENT):
        assert main(words.format(files).split()) == code
    last = capsys.readouterr().err.splitlines()[-1]
    assert last.startswith("Error: ")
    assert said in last
    assert not (tmp_path / "rain.csv").exists()


@pytest.mark.parametrize("command", ["run", "update"])
def test_help_lists_the_settings_with_their_defaults(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    text = " ".join(capsys.readouterr().out.split())
    assert "--hail-cap-dbz FLOAT (default: 55.0)" in text
    assert "--gauges-time-zone" in text
