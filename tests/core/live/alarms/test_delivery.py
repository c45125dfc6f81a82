"""Messages reach a program or a URL at least once, whatever goes wrong on the way."""

import json
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from arealrain.core.io.store.alarms import Alarm
from arealrain.core.io.store.store import NEVER, open_store
from arealrain.core.live.alarms.delivery import deliver, receivers
from arealrain.core.live.alarms.episodes import changing
from arealrain.core.live.revision import COLUMNS
from arealrain.core.live.settings import AlarmSettings
from arealrain.core.support.errors import InputError
from arealrain.core.support.feedback import SILENT
from support.builders import Notes

ODD_NAME = 'Mölndal "east"; $HOME & `co`'


@pytest.fixture
def alarms(tmp_path):
    with open_store(tmp_path / "store", COLUMNS, 0, SILENT) as store:
        yield store.alarms


def episode(alarms, name, cleared=None):
    with changing(alarms, NEVER) as by_subject:
        alarm = Alarm(name, "rain", "red", 1, 600, 600, 3600, 10, 12.0, 600, cleared)
        by_subject[name, "rain"].append(alarm)


def send(alarms, **settings):
    notes = Notes()
    deliver(alarms, receivers(AlarmSettings(**settings)), notes)
    return notes


class Hook(BaseHTTPRequestHandler):
    def do_POST(self):
        assert self.headers["Content-Type"] == "application/json"
        self.server.got.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(self.server.statuses.pop(0) if self.server.statuses else 204)
        self.send_header("Location", "/elsewhere")
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    """It has its port, but does not listen until `start`."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Hook, bind_and_activate=False) as server:
        server.server_bind()
        server.got, server.statuses = [], []
        server.url = f"http://127.0.0.1:{server.server_port}/secret-token"
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        server.start = lambda: (server.server_activate(), thread.start())
        yield server
        if thread.is_alive():
            server.shutdown()


def test_a_url_that_is_down_or_refuses_gets_each_message_later_with_the_same_id(alarms, server):
    alarms.add_receiver("ALARM_URL")
    episode(alarms, ODD_NAME, cleared=1200)
    notes = send(alarms, alarm_url=server.url)
    assert notes.codes == {"alarms_not_delivered": "doubt"}
    assert "secret" not in notes.text
    server.statuses += [503, 302]
    server.start()
    codes = [send(alarms, alarm_url=server.url).codes for _ in range(4)]
    assert list(map(bool, codes)) == [True, True, False, False]
    assert [one["event"] for one in server.got] == ["raise"] * 3 + ["clear"]
    assert len({one["id"] for one in server.got}) == 2
    assert {one["catchment"] for one in server.got} == {ODD_NAME}


def test_a_program_reads_json_and_one_refused_message_holds_up_no_other_catchment(alarms, tmp_path):
    script, log = tmp_path / "my receiver.py", tmp_path / "log"
    script.write_text(
        "import json, sys\n"
        "line = sys.stdin.read()\n"
        "if json.loads(line)['catchment'] == 'bad': sys.exit('no such place')\n"
        "open(sys.argv[1], 'a').write(line)"
    )
    alarms.add_receiver("ALARM_PROGRAM")
    episode(alarms, "bad", cleared=1200)
    episode(alarms, ODD_NAME)
    notes = send(alarms, alarm_program=f'"{sys.executable}" "{script}" "{log}"')
    assert json.loads(log.read_text())["catchment"] == ODD_NAME
    assert "(2): exit code 1 no such place" in notes.text
    assert "(2)" in send(alarms, alarm_program=str(tmp_path / "absent")).text


def test_a_new_receiver_hears_of_what_stands_and_not_of_the_past(alarms):
    episode(alarms, "over", cleared=1200)
    episode(alarms, "stands")
    alarms.add_receiver("ALARM_URL")
    alarms.add_receiver("ALARM_URL")
    assert [one["catchment"] for one in alarms.owed("ALARM_URL")] == ["stands"]


@pytest.mark.parametrize("wrong", [{"alarm_url": "example"}, {"alarm_program": 'say "hello'}])
def test_a_mistyped_receiver_is_refused_before_any_alarm(wrong):
    with pytest.raises(InputError, match="ALARM_"):
        receivers(AlarmSettings(**wrong))
