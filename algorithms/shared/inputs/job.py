"""The radar, gauges and catchments of the tools that take them as they are delivered."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
)

from ....core.model.periods import FIRST_MONDAY, Period
from ....core.support.errors import InputError, NeedsSetting
from ....core.support.text import tr
from .. import parameters as p
from ..run import Run
from .catchments import read_catchment_layer
from .gauges import gauge_parameters, read_gauge_layer
from .radar import (
    radar_file_parameters,
    radar_file_settings,
    read_sources,
    stack_input,
    stack_value,
)

if TYPE_CHECKING:
    from ....core.accumulation.settings import AccumulationSettings
    from ....core.io.radar.settings import RadarFileSettings
    from ....core.model.catchments import Catchments
    from ....core.model.field import Stack
    from ....core.model.gauges import Gauges

T = TypeVar("T")


class Inputs(NamedTuple):
    radar: Stack | None
    gauges: Gauges | None
    catchments: Catchments


def radar_and_gauge_parameters() -> list[p.Parameter]:
    folder, files = QgsProcessingParameterFile.Behavior.Folder, QgsProcessing.SourceType.TypeFile
    return [
        stack_input("RADAR", tr("Radar"), optional=True),
        QgsProcessingParameterFile(
            "FOLDER", tr("Or a folder of radar files"), folder, optional=True
        ),
        *p.advanced(
            QgsProcessingParameterMultipleLayers(
                "FILES", tr("Or several radar files"), files, optional=True
            )
        ),
        *radar_file_parameters(),
        *gauge_parameters(optional=True),
    ]


def read_inputs(run: Run, accumulation: AccumulationSettings) -> Inputs:
    return Inputs(*read_with(run, accumulation, read_catchment_layer))


def read_with(
    run: Run, accumulation: AccumulationSettings, read_catchments: Callable[[Run], T]
) -> tuple[Stack | None, Gauges | None, T]:
    """Each is tried even if another fails, so that one failure says all that is wrong."""
    from ....core.pipeline.span import radar_periods

    errors: list[InputError] = []

    def tried(read: Callable[[], Any]) -> Any:
        try:
            return read()
        except InputError as error:
            errors.append(error)
            return None

    radar = tried(lambda: _radar(run, radar_file_settings(run)))
    timed = _as_is_likely(run, errors[0]) if errors else radar
    periods = None if timed is None else tried(lambda: radar_periods(timed.periods, accumulation))
    # Without a stand-in, the gauges would ask for what the radar's periods will tell them.
    stand_in = [Period(FIRST_MONDAY, FIRST_MONDAY + timedelta(minutes=accumulation.period))]
    periods = periods or (stand_in if errors else [])
    gauges = tried(lambda: read_gauge_layer(run, periods=periods))
    catchments = tried(lambda: read_catchments(run))
    if errors:
        asks = [ask for error in errors if isinstance(error, NeedsSetting) for ask in error.asks]
        message = "\n".join(map(str, errors))
        raise NeedsSetting(message, asks) if asks else InputError(message)
    return radar, gauges, catchments


def _radar(run: Run, settings: RadarFileSettings) -> Stack | None:
    files = run.paths("FOLDER", several="FILES")
    if not (files or run.given("RADAR")) and (
        run.given("GAUGES") or run.paths("GAUGES_FILE", several="GAUGES_FILES")
    ):
        return None
    if run.given("RADAR") == bool(files):
        raise InputError(tr("Give the radar either as a layer (RADAR) or as a folder (FOLDER)."))
    return read_sources(run, files or [stack_value(run, "RADAR")], settings)


def _as_is_likely(run: Run, refusal: InputError) -> Stack | None:
    """The radar with the likely answers, only to learn which periods the next run would lack."""
    asks = refusal.asks if isinstance(refusal, NeedsSetting) else ()
    likely: dict[str, Any] = {ask.setting.lower(): ask.likely for ask in asks}
    if likely and None not in likely.values():
        with suppress(InputError):
            return _radar(run, replace(radar_file_settings(run), **likely))
    return None
