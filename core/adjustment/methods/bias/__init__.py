"""One factor for the whole grid."""
