"""Numbers with units: reading and rounding them, their dimensions, and the scales of temperature."""
