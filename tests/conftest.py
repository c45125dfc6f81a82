"""Makes the checkout importable as `arealrain`, here and in child processes, and starts QGIS."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent
_home = Path(tempfile.mkdtemp(prefix="arealrain-tests-"))
atexit.register(shutil.rmtree, _home, ignore_errors=True)
(_home / "arealrain").symlink_to(ROOT, target_is_directory=True)
sys.path.insert(0, str(_home))
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(_home), os.getenv("PYTHONPATH")]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(_home / "profile")

settings.register_profile("quick", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def data():
    """The folder of real data: AREALRAIN_DATA, or shared/data beside the checkout."""
    folder = Path(os.getenv("AREALRAIN_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        (pytest.fail if os.getenv("CI") else pytest.skip)(f"no real data in {folder}")
    return folder


@pytest.fixture(scope="session")
def qgis():
    """A real QGIS with Processing and our provider."""
    from support.qgis_session import start

    return start()


@pytest.fixture
def run_tool(qgis):
    """`run_tool("soa", INPUT=...)` gives the tool's results, with its messages as `.log`."""
    from support.qgis_session import run_tool

    return run_tool
