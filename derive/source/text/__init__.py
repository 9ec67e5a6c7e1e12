"""Prose, its slots, and the language files."""
