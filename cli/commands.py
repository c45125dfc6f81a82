"""What the commands do with their arguments."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ..core.accumulation.windows import windows
from ..core.archive.chunk import ArchiveInputs
from ..core.archive.run import run_archive
from ..core.archive.settings import ArchiveSettings
from ..core.forecast.settings import ForecastSettings
from ..core.io.catchments.read import read_catchments
from ..core.io.download import check
from ..core.io.download.settings import DownloadSettings, FetchSettings, LiveSource, Mirrors
from ..core.io.download.span import download_span
from ..core.io.gauges.files.finding import gauge_files
from ..core.io.gauges.read import read_gauges
from ..core.io.gauges.settings import GaugeFileSettings
from ..core.io.gauges.spool import spooled_gauges
from ..core.io.radar.read import RadarIndex, index_radar, open_radar
from ..core.io.radar.settings import AS_FILES_SAY
from ..core.io.shared.staging import Staging, refuse_overlap
from ..core.io.stack.metadata import provenance
from ..core.io.stack.write import check_stack_destination, write_stack_file
from ..core.io.tables.plain_table import read_rows
from ..core.io.tables.threshold_table import parse_threshold_table
from ..core.io.tables.write import write_table_file
from ..core.io.terrain import TerrainFile
from ..core.live.fetching import with_fetching
from ..core.live.settings import AlarmSettings, LiveSettings
from ..core.live.setup import Setup, check_output
from ..core.live.update import update as update_store
from ..core.model.catchments import Catchments
from ..core.model.field import Stack
from ..core.model.gauges import NO_GAUGES, Gauges
from ..core.model.periods import Period
from ..core.model.quantities import Quantity
from ..core.model.table import findings_table
from ..core.model.thresholds import parse_thresholds
from ..core.pipeline.gauge_grid import no_radar
from ..core.pipeline.inspection import Inspection
from ..core.pipeline.radar_span import radar_span
from ..core.pipeline.review import Review
from ..core.pipeline.settings import JobSettings
from ..core.pipeline.span import radar_periods
from ..core.radar.clutter.long_total import long_total
from ..core.radar.span_tables import parse_type_spans
from ..core.support.errors import InputError, ServiceError
from ..core.support.feedback import SILENT, Feedback, Recorder
from ..core.support.file_errors import writing
from ..core.support.text import tr
from ..core.support.verdict import Verdict, WithVerdict, guard
from .options import filled, flag

Given = Mapping[str, Any]
_INPUT_FILES = (
    "catchments",
    "dem",
    "mean_rain",
    "clutter_map",
    "long_total",
    "rain_type_table",
    "threshold_table",
)
_RASTERS = "raster", "removed"


def run(given: Given, feedback: Recorder) -> None:
    outputs, settings = _outputs(given), _job_settings(given, feedback)
    archive, catchments = filled(ArchiveSettings(), given), _catchments(given, feedback)
    radar = _radar(given, settings, outputs, feedback) if given["radar"] else None
    table, raster, removed = outputs["table"], outputs.get("raster"), outputs.get("removed")
    with ExitStack() as cleanup:
        spool = None
        if given["gauges"]:
            periods = radar_periods(list(radar.steps) if radar else [], settings.accumulation)
            # The system's temporary folder may be held in memory.
            disk = next(folder for folder in table.absolute().parents if folder.is_dir())
            spool = cleanup.enter_context(
                spooled_gauges(given["gauges"], _gauge_settings(given), feedback, periods, disk)
            )
        stations = None if spool is None else spool.stations
        source = radar or no_radar(catchments, stations or NO_GAUGES, settings.chain.grid).grid
        inputs = ArchiveInputs(source, stations, catchments, settings, readings=spool)
        run_archive(inputs, table, raster, archive, feedback, removed, _review(given))


def inspect(given: Given, feedback: Recorder) -> None:
    outputs, settings, review = _outputs(given), _job_settings(given, feedback), _review(given)
    radar = _radar(given, settings, outputs, feedback).stack(feedback)
    gauges = _gauges(given, feedback, windows(radar.periods, settings.accumulation, SILENT))
    catchments = _catchments(given, feedback) if given["catchments"] else None
    inspection = Inspection(radar, gauges, catchments, settings, feedback)
    with Staging() as staging:
        made_by = WithVerdict(provenance("arealrain inspect", {}), lambda: feedback.findings)
        review.write(staging, feedback.findings, made_by, inspection.report)
    Verdict(feedback.findings).enforce(settings.stop_at)


def update(given: Given, feedback: Recorder) -> None:
    outputs, thresholds = _outputs(given), parse_thresholds(given["thresholds"])
    if table := given["threshold_table"]:
        thresholds += parse_threshold_table(*read_rows(table), table)
    if "exceedances" in outputs and not thresholds:
        raise InputError(tr("OUTPUT_EXCEEDANCES needs THRESHOLDS or THRESHOLD_TABLE."))
    fetch = filled(FetchSettings(), given)
    if fetch.fetch is not LiveSource.NONE and given["folder"]:
        with writing(given["folder"]):
            given["folder"].mkdir(parents=True, exist_ok=True)
    setup = Setup(
        given["folder"],
        given["store"],
        _catchments(given, feedback),
        _job_settings(given, feedback),
        filled(AS_FILES_SAY, given),
        filled(LiveSettings(), given),
        thresholds,
        filled(AlarmSettings(), given),
        filled(ForecastSettings(), given),
    )
    setup, read = with_fetching(setup, lambda: _gauges(given, feedback, []), fetch, feedback)
    for name, path in outputs.items():
        check_output(setup, path, name.endswith(_RASTERS))
    record = provenance("arealrain update", setup.record["settings"])
    made_by = WithVerdict(record, lambda: feedback.findings)
    stop = guard(setup.job.stop_at, feedback)
    with update_store(setup, read, feedback, stop) as products, Staging(each_alone=True) as staging:
        tables, rasters = products.tables(given["undecided"]), products.stacks()
        tables["OUTPUT_FINDINGS"] = lambda: findings_table(feedback.findings)
        for key, path in sorted(outputs.items(), key=lambda output: output[0] == "findings"):
            name = f"OUTPUT_{key.upper()}"
            with staging.attempt(path):
                if name in tables:
                    write_table_file(staging.path_for(path), tables[name](), made_by)
                elif fields := list(rasters[name]()):
                    write_stack_file(staging.path_for(path), Stack.of(fields), made_by)
                else:
                    message = tr("There is nothing to write to {file} now.").format(file=path)
                    feedback.note("no_period_yet", message)


def _review(given: Given) -> Review:
    """The report's settings are the options as they were typed."""
    settings = [(tr("Radar"), "")]
    for word in given["typed"][1:]:
        if word.startswith("--"):
            name, _, value = word.partition("=")
            settings.append((name, value))
        else:
            name, before = settings[-1]
            settings[-1] = name, f"{before};{word}".lstrip(";")
    shown = [pair for pair in settings if not pair[0].startswith("--output-")]
    shown = shown[not given["radar"] :]
    labels = {name.upper(): flag(name) for name in given}
    return Review(given["output_findings"], given["output_report"], shown, labels)


