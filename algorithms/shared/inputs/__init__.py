"""Input parameters, and what the engine gets for them."""
