"""The command's arguments and exit codes."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.archive.settings import ArchiveSettings
from ..core.forecast.settings import ForecastSettings
from ..core.io.download.settings import DownloadSettings, FetchSettings, Mirrors
from ..core.io.gauges.settings import GaugeFileSettings
from ..core.io.radar.settings import RadarFileSettings
from ..core.live.settings import AlarmSettings, LiveSettings
from ..core.model.periods import parse_iso
from ..core.pipeline.settings import JobSettings
from ..core.support.errors import ArealRainError, OutputError, ServiceError
from ..core.support.feedback import Recorder
from ..core.support.text import tr
from ..core.support.verdict import StopAt, Stopped, Verdict
from ..core.version import VERSION
from .options import add_options
from .terminal import Terminal

BAD_INPUT, CANNOT_WRITE, BUSY, NOT_INSTALLED, STOPPED, SET_ASIDE, NO_SERVICE = range(2, 9)
UNWATCHED, INTERRUPTED = 9, 130
_SILENT = {"radar_silent", "gauges_silent"}
_BROKEN = {"gauges_unreadable", "folder_missing", "alarms_not_delivered"}
"""With these findings, a flood might go unnoticed."""


def main(arguments: Sequence[str] | None = None) -> int:
    given = vars(_parser().parse_args(arguments))
    given["typed"] = list(sys.argv[1:] if arguments is None else arguments)
    terminal = Terminal(given["quiet"], given.keys() - {"folder", "radar"})
    try:
        from ..core.io.store.lock import Busy
        from . import commands
    except ImportError as error:
        remedy = tr(
            "This needs GDAL's Python bindings, numpy, scipy, pyproj and requests. Use the Python "
            "of QGIS, the system's python3-gdal, or conda's gdal."
        )
        terminal.error(f"{error}. {remedy}")
        return NOT_INSTALLED
    kept = Recorder(terminal)
    try:
        getattr(commands, given["command"].replace("-", "_"))(given, kept)
    except ArealRainError as error:
        terminal.error(str(error))
        codes = {Busy: BUSY, OutputError: CANNOT_WRITE, Stopped: STOPPED, ServiceError: NO_SERVICE}
        return next((code for kind, code in codes.items() if isinstance(error, kind)), BAD_INPUT)
    except KeyboardInterrupt:
        terminal.error(tr("Interrupted. The same command carries on from here."))
        return INTERRUPTED
    terminal.close()
    verdict = Verdict(kept.findings)
    verdict.tell(terminal)
    found = {one.code for one in verdict.alarms}
    watching = given.get("thresholds") or given.get("threshold_table")
    if found & (_BROKEN | _SILENT if watching else _BROKEN):
        return UNWATCHED
    went_on = given["command"] == "update" or not verdict.wrong
    return SET_ASIDE if went_on and verdict.word == "fault" else 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "arealrain", description=tr("Gauge-adjusted radar rain for each catchment.")
    )
    parser.add_argument("--version", action="version", version=VERSION)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, about, declare in (
        ("run", tr("Run the main job on a span of any length. A broken run resumes."), _run),
        ("update", tr("Bring a real-time store up to date."), _update),
        ("inspect", tr("Check radar against gauges, and adjust nothing."), _inspect),
    ):
        usage = f"arealrain {name} {_USAGE[name]} [options]"
        command = commands.add_parser(
            name, help=about, description=about, usage=usage, allow_abbrev=False
        )
        _inputs(command, name != "inspect")
        declare(command)
        _job(command)
    commands.choices["update"].set_defaults(stop_at=StopAt.NEVER.value)
    _downloads(commands)
    return parser


_USAGE = {
    "run": "[RADAR...] --catchments FILE --output-table FILE",
    "update": "[FOLDER] --catchments FILE --store FOLDER",
    "inspect": "RADAR... --gauges FILE",
}


def _inputs(parser: argparse.ArgumentParser, needs_catchments: bool) -> None:
    add = parser.add_argument
    add("--gauges", nargs="+", action="extend", metavar="FILE", help=tr("files or folders"))
    layer = tr("FILE|layername=NAME picks a layer")
    add("--catchments", required=needs_catchments, metavar="FILE", help=layer)
    add("--id-field", metavar="NAME", help=tr("the field that names the catchments"))
    add("--downstream-field", metavar="NAME", help=tr("the field that names the next one down"))
    add("--catchments-crs", metavar="CRS", help=tr("for a file with no CRS, or the wrong one"))
    add("--quiet", action="store_true", help=tr("show warnings and errors only"))
    _output(parser, "findings", tr("a table of all faults, doubts and notes"))


def _output(parser: argparse.ArgumentParser, name: str, about: str, required: bool = False) -> None:
    parser.add_argument(
        f"--output-{name}", type=Path, metavar="FILE", help=about, required=required
    )


def _run(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("radar", nargs="*", metavar="RADAR", help=tr("files, folders or archives"))
    _output(parser, "table", tr("the catchment table: .gpkg or .csv"), required=True)
    _output(parser, "raster", tr("the adjusted stack: .tif or .nc"))
    _output(parser, "report", tr("the report: .html"))
    _removed(parser)
    helps = {
        "chunk_days": tr("the length of a chunk"),
        "workers": tr("local processes; by default one a core, and 1 needs no Dask"),
        "scheduler": tr("the address of your own Dask scheduler"),
        "whole_rasters": tr("process the whole grid, as a desktop run does"),
        "gauge_reach_km": tr("leave out gauges farther from the catchments, for speed"),
    }
    add_options(parser.add_argument_group(tr("chunks")), ArchiveSettings(), helps=helps)


def _removed(parser: argparse.ArgumentParser) -> None:
    _output(parser, "removed", tr("a stack of the rain that was removed as clutter"))


def _inspect(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("radar", nargs="+", metavar="RADAR", help=tr("files, folders or archives"))
    _output(parser, "report", tr("the report: .html"))


def _update(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, nargs="?", metavar="FOLDER", help=tr("where the scans arrive, if any"))
    add("--store", type=Path, required=True, metavar="FOLDER", help=tr("made by the first run"))
    _output(parser, "table", tr("the latest rows of the store's catchment table"))
    _output(parser, "raster", tr("a stack of the latest periods"))
    _output(parser, "running", tr("a table of the period up to the newest data"))
    _output(parser, "running-raster", tr("the raster of that period"))
    _removed(parser)
    _output(parser, "exceedances", tr("a table of the windows that reach a threshold"))
    add("--thresholds", default="", metavar="TEXT", help=tr("such as '20 mm in 1 h, 30 mm in 3 h'"))
    add("--threshold-table", metavar="FILE", help=tr("catchment, duration_h and threshold_mm"))
    add(
        "--undecided", action="store_true", help=tr("also list windows that missing time leaves so")
    )
    helps = {
        "look_back_hours": tr("how late data may come"),
        "table_days": tr("how far back the output table goes"),
        "keep_days": tr("delete the store's rasters after this long"),
        "accept_changes": tr("carry on with changed settings or catchments"),
        "wait_seconds": tr("how long to wait for another update"),
    }
    add_options(parser.add_argument_group(tr("real time")), LiveSettings(), helps=helps)
    _fetch(parser)
    _alarms(parser.add_argument_group(tr("alarms and forecast")))


def _alarms(group: Any) -> None:
    for name, about in (
        ("alarms", tr("a table of the episodes of alarm")),
        ("status", tr("the catchments, with the level of alarm that stands")),
        ("feeds", tr("a table of each feed's age")),
        ("outlook", tr("a table of each threshold's probability")),
        ("moving-totals", tr("a table of the totals beside the thresholds, past and forecast")),
        ("forecast", tr("the forecast of each catchment")),
        ("forecast-members", tr("the members of that forecast")),
        ("forecast-raster", tr("a stack of the forecast's mean")),
    ):
        _output(group, name, about)
    silent = tr("raise an alarm when this feed is so old; 0 for never")
    helps = {
        "clear_minutes": tr("how long the rain must stay clearly below a threshold"),
        "radar_silent_minutes": silent,
        "gauges_silent_minutes": silent,
        "alarm_program": tr("a command that gets each message as JSON on standard input"),
        "alarm_url": tr("where to post each message as JSON"),
        "lead_minutes": tr("how far to forecast; 0 for not at all"),
    }
    for settings in (AlarmSettings(), ForecastSettings()):
        add_options(group, settings, helps=helps)


def _job(parser: argparse.ArgumentParser) -> None:
    same = tr("As the parameters of '{tool}' in the tool reference: --time-label is TIME_LABEL.")
    job = parser.add_argument_group(tr("the job"), same.format(tool=tr("Radar to catchments")))
    stop = tr("write no result and exit with {code} at such a finding").format(code=STOPPED)
    add_options(job, JobSettings(), helps={"stop_at": stop})
    for name in ("--dem", "--mean-rain", "--clutter-map", "--long-total", "--rain-type-table"):
        job.add_argument(name, metavar="FILE")
    job.add_argument("--dem-crs", metavar="CRS")
    radar = parser.add_argument_group(tr("radar files"), same.format(tool=tr("Import radar")))
    add_options(radar, RadarFileSettings())
    about = tr("As the parameters of 'Import gauges', with --gauges- in front.")
    add_options(parser.add_argument_group(tr("gauge files"), about), GaugeFileSettings(), "gauges_")


def _downloads(commands: Any) -> None:
    about = tr("Fetch open radar and gauges for catchments in Germany or the United States.")
    usage = "arealrain download FOLDER --catchments FILE --start TIME --end TIME [options]"
    download = commands.add_parser(
        "download", help=about, description=about, usage=usage, allow_abbrev=False
    )
    add = download.add_argument
    add("folder", type=Path, metavar="FOLDER", help=tr("where the files are kept"))
    add("--catchments", required=True, metavar="FILE", help=tr("FILE|layername=NAME picks a layer"))
    add("--catchments-crs", metavar="CRS", help=tr("for a file with no CRS, or the wrong one"))
    for name in ("--start", "--end"):
        add(
            name, type=parse_iso, required=True, metavar="TIME", help=tr("as 2021-07-14T06:00, UTC")
        )
    add("--quiet", action="store_true", help=tr("show warnings and errors only"))
    helps = {
        "max_mb": tr("ask before a larger download"),
        "list_only": tr("show the sources that cover the span, and their sizes"),
    }
    add_options(download, DownloadSettings(), helps=helps)

    about = tr("Check in seconds that each weather service gives what is expected of it.")
    check = commands.add_parser("check-services", help=about, description=about, allow_abbrev=False)
    check.set_defaults(quiet=True)
    add_options(check, Mirrors())


def _fetch(parser: argparse.ArgumentParser) -> None:
    helps = {
        "fetch": tr("download new scans into FOLDER first, and gauges unless you give some"),
        "fetch_hours": tr("how far the first download goes back"),
    }
    add_options(parser.add_argument_group(tr("downloads")), FetchSettings(), helps=helps)
