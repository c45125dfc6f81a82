"""Tests reach no address but their own loopback.

They run in a network namespace of Linux that has no other interface. Every child process inherits
it, QGIS too, and a proxy on the machine's own loopback lies outside it. Where no namespace can be
made, the tests of downloads do not run. This module imports nothing that starts a thread, since
only a process with one thread can make a namespace without being root.
"""

import ctypes
import os
import socket
import struct
import subprocess
import sys
from pathlib import Path

SERVICES = "DWD", "MRMS", "MRMS_ARCHIVE", "IEM"
_OURS = "AREALRAIN_TEST_NETWORK"
_NEW_NETWORK, _NEW_USER = 0x40000000, 0x10000000
_SET_FLAGS, _UP = 0x8914, 1


def cut_off():
    """Leave the machine's network. The services lose their addresses, until a test gives some."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        del os.environ[name]
    os.environ.update({f"AREALRAIN_{service}_URL": "barred in tests" for service in SERVICES})
    if sys.platform == "linux" and not is_cut_off() and _new_namespace():
        import fcntl

        with socket.socket() as handle:
            fcntl.ioctl(handle, _SET_FLAGS, struct.pack("16sH22x", b"lo", _UP))
        os.environ[_OURS] = _namespace()


def is_cut_off():
    return sys.platform == "linux" and os.getenv(_OURS) == _namespace()


def _namespace():
    return os.readlink("/proc/thread-self/ns/net")


def _new_namespace():
    unshare, user, group = ctypes.CDLL(None).unshare, os.getuid(), os.getgid()
    if unshare(_NEW_NETWORK) == 0:
        return True
    # Some systems grant a user's namespace and then no rights in it, so a child tries first.
    trial = subprocess.run("unshare -rn true", shell=True, capture_output=True)
    if trial.returncode or unshare(_NEW_USER | _NEW_NETWORK):
        return False
    Path("/proc/self/setgroups").write_text("deny")
    Path("/proc/self/uid_map").write_text(f"{user} {user} 1")
    Path("/proc/self/gid_map").write_text(f"{group} {group} 1")
    return True
