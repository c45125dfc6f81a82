"""Design rainfall from a catchment table of many years."""

from __future__ import annotations

import re

from ...core.events.settings import Distribution, FrequencySettings
from ...core.support.errors import InputError
from ...core.support.text import tr
from ..shared import parameters as p
from ..shared.inputs import design
from ..shared.inputs.catchment_table import catchment_table_input, read_each_catchment
from ..shared.run import Run
from ..shared.tool import Tool

_USUAL = FrequencySettings()


class DesignRainfall(Tool):
    key = "designrainfall"
    title = tr("Design rainfall")
    manual = tr(
        "Fits a distribution to each catchment's annual maxima, and gives depths by duration and "
        "return period with their confidence limits. The result serves as the design rainfall of "
        "'Events' and 'Storm report'.\n\n"
        "Years with too much missing time are left out, and the log names them. A record with too "
        "few years is refused."
    )
    keywords = tr("IDF, DDF, frequency, return period, annual maxima, Gumbel, GEV, statistics")

    def declare(self) -> list[p.Parameter]:
        kinds = dict(zip(Distribution, (tr("Gumbel, by moments"), tr("GEV, by L-moments"))))
        years = ", ".join(map(str, _USUAL.return_periods))
        missing = tr("Most missing time in a year (%)")
        return [
            catchment_table_input("INPUT", tr("Catchment table")),
            design.durations_parameter(),
            p.text("RETURN_PERIODS", tr("Return periods (years)"), years),
            p.choice("DISTRIBUTION", tr("Distribution"), kinds, _USUAL.distribution),
            design.clock_parameter(),
            *p.advanced(
                p.number("MAX_MISSING_PERCENT", missing, _USUAL.max_missing_percent, 0, 100),
                p.number("MIN_YEARS", tr("Fewest years"), _USUAL.min_years, 5, whole=True),
                p.number("FIRST_MONTH", tr("Month in which a year begins"), 1, 1, 12, whole=True),
                p.number(
                    "CONFIDENCE_PERCENT", tr("Confidence (%)"), _USUAL.confidence_percent, 50, 99
                ),
            ),
            p.table_output("OUTPUT", tr("Design rainfall")),
            p.table_output("OUTPUT_MAXIMA", tr("Annual maxima"), optional=True, skipped=False),
        ]

    def execute(self, run: Run) -> None:
        from ...core.events.frequency import frequency_tables

        words = re.findall(r"[^,;\s]+", run.value("RETURN_PERIODS") or "")
        try:
            years = tuple(map(float, words)) or _USUAL.return_periods
        except ValueError:
            raise InputError(tr("Write RETURN_PERIODS like this: 2, 10, 100")) from None
        settings = run.settings(FrequencySettings, return_periods=years)
        hours = design.read_durations(run)
        names, each = read_each_catchment(run, "INPUT")
        tracked = run.feedback.track(each, len(names), (0.5, 1))
        depths, maxima = frequency_tables(tracked, hours, settings, run.feedback)
        run.outputs.table("OUTPUT", depths)
        run.outputs.table("OUTPUT_MAXIMA", maxima)
