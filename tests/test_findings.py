"""Every finding has its row in the reference, and nothing warns past the findings."""

import ast
import re
from collections import defaultdict

from arealrain.core.support import findings
from support.scripts import ROOT

PAGE = ROOT / "docs" / "reference" / "findings.md"
SEVERITIES = ("fault", "doubt", "note")


def calls():
    for folder in ("core", "algorithms", "cli"):
        for file in sorted((ROOT / folder).rglob("*.py")):
            for node in ast.walk(ast.parse(file.read_text("utf-8"))):
                if isinstance(node, ast.Call):
                    yield file.relative_to(ROOT).as_posix(), node


def severities(called):
    """Those of `note(...)`, `(fault if sure else doubt)(...)` or `feedback.note(...)`."""
    if isinstance(called, ast.Attribute) and ast.unparse(called.value).endswith("feedback"):
        return {called.attr} & set(SEVERITIES)
    if isinstance(called, (ast.Name, ast.IfExp)):
        return {getattr(node, "id", "") for node in ast.walk(called)} & set(SEVERITIES)
    return set()


def codes():
    """Each code's severities, and where it is first raised."""
    found, places = defaultdict(set), {}
    for file, call in calls():
        if chosen := severities(call.func):
            first = call.args[0]
            code = getattr(findings, first.id, None) if isinstance(first, ast.Name) else first.value
            assert isinstance(code, str), f"{file}:{call.lineno}: write the code out"
            found[code] |= chosen
            places.setdefault(code, f"{file}:{call.lineno}")
    return found, places


def test_the_reference_has_each_code_with_its_severities():
    found, places = codes()
    listed = re.findall(r"^\| `(\w+)` \| ([a-z, ]+) \| \S", PAGE.read_text("utf-8"), re.MULTILINE)
    raised = {code: ", ".join(s for s in SEVERITIES if s in found[code]) for code in found}
    add = [f"| `{c}` | {s} | see {places[c]} |" for c, s in raised.items() if (c, s) not in listed]
    drop = [code for code, severities in listed if raised.get(code) != severities]
    assert not (add or drop), "\n".join([f"In {PAGE.name}, drop {drop} and add:", *add])
    assert all(re.fullmatch("[a-z][a-z0-9_]+", code) for code in found)


def test_no_reader_or_stage_warns_in_free_text():
    warning = {
        file for file, call in calls() if getattr(call.func, "attr", "") in ("warn", "pushWarning")
    }
    assert warning == {"core/support/feedback.py", "algorithms/shared/run.py"}
