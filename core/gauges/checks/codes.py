"""The reasons for which the checks flag a gauge, as tables store them."""

from __future__ import annotations

from ...support.text import tr

IMPOSSIBLE = "impossible"
STUCK = "stuck"
FALSE_ZERO = "false_zero"
UNDER_ECHO = "dry_under_echo"
BACKLOG = "backlog"
SPIKE = "spike"
WRONG_SCALE = "wrong_scale"
CLOCK = "clock_offset"


def explanation(reason: str) -> str:
    """A sentence for the log; empty for a code that is not one of these."""
    return {
        IMPOSSIBLE: tr("The depth is above the world record for its duration."),
        STUCK: tr("They repeat one value again and again."),
        FALSE_ZERO: tr("They show no rain while the radar and their neighbours do."),
        UNDER_ECHO: tr("They show next to no rain under a strong echo, as a blocked gauge does."),
        BACKLOG: tr("They report the rain of earlier periods in one step."),
        SPIKE: tr("They show far more than the radar and their neighbours."),
        WRONG_SCALE: tr(
            "They read a multiple or a fraction of the radar and their neighbours, as from "
            "another unit."
        ),
    }.get(reason, "")
