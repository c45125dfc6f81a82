"""Which column holds what, and each of them read whole."""
