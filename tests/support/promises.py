"""The names that users' models and scripts rely on. `scripts/refresh promises` records them.

The record maps a heading, such as "choices of soa GAUGES_UNIT", to a list. Choices and columns
may only grow at the end, as users hold their positions; other lists may grow anywhere. A name may
go or move only if the changelog of this release names it in backticks.
"""

import dataclasses
import inspect
import json
import re
import shutil
import tempfile
from datetime import date, timedelta
from enum import Enum
from pathlib import Path

import arealrain.core
from arealrain.algorithms.provider import tool_classes
from arealrain.core.version import VERSION

from .qgis_session import rows, run_tool, start

FOLDER = Path(__file__).resolve().parent.parent / "promises"
RECORD = FOLDER / "names.json"
_IN_ORDER = ("choices", "columns", "members", "arguments")


def recorded():
    return json.loads(RECORD.read_text(encoding="utf-8"))


def _needed(parameter):
    optional = parameter.flags() & type(parameter).Flag.FlagOptional
    return not optional and parameter.defaultValue() is None


def tool_names():
    found = {}
    for kind in tool_classes():
        parameters = kind().declare()
        found[f"parameters of {kind.key}"] = [f"{p.name()} {p.type()}" for p in parameters]
        found[f"needs of {kind.key}"] = [p.name() for p in parameters if _needed(p)]
        for one in parameters:
            if one.type() == "enum":
                found[f"choices of {kind.key} {one.name()}"] = one.options()
    return found


def core_names():
    found = {"names of core": sorted(arealrain.core.__all__)}
    for name in arealrain.core.__all__:
        thing = getattr(arealrain.core, name)
        if isinstance(thing, type) and issubclass(thing, Enum):
            found[f"members of core {name}"] = [member.name for member in thing]
        elif dataclasses.is_dataclass(thing):
            found[f"fields of core {name}"] = [f.name for f in dataclasses.fields(thing) if f.init]
        elif inspect.isfunction(thing) or inspect.isfunction(thing.__init__):
            found[f"arguments of core {name}"] = list(inspect.signature(thing).parameters)
    return found


def _tables(kind):
    return [one.name() for one in kind().declare() if one.type() == "sink"]


def _decade(folder):
    days = [date(2001, 1, 1) + timedelta(n) for n in range(3700)]
    rows = [f"a,{a},{b},{a.year % 7}" for a, b in zip(days, days[1:])]
    (folder / "years.csv").write_text("\n".join(["catchment,start,end,depth_mm", *rows]))
    return folder / "years.csv"


def _inputs(folder):
    """For each tool that writes a table, inputs from a very small storm."""
    (folder / "scans").mkdir()
    storm = {"HOURS": 2, "SIZE_KM": 30, "KM2_PER_GAUGE": 100}
    files = {"OUTPUT_GAUGES": folder / "gauges.gpkg", "OUTPUT_RADAR": folder / "scans" / "a.tif"}
    sample = run_tool("createsampledata", **storm, **files, OUTPUT_POLAR=folder / "polar.tif")
    scans, gauges = sample["OUTPUT_RADAR"], {"GAUGES": sample["OUTPUT_GAUGES"]}
    catchments = {"CATCHMENTS": sample["OUTPUT_CATCHMENTS"], "ID_FIELD": "name"}
    rates = {"INPUT": run_tool("rainrate", INPUT=scans)["OUTPUT"]}
    depths = {"INPUT": sample["OUTPUT_TRUTH"]}
    table = run_tool("catchmentrain", **depths, **catchments, OUTPUT=folder / "rain.gpkg")["OUTPUT"]
    limit = {"THRESHOLDS": "0.1 mm in 1 h"}
    quick = {**depths, **gauges, "METHODS": [3], "FOLDS": 2}
    live = {"FOLDER": folder / "scans", "STORE": folder / "store"}
    adjusting = ("biascorrection", "brandes", "checkgauges", "ked", "merge", "soa")
    return {
        **dict.fromkeys(adjusting, depths | gauges),
        "accumulate": rates,
        "catchmentrain": depths | catchments,
        "classifyraintype": {"INPUT": scans},
        "compareseries": {"INPUT": [table], "REFERENCE": table},
        "componentstudy": {"INPUT": scans, **gauges, "FOLDS": 2},
        "correctattenuation": {"INPUT": sample["OUTPUT_POLAR"]},
        "createsampledata": storm,
        "crossvalidate": quick,
        "cuccoli": {"INPUT": scans, **gauges},
        "designrainfall": {"INPUT": _decade(folder)},
        "estimatemotion": rates,
        "events": {"INPUT": table},
        "importgauges": {"INPUT": gauges["GAUGES"]},
        "inspect": {"RADAR": scans, **gauges},
        "interpolategauges": gauges,
        "networkstudy": {**quick, "NETWORKS": 2},
        "nowcast": rates | catchments,
        "radartocatchments": {"RADAR": scans, **gauges, **catchments},
        "rainratebytype": {"INPUT": scans},
        "stormmaps": depths,
        "stormreport": {"RADAR": scans, **catchments},
        "thresholds": {"INPUT": table, **limit},
        "update": {**live, **gauges, **catchments, **limit},
    }


