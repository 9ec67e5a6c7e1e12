"""A solved problem and a language into neutral blocks."""
