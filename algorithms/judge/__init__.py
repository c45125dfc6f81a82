"""Tools that measure how good a method is."""
