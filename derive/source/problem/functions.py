"""The functions that a problem defines: reading them, and refusing those that never end."""

import re
from collections.abc import Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula.parser import Scope, parse_expr
from derive.formula.quantities.quantity import ONE
from derive.formula.tree import Compare, Equation, Expr, Logic, Name, Test, UserCall, WithUnit, children, operands, walk
from derive.source.problem.laws import in_units, mentioned, read_units
from derive.source.spec.problem import Function
from derive.source.values import checked_name, read_symbol
from derive.source.yaml.nodes import MapNode, Node


def read_signature(key: str, place: Place) -> tuple[str, tuple[str, ...]]:
    """`a(T, p)` as ("a", ("T", "p"))."""
    if not (match := re.fullmatch(r"([^()]+)\(([^()]+)\)", key)):
        raise DeriveError(f"`{key}` lacks its arguments", place, "Write the name with them, as in `lambda(theta)`.")
    name, *parameters = (checked_name(word.strip(), place) for word in (match[1], *match[2].split(",")))
    if len({name, *parameters}) <= len(parameters):
        raise DeriveError(f"a name stands twice in `{key}`", place, "Give each argument its own name.")
    return name, tuple(parameters)


def read_function(key: str, node: Node, place: Place, scope: Scope) -> Function:
    name, parameters = read_signature(key, place)
    entry = node if isinstance(node, MapNode) else MapNode({"formula": node}, node.place)
    formula = entry.required("formula")
    callables = {other: arity for other, arity in scope.callables.items() if other not in parameters}
    body = parse_expr(
        formula.text, formula.place, replace(scope, names={*scope.names, *parameters}, callables=callables)
    )
    function = Function(name, parameters, body, place, symbol=read_symbol(entry.scalar("symbol")))
    if not (units := read_units(entry.map("units"), {name, *parameters, *mentioned(body)})):
        return function
    if name not in units:
        remedy = f"Add `{name}: UNIT`, or `{name}: 1` for a pure number."
        raise DeriveError(f"`units` does not say in which unit `{name}` comes out", entry.key_place("units"), remedy)
    units = dict.fromkeys(parameters, ONE) | units
    unit = units.pop(name)
    body = WithUnit(in_units(body, units), unit, place=body.place)
    return replace(function, body=body, unit=unit, parameter_units=tuple(units[p] for p in parameters))


def refuse_recursion(functions: Mapping[str, Function]) -> None:
    calls = {name: [n.name for n in walk(f.body) if isinstance(n, UserCall)] for name, f in functions.items()}
    try:
        TopologicalSorter(calls).prepare()
    except CycleError as error:
        circle = error.args[1][::-1]
        cause = f"the function `{circle[0]}` is defined by itself: {' → '.join(circle)}"
        raise DeriveError(cause, functions[circle[0]].place, "Write an implicit relation as a law instead.") from None


def refuse_blowup(formula: Expr | Equation | Test, functions: Mapping[str, Function], place: Place) -> None:
    """Measure a formula with its functions written out, without writing them out."""
    visits = 0

    def measure(node: Expr, arguments: Mapping[str, int], depth: int) -> int:
        nonlocal visits
        visits += 1
        size = 0
        if within := visits <= 4 * limits.EXPANDED_NODES and depth <= 3 * limits.FORMULA_DEPTH:
            sizes = [measure(child, arguments, depth + 1) for child in children(node)]
            if isinstance(node, UserCall) and (function := functions.get(node.name)):
                size = measure(function.body, dict(zip(function.parameters, sizes, strict=False)), depth + 1)
            else:
                size = arguments.get(node.id, 1) if isinstance(node, Name) else 1 + sum(sizes)
        if not within or size > limits.EXPANDED_NODES:
            cause = f"with its functions written out, this formula has more than {limits.EXPANDED_NODES} parts"
            raise DeriveError(cause, place, "Nest the functions less, and give inner results laws of their own.")
        return size

    if isinstance(formula, Equation):
        sides: tuple[Expr, ...] = (formula.left, formula.right)
    else:
        sides = operands(formula) if isinstance(formula, Compare | Logic) else (formula,)
    for side in sides:
        measure(side, {}, 0)
