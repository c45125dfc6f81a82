"""The `arealrain` command. It needs GDAL, and never QGIS."""
