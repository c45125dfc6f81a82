"""From received power and reflectivity to rain rate."""
