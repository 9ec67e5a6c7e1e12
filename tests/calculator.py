"""A student with a calculator, who reads a formula as it is printed. Nothing here comes from derive.

A temperature in °C is taken at face value, as so many kelvin. Adding unlike units, or getting a unit other than the
one asked for, fails an assertion.
"""

import cmath
import math
import operator
from typing import NamedTuple

from calculator_tokens import latex_tokens, text_tokens, unit_value
from scipy import integrate, optimize, special

PURE = (0.0,) * 7


class Value(NamedTuple):
    number: complex
    dimension: tuple | None = PURE  # None: a plain 0 or ∞, which goes with any unit


def calculate(latex, unit="1", symbols=None, units=None):
    """The number that a printed formula comes to in `unit`.

    `symbols` maps printed symbols to a number, a pair (number, unit), printed LaTeX, or a function of SI numbers that
    returns one of these. `units` maps a problem's own names of units to the usual ones.
    """
    return _in_unit(_Reader(latex_tokens(latex, symbols or {}, _NAMES, units or {})).whole(), unit, symbols)


def calculate_alike(first, second, units=None):
    """Two formulas of one dimension in SI, and the size of the second one's unit."""
    tokens = [latex_tokens(latex, {}, _NAMES, units or {}) for latex in (first, second)]
    values = [_Reader(each).whole()({}) for each in tokens]
    _common(values)
    return values[0].number, values[1].number, next((unit[0] for kind, unit in tokens[1] if kind == "unit"), 1.0)


def calculate_sides(left, right, symbols):
    """The two sides of an equation in symbols, in SI."""
    values = [_Reader(latex_tokens(side, symbols, _NAMES, {})).whole()(_bound(symbols)) for side in (left, right)]
    _common(values)
    return values[0].number, values[1].number


def calculate_bare(latex, units=None):
    """As typed into a calculator that knows no units. It is set to degrees where they are printed."""
    tokens = latex_tokens(latex, {}, _NAMES, units or {})
    is_result = sum(kind == "number" for kind, _ in tokens) == 1 and not any(kind == "function" for kind, _ in tokens)
    kept = [token for token in tokens if token[0] != "unit" or (token[1] == unit_value("°") and not is_result)]
    return _Reader(kept).whole()({}).number


def calculate_text(text, unit="1", symbols=None, running=("x", "k")):
    """The same for the terminal's form. `running` are the variables of integrals and sums."""
    return _in_unit(_Reader(text_tokens(text, {*(symbols or ()), *running}, _NAMES)).whole(), unit, symbols)


def holds(latex, symbols=None, units=None):
    """Whether a printed comparison is true."""
    reader = _Reader(latex_tokens(latex, symbols or {}, _NAMES, units or {}))
    return reader.whole(reader.test)(_bound(symbols))


def last_digit(latex, unit=None, units=None):
    """One unit in the last digit of a printed value, in its own unit or in `unit`; of a complex one, the coarser."""
    tokens = latex_tokens(latex, {}, _NAMES, units or {})
    kinds, steps, at = [kind for kind, _ in tokens] + [""] * 3, [], 0
    while at < len(tokens):
        if kinds[at] == "number":
            place = 0 if kinds[at + 1] == "^" else tokens[at][1].as_tuple().exponent
            at += 2 * (kinds[at + 1] == "·")
            if kinds[at + 1] == "^":
                end = kinds.index("}", at)
                place, at = place + int(tokens[end - 1][1]) * (-1 if kinds[end - 2] == "-" else 1), end
            steps.append(10.0**place)
        at += 1
    own = next((value[0] for kind, value in tokens if kind == "unit"), 1.0)
    return max(steps) * (1 if unit is None else own / unit_value(str(unit))[0])


def _in_unit(formula, unit, symbols):
    value, wanted = formula(_bound(symbols)), Value(*unit_value(str(unit)))
    _common([value, wanted])
    return value.number / wanted.number


def _bound(symbols):
    return {name: given if callable(given) else _value(given) for name, given in (symbols or {}).items()}


def _value(given):
    if isinstance(given, str):
        return _Reader(latex_tokens(given, {}, _NAMES, {})).whole()({})
    return _times(Value(given[0]), Value(*unit_value(str(given[1])))) if isinstance(given, tuple) else Value(given)


def _common(values):
    known = [value.dimension for value in values if value.dimension is not None]
    assert all(math.dist(known[0], other) < 1e-2 for other in known), f"unlike units meet: {known}"
    return known[0] if known else None


