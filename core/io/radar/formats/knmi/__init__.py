"""The HDF5 layouts of the Dutch weather service."""
