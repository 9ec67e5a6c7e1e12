"""Ordinary differential equations, with one module for each method."""
