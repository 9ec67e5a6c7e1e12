"""Figures as neutral pictures, with a variant's numbers and a language's labels."""
