"""The numerical parts that several methods use."""
