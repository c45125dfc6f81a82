"""Makes the checkout importable as `arealrain`, here and in child processes, and starts QGIS."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings
from osgeo import gdal, ogr

from support.offline import cut_off, is_cut_off

cut_off()
ROOT = Path(__file__).resolve().parent.parent
_home = Path(tempfile.mkdtemp(prefix="arealrain-tests-"))
atexit.register(shutil.rmtree, _home, ignore_errors=True)
(_home / "arealrain").symlink_to(ROOT, target_is_directory=True)
sys.path.insert(0, str(_home))
os.environ["PYTHONPATH"] = os.pathsep.join(
    filter(None, [str(_home), str(ROOT / "benchmarks"), os.getenv("PYTHONPATH")])
)
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(_home / "profile")

settings.register_profile("quick", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("quick")


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_sessionfinish(session):
    """Leave with pytest's own status before Python's shutdown, which can crash in QGIS.

    It destroys the application and the objects that the tests left in no fixed order.
    """
    yield
    if "support.qgis_session" in sys.modules:
        atexit.register(_leave, int(session.exitstatus))


def _leave(status):
    shutil.rmtree(_home, ignore_errors=True)
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)


@pytest.fixture(scope="session")
def data():
    """The folder of real data: AREALRAIN_DATA, or shared/data beside the checkout."""
    folder = Path(os.getenv("AREALRAIN_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        (pytest.fail if os.getenv("CI") else pytest.skip)(f"no real data in {folder}")
    return folder


@pytest.fixture(scope="session")
def offline():
    """For tests that must not run unless the network is out of their reach."""
    if not is_cut_off():
        (pytest.fail if os.getenv("CI") else pytest.skip)("needs a network namespace of Linux")


@pytest.fixture
def services(offline, data, monkeypatch):
    """A server on loopback in the place of the weather services."""
    from support.services import serve

    yield from serve(data, monkeypatch)


@pytest.fixture(params=[False, True], ids=["gdal_returns", "gdal_raises"])
def either_gdal_mode(request):
    """Any plugin may turn GDAL's exceptions on or off for the whole of QGIS."""

    def switch(on):
        for module in (gdal, ogr) if on else (ogr, gdal):
            module.UseExceptions() if on else module.DontUseExceptions()

    before = gdal.GetUseExceptions()
    switch(request.param)
    yield
    switch(before)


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
