"""Design rainfall as people download it."""
