"""Numbers for which the laws give no single answer."""

from derive.errors import DeriveError


class NoSolution(DeriveError):
    """No root, several roots, or a value outside a table. Other givens may well have a solution."""
