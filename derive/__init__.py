"""Exam variants and worked solution keys, derived from physical laws written once."""

__version__ = "0.1.0"
