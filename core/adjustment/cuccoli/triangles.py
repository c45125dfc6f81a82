"""Linear interpolation between scattered gauges."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import Delaunay, QhullError

from ...arrays import Array
from ..nearest import merge_spots


class Triangles:
    """Linear within the gauges' Delaunay triangles; outside, the value on the nearest outer edge.

    `values` has a row a site and a column for each thing to interpolate.
    """

    def __init__(self, sites_km: Array, values: Array) -> None:
        self._origin = sites_km.mean(axis=0)
        self._level = np.linalg.svd(self._origin[None])[2][1:].T
        self._sites, self._values = merge_spots(self._on_plane(sites_km), values)
        try:
            mesh = Delaunay(self._sites)
        except QhullError:
            # Fewer than three sites, or all on a line: join them up along it.
            order = np.argsort(self._sites[:, np.ptp(self._sites, axis=0).argmax()])
            self._inside, self._edges = None, np.stack([order, [*order[1:], order[-1]]], axis=1)
        else:
            self._inside, self._edges = LinearNDInterpolator(mesh, self._values), mesh.convex_hull

    def _on_plane(self, places_km: Array) -> Array:
        return (places_km.reshape(-1, 3) - self._origin) @ self._level

    def at(self, places_km: Array) -> Array:
        """The values, with the columns along the first axis."""
        places = self._on_plane(places_km)
        found = np.full((len(places), self._values.shape[1]), np.nan)
        if self._inside is not None:
            found = self._inside(places)
        outside = np.isnan(found[:, 0])
        found[outside] = self._on_nearest_edge(*places[outside].T)
        return found.T.reshape(self._values.shape[1], *places_km.shape[:-1])

    def _on_nearest_edge(self, x: Array, y: Array) -> Array:
        least = np.full(len(x), np.inf)
        edge, share = np.zeros(len(x), int), np.full(len(x), np.nan)
        for number, ((x0, y0), (x1, y1)) in enumerate(self._sites[self._edges]):
            dx, dy = x1 - x0, y1 - y0
            along = np.clip(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy or 1), 0, 1)
            squared = (x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2
            nearer = squared < least
            least[nearer], edge[nearer], share[nearer] = squared[nearer], number, along[nearer]
        first, second = self._values[self._edges[edge].T]
        return first + share[:, None] * (second - first)
