"""Create sample data."""

from __future__ import annotations

from ...core.support.text import tr
from ...core.validation.simulation.settings import StormSettings
from ..shared import parameters as p
from ..shared.run import Run
from ..shared.tool import Tool


class CreateSampleData(Tool):
    key = "createsampledata"
    title = tr("Create sample data")
    manual = tr(
        "Simulates a storm to try the other tools on: a front with showers and a band of steady "
        "rain crosses an invented river basin east of Cologne. Nothing needs to be filled in.\n\n"
        "Give the radar scans (dBZ), the gauges and the catchments to 'Radar to catchments'. The "
        "true rain of each hour shows how close the result comes.\n\n"
        "The radar has the faults of a real one: it reads low, more so far away, its Z-R law "
        "varies, and it loses some scans. The same seed gives the same storm.\n\n"
        "The optional polar scans are those of an X-band radar, with attenuation, clutter and a "
        "blocked sector. The rain-free ones are for 'Build clutter map'."
    )
    keywords = tr("demo,example,tutorial,test,simulate,synthetic,storm")

    def declare(self) -> list[p.Parameter]:
        usual = StormSettings()
        return [
            *p.advanced(
                p.number("SEED", tr("Seed"), usual.seed, 0, whole=True),
                p.number("HOURS", tr("Duration (hours)"), usual.hours, 1, 240, whole=True),
                p.number("SIZE_KM", tr("Side of the area (km)"), usual.size_km, 10, 1000),
                p.number("KM2_PER_GAUGE", tr("Area for each gauge (km²)"), usual.km2_per_gauge, 1),
            ),
            p.stack_output("OUTPUT_RADAR", tr("Sample radar")),
            p.stack_output("OUTPUT_TRUTH", tr("Sample true rain")),
            p.table_output("OUTPUT_GAUGES", tr("Sample gauges"), p.POINTS),
            p.table_output("OUTPUT_CATCHMENTS", tr("Sample catchments"), p.POLYGONS),
            p.stack_output("OUTPUT_POLAR", tr("Sample polar scans"), optional=True),
            p.stack_output("OUTPUT_POLAR_DRY", tr("Sample rain-free polar scans"), optional=True),
        ]

    def execute(self, run: Run) -> None:
        from ...core.io.gauges.layer import gauge_table
        from ...core.validation.simulation.basins import catchment_table
        from ...core.validation.simulation.polar import PolarRadar
        from ...core.validation.simulation.storm import simulate

        storm = simulate(run.settings(StormSettings))
        track, outputs = run.feedback.track, run.outputs
        outputs.table("OUTPUT_GAUGES", gauge_table(storm.gauges))
        outputs.table("OUTPUT_CATCHMENTS", catchment_table(storm.catchments))
        outputs.stack("OUTPUT_RADAR", track(storm.radar, len(storm.radar), (0, 0.3)))
        true_hours = map(storm.true_depth, storm.hours)
        outputs.stack("OUTPUT_TRUTH", track(true_hours, len(storm.hours), (0.3, 1)))
        if outputs.wanted("OUTPUT_POLAR") or outputs.wanted("OUTPUT_POLAR_DRY"):
            polar = PolarRadar(storm)
            run.feedback.info(
                tr("The polar scans' BLOCKED_SECTORS: {sector}").format(sector=polar.blocked)
            )
            for name, scans in (
                ("OUTPUT_POLAR", polar.dual_scans),
                ("OUTPUT_POLAR_DRY", polar.dry_scans),
            ):
                if outputs.wanted(name):
                    outputs.stack(name, scans)
