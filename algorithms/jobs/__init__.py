"""Tools that run the whole job."""