def _outputs(given: Given) -> dict[str, Path]:
    named = {key: path for key, path in given.items() if key.startswith("output_") and path}
    files = [given.get(name) for name in (*_INPUT_FILES, "gauges_stations")]
    inputs = [file.partition("|")[0] for file in files if file]
    gauge_places = [Path(one) for one in given["gauges"] or ()]
    refuse_overlap(named.values(), [*inputs, *gauge_files(gauge_places)])
    for key, path in named.items():
        if key.endswith(_RASTERS):
            check_stack_destination(path)
    return {key.removeprefix("output_"): path for key, path in named.items()}


def _radar(
    given: Given, settings: JobSettings, outputs: dict[str, Path], feedback: Feedback
) -> RadarIndex:
    # A worker has another working folder.
    sources = [Path(one).absolute() if Path(one).exists() else one for one in given["radar"]]
    files, span = filled(AS_FILES_SAY, given), radar_span(settings.accumulation)
    return index_radar(sources, files, feedback, list(outputs.values()), span=span)


def _catchments(given: Given, feedback: Feedback) -> Catchments:
    file, ids, crs = given["catchments"], given["id_field"], given["catchments_crs"]
    return read_catchments(file, ids, crs, feedback, given["downstream_field"])


def _gauges(given: Given, feedback: Feedback, periods: list[Period]) -> Gauges | None:
    if not given["gauges"]:
        return None
    return read_gauges(given["gauges"], _gauge_settings(given), feedback, periods)


def _gauge_settings(given: Given) -> GaugeFileSettings:
    return filled(GaugeFileSettings(layer_parameter="GAUGES"), given, "gauges_")


def _job_settings(given: Given, feedback: Feedback) -> JobSettings:
    read: dict[str, Any] = {}
    if file := given["dem"]:
        read["dem"] = TerrainFile(file, given["dem_crs"])
    if file := given["clutter_map"]:
        read["maps"] = tuple(_stack(file, Quantity.CLUTTER))
    if file := given["long_total"]:
        read["total"] = long_total(_stack(file, Quantity.DEPTH), feedback)
    if file := given["rain_type_table"]:
        read["spans"] = parse_type_spans(read_rows(file), file)
    return filled(JobSettings(), {**given, **read})


def _stack(file: str, quantity: Quantity) -> Stack:
    stack = open_radar([file], feedback=SILENT)
    if stack.quantity is not quantity:
        raise InputError(
            tr("{file} holds {found}, not {wanted}. Choose another raster.").format(
                file=file, found=stack.quantity.value, wanted=quantity.value
            )
        )
    return stack


def download(given: Mapping[str, Any], feedback: Feedback) -> None:
    """The radar's folder and the gauges' file go to standard output, for a script."""
    catchments = read_catchments(given["catchments"], None, given["catchments_crs"], feedback)
    times, settings = (given["start"], given["end"]), filled(DownloadSettings(), given)
    got = download_span(catchments, times, given["folder"], settings, feedback, agreed=_agreed)
    if got is not None:
        print(*filter(None, (got.radar, got.gauges)), sep="\n")


def _agreed(size_mb: int) -> bool:
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    question = tr("This download is {mb} MB. Go ahead? [y/N] ").format(mb=size_mb)
    print(question, end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def check_services(given: Mapping[str, Any], feedback: Feedback) -> None:
    failed = 0
    for passed, line in check.check_services(filled(Mirrors(), given), feedback):
        print("ok    " if passed else "FAILED", line, flush=True)
        failed += not passed
    if failed:
        raise ServiceError(tr("Checks that failed: {count}.").format(count=failed))
