"""The rain's motion between scans, and sums along it."""
