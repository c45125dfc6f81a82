"""The main job in real time."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterFile

from ...core.forecast.settings import ForecastSettings
from ...core.live.settings import AlarmSettings, LiveSettings
from ...core.support.errors import InputError
from ...core.support.text import tr
from ...core.support.verdict import StopAt, guard
from ..shared import parameters as p
from ..shared.inputs.catchments import catchment_parameters, read_catchment_layer
from ..shared.inputs.downloads import fetch_parameters, fetching
from ..shared.inputs.gauges import gauge_parameters, read_gauge_layer
from ..shared.inputs.radar import radar_file_parameters, radar_file_settings, sink_of
from ..shared.options.alarms import alarm_outputs, alarm_parameters
from ..shared.options.job import job_parameters, job_settings, verdict_parameters
from ..shared.options.thresholds import read_thresholds, threshold_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class Update(Tool):
    key = "update"
    title = tr("Update in real time")
    keywords = tr(
        "real time, live, operational, nowcast, flood warning, alarm, schedule, cron, store"
    )
    manual = tr(
        "Runs 'Radar to catchments' on a folder that scans arrive in and on gauges that grow, or "
        "on either alone. Run it again and again with the same store: each run does only what is "
        "new. With 'Download first', it fetches scans and readings itself, in Germany and the "
        "United States.\n\n"
        "Late scans and late or corrected readings revise the periods within the look-back. Those "
        "rows are marked provisional. A file that is still being written is read next time, and a "
        "run that is stopped loses nothing.\n\n"
        "The table has the clock periods. The running period, which ends at the newest data and "
        "overlaps them, has outputs of its own, and so has the forecast.\n\n"
        "A threshold that is reached or likely raises an alarm, and so does a feed that falls "
        "silent. Each change can be handed to a program or posted to a URL.\n\n"
        "The store is a folder that keeps every row, in store.gpkg, and a raster for each period."
    )

    def declare(self) -> list[p.Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        store = QgsProcessingParameterFile("STORE", tr("Store (a folder for the results)"), folder)
        return [
            QgsProcessingParameterFile(
                "FOLDER", tr("Folder that scans arrive in"), folder, optional=True
            ),
            *gauge_parameters(optional=True),
            *catchment_parameters(),
            p.explained(store, tr("A folder on a local disk; empty or new for the first run.")),
            *_live_parameters(),
            *fetch_parameters(),
            *job_parameters(),
            *threshold_parameters(),
            *alarm_parameters(),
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
            *alarm_outputs(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.live.setup import Setup, check_output
        from ...core.live.update import update

        if not run.value("STORE"):
            raise InputError(tr("Choose a folder for the STORE."))
        out = run.outputs
        setup = Setup(
            Path(run.value("FOLDER")) if run.value("FOLDER") else None,
            Path(run.value("STORE")),
            read_catchment_layer(run),
            job_settings(run),
            radar_file_settings(run),
            run.settings(LiveSettings),
            read_thresholds(run),
            run.settings(AlarmSettings),
            run.settings(ForecastSettings),
        )
        setup, read_gauges = fetching(run, setup, lambda: read_gauge_layer(run))
        for output in self.destinationParameterDefinitions():
            path = sink_of(run.parameters.get(output.name()))
            if isinstance(path, str) and Path(path).suffix:
                check_output(setup, path, output.type() == "rasterDestination")
        out.publish_each_alone()
        with update(setup, read_gauges, run.feedback, guard(run.stop_at, run.feedback)) as products:
            for name, table in products.tables(run.value("UNDECIDED")).items():
                if out.wanted(name):
                    out.table(name, table())
            for name, fields in products.stacks().items():
                if out.wanted(name):
                    out.stack(name, iter(fields()))


def _live_parameters() -> list[p.Parameter]:
    defaults = LiveSettings()
    helped = [
        (
            p.number("LOOK_BACK_HOURS", tr("Look-back (hours)"), defaults.look_back_hours, 0),
            tr(
                "Data that comes up to this long after its time is still used. "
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
