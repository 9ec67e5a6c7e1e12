"""Writing out the functions that a problem defines."""

from collections.abc import Callable

from derive.formula.tree import Expr, UserCall, map_children, names, substitute, walk
from derive.source.spec.problem import Function, Problem


def is_closed(function: Function) -> bool:
    """An empirical function of its arguments alone. The key treats it as a source of values, like a table."""
    inner = any(isinstance(node, UserCall) for node in walk(function.body))
    return function.unit is not None and not inner and set(names(function.body)) <= set(function.parameters)


def inline(problem: Problem, node: Expr, also: Callable[[UserCall], bool] = lambda _: False) -> Expr:
    """The tree with the problem's functions written out, but for the closed ones that `also` does not ask for."""
    while (opened := inline_once(problem, node, also)) != node:
        node = opened
    return node


def inline_once(problem: Problem, node: Expr, also: Callable[[UserCall], bool]) -> Expr:
    if (
        isinstance(node, UserCall)
        and (function := problem.functions.get(node.name))
        and (not is_closed(function) or also(node))
    ):
        return substitute(function.body, dict(zip(function.parameters, node.args, strict=True)))
    return map_children(node, lambda child: inline_once(problem, child, also))
