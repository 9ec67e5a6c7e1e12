"""Reading a problem file: one reader for each of its sections."""
