"""A look at the files before a run: how they are understood, and which settings fit them."""
