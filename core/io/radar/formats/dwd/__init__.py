"""The formats of Germany's weather service."""
