"""What was read, as frozen data."""
