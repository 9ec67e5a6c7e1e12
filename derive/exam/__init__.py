"""Drawing variants, the output folder, and marking."""
