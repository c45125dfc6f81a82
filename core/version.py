"""The release number; a test keeps metadata.txt equal to it."""

VERSION = "1.0.0"
