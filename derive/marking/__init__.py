"""Students' results into points."""
