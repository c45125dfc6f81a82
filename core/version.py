"""The release number; a test keeps metadata.txt equal to it."""

VERSION = "2.0.0"
