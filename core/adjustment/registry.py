"""The one place that knows the methods by name."""

from __future__ import annotations

from collections.abc import Callable

from .method import Method, RadarOnly
from .methods.barnes import Barnes
from .methods.bias import Bias
from .methods.brandes import Brandes
from .methods.cuccoli.method import Cuccoli
from .methods.kriging import ExternalDrift, Kriging
from .methods.merge.method import Merge
from .methods.merge.relief import Relief
from .methods.nearest import InverseDistance, thiessen
from .methods.soa import Soa
from .settings import MethodName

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


def make_method(name: MethodName, relief: Relief | None = None, radar: bool = True) -> Method:
    """The method with its default settings, for a run with this terrain and with `radar` or not."""
    return Merge(relief, everywhere=not radar) if name is MethodName.MERGE else _METHODS[name]()
