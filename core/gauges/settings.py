"""What tools say about the gauges' stage before numpy is loaded."""

from __future__ import annotations

from datetime import timedelta

LONGEST_READING = timedelta(hours=25)
"""The longest reading that is disaggregated: a day, also when the clocks go back."""
