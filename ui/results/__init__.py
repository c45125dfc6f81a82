"""How a run ends in the window: its layers on the map, and its verdict."""
