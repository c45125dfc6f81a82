"""What the gauges say about a period on the grid, and why some say nothing."""
