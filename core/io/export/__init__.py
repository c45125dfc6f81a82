"""Catchment series in the formats that hydrological models read."""
