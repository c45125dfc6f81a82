"""The engine. It needs numpy, scipy, GDAL and pyproj, and never QGIS."""
