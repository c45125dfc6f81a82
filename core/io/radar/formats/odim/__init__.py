"""ODIM HDF5."""
