"""The example models in `models`, in the user's language."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ..core.support import text

FOLDER = Path(__file__).resolve().parent.parent / "models"
_READ_BY_USERS = ("model_name", "description", "component_description", "ALG_DESC")


def model_files() -> list[Path]:
    return sorted(FOLDER.glob("*.model3"))


def relabelled(file: Path, relabel: Callable[[str], str]) -> dict[str, Any]:
    """What a model file holds, with each label, comment and help text put through `relabel`."""

    def walk(key: str, value: Any) -> Any:
        if isinstance(value, list):
            return [walk("", one) for one in value]
        if not isinstance(value, dict):
            return relabel(value) if key in _READ_BY_USERS and value else value
        inner = {name: walk(name, one) for name, one in value.items()}
        if key != "outputs":
            return inner
        # QGIS names a layer after the output's key, which the files keep short for scripts.
        titled = [{**one, "name": one["component_description"]} for one in inner.values()]
        return {one["name"]: one for one in titled}

    document = QDomDocument()
    document.setContent(file.read_bytes())
    return dict(walk("", QgsXmlUtils.readVariant(document.documentElement())))


def load_model(file: Path) -> QgsProcessingModelAlgorithm:
    """Our provider must be registered. The model knows no file, so it is never saved over."""
    model = QgsProcessingModelAlgorithm()
    model.loadVariant(relabelled(file, text.tr))
    return model
