"""One real-time update."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace

from ..diagnosis.stretches import set_aside
from ..io.store.store import Store, open_store
from ..model.gauges import Gauges
from ..model.periods import Period, from_seconds, iso
from ..support.errors import InputError
from ..support.feedback import LOG, SILENT, Feedback, Recorder
from ..support.text import listing, tr
from .alarms.delivery import Receiver, deliver, receivers
from .arrivals import Arrivals
from .present import Present
from .products import Products
from .readings import Readings
from .revision import COLUMNS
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
        to = receivers(setup.alarms)
        with _then_deliver(store, to, feedback), whole():
            with step():
                check_against(store, setup, feedback)
                for receiver in to:
                    store.alarms.add_receiver(receiver)
                readings = Readings(store, setup, read_gauges, feedback)
                if setup.folder is None and readings.gauges is None:
                    raise InputError(
                        tr("Give the FOLDER that scans arrive in, or gauges, or both.")
                    )
                arrivals = Arrivals(store, setup, once)
                watch = Watch(store, setup, readings.gauges)
                present = Present(store, setup, readings, watch, once)
            batches = arrivals.batches or [[]]
            for batch in feedback.track(batches, len(batches), (0, 0.9)):
                with step():
                    arrivals.take(batch)
                    made.update(present.advance(last=batch is batches[-1]))
                if guard is None and batch is not batches[-1]:
                    store.publish_rasters()
            arrivals.report()
            for finding in watch.findings() if guard else set_aside(watch.findings()):
                feedback.report(finding)
            if guard is not None:
                guard()
        for state in present.feeds:
            if state.silent:
                feedback.report(state.finding())
        held = store.publish_rasters()
        if held:
            feedback.note(
                "store_rasters_held",
                tr(
                    "These rasters of the store are out of date, as a program holds them open: "
                    "{files}. The next update tries again. This run's outputs are up to date."
                ).format(files=listing(held, 3)),
            )
        _summarise(store, setup, arrivals.taken, len(made), feedback)
        yield Products(store, setup, present, feedback)
        feedback.progress(1)


@contextmanager
def _then_deliver(store: Store, to: dict[str, Receiver], feedback: Feedback) -> Iterator[None]:
    """Only what is committed is sent. An update that fails still sends what earlier ones owe."""
    try:
        yield
    except InputError:
        deliver(store.alarms, to, SILENT)
        raise
    deliver(store.alarms, to, feedback)


def _summarise(store: Store, setup: Setup, scans: int, periods: int, feedback: Feedback) -> None:
    if setup.folder is not None and store.newest is None:
        feedback.note("no_scans_yet", tr("There is no scan in FOLDER as yet."))
    if (present := store.present) is None:
        return
    feedback.info(
        tr("New scans: {scans}. Periods made or revised: {periods}. Newest data: {time}.").format(
            scans=scans, periods=periods, time=iso(from_seconds(present))
        )
    )
    if not store.periods(store.settled - 1):
        feedback.info(tr("The data cover no period as yet (PERIOD, OFFSET)."))
