"""Every statistical constant of the merge. docs/methods/merge.md shows what each part is worth."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class MergeConstants:
    memory_hours: float = 48
    """How long a pair is remembered. Where the data come by the day, it is as many days."""
    pool_pairs: int = 300
    """Alignment, trust and error are learnt from the latest periods with this many wet pairs."""
    faint_mm: float = 0.5
    """Rain below about this tells little: it is a few tips, or an echo that may not reach down."""
    trace_mm_h: float = 0.02
    """Less in an hour is no rain where the radar is dry. It goes with the root of time."""

    drift_km: float = 3.0
    """The prior spread of the rain's drift between the beam and the ground."""
    blur_km: float = 1.0
    """The least smoothing of a moved radar. Offsets are two of these apart."""
    temper: float = 0.4
    """Pairs are less independent than the alignment's likelihood has it, and count this much."""
    in_place: float = 0.05
    """The prior odds that the radar is right where it is."""
    telling: float = 0.1
    """Unless the gauges tell the alignments apart by about this many nats, the radar stays."""
    agreement: float = 0.02
    """So it does unless its misfit in place is more than about this share of the rain."""

    bias_errors: float = 1.5
    """A bias counts as far as it exceeds this many standard errors."""
    bias_mm: float = 6.0
    """It also needs more paired rain than about this."""
    bias_typical_mm: float = 4.0
    """Above this depth a pair's weight grows only with the root, lest one shower decide."""
    most_factor: float = 10.0
    """Radar and gauges that are further apart than this are not in the same units."""

    coarse_km: float = 5.0
    """A larger cell cannot resolve a shower. Such a grid, as from a satellite, is not a radar's."""
    coarse_trust: float = 0.2
    """The prior trust in such a grid. That in a radar is 1."""
    coarse_reach_km: float = 300.0
    """The gauges' doubt of such a grid reaches this far from them."""
    near_km: float = 3.0
    """Gauges this close are neighbours alike, and the radar is carried this far into a gap."""
    reach_km: float = 40.0
    """A gap is filled this far from a gauge. Doubt of the radar reaches twice as far."""

    local_km: float = 12.0
    """The correlation length of showers."""
    regional_km: float = 80.0
    """That of rain areas, and of a radar's errors with range."""
    size_power: float = 0.6
    """A gauge's own error grows with this power of the rain."""
    unseen: float = 0.2
    """The share of the rain that even a trusted radar may miss."""
    point_sd: float = 0.3
    local_sd: float = 0.3
    regional_sd: float = 0.8
    local_factor_sd: float = 0.3
    regional_factor_sd: float = 0.5
    """The spreads of the kriging's terms. Only their ratios matter."""
    most_surprise: float = 3.0
    """A reading this many standard errors above radar and neighbours is a burst or a fault."""
    storm_mm: float = 10.0
    """Under an echo of this depth it may be twice as many, since radar reads storms too low."""
    kept: float = 0.85
    burst_km: float = 1.5
    """Such a reading keeps about that share in its cell, as a shower of this width."""

    slope_periods: float = 20
    """One storm can sit on a hill by chance, so an effect of the terrain needs about this many."""
    caution: float = 1.5
    """Beyond the gauges, the terrain's effect levels off within this many times their range."""

    usual_error: float = 0.9
    """The scale of the error before any gauge has been missed."""
    prior_pairs: float = 10
    """That prior, and the one of the trust in a coarse grid, are worth this many wet gauges."""
    held: float = 0.84
    """The share of the pool that the range must hold: over 80%, since it was learnt from."""
    error_power: float = 0.9
    """The error grows with this power of heavy rain, and with the root of light rain."""
    far_km: float = 20.0
    """This far from a gauge, the error's variance is about half of its greatest."""
    gap_error: float = 1.5
    """The error without radar, over that under it."""
    error_length: float = 0.25
    """Errors are correlated over this share of `local_km` plus the distance to a gauge."""
