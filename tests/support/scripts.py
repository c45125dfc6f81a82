"""The maintainers' scripts as modules, and qgis_process with the checkout as its plugin."""

import os
import runpy
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace

ROOT = Path(__file__).resolve().parents[2]


def script(name):
    return SimpleNamespace(**runpy.run_path(str(ROOT / "scripts" / f"{name}.py")))


def shell(commands, folder, language="en"):
    """Run shell commands in `folder`, where `qgis_process` has a profile of its own."""
    profile = folder / "qgis" / "profiles" / "default"
    plugin = profile / "python" / "plugins" / "arealrain"
    plugin.parent.mkdir(parents=True)
    plugin.symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    locale = f"[locale]\noverrideFlag=true\nuserLocale={language}\n"
    (profile / "QGIS" / "QGIS3.ini").write_text(locale)
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    environment = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "qgis"),
        "PATH": os.defpath,  # QGIS takes the Python that comes first
        "PYTHONPATH": "",
        "PLUGIN": str(plugin),
    }
    command = ["bash", "-ec", f'qgis_process() {{ "{program}" "$@"; }}\n{commands}']
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
