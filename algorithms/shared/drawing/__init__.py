"""Colour scales and symbols, and the print layout that is made with them."""
