"""Storms whose true rain is known."""
