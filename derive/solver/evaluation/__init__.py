"""The numerical half, which runs once for each variant."""
