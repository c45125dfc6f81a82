"""The two lengths over which the merge's fields are correlated, as e^(-distance / length)."""

LOCAL_KM = 10.0
"""Single showers."""
REGIONAL_KM = 80.0
"""Rain areas, and a radar's errors with range."""
