"""Hand the alarms' messages to the user's program or URL, at least once each."""

from __future__ import annotations

import json
import os
import shlex
import subprocess  # nosec B404
import tempfile
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from urllib.parse import urlsplit

from ...io.store.alarms import StoredAlarms
from ...support.errors import InputError
from ...support.feedback import Feedback
from ...support.findings import doubt
from ...support.text import tr
from ..settings import AlarmSettings

Receiver = Callable[[bytes], None]
_PATIENCE_S = 20


class _Refused(Exception):
    """The receiver did not take this message. It may take another."""


class _Unreachable(_Refused):
    """It will take none for now."""


def receivers(settings: AlarmSettings) -> dict[str, Receiver]:
    """By the name of their parameter."""
    found: dict[str, Receiver] = {}
    if settings.alarm_program:
        found["ALARM_PROGRAM"] = partial(_run, _command(settings.alarm_program))
    if settings.alarm_url:
        if not settings.alarm_url.lower().startswith(("http://", "https://")):
            raise InputError(tr("ALARM_URL must begin with https:// or http://."))
        found["ALARM_URL"] = partial(_post, settings.alarm_url)
    return found


def _command(text: str) -> str | list[str]:
    """Windows takes a command line as it is, and its paths have backslashes."""
    if os.path.isfile(text):
        return [os.path.abspath(text)]
    try:
        return text if os.name == "nt" else shlex.split(text) or [text]
    except ValueError as error:
        raise InputError(tr("ALARM_PROGRAM cannot be read: {cause}.").format(cause=error)) from None


def _run(command: str | list[str], message: bytes) -> None:
    """Its errors go to a file, since a pipe stays open as long as any child of the program runs."""
    with tempfile.TemporaryFile() as errors:
        try:
            # The user's own command, with no shell. Names and values are only in the input.
            done = subprocess.run(  # nosec B603
                command,
                input=message,
                stdout=subprocess.DEVNULL,
                stderr=errors,
                timeout=_PATIENCE_S,
                check=False,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except subprocess.TimeoutExpired:
            raise _Unreachable(tr("it ran for over {s} s").format(s=_PATIENCE_S)) from None
        except OSError as error:
            raise _Unreachable(error) from None
        if done.returncode:
            errors.seek(max(errors.seek(0, os.SEEK_END) - 200, 0))
            said = errors.read().decode(errors="replace").strip()
            raise _Refused(f"{tr('exit code')} {done.returncode} {said}".strip())


def _post(url: str, message: bytes) -> None:
    """Only the host is ever named, since the rest of such a URL is often a secret."""
    import requests

    headers = {"Content-Type": "application/json"}
    try:
        # A redirected POST becomes a GET, which would lose the message and yet succeed.
        with requests.post(
            url, message, headers=headers, timeout=_PATIENCE_S, allow_redirects=False, stream=True
        ) as answer:
            status = answer.status_code
    except (requests.RequestException, ValueError) as error:
        raise _Unreachable(type(error).__name__) from None
    if not 200 <= status < 300:
        raise _Refused(f"HTTP {status}, {urlsplit(url).hostname}")


def deliver(stored: StoredAlarms, to: dict[str, Receiver], feedback: Feedback) -> None:
    """A message is struck off only after it was taken.

    One that is refused holds back the later ones of its catchment or feed, and no others.
    """
    for name, send in to.items():
        held, cause = set(), ""
        for message in stored.owed(name):
            feedback.check()
            if (subject := message["catchment"] or message["cause"]) in held:
                continue
            try:
                send(json.dumps(message).encode() + b"\n")
            except _Refused as error:
                held.add(subject)
                cause = str(error)
                if isinstance(error, _Unreachable):
                    break
            else:
                stored.delivered(name, message["sequence"])
        if held:
            found = doubt(
                "alarms_not_delivered",
                tr("Messages of alarms have not reached {receiver} ({count}): {cause}.").format(
                    receiver=name, count=len(stored.owed(name)), cause=cause
                ),
                tr("Each update tries again."),
            )
            feedback.report(replace(found, set_aside=True))
