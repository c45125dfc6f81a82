"""The arguments of the commands that contact the weather services."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from ..core.io.download.settings import DownloadSettings, FetchSettings, Mirrors
from ..core.model.periods import parse_iso
from ..core.support.text import tr
from .options import add_options


def add_download_commands(commands: Any) -> None:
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


def add_fetch_options(parser: argparse.ArgumentParser) -> None:
    helps = {
        "fetch": tr("download new scans into FOLDER first, and gauges unless you give some"),
        "fetch_hours": tr("how far the first download goes back"),
    }
    add_options(parser.add_argument_group(tr("downloads")), FetchSettings(), helps=helps)