def table_columns(folder):
    """Runs every tool that writes a table. Columns that the catchments name are left out."""
    inputs, found = _inputs(folder), {}
    basins = rows(inputs["catchmentrain"]["CATCHMENTS"])
    catchments = {row["name"] for row in basins}
    for kind in filter(_tables, tool_classes()):
        outputs = dict.fromkeys(_tables(kind), "TEMPORARY_OUTPUT")
        results = run_tool(kind.key, **inputs[kind.key], **outputs)
        for name in outputs:
            theirs = {*catchments, *(basins[0] if name == "OUTPUT_TOTALS" else ())}
            fields = [field for field in results[name].fields() if field.name() not in theirs]
            found[f"columns of {kind.key} {name}"] = [
                f"{field.name()} {_KINDS[int(field.type())]}" for field in fields
            ]
    return found


_KINDS = {1: "bool", 4: "int", 6: "float", 10: "str", 16: "datetime"}
"""By Qt's type numbers, which are the same in Qt 5 and 6."""


def announced(changelog=FOLDER.parent.parent / "CHANGELOG.md"):
    """The names that the changelog of this release has in backticks."""
    section = changelog.read_text(encoding="utf-8").split(f"\n## {VERSION}\n")[1].split("\n## ")[0]
    names = re.findall(r"`([^`]+)`", section)
    return {*names, *(re.split("[.:]", name)[-1] for name in names)}


def broken(record, now, announced=frozenset()):
    """A sentence for each promise of `record` that `now` breaks and that is not `announced`."""
    for heading, promised in record.items():
        kind, _, *owners = heading.split()
        present = now.get(heading)

        def silent(items, kind=kind):
            """Only a choice is named by its whole text; the others have their type behind."""
            return [i for i in items if (i if kind == "choices" else i.split()[0]) not in announced]

        if present is None:
            if not announced & (set(owners) - {"core"}):
                yield f"The {heading} are gone."
        elif kind == "needs":
            if new := silent(name for name in present if name not in promised):
                yield f"The {heading} have grown by {new}: give these a default."
        elif kind in _IN_ORDER:
            # An announced name may have gone or moved, but a new one still goes last.
            kept, free = silent(promised), set(promised) - set(silent(promised))
            if [item for item in present if item not in free][: len(kept)] != kept:
                yield f"The {heading} must begin with {promised}, but are {present}."
        elif lost := silent(item for item in promised if item not in present):
            yield f"The {heading} have lost {lost}."


def main():
    start()
    folder = Path(tempfile.mkdtemp())
    now = tool_names() | core_names() | table_columns(folder)
    shutil.rmtree(folder)
    if faults := list(broken(recorded(), now, announced())):
        raise SystemExit("\n".join(["Nothing was recorded.", *faults]))
    lines = (
        f"{json.dumps(key)}: {json.dumps(now[key], ensure_ascii=False)}" for key in sorted(now)
    )
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
