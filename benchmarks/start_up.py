"""What loading the plugin adds to the start of qgis_process."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import harness

PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"
ROUNDS = 25


def call(profile: Path, *arguments: str) -> str:
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(profile),
        "PYTHONDONTWRITEBYTECODE": "",  # as in a user's profile
        "PATH": os.defpath,  # QGIS takes the Python that comes first
    }
    command = [PROGRAM, *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True).stdout


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        bare, loaded = Path(name, "bare"), Path(name, "loaded")
        plugins = loaded / "profiles" / "default" / "python" / "plugins"
        package = Path(name, "arealrain.zip")
        subprocess.check_output([sys.executable, harness.ROOT / "scripts" / "package", package])
        shutil.unpack_archive(package, plugins)
        call(loaded, "plugins", "enable", "arealrain")
        if "arealrain:" not in call(loaded, "list") or "arealrain:" in call(bare, "list"):
            raise SystemExit("The plugin should load in one profile and not in the other.")
        times = [
            [harness.best_of(lambda p=p: call(p, "list"), 1) for p in (bare, loaded)]
            for _ in range(ROUNDS)
        ]
    without, with_it = map(min, zip(*times))
    print(
        f"qgis_process list: {without:.2f} s without the plugin, {with_it:.2f} s with it: "
        f"{with_it / without - 1:+.0%} (target: under +10%)"
    )


if __name__ == "__main__":
    main()
