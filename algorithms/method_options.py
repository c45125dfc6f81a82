"""Parameters that choose an adjustment method, or that several methods share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.adjustment.settings import MethodName
from ..core.text import tr
from . import parameters as p

if TYPE_CHECKING:
    from ..core.adjustment.method import Method
    from .run import Run


def method_parameter(default: MethodName = MethodName.MERGE) -> p.Parameter:
    labels = {name: name.label for name in MethodName}
    return p.choice("METHOD", tr("Adjustment method"), labels, default)


def chosen_method(run: Run) -> Method:
    from ..core.adjustment.registry import make_method

    return make_method(run.choice("METHOD", MethodName))
