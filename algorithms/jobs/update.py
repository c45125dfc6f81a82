"""The main job in real time."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFile

from ...core.live.settings import LiveSettings
from ...core.support.errors import InputError
from ...core.support.findings import note
from ...core.support.text import tr
from ...core.support.verdict import StopAt, guard
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_parameters, read_catchment_layer
from ..shared.inputs.gauges import gauge_parameters, read_gauge_layer
from ..shared.inputs.radar import radar_file_parameters, radar_file_settings
from ..shared.options.job import job_parameters, job_settings, verdict_parameters
from ..shared.options.thresholds import read_thresholds, threshold_parameters
from ..shared.tool import Tool

if TYPE_CHECKING:
    from ..shared.run import Run

_FILE_OUTPUTS = "OUTPUT_TABLE", "OUTPUT_RUNNING", "OUTPUT_EXCEEDANCES"
_RASTER_OUTPUTS = "OUTPUT_RASTER", "OUTPUT_RUNNING_RASTER", "OUTPUT_REMOVED"


class Update(Tool):
    key = "update"
    title = tr("Update in real time")
    keywords = tr("real time, live, operational, nowcast, flood warning, schedule, cron, store")
    manual = tr(
        "Runs 'Radar to catchments' on a folder that scans arrive in and on gauges that grow. Run "
        "it again and again with the same store: each run does only what is new.\n\n"
        "Late scans and late or corrected readings revise the periods within the look-back, which "
        "counts from the newest scan. Those rows are marked provisional. A file that is still "
        "being written is read next time, and a run that is stopped loses nothing.\n\n"
        "The table has the clock periods. The running period, which ends at the newest scan and "
        "overlaps them, has outputs of its own.\n\n"
        "The store is a folder that keeps every row, in store.gpkg, and a raster for each period."
    )

    def declare(self) -> list[p.Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        store = QgsProcessingParameterFile("STORE", tr("Store (a folder for the results)"), folder)
        return [
            QgsProcessingParameterFile("FOLDER", tr("Folder that scans arrive in"), folder),
            *gauge_parameters(optional=True),
            *catchment_parameters(),
            p.explained(store, tr("A folder on a local disk; empty or new for the first run.")),
            *_live_parameters(),
            *job_parameters(),
            *threshold_parameters(),
            *radar_file_parameters(),
            p.table_output("OUTPUT_TABLE", tr("Catchment rain")),
            p.stack_output("OUTPUT_RASTER", tr("Adjusted rain, latest periods"), optional=True),
            p.table_output("OUTPUT_RUNNING", tr("Catchment rain, running period"), optional=True),
            p.stack_output("OUTPUT_RUNNING_RASTER", tr("Running period"), optional=True),
            p.table_output("OUTPUT_EXCEEDANCES", tr("Exceedances"), optional=True),
            *p.advanced(
                p.stack_output("OUTPUT_REMOVED", tr("Rain removed as clutter"), optional=True)
            ),
            *verdict_parameters(StopAt.NEVER),
        ]

    def execute(self, run: Run) -> None:
        from ...core.live.setup import Setup, check_output
        from ...core.live.update import update

        if not (run.value("FOLDER") and run.value("STORE")):
            raise InputError(tr("Choose the FOLDER of the scans, and a folder for the STORE."))
        out, thresholds = run.outputs, read_thresholds(run)
        setup = Setup(
            Path(run.value("FOLDER")),
            Path(run.value("STORE")),
            read_catchment_layer(run),
            job_settings(run),
            radar_file_settings(run),
            run.settings(LiveSettings),
        )
        for name in filter(out.wanted, (*_FILE_OUTPUTS, *_RASTER_OUTPUTS)):
            given: Any = run.parameters.get(name)
            path = given.sink.staticValue() if hasattr(given, "sink") else given
            if isinstance(path, str) and Path(path).suffix:
                check_output(setup, path, name in _RASTER_OUTPUTS)
        if thresholds and not out.wanted("OUTPUT_EXCEEDANCES"):
            run.feedback.report(
                note(
                    "thresholds_unused",
                    tr("The thresholds are not used, as OUTPUT_EXCEEDANCES is skipped."),
                )
            )
        out.publish_each_alone()
        stop = guard(run.stop_at, run.feedback)
        with update(setup, lambda: read_gauge_layer(run), run.feedback, stop) as products:
            out.table("OUTPUT_TABLE", products.table())
            out.table("OUTPUT_RUNNING", products.running())
            if out.wanted("OUTPUT_RASTER"):
                out.stack("OUTPUT_RASTER", products.rasters())
            if out.wanted("OUTPUT_RUNNING_RASTER"):
                out.stack("OUTPUT_RUNNING_RASTER", products.running_raster())
            if out.wanted("OUTPUT_REMOVED"):
                out.stack("OUTPUT_REMOVED", products.removed())
            if out.wanted("OUTPUT_EXCEEDANCES"):
                exceedances = products.exceedances(thresholds, run.value("UNDECIDED"))
                out.table("OUTPUT_EXCEEDANCES", exceedances)


def _live_parameters() -> list[p.Parameter]:
    defaults = LiveSettings()
    helped = [
        (
            p.number("LOOK_BACK_HOURS", tr("Look-back (hours)"), defaults.look_back_hours, 0),
            tr(
                "Data that comes up to this long after the newest scan's time is still used. "
                "For a daily gauge, it counts from the end of the reading."
            ),
        ),
        (
            p.number("TABLE_DAYS", tr("Days in the table"), defaults.table_days, 0),
            tr("The output is a copy of the latest rows. The store keeps them all."),
        ),
        (
            p.number("KEEP_DAYS", tr("Delete rasters older than (days)"), defaults.keep_days, 0),
            tr("If empty, they are kept. Rows and provisional rasters are never deleted."),
        ),
        (
            p.flag("ACCEPT_CHANGES", tr("Accept changed settings and catchments"), False),
            tr("Final periods stay as they are; provisional and later ones follow the change."),
        ),
        (
            p.number("WAIT_SECONDS", tr("Wait for another update (s)"), defaults.wait_seconds, 0),
            tr("Only one update at a time works on a store."),
        ),
    ]
    look_back, *rest = (p.explained(parameter, text) for parameter, text in helped)
    return [look_back, *p.advanced(*rest)]
