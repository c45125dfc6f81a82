"""What the readers and writers share: unpacking, HDF5 and NetCDF, CF time, staging."""
