"""Storms, and how rare they were."""
