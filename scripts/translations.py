"""Update the catalogues in i18n with lupdate, compile them with lrelease, and list what is open.

Translate the open strings in Qt Linguist and run this again. Or save the list, replace the
English after each number with its translation, and give that file as the argument.
"""

from __future__ import annotations

import ast
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from arealrain.algorithms.examples import model_files, relabelled
from arealrain.algorithms.shared.host.translation import CONTEXT, FOLDER

ROOT = FOLDER.parent
_LINE = re.compile(r"^(\w+):(\d+) (.*)$", re.MULTILINE)


def source_files() -> list[Path]:
    """All that runs in QGIS. The command line has no Qt, and speaks English."""
    packages = ("algorithms", "core", "ui")
    inside = [file for package in packages for file in sorted((ROOT / package).rglob("*.py"))]
    return [*sorted(ROOT.glob("*.py")), *inside]


def tr_calls(tree: ast.AST) -> Iterator[ast.Call]:
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id == "tr":
            yield call


def source_strings() -> list[str]:
    """Every string to translate, once: the literals inside `tr`, and the models' labels."""
    found = []
    for file in source_files():
        for call in tr_calls(ast.parse(file.read_bytes())):
            if not isinstance(call.args[0], ast.Constant):
                raise SystemExit(f"{file}:{call.lineno}: tr takes only a literal")
            found.append(call.args[0].value)
    for file in model_files():
        relabelled(file, lambda label: found.append(label) or label)
    return list(dict.fromkeys(found))


def catalogues() -> dict[str, Path]:
    return {file.stem.split("_", 1)[1]: file for file in sorted(FOLDER.glob("*.ts"))}


def finished(catalogue: Path) -> dict[str, str]:
    """Each source string with its translation, which is empty while it is open."""
    return {
        message[0].text: "" if message[-1].get("type") else message[-1].text or ""
        for message in ElementTree.parse(catalogue).iter("message")
    }


def fill(lines: str) -> None:
    """Take lines such as `de:12 Regen`; the number is the message's place in the catalogue."""
    for language, file in catalogues().items():
        tree = ElementTree.parse(file)
        translations = list(tree.iter("translation"))
        for of, place, text in _LINE.findall(lines):
            if of == language:
                translations[int(place)].text = text.replace("\\n", "\n")
                translations[int(place)].attrib.clear()
        tree.write(file, "utf-8")


def update(catalogue: Path, strings: list[str]) -> None:
    """Qt 5's lupdate reads no Python, so it gets the strings as C++.

    pylupdate5 would not do: it files a string under the class around it, which `tr` cannot know.
    """
    quoted = (json.dumps(text, ensure_ascii=False) for text in strings)
    with tempfile.TemporaryDirectory() as folder:
        stub = Path(folder, "strings.cpp")
        marked = "".join(f'QT_TRANSLATE_NOOP("{CONTEXT}", {text});\n' for text in quoted)
        stub.write_text(marked, encoding="utf-8")
        options = ["-silent", "-locations", "none", "-no-obsolete", "-no-sort"]
        subprocess.run(["lupdate", *options, stub, "-ts", catalogue], check=True)
    subprocess.run(["lrelease", "-silent", "-nounfinished", catalogue], check=True)


def main() -> None:
    if sys.argv[1:]:
        fill(Path(sys.argv[1]).read_text(encoding="utf-8"))
    strings = source_strings()
    for language, catalogue in catalogues().items():
        update(catalogue, strings)
        for place, (source, translation) in enumerate(finished(catalogue).items()):
            if not translation:
                print(f"{language}:{place}", source.replace("\n", "\\n"))


if __name__ == "__main__":
    main()
