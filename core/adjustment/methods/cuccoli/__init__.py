"""Cuccoli et al.: a Z-R law that is regressed at each gauge and varies in space and time."""
