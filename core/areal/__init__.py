"""From rasters to catchment series."""
