"""Catchment polygons from files and layers."""
