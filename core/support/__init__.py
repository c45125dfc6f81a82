"""What every part of the engine leans on: errors, feedback, translation, limits, the earth."""
