"""Groups of settings that several tools offer."""
