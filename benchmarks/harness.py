"""What the benchmarks share: the checkout as `arealrain`, the real data, timing and the peers."""

from __future__ import annotations

import importlib.util
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
DATA = Path(os.getenv("AREALRAIN_DATA", ROOT.parent / "shared" / "data"))
_CACHE = Path(os.getenv("XDG_CACHE_HOME", Path.home() / ".cache")) / "arealrain"
_PEERS = _CACHE / "peers"


def _register_checkout() -> None:
    if "arealrain" in sys.modules or importlib.util.find_spec("arealrain"):
        return
    spec = importlib.util.spec_from_file_location("arealrain", ROOT / "__init__.py")
    assert spec and spec.loader
    sys.modules["arealrain"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["arealrain"])


_register_checkout()


def need_data() -> None:
    """Skip the benchmark, saying why, where the real data is absent."""
    if not DATA.is_dir():
        print(f"Skipped: no real data in {DATA}. Set AREALRAIN_DATA.")
        raise SystemExit(1 if os.getenv("CI") else 0)


def best_of(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest wall time of some runs, in seconds."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def cpu_seconds(work: Callable[[], object]) -> float:
    """The processor time of one run, in all its threads. Other load hardly changes it."""
    began = time.process_time()
    work()
    return time.process_time() - began


@contextmanager
def scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        yield Path(name)


def kept_inputs(name: str, write: Callable[[Path], None]) -> Path:
    """A folder of inputs that are slow to make, and so are written only on first use."""
    folder = _CACHE / "inputs" / name
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(dir=folder.parent))
        write(draft)
        draft.rename(folder)
    return folder


def peer_python() -> Path:
    """The Python of the peers' own venv, which is set up on first use."""
    python, installed = _PEERS / "bin" / "python", _PEERS / "requirements.txt"
    wanted = HERE / "peers" / "requirements.txt"
    if not installed.exists() or installed.read_text() != wanted.read_text():
        print(f"Installing the peers in {_PEERS}", file=sys.stderr)
        if not python.exists():
            subprocess.run([sys.executable, "-m", "venv", _PEERS], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "-r", wanted], check=True)
        installed.write_text(wanted.read_text())
    return python


def run_peer(script: str, *arguments: object) -> Any:
    """Run `peers/<script>` with the peers' Python; gives the JSON on its last line of output."""
    command = [str(peer_python()), str(HERE / "peers" / script), *map(str, arguments)]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return json.loads(output.splitlines()[-1])


def report_ratio(work: str, peer: str, ours_s: float, peer_s: float, target: float) -> None:
    """Print a row of the speed table. `target` is how many times as fast we should be."""
    ratio = peer_s / ours_s
    verdict = "met" if ratio >= target else "MISSED"
    print(
        f"| {work} | {peer} | {ours_s:.3g} s | {peer_s:.3g} s | {ratio:.1f} | "
        f"{target:g}, {verdict} |",
        flush=True,
    )
