"""The tool reference is current, and the examples of docs/guide/scripting.md work."""

import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

import arealrain.core
from support.builders import stack_file
from support.qgis_session import rows
from support.sample import bands, column, sample_files
from support.scripts import ROOT, script, shell

PAGE = (ROOT / "docs" / "guide" / "scripting.md").read_text(encoding="utf-8")
CONSOLE, STANDALONE, ENGINE, NOTEBOOK = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
COMMANDS = re.findall(r"```sh\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture
def folder(tmp_path):
    for name in ("RADAR", "GAUGES", "CATCHMENTS"):
        shutil.copy(sample_files()[f"OUTPUT_{name}"], tmp_path)
    return tmp_path


def python(code, folder):
    done = subprocess.run([sys.executable, "-c", code], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_tool_reference_is_current(qgis):
    reference = script("reference")
    written = reference.PAGE.read_text(encoding="utf-8")
    assert written.splitlines() == reference.page().splitlines(), "Run scripts/refresh reference"


def test_the_page_explains_every_public_name():
    assert [name for name in arealrain.core.__all__ if f"`{name}`" not in PAGE] == []


def test_the_console_example_prints_rain(qgis, capsys):
    exec(CONSOLE, {})
    basin = re.findall(r"^Whole basin \S+ \d\d:00 ([\d.]+)$", capsys.readouterr().out, re.MULTILINE)
    assert sum(map(float, basin)) > 1


def test_the_standalone_example_writes_hours(folder):
    python(STANDALONE, folder)
    hours = bands(folder / "hours.tif")
    assert hours.shape == bands(sample_files()["OUTPUT_TRUTH"]).shape
    assert np.nanmean(hours) > 0.2


def test_qgis_process_and_the_engine_give_the_same_rain(folder):
    shell("\n".join(COMMANDS), folder)
    by_tool = column(rows((folder / "rain.csv").rename(folder / "by-tool.csv")))
    assert np.nansum(by_tool) > 10
    assert column(rows(folder / "storm.csv")).min() > 1
    printed = python(ENGINE, folder)
    assert len(printed.splitlines()) == len(bands(folder / "adjusted.tif"))
    np.testing.assert_allclose(column(rows(folder / "rain.csv")), by_tool, 1e-6)


def test_the_notebook_example_gives_the_rain_of_the_files(folder, monkeypatch):
    geopandas = pytest.importorskip("geopandas")
    pytest.importorskip("xarray")
    monkeypatch.chdir(folder)
    core = arealrain.core
    radar, basins = core.open_radar("radar.tif"), core.read_catchments("catchments.gpkg", "name")
    core.write_results(core.Job(radar, core.read_gauges("gauges.gpkg"), basins), "rain.csv")
    stack_file(folder / "radar.nc", radar)
    points = geopandas.read_file("gauges.gpkg").to_crs(4326)
    readings = points.assign(lon=points.geometry.x, lat=points.geometry.y).drop(columns="geometry")
    readings.to_csv("gauges.csv", index=False)
    made = {}
    exec(NOTEBOOK, made)
    by_files = column(rows(folder / "rain.csv"))
    assert np.nansum(by_files) > 10
    np.testing.assert_allclose(made["table"]["depth_mm"], by_files, 1e-4)
    np.testing.assert_allclose(made["rain"]["depth_mm"].values.ravel(), by_files, 1e-4)


def test_every_link_leads_to_a_file_and_a_heading_that_exist():
    def anchors(page):
        titles = re.findall(r"^#+ (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}

    broken = []
    for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        text = page.read_text(encoding="utf-8")
        for file, anchor in re.findall(r"\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)", text):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []


def test_every_file_and_module_that_a_page_names_exists():
    folders = "algorithms|benchmarks|cli|core|docs|models|scripts|tests|ui"
    missing = []
    for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        text = page.read_text(encoding="utf-8")
        paths = re.findall(rf"[` ]((?:{folders})/[\w./-]*[\w/])(?=[` ])", text)
        missing += [f"{page.name}: {path}" for path in paths if not (ROOT / path).exists()]
        for module in re.findall(r"^from arealrain\.([\w.]+) import", text, re.MULTILINE):
            path = ROOT / module.replace(".", "/")
            if not (path.is_dir() or path.with_suffix(".py").exists()):
                missing.append(f"{page.name}: {module}")
    assert missing == []
