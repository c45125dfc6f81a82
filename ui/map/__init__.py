"""Our layers on the map: what they are, what they hold, and the map's time."""
