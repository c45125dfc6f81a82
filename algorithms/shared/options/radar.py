"""The parameters of the radar stages, shared by their own tools and by those that run them all."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
)

from ....core.model.quantities import Quantity
from ....core.radar.clutter.settings import ClutterSettings, RemovedCells
from ....core.radar.settings import (
    AttenuationSettings,
    Band,
    ChainSettings,
    Gridding,
    GridSettings,
    PhaseSettings,
    RainTypeMode,
    RainTypeSettings,
    ZRLaw,
    ZRSettings,
)
from ....core.support.text import tr
from ..inputs.radar import read_stack, stack_input
from ..inputs.terrain import terrain_parameters, terrain_settings
from ..inputs.time_spans import read_type_spans
from ..parameters import TABLE, Parameter, added, advanced, choice, explained, flag, number, text
from ..run import Run

_PAPERS = ChainSettings()


def zr_parameters() -> list[Parameter]:
    names = {
        ZRLaw.MARSHALL_PALMER: tr("Marshall and Palmer, stratiform"),
        ZRLaw.FUJIWARA: tr("Fujiwara, convective"),
        ZRLaw.NEXRAD: tr("NEXRAD, convective"),
        ZRLaw.DWD: tr("German weather service"),
        ZRLaw.TROPICAL: tr("Rosenfeld, tropical"),
    }
    labels = {law: f"{name}: {ZRSettings(law)}" for law, name in names.items()}
    return [
        choice("ZR_LAW", tr("Z-R law"), labels, ZRSettings.zr_law),
        number("ZR_A", tr("Own a of Z = a R^b"), ZRSettings.zr_a),
        number("ZR_B", tr("Own b of Z = a R^b"), ZRSettings.zr_b),
        explained(
            number("HAIL_CAP_DBZ", tr("Hail cap (dBZ)"), ZRSettings.hail_cap_dbz),
            tr("Stronger echoes are cut to this. 100 turns the cap off."),
        ),
    ]


def clutter_parameters(defaults: ClutterSettings = _PAPERS.clutter) -> list[Parameter]:
    label = tr("Filter clutter from polar scans")
    least = tr("Clutter: co-polar correlation below (0: not used)")
    fates = {RemovedCells.FILLED: tr("Filled from neighbours"), RemovedCells.MISSING: tr("Missing")}
    clutter_map = stack_input("CLUTTER_MAP", tr("Clutter map"), optional=True)
    total = stack_input("LONG_TOTAL", tr("Long polar total"), optional=True)
    return [
        explained(
            added(flag("FILTER_CLUTTER", label, defaults.filter_clutter)),
            tr("Needs no map: it goes by texture, echo size and the co-polar correlation."),
        ),
        *terrain_parameters(),
        explained(clutter_map, tr("From 'Build clutter map'.")),
        explained(
            text("BLOCKED_SECTORS", tr("Blocked sectors")),
            tr("Degrees clockwise from north, perhaps from a range in km on: 170-185; 355-5@20"),
        ),
        explained(
            total,
            tr("Months of this sweep's accumulated rain, to find clutter and blocked beams in."),
        ),
        choice("REMOVED", tr("Removed cells are"), fates, defaults.removed),
        *advanced(
            number("FILL_REACH_KM", tr("Fill from as far as (km)"), defaults.fill_reach_km),
            number(
                "CLUTTER_SHARE",
                tr("Clutter: echo in at least this share of rain-free scans"),
                defaults.clutter_share,
            ),
            number(
                "CLUTTER_RATIO",
                tr("Clutter: long total above its surroundings times"),
                defaults.clutter_ratio,
            ),
            number(
                "BLOCKED_RATIO",
                tr("Blocked: long total below that of nearby rays times"),
                defaults.blocked_ratio,
            ),
            added(number("MIN_CORRELATION", least, defaults.min_correlation)),
        ),
    ]


def clutter_settings(run: Run) -> ClutterSettings:
    from ....core.radar.clutter.long_total import long_total

    maps = read_stack(run, "CLUTTER_MAP", Quantity.CLUTTER) if run.given("CLUTTER_MAP") else ()
    total = None
    if run.given("LONG_TOTAL"):
        total = long_total(read_stack(run, "LONG_TOTAL", Quantity.DEPTH), run.feedback)
    return run.settings(
        ClutterSettings, maps=tuple(maps), total=total, terrain=terrain_settings(run)
    )


def attenuation_parameters() -> list[Parameter]:
    defaults = AttenuationSettings()
    bands = {
        Band.FROM_FILE: tr("From the file's wavelength"),
        Band.X: tr("X (3 cm)"),
        Band.C: tr("C (5 cm)"),
        Band.S: tr("S (10 cm)"),
    }
    return [
        choice("BAND", tr("Radar band"), bands, defaults.band),
        number(
            "ATTENUATION_CAP_DB", tr("Maximum path attenuation (dB)"), defaults.attenuation_cap_db
        ),
        *advanced(
            number("ATTENUATION_A", tr("Own a of K = a R^b (one-way, dB/km)"), None),
            number("ATTENUATION_B", tr("Own b of K = a R^b"), None),
        ),
    ]


def phase_law_parameters() -> list[Parameter]:
    return advanced(
        number("DB_PER_DEGREE", tr("Own two-way loss for a degree of phase (dB)"), None),
        number("KDP_A", tr("Own a of R = a KDP^b"), None),
        number("KDP_B", tr("Own b of R = a KDP^b"), None),
    )


def grid_parameters() -> list[Parameter]:
    defaults = GridSettings()
    ways = {
        Gridding.EXPONENTIAL: tr("Exponential weights within a radius"),
        Gridding.NEAREST: tr("Nearest gate"),
    }
    label = tr("CRS for polar scans (empty: the UTM zone)")
    return [
        number("CELL_SIZE_M", tr("Cell size for polar scans (m)"), defaults.cell_size_m),
        QgsProcessingParameterCrs("GRID_CRS", label, optional=True),
        *advanced(
            choice("GRIDDING", tr("Gridding"), ways, defaults.gridding),
            number("GRID_RADIUS_M", tr("Gridding radius (m; empty: half a cell)"), None),
            number("GRID_DECAY_M", tr("Weights fall to 1/e at (m; empty: half the radius)"), None),
        ),
    ]


def _rain_type_parameters(mode: RainTypeMode) -> list[Parameter]:
    defaults = RainTypeSettings()
    modes = {
        RainTypeMode.BY_INPUT: tr("Automatic for polar scans, one law for grids"),
        RainTypeMode.OFF: tr("Off: one law"),
        RainTypeMode.AUTOMATIC: tr("Automatic"),
        RainTypeMode.MANUAL: tr("Manual: by the table alone"),
    }
    table = QgsProcessingParameterFeatureSource(
        "RAIN_TYPE_TABLE", tr("Manual rain types"), [TABLE], optional=True
    )
    return [
        choice("RAIN_TYPE", tr("Rain type"), modes, mode),
        explained(
            table,
            tr(
                "Columns start, end, rain_type (convective or stratiform) and perhaps tile. "
                "Its rows override the automatic class."
            ),
        ),
        number("CONVECTIVE_A", tr("Convective a of Z = a R^b"), defaults.convective_a),
        number("CONVECTIVE_B", tr("Convective b of Z = a R^b"), defaults.convective_b),
        number(
            "CONVECTIVE_BELOW", tr("Convective if c is below (1/km)"), defaults.convective_below
        ),
        number("CORRELOGRAM_KM", tr("Fit the correlogram up to (km)"), defaults.correlogram_km),
        number("TILE_KM", tr("Classify in tiles of about (km)"), defaults.tile_km),
        number("TILE_BLEND_KM", tr("Blend between tiles over (km)"), defaults.tile_blend_km),
    ]


def chain_parameters(
    rain_type: RainTypeMode = RainTypeSettings.rain_type,
    shown: tuple[str, ...] = (),
    defaults: ChainSettings = _PAPERS,
) -> list[Parameter]:
    """Every setting from reflectivity to gridded rain; advanced, but for those named in `shown`."""
    label = tr("Correct polar scans for attenuation")
    phase = flag("USE_PHASE", tr("Use dual polarisation"), defaults.phase.use_phase)
    why = tr("Where polar scans have a differential phase, it gives attenuation and heavy rain.")
    parameters = [
        *zr_parameters(),
        *_rain_type_parameters(rain_type),
        *clutter_parameters(defaults.clutter),
        flag("CORRECT_ATTENUATION", label, ChainSettings.correct_attenuation),
        *attenuation_parameters(),
        explained(added(phase), why),
        *phase_law_parameters(),
        *grid_parameters(),
    ]
    advanced(*(parameter for parameter in parameters if parameter.name() not in shown))
    return parameters


def chain_settings(run: Run) -> ChainSettings:
    return run.settings(
        ChainSettings,
        zr=run.settings(ZRSettings),
        clutter=clutter_settings(run),
        attenuation=run.settings(AttenuationSettings),
        grid=run.settings(GridSettings),
        phase=run.settings(PhaseSettings),
        types=run.settings(RainTypeSettings, spans=read_type_spans(run, "RAIN_TYPE_TABLE")),
    )
