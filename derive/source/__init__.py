"""Files as users save them, read into frozen specs that remember file and line."""
