"""Archives: the main job in chunks, which run side by side and can be resumed."""
