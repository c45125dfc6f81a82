"""From what the radar measured to rain rate on a grid."""
