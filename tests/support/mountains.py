"""Invented catchments for Catalonia's gauges and terrain model."""

from .catchments import box, catchment_file, polygon_wkt

BASINS = {
    "Pyrenees": (0.8, 42.7, 1.4, 42.45),
    "Foothills": (1.4, 42.2, 2.2, 41.85),
    "Plain": (0.5, 41.75, 1.1, 41.45),
}


def catalan_basins(path):
    features = [(name, polygon_wkt(box(*edges))) for name, edges in BASINS.items()]
    return catchment_file(path, features, "EPSG:4326")
