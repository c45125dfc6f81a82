"""A patient and polite client of the services, which keeps what it fetches in a folder."""

from __future__ import annotations

import bz2
import gzip
import io
import os
import tarfile
import threading
import time
import zipfile
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import closing
from pathlib import Path
from typing import IO, Any, NamedTuple, TypeVar
from urllib.parse import urlsplit

import requests

from ...support.errors import Cancelled, InputError, ServiceError
from ...support.feedback import Feedback
from ...support.file_errors import parsing, writing
from ...support.text import tr
from ...version import VERSION
from ..shared.work_folder import WorkFolder, remove_abandoned
from .settings import Mirrors

T = TypeVar("T")
R = TypeVar("R")

WAITS_S: Sequence[float] = (2, 8, 30)
"""Before each new try. A service may ask for longer, up to `_LONGEST_WAIT_S`."""
TIMEOUT_S = 30
_LONGEST_WAIT_S = 120
_CONNECTIONS = 3
_PIECE_BYTES = 2**16
_MOST_PAGE_BYTES = 2**27
_MOST_DAMAGED = 5
"""A few files may be bad on the server. With more, the service or a proxy is at fault."""
_TRY_AGAIN = {408, 429, 500, 502, 503, 504}


class Service(NamedTuple):
    """`setting` is its field of `Mirrors`. With `pause_s`, requests go singly and so far apart.

    Declared texts, such as `credit`, are calls, since the language is not known on import.
    """

    name: str
    setting: str
    address: str
    credit: Callable[[], str]
    pause_s: float = 0

    def base(self, mirrors: Mirrors) -> str:
        given = getattr(mirrors, self.setting) or os.getenv(f"AREALRAIN_{self.setting.upper()}")
        address = (given or self.address).strip()
        if not address.lower().startswith(("http://", "https://")):
            message = tr("{name} must begin with https:// or http://, or be left empty.")
            raise InputError(message.format(name=self.setting.upper()))
        return address.rstrip("/") + "/"


class RemoteFile(NamedTuple):
    """`path` follows the base address, and `name` is that of the copy within the client's folder.

    `size` is a guess unless it is `exact`. A file that changes has a `version`, a time in seconds
    which the copy keeps as its own. Text has a `parse`, which raises for what is not that text;
    anything else is packed data. A `spare` file may be absent without harm.
    """

    service: Service
    path: str
    name: str
    size: int
    exact: bool = False
    version: int | None = None
    parse: Callable[[bytes], object] | None = None
    spare: bool = False


class NotThere(ServiceError):
    """The service has no such file or folder."""


class _Passing(ServiceError):
    wait_s = 0.0


class _Damaged(_Passing):
    pass


