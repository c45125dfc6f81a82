"""Gauge files and layers, from their cells to checked readings."""
