"""Checks that keep faulty gauges out of an adjustment."""
