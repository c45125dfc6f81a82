"""One real-time update."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace

from ..diagnosis.stretches import set_aside
from ..io.store.store import SCAN, Store, open_store
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, iso
from ..support.feedback import LOG, Feedback, Recorder
from ..support.findings import note
from ..support.text import listing, tr
from .arrivals import Arrivals
from .products import Products
from .readings import Readings
from .revision import COLUMNS, Revision
from .setup import Setup, check_against
from .watch import Watch


@contextmanager
def update(
    setup: Setup,
    read_gauges: Callable[[], Gauges | None],
    feedback: Feedback = LOG,
    guard: Callable[[], None] | None = None,
) -> Iterator[Products]:
    """Bring the store up to date, and hold it while the caller takes what it wants.

    What the diagnosis finds faulty is set aside, and the update goes on with the rest.
    Each day of new scans is one transaction, with all that follows from it. With a `guard` the
    whole update is one, which the guard can undo by raising once the findings are reported. The
    gauges are read once the store is held, so that a run which had to wait brings no older ones.
    """
    with open_store(setup.store, COLUMNS, setup.live.wait_seconds, feedback) as store:
        setup = replace(setup, catchments=store.with_own_ids(setup.catchments))
        once = Recorder(feedback, steps=False)  # the stages run once for each day of backlog
        store.publish_rasters()
        whole = store.transaction if guard else nullcontext
        step = nullcontext if guard else store.transaction
        made: set[Period] = set()
        with whole():
            with step():
                check_against(store, setup, feedback)
                readings = Readings(store, setup, read_gauges, feedback)
                arrivals = Arrivals(store, setup, once)
                watch = Watch(store, setup, readings.gauges)
            batches = arrivals.batches or [[]]
            for batch in feedback.track(batches, len(batches), (0, 0.9)):
                with step():
                    arrivals.take(batch)
                    made.update(_revise(store, setup, readings, watch, once, batch is batches[-1]))
                if guard is None and batch is not batches[-1]:
                    store.publish_rasters()
            arrivals.report()
            for finding in watch.findings() if guard else set_aside(watch.findings()):
                feedback.report(finding)
            if guard is not None:
                guard()
        held = store.publish_rasters()
        if held:
            feedback.report(
                note(
                    "store_rasters_held",
                    tr(
                        "These rasters of the store are out of date, as a program holds them open: "
                        "{files}. The next update tries again. This run's outputs are up to date."
                    ).format(files=listing(held, 3)),
                )
            )
        _summarise(store, arrivals.taken, len(made), feedback)
        yield Products(store, setup, readings, watch, feedback)
        feedback.progress(1)


def _revise(
    store: Store, setup: Setup, readings: Readings, watch: Watch, feedback: Recorder, last: bool
) -> list[Period]:
    series, newest = store.series(), store.newest
    if series is None or newest is None:
        return []
    scans = replace(
        store.fields(SCAN, series.geometry, series.quantity), findings=feedback.findings
    )
    revision = Revision(store, setup, scans, readings, watch, feedback)
    made = revision.revise()
    if last:
        revision.revise_running()
    revision.settle()
    readings.save()
    if setup.live.keep_days is not None:
        store.prune_rasters(min(store.settled, round(newest - setup.live.keep_days * 86_400)))
    return made


def _summarise(store: Store, scans: int, periods: int, feedback: Feedback) -> None:
    if (newest := store.newest) is None:
        feedback.report(note("no_scans_yet", tr("There is no scan in FOLDER as yet.")))
        return
    feedback.info(
        tr("New scans: {scans}. Periods made or revised: {periods}. Newest scan: {time}.").format(
            scans=scans, periods=periods, time=iso(from_seconds(newest))
        )
    )
    if not store.periods(store.settled - 1):
        feedback.info(tr("The scans cover no period as yet (PERIOD, OFFSET)."))
