"""The tables and empirical functions of a problem, as functions of numbers."""

from collections.abc import Callable, Sequence
from functools import partial

from derive.formula.corners import Switch, switches
from derive.formula.evaluate import Callee, WithCorners, compile_expr
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import Expr, substitute
from derive.solver.evaluation import interpolation
from derive.source.spec.inlining import is_closed
from derive.source.spec.problem import Function, Problem


def callables_of(problem: Problem) -> dict[Callee, Callable[..., Scalar]]:
    found: dict[Callee, Callable[..., Scalar]] = {}
    for name, table in problem.tables.items():
        for k in (None, *range(len(table.axes))):
            read = partial(interpolation.read, table) if k is None else partial(interpolation.read_backwards, table, k)
            found[Callee(name, backwards=k)] = WithCorners(read, partial(interpolation.switches, table, k))
    return found | {Callee(name): _function(one) for name, one in problem.functions.items() if is_closed(one)}


def _function(function: Function) -> WithCorners:
    body = compile_expr(function.body, {})

    def value(*args: Scalar) -> Scalar:
        result: Scalar = body(dict(zip(function.parameters, args, strict=True)))
        return result

    def inside(args: Sequence[Expr]) -> list[Switch]:
        return switches(substitute(function.body, dict(zip(function.parameters, args, strict=True))), lambda _: ())

    return WithCorners(value, inside)
