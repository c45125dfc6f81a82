"""The one place that knows the methods by name."""

from __future__ import annotations

from collections.abc import Callable

from .barnes import Barnes
from .bias import Bias
from .brandes import Brandes
from .cuccoli.method import Cuccoli
from .kriging import ExternalDrift, Kriging
from .merge.method import Merge
from .method import Method, RadarOnly
from .nearest import InverseDistance, thiessen
from .settings import MethodName
from .soa import Soa

_METHODS: dict[MethodName, Callable[[], Method]] = {
    MethodName.MERGE: Merge,
    MethodName.SOA: Soa,
    MethodName.NONE: RadarOnly,
    MethodName.BIAS: Bias,
    MethodName.BRANDES: Brandes,
    MethodName.CUCCOLI: Cuccoli,
    MethodName.KED: ExternalDrift,
    MethodName.KRIGING: Kriging,
    MethodName.BARNES: Barnes,
    MethodName.IDW: InverseDistance,
    MethodName.THIESSEN: thiessen,
}


def make_method(name: MethodName) -> Method:
    """The method with its default settings."""
    return _METHODS[name]()
