"""The release number; a test keeps metadata.txt equal to it."""

VERSION = "1.1.0"
