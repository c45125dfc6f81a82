"""Run chunks one after another, or side by side on `dask.distributed`."""

from __future__ import annotations

import importlib.util
import logging
import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager
from itertools import islice
from typing import Any

from ..support.errors import ArealRainError, InputError
from ..support.feedback import Feedback
from ..support.text import tr
from .chunk import Chunk
from .settings import ArchiveSettings

_LOOPBACK = "127.0.0.1"
_CONNECT_S, _POLL_S = 15, 0.1


def run_chunks(
    chunks: Iterator[Chunk],
    count: int,
    settings: ArchiveSettings,
    advance: Callable[[int], None],
    feedback: Feedback,
) -> None:
    """`advance` is told how many more periods are done."""
    workers = min(settings.workers or _cores(), count)
    if count and (settings.scheduler or workers > 1):
        if importlib.util.find_spec("distributed"):
            with _client(settings.scheduler, workers, feedback) as client:
                return _distribute(client, chunks, advance, feedback)
        remedy = tr("Dask is not installed; 'pip install distributed' adds it.")
        if settings.scheduler:
            raise InputError(remedy)
        feedback.note(
            "chunks_in_sequence",
            tr("The chunks run one after another. {remedy}").format(remedy=remedy),
        )
    for chunk in chunks:
        chunk.run(lambda: advance(1))


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def local_cluster(workers: int) -> Any:
    """Worker processes that listen on the loopback address only, with no dashboard."""
    from distributed import LocalCluster

    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host=_LOOPBACK,
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": f"{_LOOPBACK}:0"},
        memory_limit=None,
        silence_logs=logging.CRITICAL,
    )


@contextmanager
def _client(scheduler: str, workers: int, feedback: Feedback) -> Iterator[Any]:
    from distributed import Client, KilledWorker

    with ExitStack() as cleanup:
        target = scheduler or cleanup.enter_context(local_cluster(workers))
        try:
            client = cleanup.enter_context(Client(target, timeout=_CONNECT_S, set_as_default=False))
        except (OSError, ValueError) as error:
            raise InputError(
                tr(
                    "Cannot reach the Dask scheduler at {address}: {cause}. Check SCHEDULER."
                ).format(address=scheduler or _LOOPBACK, cause=error)
            ) from error
        if count := len(client.nthreads()):
            feedback.info(tr("The chunks run on {count} Dask workers.").format(count=count))
        else:
            feedback.note(
                "waiting_for_worker", tr("The scheduler has no worker as yet. Waiting for one.")
            )
        resume = tr("The finished chunks are kept, and the same command resumes.")
        try:
            yield client
        except KilledWorker as error:
            cause = tr("A chunk has ended several workers. If memory is short, use fewer WORKERS.")
            raise ArealRainError(f"{cause} {resume}") from error
        except (CancelledError, OSError) as error:
            cause = tr("The Dask cluster was lost: {cause}.").format(cause=error)
            raise ArealRainError(f"{cause} {resume}") from error


def _distribute(
    client: Any, chunks: Iterator[Chunk], advance: Callable[[int], None], feedback: Feedback
) -> None:
    """Only a few chunks are under way at a time. Dask gives a lost worker's to another."""
    running: dict[Any, int] = {}
    while True:
        room = 2 * max(sum(client.nthreads().values()), 1) - len(running)
        for chunk in islice(chunks, max(room, 0)):
            running[client.submit(Chunk.run, chunk, pure=False)] = len(chunk.periods)
        if not running:
            return
        time.sleep(_POLL_S)
        feedback.check()
        for future in [future for future in running if future.done()]:
            future.result()
            advance(running.pop(future))
