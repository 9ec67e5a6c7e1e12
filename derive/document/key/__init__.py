"""The worked steps of a key."""
