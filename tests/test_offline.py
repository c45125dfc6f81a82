"""The guard that keeps tests off the network. These tests aim only at servers of their own."""

import os
import socket
import subprocess
import sys

import pytest

from support.scripts import ROOT, users_environment

pytestmark = pytest.mark.usefixtures("offline")

ROUTES = """
from pathlib import Path
from qgis.PyQt.QtNetwork import QNetworkInterface
print({address.isLoopback() for address in QNetworkInterface.allAddresses()})
print(Path("/proc/self/net/route").read_text().splitlines()[1:])
"""
CALLER = """
import os, socket, sys
from support.offline import cut_off
def reached():
    with socket.socket() as caller:
        return caller.connect_ex(("127.0.0.1", int(sys.argv[1]))) == 0
before = reached()
cut_off()
print(before, reached(), os.getenv("https_proxy"))
"""


def test_a_child_with_qt_has_only_loopback_and_no_route():
    command = [sys.executable, "-c", ROUTES]
    printed = subprocess.check_output(command, env=users_environment(), text=True)
    assert printed.split() == ["{True}", "[]"]


def test_a_proxy_on_the_outer_loopback_is_out_of_reach():
    with socket.create_server(("127.0.0.1", 0)) as proxy:
        port = proxy.getsockname()[1]
        outer = {"AREALRAIN_TEST_NETWORK": "", "https_proxy": f"http://127.0.0.1:{port}"}
        command = [sys.executable, "-c", CALLER, str(port)]
        printed = subprocess.check_output(command, env={**os.environ, **outer}, cwd=ROOT / "tests")
    assert printed.split() == [b"True", b"False", b"None"]
