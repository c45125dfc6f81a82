"""An update that downloads its own scans and readings."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from ..io.download.area import Area
from ..io.download.settings import FetchSettings, LiveSource
from ..io.gauges.read import read_gauges
from ..io.radar.settings import Extent
from ..model.gauges import NO_GAUGES, Gauges
from ..support.earth import WGS84
from ..support.errors import InputError
from ..support.feedback import Feedback
from ..support.text import tr
from .setup import Setup

ReadGauges = Callable[[], "Gauges | None"]


def with_fetching(
    setup: Setup,
    read_own: ReadGauges,
    settings: FetchSettings,
    feedback: Feedback,
    proxies: Callable[[], Mapping[str, str]] = dict,
) -> tuple[Setup, ReadGauges]:
    """The first two arguments of `update`. The user's own gauges take the place of the service's.

    The update reads the gauges once it holds the store and before it looks for scans. The download
    happens then, so that two runs never fetch side by side.
    """
    if settings.fetch is LiveSource.NONE:
        return setup, read_own
    if setup.folder is None:
        raise InputError(tr("FETCH needs a FOLDER to download into."))
    from ..io.download.feed import Feed

    area, live = Area.of(setup.catchments), setup.live
    feed = Feed(area, setup.folder, settings, live.look_back_hours, feedback, proxies())

    def fetch_and_read() -> Gauges | None:
        feed.fetch_scans(live.keep_days)
        if (own := read_own()) is not None:
            return own
        file = feed.fetch_readings()
        return NO_GAUGES if file is None else read_gauges(file, feedback=feedback)

    extent = setup.radar.extent or Extent(*area.surroundings, WGS84)
    return replace(setup, radar=replace(setup.radar, extent=extent)), fetch_and_read
