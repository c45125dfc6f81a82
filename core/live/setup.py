"""What a store is run with, and whether that is what it was made with."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import timedelta
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ..accumulation.settings import Window
from ..adjustment.registry import make_method
from ..adjustment.steps import Hours
from ..forecast.settings import ForecastSettings
from ..gauges.long_readings import LEAST_PERIODS
from ..io.radar.decoding.grid_placement import cropped
from ..io.radar.settings import AS_FILES_SAY, RadarFileSettings
from ..io.store.database import FILE
from ..io.store.fingerprints import catchment_prints, named_settings
from ..io.store.inbox import inside
from ..io.store.store import Store
from ..model.catchments import Catchments
from ..model.field import Geometry
from ..model.gauges import NO_GAUGES, Gauges
from ..model.grid import Grid
from ..model.periods import FIRST_MONDAY, Period
from ..model.thresholds import Threshold
from ..pipeline.settings import JobSettings
from ..pipeline.stages import Stages, job_method
from ..radar.settings import GridSettings
from ..support.earth import same_crs
from ..support.errors import InputError, OutputError
from ..support.feedback import Feedback
from ..support.text import listing, tr
from ..version import VERSION
from .settings import AlarmSettings, LiveSettings

_WINDOWS = Window.CLOCK, Window.RUNNING, Window.NEXRAD
_CLOCK = {"PERIOD", "OFFSET", "WINDOW", "TIME_ZONE"}
_READING = {*named_settings(AS_FILES_SAY), *named_settings(GridSettings())}
"""With other values, the stored scans, depths and periods would not fit the new ones."""


@dataclass(frozen=True, eq=False)
class Setup:
    """Scans arrive in `folder`, if there is radar; `store` is the folder that the update keeps."""

    folder: Path | None
    store: Path
    catchments: Catchments
    job: JobSettings = field(default_factory=JobSettings)
    radar: RadarFileSettings = AS_FILES_SAY
    live: LiveSettings = field(default_factory=LiveSettings)
    thresholds: Sequence[Threshold] = ()
    alarms: AlarmSettings = field(default_factory=AlarmSettings)
    forecast: ForecastSettings = field(default_factory=ForecastSettings)

    def __post_init__(self) -> None:
        # A folder that an established store has lost is a silent feed, and the alarms must go on.
        if self.folder and not (self.folder.is_dir() or (self.store / FILE).exists()):
            raise InputError(
                tr("{folder} is not a folder. Set FOLDER to where the scans arrive.").format(
                    folder=self.folder
                )
            )
        if self.folder and inside(self.folder, self.store):
            raise InputError(tr("FOLDER lies in STORE. Give the store a folder of its own."))
        _refuse_whole_series(self.job, self.radar)

    @property
    def period_s(self) -> int:
        return self.job.accumulation.period * 60

    @property
    def reach_s(self) -> int:
        return round(self.job.accumulation.reach.total_seconds())

    def stored_part(self, geometry: Geometry) -> Geometry:
        """What the store keeps of the scans' grid."""
        extent = self.radar.extent
        return cropped(geometry, extent) if extent and isinstance(geometry, Grid) else geometry

    @cached_property
    def stages(self) -> Stages:
        return Stages.of(self.job)

    @cached_property
    def history_s(self) -> int:
        """How far back a result needs depths, without long readings."""
        return self._look_back_s(self.stages, partial(Stages.needed, gauges=NO_GAUGES))

    def kept_s(self, stages: Stages) -> int:
        """The same under long readings, which may yet come, for stages fitted to the data."""
        return self._look_back_s(stages, Stages.needed)

    @cached_property
    def readings_s(self) -> int:
        return self._look_back_s(self.stages, Stages.needed_readings)

    def _look_back_s(
        self, stages: Stages, needed: Callable[[Stages, Period, timedelta], Period]
    ) -> int:
        """With room for days of 25 hours, and for a method that may yet turn to hours."""
        length = timedelta(seconds=self.period_s)
        both = stages, replace(stages, hours=Hours() if stages.method.hourly else None)
        period = Period(FIRST_MONDAY, FIRST_MONDAY + length)
        start = min(needed(one, period, length).start for one in both)
        return round((FIRST_MONDAY - start).total_seconds()) + 2 * max(self.period_s, 3600)

    @cached_property
    def gauges_stand_in(self) -> bool:
        """Whether the method gives rain where there is no radar."""
        return make_method(self.job.method).fills

    def timed(self, gauges: Gauges) -> Gauges:
        """The readings with a value that are short enough to give periods by themselves."""
        short = gauges.end - gauges.start <= max(LEAST_PERIODS * self.period_s, 3600)
        return gauges.keep(short & (gauges.depth_mm >= 0))

    @cached_property
    def record(self) -> dict[str, Any]:
        """`chosen` names the settings that are not at their defaults."""
        values = {**named_settings(self.radar), **named_settings(self.job)}
        defaults = {**named_settings(AS_FILES_SAY), **named_settings(JobSettings())}
        return {
            "release": VERSION,
            "settings": values,
            "chosen": [name for name in values if values[name] != defaults[name]],
            "catchments": catchment_prints(self.catchments),
            "crs": self.catchments.crs,
        }


