"""Trees as they look on the page. One table of precedence decides every bracket."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from enum import IntEnum
from types import MappingProxyType
from typing import assert_never

from derive.document.notation.legible import SHORT_EXPONENT, Slash, legible, slashed
from derive.document.notation.letters import absolute_symbol, letter_of
from derive.document.notation.quantities import unit_items, unsigned, with_gap
from derive.document.notation.read_tex import read_tex
from derive.document.notation.symbols import Subscripts, symbol_of, translated
from derive.document.numbers.converted import conversion_of
from derive.document.numbers.printed import as_tree
from derive.errors import Place
from derive.formula import tree as t
from derive.formula.algebra import UNITY, as_whole, whole
from derive.formula.functions import FUNCTIONS, OF_VECTORS
from derive.formula.quantities.phasors import Value, in_unit, without_unit
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.formula.quantities.scales import is_percentage
from derive.page import math as m
from derive.page.math import Digits, Fence, Fraction, Gap, Letter, Math, Measure, Operator, Script, Sign, row
from derive.source.text.language import Language


class Level(IntEnum):
    """How tightly a printed thing holds together. It gets brackets where a higher level is asked for."""

    SUM = 0
    SIGNED = 1  # −a
    OPEN = 2  # ∑ a, which would take in a following factor
    PRODUCT = 3
    FACTOR = 4  # a fraction, a power, 5 mm, ln(x)
    ATOM = 5


SIGNS: dict[t.Comparator, str] = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "=": "=", "!=": "≠"}
_CONSTANTS: dict[str, Math] = {"pi": Letter("π"), "j": Letter("j", upright=True), "inf": Sign("∞")}
_D = Letter("d", upright=True)


class Notation:
    """One problem's way of writing in one language. `symbols` are in LaTeX, for the names that do not say it.

    `indices` are the letters that count rows and terms. They are italic in a subscript, where a label is upright.
    """

    def __init__(
        self,
        language: Language,
        symbols: Mapping[str, str],
        subscripts: Mapping[str, str],
        units: Mapping[str, str],
        places: Mapping[str, Place] = MappingProxyType({}),
        indices: Collection[str] = (),
    ) -> None:
        self._language = language
        self._written = symbols
        self._subscripts = Subscripts(subscripts, frozenset(indices))
        self._own_units = units
        self._places = places
        self._symbols: dict[str, Math] = {}
        self._units: dict[Unit, tuple[Math, ...]] = {}

    def symbol(self, name: str) -> Math:
        if name not in self._symbols:
            functions = self._language.functions
            if conversion := conversion_of(name):
                own, taken = self.symbol(conversion.name), set(map(self.symbol, self._places))
                self._symbols[name] = absolute_symbol(own, taken) if conversion.is_absolute else own
            elif name in self._written:
                written = read_tex([self._written[name]], self._places.get(name))
                self._symbols[name] = translated(written, self._subscripts, functions)
            else:
                self._symbols[name] = symbol_of(name, self._subscripts, functions)
        return self._symbols[name]

    def rename(self, symbols: Mapping[str, Math]) -> None:
        """Before anything is printed."""
        self._symbols |= symbols

    def as_in_formulas(self, typed: Math) -> Math:
        """Mathematics from a sentence, in which each symbol of the problem looks as it does in the formulas."""
        if isinstance(typed, m.Row):
            return row(*map(self.as_in_formulas, typed.items))
        if isinstance(typed, Fraction):
            return Fraction(self.as_in_formulas(typed.top), self.as_in_formulas(typed.bottom))
        if isinstance(typed, Fence | m.Root):
            return replace(typed, body=self.as_in_formulas(typed.body))
        if not isinstance(typed, Script):
            return typed
        upright = translated(Script(typed.base, typed.sub), Subscripts({}, self._subscripts.indices), {})
        is_own = isinstance(upright, Script) and upright in map(self.symbol, self._places)
        return replace(typed, sub=upright.sub) if is_own and isinstance(upright, Script) else typed

    def unit(self, unit: Unit) -> Math:
        return Measure(self._unit(unit)) if unit.parts else Digits("1")

    def quantity(self, quantity: Quantity) -> Math:
        size = unsigned(quantity, self._unit(quantity.unit), self._language)
        return row(Sign("−"), size) if quantity.digits < 0 else size

    def value(self, value: Value) -> Math:
        """A given as it was typed: real, or complex in either form."""
        if isinstance(value, Quantity):
            return self.quantity(value)
        if not value.is_polar:
            return self.expr(as_tree((value.first, value.second)))
        size, angle = (
            self.quantity(one)
            for one in (replace(value.first, unit=ONE), replace(value.second, digits=abs(value.second.digits)))
        )
        sign, unit = [Sign("−")] * (value.second.digits < 0), with_gap(self._unit(value.unit))
        if self._language.polar_style == "exponential":
            turn = Script(Letter("e", upright=True), sup=row(*sign, _CONSTANTS["j"], angle))
            return Measure((size, Gap("thin"), turn, *unit))
        return Measure((size, Sign("∠"), *sign, angle, *unit))

    def vector(self, parts: Sequence[Value]) -> Math:
        """With one unit after the brackets."""
        unit = parts[0].unit
        numbers = _separated(
            [self.value(without_unit(in_unit(part, unit))) for part in parts], Sign(self._language.separator)
        )
        return row(Fence("(", numbers, ")"), *([Gap("unit"), self.unit(unit)] if unit.parts else []))

    def expr(self, node: t.Expr) -> Math:
        return self._printed(node)[0]

    def formula(self, node: t.Expr) -> Math:
        """As a key sets it: with no tower of fractions."""
        return self.expr(slashed(legible(node)))

    def equation(self, equation: t.Equation) -> Math:
        return row(self.formula(equation.left), Sign("="), self.formula(equation.right))

    def test(self, test: t.Test) -> Math:
        if isinstance(test, t.Compare):
            if test.relations == ("<=",) and isinstance(test.operands[1], t.Name) and test.place is None:
                test = t.Compare(test.operands[::-1], (">=",))  # of an open range: t ≥ 0
            rest = zip(test.relations, test.operands[1:], strict=True)
            return row(
                self.expr(test.operands[0]), *(part for how, x in rest for part in (Sign(SIGNS[how]), self.expr(x)))
            )
        parts = [
            self.test(inner) if isinstance(inner, t.Compare) else Fence("(", self.test(inner), ")")
            for inner in test.tests
        ]
        return _separated(parts, Sign("∧" if test.operator == "and" else "∨"))

    def _unit(self, unit: Unit) -> tuple[Math, ...]:
        if unit not in self._units:
            self._units[unit] = unit_items(unit, self._language, self._own_units)
        return self._units[unit]

    def _at(self, node: t.Expr, least: Level) -> Math:
        math, level = self._printed(node)
        return math if level >= least else Fence("(", math, ")")

    def _printed(self, node: t.Expr) -> tuple[Math, Level]:
        match node:
            case t.Num():
                math = self.quantity(node.value)
                if node.value.digits < 0:
                    return math, Level.SIGNED
                return math, Level.ATOM if isinstance(math, Digits) else Level.FACTOR
            case t.Name():
                return self.symbol(node.id), _level_of_symbol(self.symbol(node.id))
            case t.Const():
                return _CONSTANTS[node.id], Level.ATOM
            case t.Neg():
                return row(Sign("−"), self._at(node.arg, Level.OPEN)), Level.SIGNED
            case t.Add():
                return self._sum(node), Level.SUM
            case t.Mul():
                return self._product(node.factors)
            case Slash():
                return row(
                    self._by_a_slash(node.top, Level.PRODUCT), Sign("/"), self._by_a_slash(node.bottom, Level.FACTOR)
                ), Level.OPEN
            case t.Div():
                return Fraction(self.expr(node.top), self.expr(node.bottom)), Level.FACTOR
            case t.Pow():
                return self._power(node), Level.FACTOR
            case t.BuiltinCall():
                return self._call(node)
            case t.UserCall():
                primes = [Sign("′″‴"[node.order - 1])] if 0 < node.order < 4 else [Sign("′")] * node.order
                return row(self.symbol(node.name), *primes, self._arguments(node.args)), Level.FACTOR
            case t.Deriv():
                return self._derivative(node)
            case t.OverRange():
                return self._over(node)
            case t.Differential():
                return row(_D, self.symbol(node.variable)), Level.FACTOR
            case t.Bare():
                return self._printed(node.arg)
            case t.WithUnit():
                return self._with_unit(node)
            case t.If():
                return Fence("{", m.Grid(self._ways(node)), ""), Level.SUM
            case _:
                assert_never(node)

    def _ways(self, node: t.Expr) -> tuple[tuple[Math, Math], ...]:
        if isinstance(node, t.If):
            return (self.expr(node.then), self.test(node.test)), *self._ways(node.otherwise)
        return ((self.expr(node), m.Word(self._language.phrase("otherwise"))),)

    def _by_a_slash(self, node: t.Expr, least: Level) -> Math:
        """A number takes brackets there if it has a power of ten, or a dot or a slash in its unit. So does a
        product that ends in such a unit."""
        is_compound = isinstance(node, t.Num) and (len(node.value.unit.parts) > 1 or bool(node.value.exponent))
        if isinstance(node, t.Mul) and isinstance(last := node.factors[-1], t.Num):
            is_compound = len(last.value.unit.parts) > 1
        return self._at(node, Level.ATOM if is_compound else least)

    def _sum(self, node: t.Add) -> Math:
        items = [self._at(node.terms[0], Level.SIGNED)]
        for term in node.terms[1:]:
            sign, operand = ("−", term.arg) if isinstance(term, t.Neg) else ("+", term)
            items += [Sign(sign), self._at(operand, Level.OPEN)]
        return row(*items)

    def _product(self, factors: Sequence[t.Expr]) -> tuple[Math, Level]:
        items: list[Math] = []
        for k, factor in enumerate(factors):
            math, level = self._printed(factor)
            if level < (Level.PRODUCT if k < len(factors) - 1 else Level.OPEN):
                math, level = Fence("(", math, ")"), Level.ATOM
            if k:
                items.append(Sign("·") if _needs_dot(items[-1], factor, math) else Gap("thin"))
            items.append(math)
        return row(*items), min(level, Level.PRODUCT)

    def _with_unit(self, node: t.WithUnit) -> tuple[Math, Level]:
        if not node.unit.parts or (t.names(node.arg) and not is_percentage(node)):
            return self._printed(node.arg)  # in symbols, the sentence before it gives the units
        ends_in_a_number = (
            isinstance(node.arg, t.Mul)
            and isinstance(last := node.arg.factors[-1], t.Num)
            and not last.value.unit.parts
            and last.value.digits > 0
        )
        number = self._at(node.arg, Level.PRODUCT if ends_in_a_number else Level.FACTOR)
        if isinstance(number, Measure) and any(isinstance(item, Gap | m.Word) for item in number.items):
            number = Fence("(", number, ")")
        return row(number, Gap("unit"), self.unit(node.unit)), Level.PRODUCT

    def _power(self, node: t.Pow) -> Math:
        exponent = node.exponent
        if isinstance(exponent, t.Div) and exponent.top == UNITY and (degree := as_whole(exponent.bottom) or 0) > 1:
            return m.Root(self.expr(node.base), Digits(str(degree)) if degree > 2 else None)
        if (
            isinstance(node.base, t.BuiltinCall)
            and FUNCTIONS[node.base.function].look == "trig"
            and (as_whole(exponent) or 0) > 1
        ):
            name, arguments = m.items_of(self.expr(node.base))
            return row(Script(name, sup=self.expr(exponent)), arguments)
        if isinstance(node.base, t.Name) and (as_whole(exponent) or 0) > 1:
            name, *rest = m.items_of(self.symbol(node.base.id))
            if isinstance(name, Operator):  # cos²φ
                return row(Script(name, sup=self.expr(exponent)), *rest)
        base, raised = self._at(node.base, Level.ATOM), self._exponent(exponent)
        *before, last = m.items_of(base)
        if isinstance(last, Script):
            return (
                row(*before, Script(last.base, last.sub, raised))
                if last.sup is None
                else Script(Fence("(", base, ")"), sup=raised)
            )
        return row(*before, Script(last, sup=raised))

    def _exponent(self, node: t.Expr) -> Math:
        """A fraction up there is written with a slash."""
        sign, inner = ([Sign("−")], node.arg) if isinstance(node, t.Neg) else ([], node)
        if not isinstance(inner, t.Div):
            return self.expr(node)
        bottom = self._at(inner.bottom, Level.ATOM)
        return row(*sign, self._at(inner.top, Level.PRODUCT), Sign("/"), bottom)

    def _arguments(self, args: Sequence[t.Expr]) -> Math:
        return Fence("(", _separated([self.expr(arg) for arg in args], Sign(self._language.separator)), ")")

    def _call(self, node: t.BuiltinCall) -> tuple[Math, Level]:
        if node.function == "vector":
            return self._arguments(node.args), Level.ATOM
        if node.function in OF_VECTORS:
            left, right = (self._at(arg, Level.FACTOR) for arg in node.args)
            return row(left, Sign("·" if node.function == "dot" else "×"), right), Level.OPEN
        name, function, first = node.function, FUNCTIONS[node.function], node.args[0]
        match function.look:
            case "root":
                return m.Root(self.expr(first), Digits(function.printed) if function.printed else None), Level.FACTOR
            case "fence":
                return Fence(function.printed[0], self.expr(first), function.printed[1]), Level.ATOM
            case "star":
                return Script(self._at(first, Level.ATOM), sup=Sign("∗")), Level.FACTOR
            case "exp" if _fits_above(first):
                return Script(Letter("e", upright=True), sup=self._exponent(first)), Level.FACTOR
            case "indexed":
                letter = Script(Letter(name[0], upright=True), Digits(name[1]))
                return row(letter, self._arguments(node.args)), Level.FACTOR
            case "name" | "trig" | "exp":
                operator = Operator(self._language.functions.get(name) or function.printed or name)
                return row(operator, self._arguments(node.args)), Level.FACTOR
            case _:
                assert_never(function.look)

    def _derivative(self, node: t.Deriv) -> tuple[Math, Level]:
        x, order = self.symbol(node.variable), Digits(str(node.order))
        d = Letter("∂") if node.partial else _D
        top = d if node.order == 1 else Script(d, sup=order)
        bottom = row(d, x if node.order == 1 else self._power(t.Pow(t.Name(node.variable), whole(node.order))))
        if isinstance(node.arg, t.Name):
            return Fraction(row(top, self.expr(node.arg)), bottom), Level.FACTOR
        return row(Fraction(top, bottom), Fence("(", self.expr(node.arg), ")")), Level.PRODUCT

    def _over(self, node: t.OverRange) -> tuple[Math, Level]:
        low, high, x, body = self.expr(node.low), self.expr(node.high), self.symbol(node.variable), node.body
        match node.kind:
            case "bracket":
                return Script(Fence("[", self.expr(body), "]"), low, high), Level.FACTOR
            case "integral":
                dx = row(_D, x)
                if isinstance(body, t.Div) and body.top == UNITY:
                    inside: Math = Fraction(dx, self.expr(body.bottom))
                else:
                    inside = dx if body == UNITY else row(self._at(body, Level.OPEN), Gap("thin"), dx)
                return row(m.Big("∫", low, high), inside), Level.OPEN
            case "mean":
                width = node.high if as_whole(node.low) == 0 else t.Add((node.high, t.Neg(node.low)))
                return self._product(
                    (t.Div(UNITY, width), t.OverRange("integral", body, node.variable, node.low, node.high))
                )
            case "sum" if node == t.over_all_rows(body, node.variable):
                return row(m.Big("∑"), self._at(body, Level.OPEN)), Level.OPEN
            case "sum":
                return row(m.Big("∑", row(x, Sign("="), low), high), self._at(body, Level.OPEN)), Level.OPEN
            case "maximum" | "minimum" | "argmax" | "argmin":
                word = node.kind.removesuffix("imum").replace("arg", "arg ")
                return row(m.Big(word, row(low, Sign("≤"), x, Sign("≤"), high)), self._at(body, Level.OPEN)), Level.OPEN
            case _:
                assert_never(node.kind)


def _separated(parts: Sequence[Math], sign: Sign) -> Math:
    return row(*(item for k, part in enumerate(parts) for item in ((sign, part) if k else (part,))))


def _level_of_symbol(symbol: Math) -> Level:
    """An author's symbol may be a whole formula, such as `h/d` or `1 - \\varepsilon`."""
    if isinstance(symbol, Letter | Script):
        return Level.ATOM
    items = m.items_of(symbol)
    if any(isinstance(item, Sign) and (item.text in m.SUMS or item.text == "/") for item in items):
        return Level.SUM
    if any(isinstance(item, Operator | Fraction | m.Root) for item in items):
        return Level.FACTOR
    letters = [item for item in items if isinstance(item, Letter | Script | Digits) and letter_of(item) != "Δ"]
    return Level.ATOM if len(letters) < 2 else Level.PRODUCT


def _needs_dot(before: Math, factor: t.Expr, printed: Math) -> bool:
    """Symbols stand side by side. Numbers need a dot, and so does whatever follows a unit or an open tg δ."""
    *earlier, last = [item for item in m.items_of(before) if not isinstance(item, Gap)] or (before,)
    first = m.items_of(printed)[0]
    if isinstance(factor, t.Differential) or (last == _CONSTANTS["j"] and not earlier):
        return False
    if isinstance(last, Measure) or isinstance(first.base if isinstance(first, Script) else first, Digits | Measure):
        return True
    if isinstance(last, Digits) and isinstance(first, Fraction):
        return True
    if earlier and isinstance(earlier[-1], Operator) and not isinstance(last, Fence):
        return True
    return not isinstance(factor, t.Const) and not any(isinstance(part, t.Name) for part in t.walk(factor))


def _fits_above(exponent: t.Expr) -> bool:
    has_units = any(isinstance(part, t.Num) and str(part.value.unit) not in ("1", "deg") for part in t.walk(exponent))
    return not has_units and t.size(exponent) <= SHORT_EXPONENT
