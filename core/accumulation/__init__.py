"""From scans to depths per period."""
