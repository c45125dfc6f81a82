"""The stage that pairs each period's radar depth with the gauges' totals."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..model.field import Field
from ..model.gauges import Gauges
from ..support.errors import InputError
from ..support.text import tr
from .disaggregation.shares import Shares
from .disaggregation.stage import Disaggregator
from .observations import Network, Observations

Pair = tuple[Field, Observations]


class Pairing:
    """`add` each field in time order, then `finish`, and read each one's pairs to their end.

    Every field gives one pair. If long readings are disaggregated, a field under one comes out
    only after the later fields have gone in.
    """

    def __init__(self, gauges: Gauges, disaggregate: bool) -> None:
        self._gauges, self._disaggregate = gauges, disaggregate
        self._waiting: Disaggregator | None = None

    def add(self, radar: Field) -> Iterator[Pair]:
        if radar.period.instant:
            raise InputError(
                tr(
                    "The field of {time} is an instant, and gauges measure over a period. "
                    "Run 'Accumulate' first."
                ).format(time=radar.period)
            )
        waiting = self._waiting = self._waiting or Disaggregator(Network(self._gauges, radar.grid))
        ready = waiting.add(radar) if self._disaggregate else [(radar, None)]
        return _observed(waiting.network, ready)

    def finish(self) -> Iterator[Pair]:
        if self._waiting is not None:
            yield from _observed(self._waiting.network, self._waiting.finish())


def _observed(network: Network, ready: Iterable[tuple[Field, Shares | None]]) -> Iterator[Pair]:
    return ((radar, network.observe(radar.period, shares)) for radar, shares in ready)


def pair(depths: Iterable[Field], gauges: Gauges, disaggregate: bool = False) -> Iterator[Pair]:
    pairing = Pairing(gauges, disaggregate)
    for radar in depths:
        yield from pairing.add(radar)
    yield from pairing.finish()
