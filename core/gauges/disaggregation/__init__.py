"""Readings that are longer than the period, as of daily gauges, shared out among the periods."""
