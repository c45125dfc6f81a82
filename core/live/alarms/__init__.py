"""Alarms: when they are raised and cleared, and how they reach someone."""
