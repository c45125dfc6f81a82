"""The main paths in the real QGIS window, on a virtual screen. The steps are in `walks`."""

import json
import os
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from arealrain.core.io.gauges.read import read_gauges
from arealrain.core.model.periods import from_seconds
from arealrain.core.support.earth import WGS84, transform
from arealrain.core.support.feedback import SILENT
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


def lay_out_what_the_real_cases_lack(home, data):
    """Invented catchments, and Gothenburg's gauges as a table in Swedish summer time."""
    places = {
        "gothenburg": {
            "Centre": (11.97, 57.7),
            "Hisingen": (11.89, 57.745),
            "Mölndal": (12.03, 57.645),
        },
        "limburg": {"Dommel": (5.4, 51.2), "Demer": (5.2, 50.95)},
    }
    for (file, centres), size in zip(places.items(), (0.03, 0.12)):
        features = [basin(name, *centre, size) for name, centre in centres.items()]
        text = json.dumps({"type": "FeatureCollection", "features": features})
        (home / f"{file}.geojson").write_text(text)
    gauges = read_gauges(sorted((data / "gothenburg").glob("*gauge*.nc")), feedback=SILENT)
    quarters = Counter()
    for station, end, depth in zip(gauges.station, gauges.end, gauges.depth_mm):
        quarters[station, -(-end // 900) * 900] += depth
    lon, lat = transform(gauges.x, gauges.y, gauges.crs, WGS84)
    lines = []
    for (at, end), depth in quarters.items():
        clock = f"{from_seconds(end + 7200):%Y-%m-%d %H:%M}"
        lines.append(f"{gauges.names[at]},{lon[at]},{lat[at]},{clock},{depth:.2f}")
    table = "\n".join(["station,lon,lat,time,rain_mm", *lines])
    (home / "gauges_local_time.csv").write_text(table, encoding="utf-8")


def basin(name, lon, lat, size):
    turn = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    reach = size * (1 + 0.15 * np.sin(3 * turn + 99 * lon) + 0.07 * np.sin(7 * turn))
    ring = np.column_stack([lon + 1.5 * reach * np.cos(turn), lat + reach * np.sin(turn)]).tolist()
    shape = {"type": "Polygon", "coordinates": [[*ring, ring[0]]]}
    return {"type": "Feature", "properties": {"kind": "river", "Name": name}, "geometry": shape}


def test_a_new_user_gets_from_the_zip_to_a_hyetograph_and_live_updates(tmp_path):
    lay_out_a_feed(tmp_path)
    take("first_session", tmp_path)


def test_real_files_get_to_a_hyetograph_with_no_failed_run(tmp_path, data):
    lay_out_what_the_real_cases_lack(tmp_path, data)
    take("real_files", tmp_path, AREALRAIN_DATA=str(data))


def take(walk, tmp_path, **variables):
    program = qgis_program("qgis")
    if not (program and shutil.which("xvfb-run")):
        (pytest.fail if os.getenv("CI") else pytest.skip)("needs qgis and xvfb-run")
    package = HERE.parent.parent / "scripts" / "package"
    subprocess.run([sys.executable, package, tmp_path / "arealrain.zip"], check=True)
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(OFFLINE)
    (tmp_path / "start.py").write_text(
        f"import sys; sys.path.append({str(HERE / 'walks')!r})\n"
        f"sys.dont_write_bytecode = True; import {walk}"
    )
    own = {
        "QT_QPA_PLATFORM": "xcb",
        "TZ": "EST5EDT",
        "AREALRAIN_WALK": str(tmp_path),
        **variables,
    }
    screen = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1400x900x24 -nolisten tcp",
        "timeout",
        "-sKILL",
        "1800",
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
