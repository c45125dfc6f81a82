"""Tables as files: ours, and the small ones that users write."""
