"""What `import derive` offers. Only the names in `derive.__all__` are public."""
