"""Tools that turn radar measurements into rain rate."""
