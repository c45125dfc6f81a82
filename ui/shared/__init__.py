"""Background work and small widgets."""