def _pure(value):
    _common([value, Value(1)])
    return value.number


def _plus(a, b, way=1):
    return Value(a.number + way * b.number, _common([a, b]))


def _times(a, b, way=1):
    number = a.number * b.number if way == 1 else a.number / b.number
    if a.dimension is None or b.dimension is None:
        return Value(number, None)
    return Value(number, tuple(x + way * y for x, y in zip(a.dimension, b.dimension, strict=True)))


def _raised(base, power):
    is_complex = isinstance(base.number, complex) or isinstance(power, complex)
    number = complex(base.number) ** power if is_complex else math.pow(base.number, power)
    return Value(number, base.dimension and tuple(x * power.real for x in base.dimension))


def _root(value, degree):
    if degree % 2 and not isinstance(value.number, complex) and value.number < 0:
        return _times(Value(-1), _raised(value._replace(number=-value.number), 1 / degree))
    return _raised(value, 1 / degree)


def _of_a_number(name):
    return lambda x: Value(getattr(cmath if isinstance(x.number, complex) else math, name)(_pure(x)))


def _keeping_units(function):
    return lambda *values: Value(function(*(value.number for value in values)), _common(values))


def _whole(function):
    """A calculator shows twelve digits, so that 0.1 · 30 is 3."""
    return lambda x: Value(float(function(float(f"{_pure(x):.12g}"))))


_SPELLINGS = """exp:exp log:ln log10:lg,log sin:sin cos:cos tan:tan,tg asin:arcsin acos:arccos atan:arctan,arctg
sinh:sinh,sh cosh:cosh,ch tanh:tanh,th,tgh asinh:arsinh acosh:arcosh atanh:artanh,artgh erf:erf erfc:erfc"""
_FUNCTIONS = {
    printed: _of_a_number(entry.partition(":")[0])
    for entry in _SPELLINGS.split()
    for printed in entry.partition(":")[2].split(",")
}
_FUNCTIONS |= dict.fromkeys(("cot", "ctg", "cotg"), lambda x: _times(Value(1), _FUNCTIONS["tan"](x), -1))
_FUNCTIONS |= {
    f"{kind}{order}": lambda x, kind=kind, order=order: Value(
        getattr(special, f"{kind.lower()}v")(order, _pure(x)).item()
    )
    for kind in "JYIK"
    for order in (0, 1)
}
_FUNCTIONS |= {
    "Re": _keeping_units(lambda z: z.real),
    "Im": _keeping_units(lambda z: z.imag),
    "min": _keeping_units(min),
    "max": _keeping_units(max),
    "arg": lambda z: Value(cmath.phase(z.number)),
    "atan2": lambda y, x: Value(_keeping_units(math.atan2)(y, x).number),
    "round": _whole(lambda x: math.copysign(int(abs(x) + 0.5), x)),
}
_NAMES = {*_FUNCTIONS, "arg max", "arg min"}
_CONSTANTS = {"π": Value(math.pi), "e": Value(math.e), "j": Value(1j), "∞": Value(math.inf, None)}
_BRACKETS = {
    "(": (")", lambda x: x),
    "{": ("}", lambda x: x),
    "|": ("|", _keeping_units(abs)),
    "⌊": ("⌋", _whole(math.floor)),
    "⌈": ("⌉", _whole(math.ceil)),
}
_RELATIONS = {
    "<": operator.lt,
    "≤": operator.le,
    ">": operator.gt,
    "≥": operator.ge,
    "=": operator.eq,
    "≠": operator.ne,
}
_STARTS = {"number", "name", "function", "frac", "√", "∫", "∑", "[", "d", *_CONSTANTS, *_BRACKETS}


def _apply(function, *parts):
    return lambda known: function(*(part(known) for part in parts))


