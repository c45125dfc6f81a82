"""The errors that users see. A message names the file, the cause and the remedy."""


class ArealRainError(Exception):
    """Base of every error that is meant for the user rather than for a developer."""


class InputError(ArealRainError):
    """An input or a setting cannot be used."""


class OutputError(ArealRainError):
    """An output cannot be written. Earlier files are as they were."""


class Cancelled(ArealRainError):
    """The user stopped the run."""