class WebClient:
    """`proxies` has the address of a proxy by a service's setting, or '' for a direct connection.

    Any other service is reached as the environment says. Once a call has failed or is cancelled,
    the requests that it has under way are dropped.
    """

    def __init__(
        self,
        folder: Path,
        mirrors: Mirrors,
        feedback: Feedback,
        proxies: Mapping[str, str] = {},
        retries: int | None = None,
    ) -> None:
        self.folder, self.feedback = folder, feedback
        self._mirrors, self._proxies, self._waits = mirrors, proxies, WAITS_S[:retries]
        self._session = requests.Session()
        self._session.headers["User-Agent"] = f"arealrain/{VERSION}"
        self._thread, self._last = threading.local(), 0.0

    def close(self) -> None:
        self._session.close()

    def has(self, file: RemoteFile) -> bool:
        copy = self.folder / file.name
        return copy.is_file() and file.version in (None, round(copy.stat().st_mtime))

    def each(
        self,
        work: Callable[[T], R],
        items: Sequence[T],
        connections: int = _CONNECTIONS,
        tick: Callable[[], None] = lambda: None,
    ) -> list[R]:
        """Do `work`, which makes requests, in other threads. This one watches for Cancel."""
        stop = threading.Event()
        pool = ThreadPoolExecutor(connections, "arealrain-download", self._enlist, (stop,))
        try:
            futures = [pool.submit(work, item) for item in items]
            pending = set(futures)
            while pending:
                self.feedback.check()
                done, pending = wait(pending, 0.1, FIRST_EXCEPTION)
                for future in done:
                    future.result()
                tick()
            return [future.result() for future in futures]
        finally:
            stop.set()
            pool.shutdown(wait=False, cancel_futures=True)

    def _enlist(self, stop: threading.Event) -> None:
        self._thread.stop = stop

    def page(self, service: Service, path: str, parse: Callable[[bytes], R]) -> R:
        """For the work of `each`. `parse` raises `ValueError` for what is not the page."""

        def take(reply: requests.Response) -> R:
            content = io.BytesIO()
            self._copy(reply, content, _MOST_PAGE_BYTES)
            try:
                return parse(content.getvalue())
            except ValueError as error:
                raise _Damaged(tr("the reply is not the listing that was asked for")) from error

        return self._ask(service, path, take)

    def opening(self, file: RemoteFile) -> bytes:
        """The first bytes of a file, without the rest."""

        def take(reply: requests.Response) -> bytes:
            return next(reply.iter_content(_PIECE_BYTES), b"")

        return self.each(lambda one: self._ask(one.service, one.path, take), [file])[0]

    def text(self, file: RemoteFile) -> bytes:
        """The content of a small file, which is kept like any other."""
        for error in self.fetch([file], None).values():
            raise error
        return (self.folder / file.name).read_bytes()

    def fetch(
        self, files: Sequence[RemoteFile], progress: tuple[float, float] | None = (0, 1)
    ) -> dict[RemoteFile, ServiceError]:
        """Bring the files that the folder lacks. The result has those that are gone or damaged."""
        wanted = [file for file in files if not self.has(file)]
        failed: dict[RemoteFile, ServiceError] = {}
        if not wanted:
            return failed
        got, total = dict.fromkeys(wanted, 0), sum(file.size for file in wanted) or 1

        def save(numbered: tuple[int, RemoteFile]) -> None:
            file, part = numbered[1], work.path / str(numbered[0])
            try:
                self._ask(file.service, file.path, lambda r: self._save(r, file, part, got))
            except (NotThere, _Damaged) as error:
                failed[file] = error
                if sum(isinstance(one, _Damaged) for one in list(failed.values())) > _MOST_DAMAGED:
                    raise
            got[file] = file.size

        def tick() -> None:
            if progress:
                low, high = progress
                self.feedback.progress(low + (high - low) * sum(got.values()) / total)

        with closing(work := work_folder(self.folder)):
            singly = any(file.service.pause_s for file in wanted)
            self.each(save, list(enumerate(wanted)), 1 if singly else _CONNECTIONS, tick)
        return failed

    def _save(
        self, reply: requests.Response, file: RemoteFile, part: Path, got: dict[RemoteFile, int]
    ) -> None:
        final = self.folder / file.name

        def count(size: int) -> None:
            got[file] = min(size, file.size)

        with writing(final):
            with part.open("wb") as copy:
                self._copy(reply, copy, max(10 * file.size, _MOST_PAGE_BYTES), count)
                copy.flush()
                os.fsync(copy.fileno())
            short = file.exact and file.version is None and part.stat().st_size < file.size
            if short or not _is_whole(part, file.parse):
                raise _Damaged(tr("the reply is an error page, or a damaged file"))
            if file.version is not None:
                os.utime(part, (file.version, file.version))
            final.parent.mkdir(parents=True, exist_ok=True)
            os.replace(part, final)

    def _copy(
        self,
        reply: requests.Response,
        into: IO[bytes],
        most: int,
        count: Callable[[int], None] = lambda _: None,
    ) -> None:
        cut = _Passing(tr("the connection was cut"))
        try:
            for piece in reply.iter_content(_PIECE_BYTES):
                self._pause(0)
                into.write(piece)
                count(into.tell())
                if into.tell() > most:
                    raise ServiceError(tr("the reply is far larger than it should be"))
        except requests.RequestException as error:
            raise cut from error
        if reply.raw.length_remaining:  # urllib3 1 takes a short body for a whole one
            raise cut

    def _ask(self, service: Service, path: str, take: Callable[[requests.Response], R]) -> R:
        base, waits = service.base(self._mirrors), list(self._waits)
        while True:
            try:
                with self._get(service, base + path) as reply:
                    _check_status(reply)
                    return take(reply)
            except ServiceError as error:
                if isinstance(error, _Passing) and waits and error.wait_s <= _LONGEST_WAIT_S:
                    self._pause(max(waits.pop(0), error.wait_s))
                    continue
                message = tr("{service} ({host}) did not give {path}: {cause}.").format(
                    service=service.name,
                    host=urlsplit(base).hostname,
                    path=path.partition("&")[0],
                    cause=error,
                )
                raise type(error)(message) from error

    def _get(self, service: Service, address: str) -> requests.Response:
        """The causes are in our own words, since those of the library may hold a password."""
        self._pause(self._last + service.pause_s - time.monotonic() if service.pause_s else 0)
        proxy = self._proxies.get(service.setting)
        proxies = {} if proxy is None else {"http": proxy, "https": proxy}
        try:
            return self._session.get(address, stream=True, timeout=TIMEOUT_S, proxies=proxies)
        except requests.exceptions.SSLError as error:
            cause = tr("its certificate is not trusted (REQUESTS_CA_BUNDLE can name your own)")
            raise ServiceError(cause) from error
        except requests.exceptions.ProxyError as error:
            raise _Passing(tr("the proxy does not let the request through")) from error
        except requests.Timeout as error:
            raise _Passing(tr("no answer came in time")) from error
        except requests.ConnectionError as error:
            raise _Passing(tr("there is no connection")) from error
        except (requests.RequestException, ValueError) as error:
            cause = tr("its address or that of the proxy cannot be used ({kind})")
            raise ServiceError(cause.format(kind=type(error).__name__)) from error
        finally:
            self._last = time.monotonic()

    def _pause(self, seconds: float) -> None:
        if self._thread.stop.wait(max(seconds, 0)):
            raise Cancelled


