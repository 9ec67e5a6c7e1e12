"""Formulas, laws and tests from text. Nothing is evaluated, and every name must have been declared."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TypeVar, get_args

from derive import limits
from derive.errors import DeriveError, Place, did_you_mean
from derive.formula.algebra import as_whole, whole
from derive.formula.evaluate import compile_expr
from derive.formula.functions import ALIASES, FUNCTIONS, OF_VECTORS
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.quantity import Unit
from derive.formula.quantities.scales import SCALES, on_scale
from derive.formula.quantities.units import is_unit, parse_unit, with_carets
from derive.formula.tokens import Token, tokens
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Comparator,
    Compare,
    Const,
    Deriv,
    Div,
    Equation,
    Expr,
    If,
    Logic,
    Meant,
    Mul,
    Name,
    Neg,
    Num,
    OverKind,
    OverRange,
    Pow,
    Test,
    UserCall,
    walk,
)

T = TypeVar("T")
_S = TypeVar("_S", bound=Equation | Test)

_CONSTANTS = {"pi": Const("pi"), "π": Const("pi"), "j": Const("j"), "inf": Const("inf")}
_OVER: dict[str, OverKind] = {kind: kind for kind in get_args(OverKind) if kind != "bracket"}
FUNCTION_NAMES = (*FUNCTIONS, *_OVER, *SCALES, "diff", "if")
_RELATIONS: dict[str, Comparator] = {relation: relation for relation in get_args(Comparator)}
_LATIN = str.maketrans("АВЕКМНОРСТХЈаеорсухјк", "ABEKMHOPCTXJaeopcyxjk")
_ADVICE = {
    "log": "Write `ln` for the natural logarithm, or `log10`.",
    "e": "Write `exp(x)` for a power of e.",
}


@dataclass(frozen=True)
class Scope:
    names: Collection[str]
    callables: Mapping[str, int] = field(default_factory=dict)  # the number of arguments of each
    series: Mapping[str, int] = field(default_factory=dict)  # the number of rows for each index
    valued: Collection[str] = ()  # the names that have one value
    has_vectors: bool = False


def parse_expr(text: str, place: Place, scope: Scope) -> Expr:
    parser = _Parser(text, place, scope)
    return parser.all_of(parser.sum)


def parse_equation(text: str, place: Place, scope: Scope) -> Equation:
    parser = _Parser(text, place, scope)
    return parser.all_of(lambda: parser.with_meaning(parser.equation))


def parse_test(text: str, place: Place, scope: Scope) -> Test:
    parser = _Parser(text, place, scope)
    return parser.all_of(lambda: parser.with_meaning(parser.test))


class _Parser:
    def __init__(self, text: str, place: Place, scope: Scope) -> None:
        self._text, self._place, self._scope = text, place, scope
        self._tokens = tokens(text, place)
        self._at = 0
        self._depth = 0
        self._indices: list[str] = []
        self._commas_separate = False

    def all_of(self, rule: Callable[[], T]) -> T:
        result = rule()
        if self._next.kind != "end":
            raise self._unexpected("the end of the formula")
        return result

    def with_meaning(self, rule: Callable[[], _S]) -> _S:
        """`numbers(M = 9550*P/n)`, `numbers(M = 9550*P/n, P in kW, n)`, `quantities(...)`, or the bare formula."""
        word = self._next.text
        if word not in ("numbers", "quantities") or self._tokens[1].text != "(" or word in self._scope.callables:
            return rule()
        self._at += 2
        inner, only = rule(), list[tuple[str, Unit | None]]()
        while word == "numbers" and self._next.text == "," and self._tokens[self._at + 1].kind == "name":
            self._take()
            name, unit = self._take().text, None
            if self._next.text == "in" and self._tokens[self._at + 1].kind in ("name", "unit"):
                self._take()
                unit = parse_unit(self._up_to_the_next_argument().strip("[]"), self._place)
            only.append((name, unit))
        self._expect(")")
        return replace(inner, meant=Meant(word == "numbers", tuple(only)), place=self._since(0))

    def _up_to_the_next_argument(self) -> str:
        start, depth = self._next.start, 0
        while self._next.kind != "end" and (depth or self._next.text not in (",", ")")):
            depth += {"(": 1, ")": -1}.get(self._take().text, 0)
        return self._text[start : self._next.start].strip()

    def equation(self) -> Equation:
        left = self.sum()
        if self._next.kind == "end":
            raise DeriveError("a law is an equation, but this has no `=`", self._place, "Write it as `left = right`.")
        self._expect("=")
        right = self.sum()
        if self._next.text == "=":
            raise self._error("a law has one `=`", self._next, "Write `a = b = c` as two laws.")
        return Equation(left, right, place=self._since(0))

    def test(self) -> Test:
        start, groups = self._next.start, [[self._comparison()]]
        while self._next.text in ("and", "or"):
            if self._take().text == "or":
                groups.append([])
            groups[-1].append(self._comparison())
        either = [
            group[0] if len(group) == 1 else Logic("and", tuple(group), place=self._since(start)) for group in groups
        ]
        return either[0] if len(either) == 1 else Logic("or", tuple(either), place=self._since(start))

    def sum(self) -> Expr:
        start, terms = self._next.start, [self._term()]
        while self._next.text in ("+", "-"):
            sign = self._take()
            term = self._term()
            terms.append(Neg(term, place=term.place) if sign.text == "-" else term)
        return terms[0] if len(terms) == 1 else Add(tuple(terms), place=self._since(start))

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _take(self) -> Token:
        self._at += 1
        return self._tokens[self._at - 1]

    def _expect(self, sign: str) -> None:
        if self._next.text != sign:
            raise self._unexpected(f"`{sign}`")
        self._take()

    def _since(self, start: int) -> Place:
        return self._place.within(start, self._tokens[self._at - 1].end - start)

    def _error(self, cause: str, token: Token, remedy: str) -> DeriveError:
        return DeriveError(cause, self._place.within(token.start, token.end - token.start), remedy)

    def _unexpected(self, wanted: str) -> DeriveError:
        token, before = self._next, self._tokens[self._at - 1]
        if token.kind == "end":
            return self._error(
                f"the formula ends where {wanted} should follow", token, "Complete it, and count its brackets."
            )
        if self._at and (token.kind in ("name", "number") or token.text == "(") and before.text not in _RELATIONS:
            cause = f"an operator is missing before `{token.text}`"
            return self._error(
                cause, token, f"There is no implicit multiplication: write `{before.text}*{token.text}`."
            )
        return self._error(
            f"`{token.text}` stands where {wanted} should", token, "Check the operators and brackets around it."
        )

    def _nested(self, rule: Callable[[], T], *, commas_separate: bool = False) -> T:
        self._deeper()
        outer, self._commas_separate = self._commas_separate, commas_separate
        try:
            return rule()
        finally:
            self._depth, self._commas_separate = self._depth - 1, outer

    def _deeper(self) -> None:
        self._depth += 1
        if self._depth > limits.FORMULA_DEPTH:
            cause = f"the formula is nested more than {limits.FORMULA_DEPTH} deep"
            raise self._error(cause, self._next, "Split it into several laws.")

    def _comparison(self) -> Test:
        first = self._next
        if first.text in ("always", "never") and first.text not in self._scope.names:
            self._take()
            return Logic("and" if first.text == "always" else "or", (), place=self._since(first.start))
        if first.text == "(" and any(token.text in _RELATIONS for token in self._level_below()):
            self._take()
            inner = self._nested(self.test)
            self._expect(")")
            return inner
        operands, relations = [self.sum()], []
        while self._next.text in _RELATIONS:
            relations.append(_RELATIONS[self._take().text])
            operands.append(self.sum())
        if not relations:
            raise self._unexpected("a comparison such as `<`")
        return Compare(tuple(operands), tuple(relations), place=self._since(first.start))

    def _level_below(self) -> list[Token]:
        """The tokens directly inside the bracket that opens here."""
        depth, found = 0, []
        for token in self._tokens[self._at :]:
            depth += (token.text == "(") - (token.text == ")")
            if depth == 0:
                break
            found += [token] * (depth == 1)
        return found

    def _term(self) -> Expr:
        start, depth = self._next.start, self._depth
        if self._next.text in ("+", "-"):
            sign, inner = self._take(), self._nested(self._term, commas_separate=self._commas_separate)
            return Neg(inner, place=self._since(start)) if sign.text == "-" else inner
        factors = [self._angled(self._power())]
        while self._next.text in ("*", "/"):
            if self._take().text == "*":
                factors.append(self._angled(self._signed()))
            else:
                self._deeper()
                top = factors[0] if len(factors) == 1 else Mul(tuple(factors), place=self._since(start))
                factors = [Div(top, self._angled(self._signed()), place=self._since(start))]
        self._depth = depth
        return factors[0] if len(factors) == 1 else Mul(tuple(factors), place=self._since(start))

    def _angled(self, modulus: Expr) -> Expr:
        """`U∠phi` is one value, also below a fraction bar."""
        if self._next.text != "∠":
            return modulus
        start, angle = self._take().start, self._signed()
        turn = Neg(Mul((Const("j"), angle.arg))) if isinstance(angle, Neg) else Mul((Const("j"), angle))
        turned = BuiltinCall("exp", (turn,), place=self._since(start))
        return turned if as_whole(modulus) == 1 else Mul((modulus, turned), place=self._since(start))

    def _signed(self) -> Expr:
        if self._next.text not in ("+", "-"):
            return self._power()
        sign, inner = self._take(), self._nested(self._signed, commas_separate=self._commas_separate)
        return Neg(inner, place=self._since(sign.start)) if sign.text == "-" else inner

    def _power(self) -> Expr:
        first, base = self._next, self._atom()
        start, has_power = first.start, self._next.kind == "raised" or self._next.text == "^"
        if has_power and first.kind == "number" and isinstance(base, Num) and base.value.unit.parts:
            remedy = "Write `2 [m^(1/2)]` for a power of the unit, or `(2 m)^(1/2)` for a power of the quantity."
            raise self._error("this power may belong to the unit or to the whole quantity", self._next, remedy)
        if self._next.kind == "raised":
            raised = self._take()
            exponent = parse_expr(with_carets(raised.text)[1:], self._since(raised.start), self._scope)
        elif self._next.text == "^":
            self._take()
            exponent = self._nested(self._signed, commas_separate=self._commas_separate)
        else:
            return base
        node = Pow(base, exponent, place=self._since(start))
        if _size(exponent) > limits.EXPONENT or _size(node) > 1e300:
            cause = f"this power is too large to compute (exponents go up to {limits.EXPONENT})"
            raise DeriveError(cause, node.place, "Check its exponent and its brackets.")
        return node

    def _atom(self) -> Expr:
        token = self._next
        if token.kind == "number":
            return self._quantity()
        if token.kind == "name":
            return self._named()
        if token.text == "∞":
            return Const("inf", place=self._since(self._take().start))
        if token.text != "(":
            raise self._unexpected("a name, a number or `(`")
        self._take()
        inner = self._nested(self.sum)
        if self._next.text == ",":
            remedy = "Write a vector as `vector(a, b, c)`, and a decimal comma without a space."
            raise self._error("`,` stands where `)` should", self._next, remedy)
        self._expect(")")
        return inner

    def _quantity(self) -> Expr:
        first = self._take()
        comma, decimals = self._next, self._tokens[min(self._at + 1, len(self._tokens) - 1)]
        if (
            comma.text == ","
            and decimals.kind == "number"
            and first.end + 1 == decimals.start
            and not self._commas_separate
        ):
            self._at += 2
        place = self._since(first.start)
        value = parse_quantity(self._text[first.start : self._tokens[self._at - 1].end], place)
        token = self._next
        if token.kind == "unit":
            unit = self._take().text.strip("[]")
        elif token.kind == "name" and token.text not in ("and", "or") and is_unit(token.text):
            if token.text in self._scope.names:
                remedy = f"Write `{value}*{token.text}` for the product, or `{value} [{token.text}]` for the unit."
                raise self._error(f"`{token.text}` is both a unit and a name in this problem", token, remedy)
            unit = self._take().text + self._unit_power()
        else:
            return Num(value, place=place)
        return Num(replace(value, unit=parse_unit(unit, self._since(token.start))), place=self._since(first.start))

    def _unit_power(self) -> str:
        """In `95 mm^2` the power is the unit's."""
        if self._next.kind == "raised":
            return self._take().text
        ahead = self._tokens[self._at : self._at + 3]
        for signs in (["^"], ["^", "-"]):
            if [token.text for token in ahead[: len(signs)]] == signs and ahead[len(signs)].kind == "number":
                return "".join(self._take().text for _ in range(len(signs) + 1))
        return ""

    def _named(self) -> Expr:
        token, scope = self._take(), self._scope
        name, order = token.text, 0
        while self._next.text == "'":
            order += len(self._take().text)
        if self._next.text == "(" and (name in scope.callables or name not in scope.names or self._is_builtin(name)):
            return self._call(token, order)
        if order:
            raise self._error(
                f"`{name}'` needs a point, as in `{name}'(0)`",
                token,
                f"For the derivative itself write `diff({name}, x)`.",
            )
        if name in scope.names or name in self._indices or name in scope.series:
            return Name(name, place=self._since(token.start))
        if name in _CONSTANTS:
            return replace(_CONSTANTS[name], place=self._since(token.start))
        if name in scope.callables:
            raise self._error(f"`{name}` is a function or a table", token, f"Give it its argument, as in `{name}(x)`.")
        raise self._undeclared(token, scope.names, "Declare it under `given` or `unknown`.")

    def _is_builtin(self, name: str) -> bool:
        is_of_vectors = self._scope.has_vectors and name in OF_VECTORS
        return is_of_vectors or ALIASES.get(name, name) in FUNCTIONS or name in (*_OVER, *SCALES, "diff", "if")

    def _undeclared(self, token: Token, known: Collection[str], remedy: str) -> DeriveError:
        name = token.text
        if twin := next((other for other in known if other.translate(_LATIN) == name.translate(_LATIN)), None):
            cause = (
                f"`{name}` is not declared: it differs from `{twin}` by a Cyrillic letter that looks like a Latin one"
            )
            return self._error(cause, token, "Type both in the same alphabet.")
        before = self._tokens[max(self._at - 3, 0) : self._at - 1]
        if is_unit(name) and any(
            earlier.kind == "unit" or is_unit(earlier.text) for earlier in before if earlier.kind != "sign"
        ):
            remedy += " A compound unit goes in square brackets: `2 [m/s]`."
        if re.fullmatch(r"j\d+", name):
            return self._error(f"`{name}` is not declared", token, f"For an imaginary number write `j*{name[1:]}`.")
        hint = _ADVICE.get(name) or did_you_mean(name, known)
        return self._error(f"`{name}` is not declared", token, f"{hint} {remedy}".strip())

    def _call(self, token: Token, order: int) -> Expr:
        name, arities = token.text, self._scope.callables
        if name not in arities and not self._is_builtin(name):
            raise self._undeclared(token, [*arities, *FUNCTION_NAMES], "A function is declared under `functions`.")
        if order and name not in arities:
            raise self._error(f"`{name}` takes no prime", token, "Write `diff(..., x)`.")
        if name not in arities and name in (*_OVER, "diff", "if"):
            return self._nested(lambda: self._special(token), commas_separate=True)
        if name not in arities and name in SCALES:
            self._take()
            temperature = self._nested(self.sum)
            self._expect(")")
            return on_scale(temperature, SCALES[name], self._since(token.start))
        function = FUNCTIONS.get(ALIASES.get(name, name)) if name not in arities else None
        least, most = (
            (arities[name],) * 2
            if name in arities
            else (function.least, function.most)
            if function
            else OF_VECTORS[name]
        )
        inside = self._level_below()
        for a, b, c in zip(inside, inside[1:], inside[2:], strict=False) if least != most else ():
            if a.kind == c.kind == "number" and b.text == "," and a.end + 1 == c.start:
                remedy = "Write a decimal point, or a space after a comma that separates."
                raise self._error(f"`{a.text},{c.text}` may be one number or two", b, remedy)
        self._take()
        args = self._nested(self._arguments, commas_separate=most > 1)
        if not least <= len(args) <= most:
            cause = f"`{name}` takes {least}{' or more' * (most > least)} argument{'s' * (most > 1)}, not {len(args)}"
            raise self._error(cause, token, "Count the commas; among arguments, write decimals with a point.")
        place = self._since(token.start)
        return (
            BuiltinCall(ALIASES.get(name, name), args, place=place)
            if name not in arities
            else UserCall(name, args, order, place=place)
        )

    def _arguments(self) -> tuple[Expr, ...]:
        args = [self.sum()]
        while self._next.text == ",":
            self._take()
            args.append(self.sum())
        self._expect(")")
        return tuple(args)

    def _special(self, token: Token) -> Expr:
        name, inside = token.text, self._level_below()
        self._take()
        if name == "if":
            test = self.test()
            self._expect(",")
            if len(branches := self._arguments()) != 2:
                raise self._error("`if` takes a test and two values", token, "Write `if(x > 0, a, b)`.")
            return If(test, *branches, place=self._since(token.start))

        running = next((after.text for comma, after in pairwise(inside) if comma.text == ","), "")
        self._indices.append(running if name == "sum" else "")
        args = self._arguments()
        self._indices.pop()
        place, variable = self._since(token.start), args[1] if len(args) > 1 else None
        if isinstance(variable, Name) and name == "diff" and len(args) <= 3:
            if (order := as_whole(args[2]) if len(args) == 3 else 1) in (1, 2, 3, 4):
                return Deriv(args[0], variable.id, order or 1, variable.id in self._scope.valued, place=place)
        elif isinstance(variable, Name) and name != "diff":
            if len(args) == 2 and name == "sum" and variable.id in self._scope.series:
                args += (whole(1), whole(self._scope.series[variable.id]))
            if len(args) == 4:
                return OverRange(_OVER[name], args[0], variable.id, args[2], args[3], place=place)
        form = "`diff(f, x)` or `diff(f, x, 2)`" if name == "diff" else f"`{name}(f, x, from, to)`"
        raise self._error(f"`{name}` has the wrong arguments", token, f"Write {form}, where `x` is a name.")


def _size(node: Expr) -> float:
    """The size of what is written with numbers alone, else 0."""
    if not all(isinstance(part, Num | Neg | Add | Mul | Div | Pow | BuiltinCall) for part in walk(node)):
        return 0
    try:
        return float(abs(compile_expr(node, {})({})))
    except OverflowError:
        return float("inf")
    except UNDEFINED:
        return 0