def _refuse_whole_series(job: JobSettings, radar: RadarFileSettings) -> None:
    if job_method(job).needs_series:
        raise InputError(
            tr(
                "The bias correction finds one factor from the whole series, which real time "
                "does not have yet. Turn BIAS_FIRST off and choose another METHOD; the default "
                "follows the bias by itself."
            )
        )
    if job.accumulation.window not in _WINDOWS:
        raise InputError(
            tr(
                "Real time needs periods of one length: set WINDOW to clock, running or NEXRAD. "
                "For months or a storm total, run 'Radar to catchments' on the scans."
            )
        )
    if job.accumulation.start or job.accumulation.end:
        raise InputError(
            tr("Real time has no START or END. For a span, run 'Radar to catchments'.")
        )
    if radar.first_time is not None:
        raise InputError(
            tr(
                "FIRST_TIME counts files, so one late file would shift every time. In real time "
                "each file must give its time, in its metadata or its name."
            )
        )


def check_against(store: Store, setup: Setup, feedback: Feedback) -> None:
    """Refuse or report what differs from the store's record, then bring that up to date."""
    then, now = store.note("setup"), setup.record
    if store.newest is None:
        store.forget_files(store.files())  # other settings may read them otherwise
        store.set_note("series", None)
    if store.clock is None:
        store.set_note("setup", now)
        return
    now = {**_spelled_as(then, now), "settings": _spelled_as(then["settings"], now["settings"])}
    if then == now:
        return
    changed = _changed_settings(then, now)
    if changes := [*changed.values(), *_changed_catchments(then, now)]:
        fixed = set() if store.newest is None else _READING
        fixed = fixed | _CLOCK if store.periods(store.settled - 1) else fixed
        _announce(changes, not fixed.isdisjoint(changed), setup, feedback)
    if then["release"] != now["release"]:
        feedback.info(
            tr(
                "Release {then} last ran this store. Its final periods stay as they are; "
                "release {now} makes the others anew."
            ).format(then=then["release"], now=now["release"])
        )
    store.set_note("setup", now)


def _spelled_as(then: dict[str, Any], now: dict[str, Any]) -> dict[str, Any]:
    """QGIS, its next release and the command each spell a CRS in their own way."""
    named = [name for name in now if name.upper().endswith("CRS") and now[name] and then.get(name)]
    return {**now, **{name: then[name] for name in named if same_crs(then[name], now[name])}}


def _changed_settings(then: dict[str, Any], now: dict[str, Any]) -> dict[str, str]:
    """A setting that a release adds, drops or gives a new default is no change of the user's."""
    chosen, default = {*then["chosen"], *now["chosen"]}, tr("the default")
    return {
        name: tr("{name} was {old} and is now {new}").format(
            name=name, old=_shown(old), new=_shown(new)
        )
        for name, new in now["settings"].items()
        if name in chosen and new != (old := then["settings"].get(name, default))
    }


def _shown(value: Any) -> str:
    return tr("empty") if value in (None, "", []) else str(value)[:60]


def _changed_catchments(then: dict[str, Any], now: dict[str, Any]) -> list[str]:
    old, new = then["catchments"], now["catchments"]
    kinds = {
        tr("catchments were added: {names}"): [name for name in new if name not in old],
        tr("catchments were removed: {names}"): [name for name in old if name not in new],
        tr("catchments have another shape: {names}"): [
            name for name in new if old.get(name, new[name]) != new[name]
        ],
    }
    changes = [text.format(names=listing(names)) for text, names in kinds.items() if names]
    if then["crs"] != now["crs"]:
        changes.append(tr("the catchments have another CRS"))
    return changes


def _announce(changes: list[str], fixed: bool, setup: Setup, feedback: Feedback) -> None:
    what = tr("Since the last update of {store}: {changes}.").format(
        store=setup.store, changes="; ".join(changes)
    )
    if fixed:
        remedy = tr("A store keeps its periods, its grid and its way to read scans for good.")
        raise InputError(f"{what} {remedy} " + tr("Go back, or choose a new STORE."))
    effect = tr("Final periods stay as they are; provisional and later ones follow the change.")
    if not setup.live.accept_changes:
        remedy = tr("Go back, choose a new STORE, or run once with ACCEPT_CHANGES.")
        raise InputError(f"{what} {remedy} {effect}")
    feedback.note("store_settings_changed", f"{what} {effect}")


def check_output(setup: Setup, path: str | Path, raster: bool) -> None:
    """Refuse an output that would replace part of the store, or be taken for a scan."""
    kept = (setup.store / name for name in (FILE, "rasters"))
    among_scans = setup.folder and inside(path, setup.folder) and not inside(path, setup.store)
    if (raster and among_scans) or any(inside(path, part) for part in kept):
        raise OutputError(
            tr(
                "{file} lies among the scans or the store's own files. Choose another place."
            ).format(file=path)
        )
