"""What a row means: from rows to depths with a start and an end."""
