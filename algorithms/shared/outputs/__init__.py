"""Handing results to QGIS."""
