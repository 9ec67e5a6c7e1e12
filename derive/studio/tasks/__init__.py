"""What the pages may ask for. Each task takes the workspace and JSON, and gives JSON."""
