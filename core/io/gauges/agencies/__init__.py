"""What agencies leave to their documentation."""
