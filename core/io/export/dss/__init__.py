"""HEC-DSS 7 files for HEC-HMS, written by hecdss: catchment series and grids."""
