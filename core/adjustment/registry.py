"""The one place that knows the methods by name."""

from __future__ import annotations

from collections.abc import Callable

from .bias import Bias
from .method import Method, RadarOnly
from .settings import MethodName
from .soa import Soa

_METHODS: dict[MethodName, Callable[[], Method]] = {
    MethodName.SOA: Soa,
    MethodName.NONE: RadarOnly,
    MethodName.BIAS: Bias,
}


def make_method(name: MethodName) -> Method:
    """The method with its default settings."""
    return _METHODS[name]()
