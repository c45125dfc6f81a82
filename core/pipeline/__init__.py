"""The stages in order. Desktop, real-time and archive runs are all built on this."""
