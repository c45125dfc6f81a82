"""Radar files as weather services deliver them. `sources.open_radar` is the way in."""
