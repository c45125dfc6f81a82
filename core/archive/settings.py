"""How an archive is cut up and where its chunks run."""

from __future__ import annotations

from dataclasses import dataclass

from ..support.limits import check_range


@dataclass(frozen=True)
class ArchiveSettings:
    """With no `workers` there is one a core, and 1 needs no Dask. `scheduler` is an address.

    With `gauge_reach_km`, gauges farther from the catchments are left out, for a smaller crop.
    """

    chunk_days: float = 10.0
    workers: int | None = None
    scheduler: str = ""
    whole_rasters: bool = False
    gauge_reach_km: float | None = None

    def __post_init__(self) -> None:
        check_range(self, chunk_days=(0.001, 36_600), workers=(1, 1024), gauge_reach_km=(0, 20_000))
