"""The main path in the real QGIS window, on a virtual screen. The steps are in `walk.py`."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import feeding
from support.builders import stack_file
from support.scripts import qgis_program, users_environment

HERE = Path(__file__).resolve().parent
OFFLINE = r"""
[qgis]
checkVersion=false
allowVersionCheck=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
plugin_repositories\Official\url=https://plugins.qgis.org/plugins/plugins.xml
plugin_repositories\Official\enabled=false
[plugins]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[Projections]
promptWhenMultipleTransformsExist=false
[PythonPlugins]
processing=true
db_manager=false
MetaSearch=false
"""


def lay_out_a_feed(home):
    """Two hours of scans and readings, and in `later` what the third hour brings."""
    feeding.catchments_file(home / "catchments.gpkg", feeding.storm().catchments)
    for root, first, last in ((home, 0, 2), (home / "later", 2.1, 3)):
        (root / "folder").mkdir(parents=True)
        feeding.gauge_file(root / "gauges.csv", feeding.gauges_until(last))
        for scan in feeding.scans().between(feeding.time(first), feeding.time(last)):
            stack_file(root / "folder" / f"{scan.period.end:%H%M}.tif", [scan])


def test_a_new_user_gets_from_the_zip_to_a_hyetograph_and_live_updates(tmp_path):
    program = qgis_program("qgis")
    if not (program and shutil.which("xvfb-run")):
        (pytest.fail if os.getenv("CI") else pytest.skip)("needs qgis and xvfb-run")
    package = HERE.parent.parent / "scripts" / "package"
    subprocess.run([sys.executable, package, tmp_path / "arealrain.zip"], check=True)
    lay_out_a_feed(tmp_path)
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(OFFLINE)
    (tmp_path / "start.py").write_text(
        f"import sys; sys.path.append({str(HERE)!r}); sys.dont_write_bytecode = True; import walk"
    )
    own = {
        "QT_QPA_PLATFORM": "xcb",
        "TZ": "EST5EDT",
        "AREALRAIN_WALK": str(tmp_path),
    }
    screen = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x900x24 -nolisten tcp",
        "timeout",
        "-sKILL",
        "900",
    ]
    options = ["--nologo", "--noversioncheck", "--lang", "en_US", "--profiles-path", tmp_path]
    done = subprocess.run(
        [*screen, program, *options, "--code", tmp_path / "start.py"],
        env={**users_environment(), **own},
        capture_output=True,
        text=True,
    )
    assert (tmp_path / "outcomes.json").exists(), done.stdout + done.stderr
    outcomes = json.loads((tmp_path / "outcomes.json").read_text())
    assert set(outcomes.values()) == {"passed"}, "\n".join([*outcomes.popitem(), done.stderr])
    assert done.returncode == 0, done.stdout + done.stderr
