"""The panel's Live tab."""
