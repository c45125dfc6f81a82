"""Linear interpolation between scattered gauges."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay, QhullError

from ....support.arrays import Array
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
            self._mesh = Delaunay(self._sites)
            self._edges = self._mesh.convex_hull
        except QhullError:
            # Fewer than three sites, or all on a line: join them up along it.
            order = np.argsort(self._sites[:, np.ptp(self._sites, axis=0).argmax()])
            self._mesh, self._edges = None, np.stack([order, [*order[1:], order[-1]]], axis=1)

    def _on_plane(self, places_km: Array) -> Array:
        return (places_km.reshape(-1, 3) - self._origin) @ self._level

    def at(self, places_km: Array) -> Array:
        """The interpolated values, shaped (columns, places...)."""
        values, weights = self.corners(places_km)
        return (values * weights).sum(axis=1)

    def corners(self, places_km: Array) -> tuple[Array, Array]:
        """The values at each place's corners (columns, 3, places...) and weights (3, places...)."""
        places = self._on_plane(places_km)
        corner, weight = np.zeros((len(places), 3), int), np.zeros((len(places), 3))
        inside = np.zeros(len(places), bool)
        if self._mesh is not None:
            triangle = self._mesh.find_simplex(places)
            inside = triangle >= 0
            affine = self._mesh.transform[triangle[inside]]
            two = np.einsum("nij,nj->ni", affine[:, :2], places[inside] - affine[:, 2])
            corner[inside] = self._mesh.simplices[triangle[inside]]
            weight[inside] = np.column_stack([two, 1 - two.sum(axis=1)])
        edge, share = self._nearest_edge(*places[~inside].T)
        corner[~inside, :2] = self._edges[edge]
        weight[~inside, :2] = np.column_stack([1 - share, share])
        shape = (3, *places_km.shape[:-1])
        return self._values.T[:, corner.T.reshape(shape)], weight.T.reshape(shape)

    def _nearest_edge(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Each place's nearest outer edge, and how far along it the nearest point is."""
        least = np.full(len(x), np.inf)
        edge, share = np.zeros(len(x), int), np.full(len(x), np.nan)
        for number, ((x0, y0), (x1, y1)) in enumerate(self._sites[self._edges]):
            dx, dy = x1 - x0, y1 - y0
            along = np.clip(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy or 1), 0, 1)
            squared = (x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2
            nearer = squared < least
            least[nearer], edge[nearer], share[nearer] = squared[nearer], number, along[nearer]
        return edge, share
