"""How a stack file names the other moments and higher sweeps that go with its polar scans."""

from __future__ import annotations

from collections.abc import Mapping

from ...model.companions import Companion
from ...model.field import Field

KEY = "companions"
"""Lists, with spaces between, those of the file in its metadata and those of a step in its tags."""


def step_tags(field: Field) -> Mapping[str, str]:
    names = " ".join(companion.name for companion in field.companions)
    return {**field.tags, KEY: names} if names else field.tags


def listed(facts: Mapping[str, str]) -> list[Companion]:
    return [Companion.named(name) for name in facts.get(KEY, "").split()]
