"""Fitting into QGIS: its versions, threads, dialogs, icons and language."""
