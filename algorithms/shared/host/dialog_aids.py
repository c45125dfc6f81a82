"""What makes any tool's dialog easier to read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal

from ....core.support.errors import ArealRainError, NeedsSetting
from ....core.support.text import tr
from ..parameters import Parameter, as_values

_SPARE_DECIMALS = 2


def trim_decimals(parameter: Parameter) -> None:
    """Show 1000.00, not QGIS's 1000.000000. The box rounds, so it has digits to spare."""
    if parameter.type() == "number" and (default := parameter.defaultValue()):
        needed = max(-int(Decimal(repr(float(default))).normalize().as_tuple().exponent), 0)
        parameter.setMetadata({"widget_wrapper": {"decimals": needed + _SPARE_DECIMALS}})


def _names_in(line: str) -> set[str]:
    named = set(re.findall(r"\b[A-Z][A-Z0-9_]+\b", line))
    if any(name.endswith("_CRS") for name in named):
        named.discard("CRS")  # the word, and not the radar's parameter
    return named


def with_labels(
    error: ArealRainError, parameters: Iterable[Parameter], stages: Mapping[str, Sequence[str]]
) -> str:
    """Messages name parameters as scripts do. Add their labels and places, and likely values."""
    message, asks = str(error), error.asks if isinstance(error, NeedsSetting) else ()
    likely = as_values({ask.setting: ask.likely for ask in asks if ask.likely is not None})
    named, lines = set().union(*map(_names_in, message.splitlines())), [message]
    headings = {name: heading for heading, names in stages.items() for name in names}
    for parameter in parameters:
        if parameter.name() in named:
            advanced = parameter.flags() & Parameter.Flag.FlagAdvanced
            heading = headings.get(parameter.name(), tr("Advanced Parameters"))
            where = tr("{name} is '{label}' under {heading}.")
            text = where if advanced else tr("{name} is '{label}' in the dialog.")
            label = parameter.description()
            lines.append(text.format(name=parameter.name(), label=label, heading=heading))
            if (value := likely.get(parameter.name())) is not None:
                shown = parameter.options()[value] if parameter.type() == "enum" else value
                lines[-1] += " " + tr("Likely: {value}").format(value=shown)
    return "\n".join(lines)
