"""How each kind of layer looks."""
