"""Sends `tr` through the Qt catalogue in QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ....core.support.text import set_translator

FOLDER = Path(__file__).resolve().parents[3] / "i18n"
CONTEXT = "ArealRain"


def install(language: str = "") -> None:
    """Speak QGIS's language, or the one given, such as de_CH; English if we have no catalogue.

    Call it before the provider loads: a tool's title and help are translated on import.
    """
    # qgis_process loads no translation of its own, but it knows the profile's locale.
    language = language or QgsApplication.instance().translation() or QgsApplication.locale()
    catalogue = QTranslator()
    if catalogue.load(f"arealrain_{language}", str(FOLDER)):
        set_translator(lambda text: catalogue.translate(CONTEXT, text.encode()) or text)
    else:
        remove()


def remove() -> None:
    set_translator(None)
