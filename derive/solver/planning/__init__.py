"""The symbolic half, which runs once for a problem."""
