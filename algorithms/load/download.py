"""Download radar and gauges."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputFolder,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterFile,
)

from ...core.io.download.settings import DownloadSettings, GaugeSource, Mirrors, RadarSource
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.host.proxies import qgis_proxies
from ..shared.inputs.catchments import catchment_layer_parameters, read_catchment_layer
from ..shared.inputs.downloads import mirror_parameters
from ..shared.run import Run
from ..shared.tool import Tool


class Download(Tool):
    key = "download"
    title = tr("Download")
    keywords = tr("get data, fetch, open data, dwd, radolan, radklim, noaa, mrms, asos, internet")
    manual = tr(
        "Fetches open radar data and the gauges near your catchments, in Germany (DWD) and the "
        "contiguous United States (NOAA's MRMS and the airports).\n\n"
        "Give the radar folder and the gauge file that it makes to 'Radar to catchments'. To see "
        "first which products cover the span, and how large they are, tick 'Only list'.\n\n"
        "A product of the radar alone is preferred. DWD keeps one for only two days; its older "
        "products are adjusted to its gauges already, and the report says so.\n\n"
        "Files are kept in the folder, and none is fetched twice. The proxy settings of QGIS hold."
    )

    def declare(self) -> list[p.Parameter]:
        usual, behaviour = DownloadSettings(), QgsProcessingParameterFile.Behavior.Folder
        gauges = {one: one.label for one in GaugeSource}
        return [
            *catchment_layer_parameters(tr("Catchments")),
            QgsProcessingParameterDateTime("START", tr("Start (UTC)")),
            QgsProcessingParameterDateTime("END", tr("End (UTC)")),
            QgsProcessingParameterFile("FOLDER", tr("Folder for downloads"), behaviour),
            p.choice("SOURCE", tr("Radar"), {one: one.label for one in RadarSource}, usual.source),
            p.choice("GAUGE_SOURCE", tr("Gauges"), gauges, usual.gauge_source),
            p.explained(
                p.number("MAX_MB", tr("Largest download (MB)"), usual.max_mb, 0),
                tr("A larger one does not begin, and the message gives its size."),
            ),
            p.flag("LIST_ONLY", tr("Only list the sources and their sizes"), usual.list_only),
            *mirror_parameters(),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputFolder("OUTPUT_RADAR", tr("Radar folder")))
        self.addOutput(QgsProcessingOutputFile("OUTPUT_GAUGES", tr("Gauge file")))

    def execute(self, run: Run) -> None:
        from ...core.io.download.span import download_span

        start, end, folder = map(run.value, ("START", "END", "FOLDER"))
        if not (start and end and folder):
            raise InputError(tr("Give START, END and a FOLDER."))
        settings = run.settings(DownloadSettings, mirrors=run.settings(Mirrors))
        catchments, proxies = read_catchment_layer(run), qgis_proxies(settings.mirrors)
        got = download_span(catchments, (start, end), Path(folder), settings, run.feedback, proxies)
        if got is not None:
            run.outputs.results["OUTPUT_RADAR"] = str(got.radar)
            run.outputs.results["OUTPUT_GAUGES"] = str(got.gauges or "")
