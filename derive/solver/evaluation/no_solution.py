"""Numbers for which the laws give no single answer."""

from collections.abc import Sequence

from derive.errors import DeriveError


class NoSolution(DeriveError):
    """No root, several roots, or a value outside a table. Other givens may well have a solution."""


class ClosedFormFails(NoSolution):
    """The closed form of an integral or a sum does not hold for these numbers, though the law may."""


def why_undefined(troubles: Sequence[Exception]) -> str:
    if any(isinstance(trouble, ZeroDivisionError) for trouble in troubles):
        return "it divides by zero"
    if any(isinstance(trouble, OverflowError) for trouble in troubles):
        return "a value in it is too large to compute"
    text = str(troubles[0])
    if isinstance(troubles[0], TypeError) and "complex" in text:
        return "a complex value stands where a real one must; take its `abs`, `re` or `im`"
    is_domain = "math domain" in text or "expected a" in text
    return "it takes a root, logarithm or inverse sine outside its range" if is_domain else text
