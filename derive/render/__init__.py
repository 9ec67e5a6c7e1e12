"""Blocks into LaTeX, Typst, terminal text and Moodle: the only place that escapes text or typesets."""
