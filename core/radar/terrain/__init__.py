"""What the terrain takes from the beam, and how the scans make up for it."""
