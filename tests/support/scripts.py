"""The maintainers' scripts as modules, and qgis_process with the checkout as its plugin."""

import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

ROOT = Path(__file__).resolve().parents[2]


def script(name):
    return SimpleNamespace(**runpy.run_path(str(ROOT / "scripts" / f"{name}.py")))


def users_environment():
    """What a QGIS started by its user has: its own Python first, and not the checkout."""
    paths = os.getenv("PYTHONPATH", "").split(os.pathsep)
    return {
        **{key: value for key, value in os.environ.items() if key != "QGIS_CUSTOM_CONFIG_PATH"},
        "PATH": os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.defpath]),
        "PYTHONPATH": os.pathsep.join(one for one in paths if one.startswith(sys.base_prefix)),
    }


def qgis_program(name):
    """The program of the QGIS that runs the tests. Debian's are behind broken wrappers."""
    path = users_environment()["PATH"]
    found = [shutil.which(one, path=path) for one in (f"{name}.bin", name)]
    return next((one for one in found if one and one.startswith(sys.base_prefix)), None)


def shell(commands, folder, language="en"):
    """Run shell commands in `folder`, where `qgis_process` has a profile of its own."""
    profile = folder / "qgis" / "profiles" / "default"
    plugin = profile / "python" / "plugins" / "arealrain"
    plugin.parent.mkdir(parents=True)
    plugin.symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    locale = f"[locale]\noverrideFlag=true\nuserLocale={language}\n"
    (profile / "QGIS" / "QGIS3.ini").write_text(locale)
    program = qgis_program("qgis_process")
    environment = {
        **users_environment(),
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "qgis"),
        "PLUGIN": str(plugin),
    }
    command = ["bash", "-ec", f'qgis_process() {{ "{program}" "$@"; }}\n{commands}']
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
