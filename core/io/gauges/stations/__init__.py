"""The stations, and which of them a row belongs to."""
