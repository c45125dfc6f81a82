"""Run as a program with "PyQt5" or "PyQt6", as the two cannot share a process.

It reads dotted names as JSON, and prints those that are missing and every name of any Qt class.
"""

import enum
import importlib
import json
import operator
import sys

MODULES = ("QtCore", "QtGui", "QtWidgets", "QtXml")


def exists(package, dotted):
    module, _, rest = dotted.partition(".")
    try:
        found = importlib.import_module(f"{package}.{module}")
        if rest:
            operator.attrgetter(rest)(found)
    except (ImportError, AttributeError):
        return False
    return True


def members(package):
    modules = [importlib.import_module(f"{package}.{name}") for name in MODULES]
    classes = [one for module in modules for one in vars(module).values() if isinstance(one, type)]
    classes = [one for one in classes if "OpenGL" not in one.__name__]  # a module apart in Qt 6
    inner = [getattr(one, name, None) for one in classes for name in dir(one)]
    types = [one for one in classes + inner if isinstance(one, type)]
    # `dir` leaves out the members of a flag that combine others.
    flags = {name for one in types if isinstance(one, enum.EnumMeta) for name in one.__members__}
    return flags | {name for one in types for name in dir(one)}


if __name__ == "__main__":
    missing = [name for name in json.load(sys.stdin) if not exists(sys.argv[1], name)]
    print(json.dumps({"missing": missing, "members": sorted(members(sys.argv[1]))}))
