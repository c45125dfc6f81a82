"""Real time: bring a store up to date with the scans and readings that have arrived."""
