"""A tree as an author would type it, for the texts that messages offer to paste."""

from typing import assert_never

from derive.formula import tree as t
from derive.formula.quantities.quantity import Quantity
from derive.formula.quantities.scales import SCALES, scale_of

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def spelled(formula: t.Formulation) -> str:
    match formula:
        case t.Equation():
            return f"{spelled(formula.left)} = {spelled(formula.right)}"
        case t.Compare():
            rest = zip(formula.relations, formula.operands[1:], strict=True)
            return spelled(formula.operands[0]) + "".join(f" {how} {spelled(operand)}" for how, operand in rest)
        case t.Logic():
            parts = [spelled(test) if isinstance(test, t.Compare) else f"({spelled(test)})" for test in formula.tests]
            return f" {formula.operator} ".join(parts) or ("always" if formula.operator == "and" else "never")
        case _:
            return _spelled(formula)[0]


def _at(node: t.Expr, least: int) -> str:
    text, level = _spelled(node)
    return text if level >= least else f"({text})"


def _call(name: str, *args: t.Formulation | str) -> tuple[str, int]:
    return f"{name}({', '.join(arg if isinstance(arg, str) else spelled(arg) for arg in args)})", _ATOM


def _quantity(value: Quantity) -> tuple[str, int]:
    number, _, unit = str(value).partition(" ")
    # Brackets keep a unit apart from a name that is spelled the same.
    text = number if not unit else f"{number} {unit}" if unit in ("deg", "degC", "%") else f"{number} [{unit}]"
    return text, _SUM if value.digits < 0 else _POWER if unit else _ATOM


def _spelled(node: t.Expr) -> tuple[str, int]:
    match node:
        case t.Num():
            return _quantity(node.value)
        case t.Name() | t.Const():
            return node.id, _ATOM
        case t.Neg():
            return f"-{_at(node.arg, _PRODUCT)}", _SUM
        case t.Add() if scale := scale_of(node):
            return _call(next(word for word, unit in SCALES.items() if unit == scale[1]), scale[0])
        case t.Add((first, *rest)):
            signed = (f" - {_at(x.arg, _PRODUCT)}" if isinstance(x, t.Neg) else f" + {_at(x, _PRODUCT)}" for x in rest)
            return _at(first, _SUM if isinstance(first, t.Neg) else _PRODUCT) + "".join(signed), _SUM
        case t.Add():
            return "0", _ATOM
        case t.Mul():
            return "*".join(_at(factor, _POWER if k else _PRODUCT) for k, factor in enumerate(node.factors)), _PRODUCT
        case t.Div():
            return f"{_at(node.top, _PRODUCT)}/{_at(node.bottom, _POWER)}", _PRODUCT
        case t.Pow():
            return f"{_at(node.base, _ATOM)}^{_at(node.exponent, _ATOM)}", _POWER
        case t.BuiltinCall():
            return _call(node.function, *node.args)
        case t.UserCall():
            return _call(node.name + "'" * node.order, *node.args)
        case t.Deriv():
            return _call("diff", node.arg, node.variable, *[str(node.order)] * (node.order > 1))
        case t.OverRange():
            return _call(node.kind, node.body, node.variable, node.low, node.high)
        case t.If():
            return _call("if", node.test, node.then, node.otherwise)
        case t.Differential():
            return f"d{node.variable}", _ATOM
        case t.Bare() | t.WithUnit():
            return _spelled(node.arg)
        case _:
            assert_never(node)
