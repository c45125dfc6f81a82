"""From the scans of many files to one series in time."""
