"""What the gauges say about each period: totals, daily readings disaggregated, and checks."""
