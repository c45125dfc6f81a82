"""The Processing toolbox. Tools declare parameters, convert layers and call the engine."""
