"""Tools that adjust radar depths to gauges."""
