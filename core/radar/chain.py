"""From what the radar gives to rain on a grid: the flow chart of Gerstner and Heinemann (2008)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..model.field import Field, Stack
from ..model.quantities import Quantity
from ..model.sweep import Sweep
from ..support.errors import InputError
from ..support.feedback import LOG, Feedback
from ..support.text import tr
from .clutter.removal import remove_clutter
from .gridding.polar_to_grid import Gridder, gridder, to_grid
from .phase.stage import DualPolarisation, PhaseProducts
from .rain.attenuation import Attenuation, attenuation_law
from .rain.rain_type import Classifier, TileType
from .rain.zr import ZRConversion
from .settings import ChainSettings, RainType, RainTypeMode, ZRSettings

DEFAULTS = ChainSettings()


@dataclass(frozen=True)
class Prepared:
    """`rain` is a rate or a depth. `reflectivity` is on the same grid, if the radar gave it."""

    rain: Stack
    reflectivity: Stack | None


class Chain:
    """Takes a stack's scans from clean reflectivity to a gridded rain rate, each by itself."""

    def __init__(self, stack: Stack, settings: ChainSettings, feedback: Feedback = LOG) -> None:
        self._cleaned = remove_clutter(stack, settings.clutter, feedback)
        self.scans = replace(self._cleaned, sum_up=self._report)
        self._correct = settings.correct_attenuation
        self._phase: DualPolarisation | None = None
        self._gridder: Gridder | None = None
        self._attenuation: Attenuation | None = None
        if isinstance(stack.geometry, Sweep):
            clutter = settings.clutter
            if not (clutter.maps or clutter.total or clutter.filter_clutter):
                feedback.note(
                    "clutter_not_removed",
                    tr(
                        "No CLUTTER_MAP was given, so any ground echo in the polar scans "
                        "counts as rain."
                    ),
                    tr(
                        "Turn FILTER_CLUTTER on, or let 'Build clutter map' make a map from "
                        "a dry day."
                    ),
                )
            self._gridder = gridder(stack.geometry, settings.grid, feedback)
            if stack.quantity is Quantity.REFLECTIVITY:
                if settings.correct_attenuation:
                    law = attenuation_law(stack.geometry, settings.attenuation, feedback)
                    cap_db = settings.attenuation.attenuation_cap_db
                    self._attenuation = Attenuation(law, cap_db, feedback)
                if settings.phase.use_phase:
                    self._phase = DualPolarisation(
                        stack.geometry, settings.phase, settings.attenuation, feedback
                    )
        self.grid = self._gridder.grid if self._gridder else stack.grid
        types = settings.types
        self._stratiform = settings.zr
        self._convective = replace(settings.zr, zr_a=types.convective_a, zr_b=types.convective_b)
        self._rain_rate = ZRConversion(feedback)
        mode = types.mode(polar=self._gridder is not None)
        self.classifier = None
        if mode is not RainTypeMode.OFF:
            self.classifier = Classifier(self.grid, types, mode is RainTypeMode.AUTOMATIC, feedback)
        feedback.info(tr("Rain rate by {law}.").format(law=self._stratiform))
        if self.classifier:
            feedback.info(tr("Convective rain by {law}.").format(law=self._convective))
            _check_spans(stack, settings, feedback)

    def reflectivity(self, scan: Field) -> Field:
        return self._gridded(self._corrected(scan, self._stratiform))

    def rain(self, scan: Field) -> Field:
        return self.typed_rain(scan)[0]

    def first_pass(self, scan: Field) -> Field:
        """The gridded rate by the stratiform law, which is what is classified."""
        if scan.quantity is Quantity.RATE:
            return self._gridded(scan)
        return self._preprocess(scan, self._stratiform)

    def typed_rain(self, scan: Field) -> tuple[Field, list[TileType]]:
        """Convective scans are preprocessed again, since attenuation depends on the Z-R law."""
        rate = self.first_pass(scan)
        if self.classifier is None:
            return rate, []
        types = self.classifier(rate)
        convective = sum(one.rain_type is RainType.CONVECTIVE for one in types)
        if convective == len(types):
            rate = self._preprocess(scan, self._convective)
        elif convective:
            share = np.clip(self.classifier.convective_share(types), 0, 1)
            again = self._preprocess(scan, self._convective)
            rate = rate.with_values((1 - share) * rate.values + share * again.values)
        return rate.with_values(rate.values, convective_tiles=f"{convective}/{len(types)}"), types

    def _preprocess(self, scan: Field, zr: ZRSettings) -> Field:
        """Rates are gridded, not reflectivities: a mean of Z would make more rain than fell."""
        corrected, phased = self._corrected(scan, zr), self._phased(scan)
        rate = self._rain_rate(corrected, zr)
        return self._gridded(phased.blended(corrected, rate) if phased else rate)

    def _corrected(self, scan: Field, zr: ZRSettings) -> Field:
        if self._correct and (phased := self._phased(scan)):
            return phased.corrected()
        return self._attenuation(scan, zr).scan if self._attenuation else scan

    def _phased(self, scan: Field) -> PhaseProducts | None:
        phase = self._phase
        # A copy, or the scan and its memo would hold each other until the garbage is collected.
        return scan.memo(phase, lambda: phase(replace(scan))) if phase else None

    def _gridded(self, field: Field) -> Field:
        return self._gridder(field) if self._gridder else field

    def _report(self) -> None:
        self._cleaned.sum_up()
        if self._phase:
            self._phase.report()


def _check_spans(stack: Stack, settings: ChainSettings, feedback: Feedback) -> None:
    if not (settings.types.spans and len(stack)):
        return
    scans = stack.span
    periods = (span.period for span in settings.types.spans)
    if not any(one.start <= scans.end and one.end >= scans.start for one in periods):
        feedback.doubt(
            "rain_type_table_unused",
            tr("No row of RAIN_TYPE_TABLE falls in the scans' time, {span}.").format(span=scans),
        )


def prepare(stack: Stack, settings: ChainSettings = DEFAULTS, feedback: Feedback = LOG) -> Prepared:
    """Rain on a grid, read on demand. Each step depends on its own scan only.

    Tiles are laid over the whole grid, so crop the result rather than the input.
    """
    if stack.quantity is Quantity.REFLECTIVITY:
        chain = Chain(stack, settings, feedback)
        return Prepared(
            chain.scans.map(chain.rain, Quantity.RATE, chain.grid),
            chain.scans.map(chain.reflectivity, geometry=chain.grid),
        )
    if stack.quantity not in (Quantity.RATE, Quantity.DEPTH):
        raise InputError(
            tr(
                "The radar stack holds {quantity}, but reflectivity, rate or depth is needed. "
                "For power, run 'Received power to reflectivity' first."
            ).format(quantity=stack.quantity.value)
        )
    if settings.zr != ZRSettings() or settings.types.mode(polar=False) is not RainTypeMode.OFF:
        feedback.note(
            "zr_law_unused",
            tr("The radar gives rain already, so the Z-R law and rain type are unused."),
        )
    rain = remove_clutter(stack, settings.clutter, feedback)
    polar = isinstance(stack.geometry, Sweep)
    return Prepared(to_grid(rain, settings.grid, feedback) if polar else rain, None)
