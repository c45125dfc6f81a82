"""The United States: NOAA's Multi-Radar Multi-Sensor system (MRMS).

The paths are as dynamical-org/reformatters (noaa/mrms) and USACE's Cumulus use them. The terms are
those in the Registry of Open Data on AWS.
"""

from __future__ import annotations

from datetime import timedelta

from ...model.periods import TimeLabel
from ...support.text import tr
from .client import Service
from .declarations import Country, RadarProduct, ScanFolder, utc
from .iem import AIRPORTS
from .listings import bucket_keys
from .settings import GaugeSource, RadarSource


def _credit() -> str:
    return tr(
        "NOAA's Multi-Radar Multi-Sensor system (MRMS), open data without restrictions on use"
    )


MRMS = Service("NOAA", "mrms_url", "https://noaa-mrms-pds.s3.amazonaws.com/", _credit)
MRMS_ARCHIVE = Service(
    "Iowa State University", "mrms_archive_url", "https://mtarchive.geol.iastate.edu/", _credit
)


def _product(source: RadarSource, name: str, minutes: int, label: TimeLabel) -> RadarProduct:
    """NOAA's own store begins on 14 October 2020, and Iowa State University keeps what is older."""
    file, day = f"{name}_00.00_%Y%m%d-%H%M%S.grib2.gz", f"CONUS/{name}_00.00/%Y%m%d/"
    folders = (
        ScanFolder(MRMS, day, f"MRMS_{file}", 0.7, (2020, 9999), listing=bucket_keys),
        ScanFolder(MRMS_ARCHIVE, f"%Y/%m/%d/mrms/ncep/{name}/", file, 0.7, (2014, 2020)),
    )
    return RadarProduct(source, minutes, label, folders, [timedelta(hours=2), utc(2019, 6, 10)])


UNITED_STATES = Country(
    lambda: tr("the contiguous United States"),
    (-130.0, 20.0, -60.0, 55.0),
    (-93.6, 41.9),
    (  # Sums of an hour come every 2 minutes. Only those of clock hours are fetched.
        _product(RadarSource.MRMS_HOURS, "RadarOnly_QPE_01H", 60, TimeLabel.END),
        _product(RadarSource.MRMS_RATES, "PrecipRate", 2, TimeLabel.FROM_FILE),
    ),
    {GaugeSource.FINEST: AIRPORTS, GaugeSource.HOURLY: AIRPORTS},
    RadarSource.MRMS_RATES,
)
