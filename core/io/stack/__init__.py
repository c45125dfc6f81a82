"""The stack as a file: GeoTIFF and NetCDF. `io.radar` reads both back."""
