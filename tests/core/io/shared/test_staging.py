import os
import signal
import stat
import subprocess
import sys
import time

import pytest

from arealrain.core.io.shared.staging import Staging
from arealrain.core.support.errors import OutputError

AT_WORK = """
import sys
from arealrain.core.io.shared.staging import Staging
with Staging() as staging:
    staging.path_for(sys.argv[1]).write_text("half")
    print(flush=True)
    input()
"""


def publish(path):
    with Staging() as staging:
        staging.path_for(path).write_text("new")


def names(folder):
    return sorted(file.name for file in folder.iterdir())


def test_outputs_are_staged_with_the_rights_of_any_new_folder(tmp_path):
    (tmp_path / "plain").mkdir()
    with Staging() as staging:
        draft = staging.path_for(tmp_path / "a.csv")
        draft.write_text("new")
        modes = [stat.S_IMODE(one.stat().st_mode) for one in (draft.parent, tmp_path / "plain")]
    assert modes[0] == modes[1] != 0o700
    assert names(tmp_path) == ["a.csv", "plain"]


def test_the_folder_of_a_run_stays_while_it_works_and_goes_once_it_is_killed(tmp_path):
    command = [sys.executable, "-c", AT_WORK, tmp_path / "other.csv"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        publish(tmp_path / "a.csv")
        assert len(list(tmp_path.glob(".*/other.csv"))) == 1
        other.send_signal(signal.SIGKILL)
    publish(tmp_path / "a.csv")
    assert names(tmp_path) == ["a.csv"]


def test_two_runs_in_one_process_leave_each_other_alone(tmp_path):
    with Staging() as staging:
        staging.path_for(tmp_path / "a.csv").write_text("slow")
        publish(tmp_path / "b.csv")
    assert (tmp_path / "a.csv").read_text() == "slow"


@pytest.mark.parametrize(("idle_hours", "left"), [(1, 2), (25, 1)])
def test_a_folder_of_unknown_origin_goes_only_after_an_idle_day(tmp_path, idle_hours, left):
    draft = tmp_path / ".arealrain-x1y2z3" / "b.csv"
    draft.parent.mkdir()
    draft.write_text("half")
    for path, hours in ((draft, idle_hours), (draft.parent, 100)):
        os.utime(path, (time.time() - hours * 3600,) * 2)
    publish(tmp_path / "a.csv")
    assert len(names(tmp_path)) == left


def test_each_alone_publishes_all_but_what_fails_and_names_that(tmp_path):
    (tmp_path / "half.csv").write_text("old")
    with (
        pytest.raises(OutputError, match=r"Out of date: half\.csv, held\.csv\..*full.*held"),
        Staging(each_alone=True) as staging,
    ):
        for name in ("held.csv", "half.csv", "fine.csv"):
            with staging.attempt(tmp_path / name):
                staging.path_for(tmp_path / name).write_text("new")
                if name == "half.csv":
                    raise OutputError("The disk is full.")
        (tmp_path / "held.csv").mkdir()
    assert [(tmp_path / name).read_text() for name in ("half.csv", "fine.csv")] == ["old", "new"]
    assert names(tmp_path) == ["fine.csv", "half.csv", "held.csv"]
