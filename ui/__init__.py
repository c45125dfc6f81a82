"""What the plugin adds to the QGIS window: styles, the time on the map, a panel and a menu."""
