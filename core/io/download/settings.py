"""What to download, and from where."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...support.choices import take_choices_by_name
from ...support.limits import check_range
from ...support.text import tr

LONGEST_FETCH_HOURS = 48
"""DWD keeps the radar alone for no longer."""


class RadarSource(Enum):
    AUTO = "auto"
    DWD_RY = "dwd-ry"
    DWD_RW = "dwd-rw"
    DWD_YW = "dwd-yw"
    RADKLIM_RW = "radklim-rw"
    RADKLIM_YW = "radklim-yw"
    MRMS_HOURS = "mrms-hours"
    MRMS_RATES = "mrms-rates"

    @property
    def label(self) -> str:
        return {
            "auto": tr("The best that covers the catchments and the span"),
            "dwd-ry": tr("RADOLAN RY, 5 minutes, radar alone"),
            "dwd-rw": tr("RADOLAN RW, hours, adjusted by DWD"),
            "dwd-yw": tr("RADOLAN YW, 5 minutes, adjusted by DWD"),
            "radklim-rw": tr("RADKLIM RW, hours, adjusted by DWD"),
            "radklim-yw": tr("RADKLIM YW, 5 minutes, adjusted by DWD"),
            "mrms-hours": tr("MRMS, hours, radar alone"),
            "mrms-rates": tr("MRMS, 2 minutes, radar alone"),
        }[self.value]


class GaugeSource(Enum):
    FINEST = "finest"
    HOURLY = "hourly"
    NONE = "none"

    @property
    def label(self) -> str:
        return {
            "finest": tr("Gauges with the shortest steps"),
            "hourly": tr("Hourly gauges"),
            "none": tr("No gauges"),
        }[self.value]


class LiveSource(Enum):
    NONE = "none"
    AUTO = "auto"
    DWD_RY = "dwd-ry"
    MRMS_RATES = "mrms-rates"
    MRMS_HOURS = "mrms-hours"

    @property
    def label(self) -> str:
        own = {"none": tr("Nothing"), "auto": tr("The radar and gauges that cover the catchments")}
        return own.get(self.value) or RadarSource(self.value).label


@dataclass(frozen=True)
class Mirrors:
    """Base addresses. An empty one is that in AREALRAIN_DWD_URL or the like, or the service's."""

    dwd_url: str = ""
    mrms_url: str = ""
    mrms_archive_url: str = ""
    iem_url: str = ""


@dataclass(frozen=True)
class DownloadSettings:
    """More than `max_mb` is not fetched unasked. With `list_only`, no data is fetched."""

    source: RadarSource = RadarSource.AUTO
    gauge_source: GaugeSource = GaugeSource.FINEST
    max_mb: float = 500.0
    list_only: bool = False
    mirrors: Mirrors = Mirrors()

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        check_range(self, max_mb=(0, 1e9))


@dataclass(frozen=True)
class FetchSettings:
    """What an update fetches first. Into an empty folder, it fetches the last `fetch_hours`."""

    fetch: LiveSource = LiveSource.NONE
    fetch_hours: float = 6.0
    mirrors: Mirrors = Mirrors()

    def __post_init__(self) -> None:
        take_choices_by_name(self)
        check_range(self, fetch_hours=(1, LONGEST_FETCH_HOURS))
