"""The zip and the wheel, installed away from the checkout."""

import configparser
import csv
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from arealrain.core.version import VERSION
from support.scripts import users_environment

ROOT = Path(__file__).resolve().parent.parent
AWAY = users_environment()


def call(*command, env=AWAY, cwd=None):
    done = subprocess.run(command, env=env, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_metadata_reads_as_the_plugin_repository_reads_it():
    """Its validator and QGIS use the default parser, to which a percent sign is syntax."""
    parser = configparser.ConfigParser()
    parser.optionxform = str
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata = dict(parser.items("general"))
    needed = "name description version qgisMinimumVersion author email about tracker repository"
    assert all(metadata[key] for key in needed.split())
    assert "supportsQt6" not in metadata
    assert metadata["version"] == VERSION
    assert metadata["changelog"].startswith(f"{VERSION}:")
    assert f"\n## {VERSION}\n" in (ROOT / "CHANGELOG.md").read_text(encoding="utf-8")


def test_the_zip_holds_one_folder_without_tests_or_benchmarks(tmp_path):
    call(sys.executable, ROOT / "scripts" / "package", tmp_path / "plugin.zip")
    parts = [name.split("/") for name in zipfile.ZipFile(tmp_path / "plugin.zip").namelist()]
    assert {top for top, *_ in parts} == {"arealrain"}
    inside = {part for path in parts for part in path}
    assert {"metadata.txt", "LICENSE", "CHANGELOG.md", "core"} <= inside
    assert not {"tests", "benchmarks", "scripts", "__pycache__"} & inside


@pytest.mark.skipif(sys.base_prefix != "/usr", reason="the demo runs the system's QGIS")
def test_the_demo_runs_the_zip_in_a_clean_profile(tmp_path):
    printed = call(ROOT / "scripts" / "demo", tmp_path)
    assert "catchment,start,end,depth_mm,volume_m3,coverage" in printed
    with (tmp_path / "catchment-rain.csv").open(encoding="utf-8") as file:
        table = list(csv.DictReader(file))
    assert sum(float(row["depth_mm"]) for row in table if row["adjustment"] == "adjusted") > 10


@pytest.fixture(params=["wheel", "git"])
def pip_source(request, tmp_path):
    copy = shutil.copytree(ROOT, tmp_path / "copy", ignore=shutil.ignore_patterns(".*", "dist"))
    if request.param == "wheel":
        call(sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path, copy)
        return next(tmp_path.glob("*.whl"))
    author = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], [*author, "commit", "-m", "Copy"]):
        call("git", *step, cwd=copy)
    return f"git+{copy.as_uri()}"


def test_pip_gives_the_engine_without_qgis_and_the_provider(pip_source, tmp_path):
    site = tmp_path / "site"
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--target", site]
    call(sys.executable, "-m", "pip", "install", *options, pip_source)
    script = """
import sys
import arealrain.core
print(len(list(arealrain.core.simulate().radar.select([0]))), "qgis" in sys.modules)
from arealrain.algorithms.provider import tool_classes
print("radartocatchments" in [tool.key for tool in tool_classes()], arealrain.__file__)
"""
    path = os.pathsep.join([str(site), AWAY["PYTHONPATH"]])
    printed = call(sys.executable, "-c", script, env={**AWAY, "PYTHONPATH": path}, cwd=site)
    assert printed.split() == ["1", "False", "True", str(site / "arealrain" / "__init__.py")]
