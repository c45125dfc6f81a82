"""What the formats share: from stored numbers, names and corners to values, times and places."""