class _Reader:
    """Each rule gives a function of the symbols' values."""

    def __init__(self, tokens):
        self.tokens, self.at = [*tokens, ("", None)], 0
        self.open = []  # the brackets around this place
        self.differentials = []  # of the integrals around this place, None until it has been read

    def whole(self, rule=None):
        formula = (rule or self.sum)()
        self.expect("")
        return formula

    def peek(self):
        return self.tokens[self.at][0]

    def take(self, *kinds):
        if self.peek() not in kinds:
            return None
        self.at += 1
        return self.tokens[self.at - 1]

    def expect(self, *kinds):
        token = self.take(*kinds)
        assert token, f"expected {kinds} before {self.tokens[self.at : self.at + 6]}"
        return token[1]

    def test(self):
        either = [[self.comparison()]]
        while sign := self.take("∧", "∨"):
            either += [[]] if sign[0] == "∨" else []
            either[-1].append(self.comparison())
        return lambda known: any(all(test(known) for test in group) for group in either)

    def comparison(self):
        depth = 0
        for kind, _ in self.tokens[self.at :] if self.peek() == "(" else ():
            depth += (kind == "(") - (kind == ")")
            if depth == 0 or kind == "cases":
                break
            if depth == 1 and kind in (*_RELATIONS, "∧", "∨"):
                return self.between("(", self.test, ")")
        sides, relations = [self.sum()], []
        while sign := self.take(*_RELATIONS):
            relations.append(
                _keeping_units(lambda a, b, how=_RELATIONS[sign[0]]: how(*(float(f"{x:.12g}") for x in (a, b))))
            )
            sides.append(self.sum())
        return lambda known: all(how(sides[k](known), sides[k + 1](known)).number for k, how in enumerate(relations))

    def between(self, opening, rule, closing):
        self.expect(opening)
        self.open.append(opening)
        inside = rule()
        self.open.pop()
        self.expect(closing)
        return inside

    def sum(self):
        """A sign may open it, but never follows another operator."""
        if self.peek() == "cases":
            return self.cases()
        total = _apply(_keeping_units(lambda x: 0 - x), self.product()) if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            total = _apply(lambda a, b, way=1 if sign[0] == "+" else -1: _plus(a, b, way), total, self.product())
        return total

    def product(self, until=lambda: False):
        total = self.factor()
        while not until():
            sign = self.take("·", "/")
            if not sign and (self.peek() not in _STARTS or self.closes_a_bar()):
                break
            assert sign or self.peek() != "number" or self.tokens[self.at - 1][0] == "j", "a number lacks its dot"
            total = _apply(lambda a, b, way=-1 if sign == ("/", None) else 1: _times(a, b, way), total, self.factor())
        return total

    def closes_a_bar(self):
        return self.peek() == "|" and self.open[-1:] == ["|"] and self.tokens[self.at][1] != "left"

    def factor(self):
        value = self.power()
        if unit := self.take("unit"):
            return _apply(lambda x: _times(Value(_pure(x)), Value(*unit[1])), value)
        return value

    def power(self):
        base = self.atom()
        if not self.take("^"):
            return base
        if self.tokens[self.at + 1][0] == "*":
            self.between("{", lambda: self.expect("*"), "}")
            return _apply(_keeping_units(lambda z: z.conjugate()), base)
        return _apply(lambda a, b: _raised(a, _pure(b)), base, self.atom(called=False))

    def atom(self, called=True):
        kind, content = self.tokens[self.at]
        if kind in _BRACKETS:
            return _apply(_BRACKETS[kind][1], self.between(kind, self.sum, _BRACKETS[kind][0]))
        if kind == "[":
            return self.antiderivative()
        self.expect(*_STARTS)
        if kind in ("number", *_CONSTANTS):
            value = _CONSTANTS.get(kind) or Value(float(content), PURE if content else None)
            return lambda _: value
        if kind == "name":
            return self.symbol(content) if called else lambda known: known[content]
        if kind == "function" and self.take("^"):
            return _apply(lambda n, x: _raised(_FUNCTIONS[content](x), n.number), self.atom(), *self.arguments())
        if kind == "function":
            return self.extremum(content) if self.peek() == "_" else _apply(_FUNCTIONS[content], *self.arguments())
        if kind == "√":
            degree = self.between("[", lambda: int(self.expect("number")), "]") if self.peek() == "[" else 2
            return _apply(lambda x: _root(x, degree), self.atom())
        return {"frac": self.fraction, "d": self.differential, "∫": self.integral, "∑": self.series}[kind]()

    def arguments(self):
        def listed():
            found = [self.sum()]
            while self.take(",", ";"):
                found.append(self.sum())
            return found

        return self.between("(", listed, ")")

    def symbol(self, name):
        if self.peek() != "(":
            return lambda known: known[name]
        start, args = self.at, self.arguments()
        if self.peek() in ("^", "unit"):
            self.at = start
            return lambda known: known[name]

        def value(known):
            values = [arg(known) for arg in args]
            return (
                _value(known[name](*(v.number for v in values)))
                if callable(known[name])
                else _times(known[name], *values)
            )

        return value

    def fraction(self):
        kinds = [kind for kind, _ in self.tokens[self.at : self.at + 7]]
        if kinds[:3] != ["{", "d", "}"] and kinds != ["{", "d", "^", "{", "number", "}", "}"]:
            return _apply(lambda a, b: _times(a, b, -1), self.atom(), self.atom())
        order = 1 if kinds[2] == "}" else int(self.tokens[self.at + 4][1])
        self.at += 5 if order == 1 else 9
        name = self.expect("name")
        self.at += 1 if order == 1 else 5
        body = self.atom()

        def slope(known, order=order):
            if not order:
                return body(known)
            x = known[name]
            step = x._replace(number=1e-4 * (abs(x.number) or 1))
            after, before = (slope({**known, name: _plus(x, step, way / 2)}, order - 1) for way in (1, -1))
            return _times(_plus(after, before, -1), step, -1)

        return slope

    def cases(self):
        self.expect("cases")
        ways, otherwise = [], self.sum()
        while self.expect(",") or self.peek() not in ("name", "unit") or self.tokens[self.at][1] in ("x", "k"):
            ways.append((self.test(), otherwise))
            self.expect(";")
            otherwise = self.sum()
        while self.take("name", "unit"):  # the words for "otherwise"
            self.tokens[self.at - 1] = ("word", None)
        self.take("end")
        return lambda known: next((then for test, then in ways if test(known)), otherwise)(known)

    def limits(self):
        self.expect("_")
        low = self.atom(called=False)
        self.expect("^")
        return low, self.atom(called=False)

    def antiderivative(self):
        start, body = self.at, self.between("[", self.sum, "]")
        names = {name for kind, name in self.tokens[start : self.at] if kind == "name"}
        low, high = self.limits()

        def value(known):
            free = names - set(known)
            assert len(free) < 2, f"which of {free} runs?"
            return _plus(*(body(known | dict.fromkeys(free, end(known))) for end in (high, low)), -1)

        return value

    def differential(self):
        name = self.differentials[-1] = self.expect("name")
        return lambda known: known[name]._replace(number=1)

    def integral(self):
        low, high = self.limits()
        self.differentials.append(None)
        body = self.product(until=lambda: self.differentials[-1])
        name = self.differentials.pop()

        def value(known):
            start, end, at = _running(known, name, low, high, body)
            sample = at((start + end) / 2 if math.isfinite(end) else start + 1)
            is_complex = isinstance(sample.number, complex)
            area = integrate.quad(
                lambda x: at(x).number,
                start,
                end,
                epsabs=0,
                epsrel=1e-10,
                limit=500,
                complex_func=is_complex,
                full_output=True,
            )
            return sample._replace(number=area[0])

        return value

    def series(self):
        self.expect("_")
        self.expect("{", "(")
        name, _, low = self.expect("name"), self.expect("="), self.sum()
        self.expect("}", ")")
        self.expect("^")
        high, body = self.atom(called=False), self.product()

        def value(known):
            start, end, at = _running(known, name, low, high, body)
            terms = [at(k) for k in range(round(start), round(end) + 1)]
            return Value(sum(term.number for term in terms), _common(terms))

        return value

    def extremum(self, word):
        self.expect("_")
        self.expect("{", "(")
        low, _, name, _, high = self.sum(), self.expect("≤"), self.expect("name"), self.expect("≤"), self.sum()
        self.expect("}", ")")
        body, way = self.product(), -1 if word.endswith("max") else 1

        def value(known):
            start, end, at = _running(known, name, low, high, body)
            grid = [start + (end - start) * k / 400 for k in range(401)]
            k = min(range(401), key=lambda k: way * at(grid[k]).number)
            around = sorted((grid[max(k - 1, 0)], grid[min(k + 1, 400)]))
            near = optimize.minimize_scalar(
                lambda x: way * at(x).number, bounds=around, options={"xatol": 1e-12 * abs(end - start)}
            )
            best = min((grid[k], float(near.x)), key=lambda x: way * at(x).number)
            return Value(best, _common([low(known), high(known)])) if word.startswith("arg") else at(best)

        return value


def _running(known, name, low, high, body):
    ends = [low(known), high(known)]
    dimension = _common(ends)
    return ends[0].number, ends[1].number, lambda x: body({**known, name: Value(x, dimension)})
