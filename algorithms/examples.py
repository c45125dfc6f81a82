"""The example models in `models`, in the user's language."""

from __future__ import annotations

from pathlib import Path
from xml.etree import ElementTree

from qgis.core import QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ..core.support import text

FOLDER = Path(__file__).resolve().parent.parent / "models"
_READ_BY_USERS = ("model_name", "description", "component_description", "ALG_DESC")


def model_files() -> list[Path]:
    return sorted(FOLDER.glob("*.model3"))


def labels(model: ElementTree.Element) -> list[ElementTree.Element]:
    """The options of a model file whose `value` is a label, a comment or help."""
    options = model.iter("Option")
    return [one for one in options if one.get("name") in _READ_BY_USERS and one.get("value")]


def load_model(file: Path) -> QgsProcessingModelAlgorithm:
    """Our provider must be registered. The model knows no file, so it is never saved over."""
    root = ElementTree.parse(file).getroot()
    for label in labels(root):
        label.set("value", text.tr(label.attrib["value"]))
    for output in root.iterfind(".//Option[@name='outputs']/Option"):
        # QGIS names a layer after the output's key, which the files keep short for scripts.
        options = {option.get("name"): option for option in output}
        title = options["component_description"].attrib["value"]
        output.set("name", title)
        options["name"].set("value", title)
    document = QDomDocument()
    document.setContent(ElementTree.tostring(root))
    model = QgsProcessingModelAlgorithm()
    model.loadVariant(QgsXmlUtils.readVariant(document.documentElement()))
    return model
