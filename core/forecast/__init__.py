"""The next two hours of rain, from the last scans."""
