"""The services' addresses, and what a real-time update fetches from them."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ....core.io.download.settings import LONGEST_FETCH_HOURS, FetchSettings, LiveSource, Mirrors
from ....core.support.text import tr
from .. import parameters as p
from ..host.proxies import qgis_proxies
from ..run import Run

if TYPE_CHECKING:
    from ....core.live.fetching import ReadGauges
    from ....core.live.setup import Setup


def mirror_parameters() -> list[p.Parameter]:
    labels = {
        "DWD_URL": tr("Mirror of DWD's server"),
        "MRMS_URL": tr("Mirror of NOAA's MRMS"),
        "MRMS_ARCHIVE_URL": tr("Mirror of MRMS before October 2020"),
        "IEM_URL": tr("Mirror of the Iowa Environmental Mesonet"),
    }
    about = tr("A base address. If empty, it is the variable AREALRAIN_{name}, or the service's.")
    return p.advanced(*(p.explained(p.text(n, s), about.format(name=n)) for n, s in labels.items()))


def fetch_parameters() -> list[p.Parameter]:
    usual, labels = FetchSettings(), {one: one.label for one in LiveSource}
    fetch = p.choice("FETCH", tr("Download first"), labels, usual.fetch)
    about = tr(
        "Fetches new scans into the folder, in Germany and the United States. The service's gauges "
        "come too, unless you give your own."
    )
    label = tr("Hours that the first download goes back")
    hours = p.number("FETCH_HOURS", label, usual.fetch_hours, 1, LONGEST_FETCH_HOURS)
    return [*map(p.added, p.advanced(p.explained(fetch, about), hours)), *mirror_parameters()]


def fetching(run: Run, setup: Setup, read_own: ReadGauges) -> tuple[Setup, ReadGauges]:
    """`with_fetching`, with the tool's parameters and the proxies of QGIS."""
    from ....core.live.fetching import with_fetching

    settings = run.settings(FetchSettings, mirrors=run.settings(Mirrors))
    proxies = partial(qgis_proxies, settings.mirrors)
    return with_fetching(setup, read_own, settings, run.feedback, proxies)
