"""Methods that adjust radar depths to rain gauges."""
