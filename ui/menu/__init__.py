"""What the menu's entries do."""