def work_folder(parent: Path) -> WorkFolder:
    with writing(parent):
        parent.mkdir(parents=True, exist_ok=True)
        remove_abandoned(parent)
        return WorkFolder(parent)


def _check_status(reply: requests.Response) -> None:
    if reply.status_code == 200:
        return
    cause = tr("it answers with HTTP status {status}").format(status=reply.status_code)
    if reply.status_code not in _TRY_AGAIN:
        raise (NotThere if reply.status_code in (404, 410) else ServiceError)(cause)
    error, asked = _Passing(cause), reply.headers.get("Retry-After", "")
    error.wait_s = float(asked) if asked.isdecimal() else 0
    raise error


def _is_whole(file: Path, parse: Callable[[bytes], object] | None) -> bool:
    """Packed data is read to its end, where its checksum is."""
    with file.open("rb") as stream:
        head = stream.read(512)
    unpack: dict[bytes, Any] = {b"\x1f\x8b": gzip.open, b"BZ": bz2.open}
    try:
        with parsing(file.name):
            if parse:
                parse(file.read_bytes())
            elif head[:2] in unpack:
                with unpack[head[:2]](file) as packed:
                    while packed.read(2**20):
                        pass
            elif head.startswith(b"PK"):
                with zipfile.ZipFile(file) as archive:
                    return archive.testzip() is None
            elif not head.startswith((b"\x89HDF", b"GRIB")):
                with tarfile.open(file, "r:") as tar:
                    return bool(tar.getmembers())
    except InputError:
        return False
    return True
