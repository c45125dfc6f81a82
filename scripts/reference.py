"""Write docs/reference/tools.md from the tools themselves, and their tables' recorded columns."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from pathlib import Path

from arealrain.algorithms.provider import tool_classes
from arealrain.algorithms.shared.inputs import catchments as catchment_input
from arealrain.algorithms.shared.inputs import radar as radar_input
from arealrain.algorithms.shared.inputs.gauges import gauge_parameters
from arealrain.algorithms.shared.options import periods as period_options
from arealrain.algorithms.shared.options import radar as radar_options
from arealrain.algorithms.shared.parameters import Parameter
from arealrain.algorithms.shared.tool import Group, Tool

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "reference" / "tools.md"
RECORD = ROOT / "tests" / "promises" / "names.json"

_INTRODUCTION = """# Tool reference

<!-- Written by scripts/refresh from the tools. Do not edit. -->

A tool's id is `arealrain:` and the name below. A choice is given by its number. Parameters in
**bold** are in view in the dialog, and the others are folded away. "Needed" marks those that
have no default. An optional output is written only if you give it a destination. Groups of
parameters that several tools share stand once, [at the end](#shared-parameters).
[Scripting](../guide/scripting.md) shows how to call the tools.
"""
_HEAD = "| Parameter | Type | Default | Meaning |\n|---|---|---|---|"
_TYPES = {
    "boolean": "yes/no",
    "crs": "CRS",
    "datetime": "time",
    "enum": "choice",
    "fileDestination": "file",
    "folderDestination": "folder",
    "multilayer": "layers",
    "rasterDestination": "stack",
    "sink": "table",
    "source": "layer",
    "string": "text",
}
_GAUGE_OPTIONS = "Gauge layer options"


def shared_groups() -> dict[str, list[Parameter]]:
    return {
        "Radar file options": radar_input.radar_file_parameters(),
        "Radar processing options": radar_options.chain_parameters(),
        _GAUGE_OPTIONS: gauge_parameters()[2:],
        "Period options": period_options.period_parameters(),
        "Catchment options": catchment_input.catchment_parameters()[1:],
    }


def _link(heading: str) -> str:
    anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
    return f"[{heading}](#{anchor})"


def _has(parameter: Parameter, flag: str) -> bool:
    return bool(parameter.flags() & getattr(Parameter.Flag, flag))


def _name(parameter: Parameter) -> str:
    name = f"`{parameter.name()}`"
    return name if _has(parameter, "FlagAdvanced") else f"**{name}**"


def _type(parameter: Parameter) -> str:
    kind = parameter.type()
    if kind == "file" and parameter.behavior() == type(parameter).Behavior.Folder:
        return "folder"
    return "choices" if kind == "enum" and parameter.allowMultiple() else _TYPES.get(kind, kind)


def _default(parameter: Parameter) -> str:
    value = parameter.defaultValue()
    if value is None:
        return "" if _has(parameter, "FlagOptional") else "needed"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:g}" if isinstance(value, float) else str(value).strip("[]")


def _meaning(parameter: Parameter) -> str:
    label = parameter.description()
    if parameter.type() == "enum":
        label += ": " + "; ".join(f"`{at}` {text}" for at, text in enumerate(parameter.options()))
    return f"{label}. {parameter.help()}".strip()


def _row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def _facts(parameter: Parameter) -> tuple[str, ...]:
    return parameter.name(), _type(parameter), _default(parameter), _meaning(parameter)


def _inputs(parameters: list[Parameter], groups: dict[str, list[Parameter]]) -> Iterator[str]:
    """The tool's own rows, then a row for each shared group of which it has two or more."""
    own, shared = list(parameters), []
    for layer in parameters:
        options = {one.name() for one in gauge_parameters(layer.name())[2:]}
        if options <= {one.name() for one in own}:
            own = [one for one in own if one.name() not in options]
            shared.append(_row(f"`{layer.name()}_…`", "", "", _link(_GAUGE_OPTIONS)))
    for heading, group in groups.items():
        facts = set(map(_facts, group))
        members = [one for one in own if _facts(one) in facts]
        if len(members) < 2:
            continue
        own = [one for one in own if one not in members]
        whole = len(members) == len(group)
        names = [_name(one) for one in members if not (whole and _has(one, "FlagAdvanced"))]
        where = ("All " if whole else "These of the ") + _link(heading)
        shared.append(_row(", ".join([*names, "…"] if whole else names), "", "", where))
    yield from (_row(_name(one), *_facts(one)[1:]) for one in own)
    yield from shared


def _output(parameter: Parameter, columns: list[str]) -> str:
    kind = ("optional " if _has(parameter, "FlagOptional") else "") + _type(parameter)
    names = ", ".join(f"`{column.split()[0]}`" for column in columns)
    return _row(f"`{parameter.name()}`", kind, _meaning(parameter), names)


def _section(tool: Tool, groups: dict[str, list[Parameter]], record: dict) -> Iterator[str]:
    tool.initAlgorithm()
    parameters = tool.parameterDefinitions()
    yield f"### {tool.title}\n\n`arealrain:{tool.key}`\n\n{tool.manual}\n\n{_HEAD}"
    yield from _inputs([one for one in parameters if not one.isDestination()], groups)
    yield "\n| Output | Type | Meaning | Columns |\n|---|---|---|---|"
    for one in filter(lambda parameter: parameter.isDestination(), parameters):
        yield _output(one, record.get(f"columns of {tool.key} {one.name()}", []))
    yield ""


def page() -> str:
    groups, record = shared_groups(), json.loads(RECORD.read_text(encoding="utf-8"))
    tools = sorted((kind() for kind in tool_classes()), key=lambda tool: tool.title)
    toolbox = {group: [tool for tool in tools if tool.groupId() == group.value] for group in Group}
    lines = [_INTRODUCTION, "| Group | Tools |\n|---|---|"]
    for group, members in toolbox.items():
        lines.append(_row(group.label, ", ".join(_link(tool.title) for tool in members)))
    lines.append("")
    for group, members in toolbox.items():
        lines.append(f"## {group.label}\n")
        for tool in members:
            lines += _section(tool, groups, record)
    lines.append("## Shared parameters")
    for heading, parameters in groups.items():
        lines.append(f"\n### {heading}\n\n{_HEAD}")
        lines += [_row(f"`{one.name()}`", *_facts(one)[1:]) for one in parameters]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
