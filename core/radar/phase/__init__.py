"""Dual polarisation: from the differential phase to attenuation and rain."""
