"""The catalogues against the source, and the plugin in German.

Nothing here runs lupdate or lrelease or compares their bytes, which differ between versions.
"""

import ast
import re
import string

import numpy as np
import pytest

from arealrain.algorithms.examples import load_model, model_files
from arealrain.algorithms.shared.host import translation
from arealrain.algorithms.shared.tool import Group
from arealrain.core.support.text import tr
from support.qgis_session import rows
from support.sample import column, sample_inputs
from support.scripts import script, shell

SCRIPT = script("translations")
LANGUAGES = SCRIPT.catalogues()
REMEDY = "Run scripts/refresh translations; see docs/development/translating.md"
SHOWN = {"InputError", "OutputError", "Cancelled", "warn", "info", "setText", "setToolTip"}


@pytest.fixture(params=LANGUAGES)
def catalogue(request, qgis):
    translation.install(request.param)
    yield SCRIPT.finished(LANGUAGES[request.param])
    translation.remove()


def places(text):
    return {field[1:] for field in string.Formatter().parse(text) if field[1] is not None}


def verbatim(text):
    """What must come through unchanged: places, also those filled later, and parameter names."""
    later = re.findall(r"\{\{\w+\}\}", text)
    return places(text), set(later), set(re.findall(r"\b[A-Z]+(?:_[A-Z0-9]+)+\b", text))


def test_the_catalogue_has_the_strings_of_the_source(catalogue):
    assert set(catalogue) ^ set(SCRIPT.source_strings()) == set(), REMEDY


def test_every_string_is_translated(catalogue):
    assert [source for source, text in catalogue.items() if not text] == [], REMEDY


def test_translations_keep_places_and_parameter_names(catalogue):
    done = {source: text for source, text in catalogue.items() if text}
    assert [text for source, text in done.items() if verbatim(source) != verbatim(text)] == []


def test_the_compiled_catalogue_is_current(catalogue):
    assert [source for source, text in catalogue.items() if text and tr(source) != text] == []


def on_import(node):
    """The nodes that run when their module is imported."""
    yield node
    is_function = isinstance(node, (ast.FunctionDef, ast.Lambda))
    for child in [node.args] if is_function else ast.iter_child_nodes(node):
        yield from on_import(child)


def test_no_message_bypasses_tr_or_is_translated_before_the_language_is_known():
    faults, tool_folders = [], {("algorithms", group.value) for group in Group}
    for file in SCRIPT.source_files():
        tree = ast.parse(file.read_bytes())
        if file.parts[-3:-1] not in tool_folders:
            early = set(on_import(tree)) & set(SCRIPT.tr_calls(tree))
            faults += [f"{file}:{call.lineno} calls tr on import" for call in early]
        for call in ast.walk(tree):
            if isinstance(call, ast.Call) and ast.unparse(call.func).split(".")[-1] in SHOWN:
                first = next(iter(call.args), None)
                parts = first.values if isinstance(first, ast.JoinedStr) else [first]
                words = [str(part.value) for part in parts if isinstance(part, ast.Constant)]
                if re.search("[a-z]{3} ", "".join(words)):
                    faults.append(f"{file}:{call.lineno} lacks tr")
    assert faults == []


@pytest.mark.parametrize(
    ("language", "word"), [("de_CH", "Lücken"), ("en", "Gaps"), ("xx", "Gaps")]
)
def test_a_region_takes_its_language_and_others_stay_english(qgis, language, word):
    translation.install("de")
    translation.install(language)
    spoken = tr("Gaps")
    translation.remove()
    assert (spoken, tr("Gaps")) == (word, "Gaps")


def test_the_example_models_are_translated(catalogue):
    for file in model_files():
        model = load_model(file)
        assert model.displayName() in catalogue.values()
        assert {one.description() for one in model.parameterDefinitions()} <= {*catalogue.values()}


def test_qgis_process_speaks_german_and_gives_the_same_table(tmp_path):
    given = " ".join(f"{name}='{value}'" for name, value in sample_inputs().items())
    commands = f"""qgis_process plugins enable arealrain
        qgis_process list
        qgis_process run arealrain:radartocatchments -- {given} \
            OUTPUT_RASTER=a.tif OUTPUT_TABLE=a.gpkg OUTPUT_REPORT=a.html"""
    printed = shell(commands, tmp_path, "de")
    assert "Gebietsniederschlag aus Radar" in printed
    assert "Intensität nach" in printed
    assert "Gewinn gegenüber dem Radar allein" in (tmp_path / "a.html").read_text(encoding="utf-8")
    german = rows(tmp_path / "a.gpkg")
    # Also by qgis_process: on Debian it gives numpy GSL's BLAS, which rounds differently.
    (tmp_path / "en").mkdir()
    shell(commands, tmp_path / "en")
    english = rows(tmp_path / "en" / "a.gpkg")
    assert [row["adjustment"] for row in german] == [row["adjustment"] for row in english]
    np.testing.assert_allclose(column(german), column(english), 1e-9)
