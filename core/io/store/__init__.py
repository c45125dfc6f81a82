"""What real-time and archive runs keep on disk between one run and the next."""
