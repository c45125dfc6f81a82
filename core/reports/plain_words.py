"""Messages as a report shows them: with no codes, and files by their names alone."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..support.text import tr

_FOLDERS = re.compile(r"(?<![^\s'\"(;])(?:[A-Za-z]:)?[\\/](?:[^\s\\/]+[\\/])+(?=[^\s\\/])")
_CODE = re.compile(r"(?<=\()[a-z_]+(?=\))")
_PARAMETER = re.compile(r"(?<![\w.-])[A-Z][A-Z0-9_]+(?![\w-]|\.\w)")


def code_in_words(code: str) -> str:
    """Why a gauge is not used, or what became of a period."""
    return _words().get(code, code.replace("_", " "))


def file_names(value: str) -> str:
    """A setting's value, which may be paths with semicolons between them."""
    rooted = re.compile(r"^(?:file://)?(?:[A-Za-z]:)?[\\/](?:[^|?]*[\\/])?(?=[^\\/])")
    return "; ".join(rooted.sub("", part) for part in value.split(";"))


def in_words(message: str, labels: Mapping[str, str]) -> str:
    """`labels` are what the reader knows the parameters as. 'CRS' is mostly just a word."""
    words = _words()
    message = _CODE.sub(lambda code: words.get(code[0], code[0]), _FOLDERS.sub("", message))
    return _PARAMETER.sub(
        lambda name: name[0] if name[0] == "CRS" else labels.get(name[0], name[0]), message
    )


def _words() -> dict[str, str]:
    return {
        "no_reading": tr("no reading"),
        "incomplete": tr("incomplete"),
        "negative": tr("negative"),
        "readings_too_long": tr("readings too long"),
        "misaligned": tr("readings that do not fit the periods"),
        "no_position": tr("no position"),
        "off_grid": tr("off the grid"),
        "no_radar": tr("no radar"),
        "not_used": tr("not needed"),
        "too_little_rain": tr("too little rain"),
        "implausible_factor": tr("implausible factor"),
        "low_correlation": tr("low correlation"),
        "steps_too_coarse": tr("steps too coarse"),
        "too_few_wet_pairs": tr("too few wet pairs"),
        "rain_not_seen": tr("rain that nothing else saw"),
        "dry_under_echo": tr("dry under an echo"),
        "impossible": tr("impossible"),
        "stuck": tr("stuck"),
        "false_zero": tr("false zero"),
        "backlog": tr("backlog"),
        "spike": tr("spike"),
        "wrong_scale": tr("wrong scale"),
        "adjusted": tr("adjusted"),
        "unadjusted": tr("unadjusted"),
        "gauges_only": tr("gauges only"),
        "missing": tr("missing"),
    }
