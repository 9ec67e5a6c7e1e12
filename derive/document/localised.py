"""One solved problem in one language: its symbols, its numbers as printed, and its sentences."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from string import Formatter
from typing import NamedTuple
from weakref import WeakKeyDictionary

from derive.document.notation.legible import legible, slashed
from derive.document.notation.problem_symbols import notation_for
from derive.document.numbers.complex_steps import in_real_steps
from derive.document.numbers.converted import origin
from derive.document.numbers.precision import Precision
from derive.document.numbers.printed import PrintedValue, as_tree
from derive.document.numbers.substitution import Substitutions, with_numbers
from derive.formula.algebra import ZERO, is_zero, product_of
from derive.formula.quantities.phasors import Phasor
from derive.formula.quantities.quantity import Quantity, Unit
from derive.formula.quantities.scales import as_books_print, with_percent_sign
from derive.formula.tree import Add, Deriv, Equation, Expr, Mul, Name, Neg, Num, UserCall, map_children, names, walk
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.spec.problem import Part, Text
from derive.source.text.language import Language


class PrintedEquation(NamedTuple):
    sides: tuple[Math, Math]
    names: tuple[str, ...]  # with those of the absolute temperatures that it has gained


class _Style:
    """What all the variants of a problem share in one language."""

    def __init__(self, model: PlannedProblem, language: Language) -> None:
        problem = model.problem
        self.language = language
        self.plans = len(model.plans)  # a later plan may bring symbols of its own
        self.text = problem.texts.get(language.code) or Text(problem.place)
        self.notation = notation_for(model, language, self.text)
        self.equations: dict[tuple[int, Equation], PrintedEquation] = {}
        self.shapes: dict[int, Expr] = {}  # by the identity of a substitution's tree, which lives as long as this
        self._substitutions: dict[tuple[int, tuple[Unit, ...]], Substitutions] = {}

    def substitutions(self, case: SolvedCase) -> Substitutions:
        key = (id(case.compiled), tuple(given.unit for given in case.givens.values()))
        if key not in self._substitutions:
            self._substitutions[key] = Substitutions(case.compiled, case.givens)
        return self._substitutions[key]


_STYLES: WeakKeyDictionary[PlannedProblem, dict[int, _Style]] = WeakKeyDictionary()


class LocalisedSolution:
    """`number` is the problem's place on the paper, which its equations and figures carry."""

    def __init__(self, model: PlannedProblem, worked: SolvedProblem, language: Language, number: int = 1) -> None:
        styles = _STYLES.setdefault(model, {})
        if id(language) not in styles or styles[id(language)].plans != len(model.plans):
            styles[id(language)] = _Style(model, language)
        self._style = styles[id(language)]
        self.model = model
        self.worked = worked
        self.problem = worked.problem
        self.language = language
        self.number = number
        self.text = self._style.text
        self.notation = self._style.notation
        self._substitutions = {case: self._style.substitutions(case) for case in worked.cases}

    @cached_property
    def precision(self) -> Precision:
        return Precision(self.worked, self._substitutions.__getitem__)

    def units(self, case: SolvedCase) -> Mapping[str, Unit]:
        return self._substitutions[case].units

    def phrase(self, key: str, **slots: Inline | str | Math) -> Inline:
        """A stock phrase of the language."""
        result: list[Span | Formula] = []
        for literal, slot, _, _ in Formatter().parse(self.language.phrase(key)):
            result += [Span(self.language.bind(literal))] if literal else []
            if slot:
                value = slots[slot]
                result += (
                    value if isinstance(value, tuple) else [Span(value) if isinstance(value, str) else Formula(value)]
                )
        return tuple(result)

    def listed(self, items: Sequence[Math]) -> Inline:
        """a, b and c."""
        parts: list[Inline] = [(Formula(item),) for item in items]
        return parts[0] if len(parts) == 1 else self.phrase("and", first=joined(parts[:-1], ", "), last=parts[-1])

    def symbolic(self, node: Expr, case: SolvedCase) -> Math:
        """A name or a call of the plan, as a sentence mentions it."""
        return self.notation.formula(_plainly(case.plan.unaliased(node), case))

    def equation(self, equation: Equation, case: SolvedCase) -> PrintedEquation:
        """An equation of the plan in symbols."""
        substitutions = self._substitutions[case]
        whole = with_percent_sign(equation.map(case.plan.unaliased) if case.plan.aliases else equation)
        marked = substitutions.temperatures.marked(whole, case.values)
        if (found := self._style.equations.get(key := (id(substitutions), marked))) is None:
            left, right = (self.notation.formula(_plainly(side, case)) for side in (marked.left, marked.right))
            called = [node.name for node in walk(marked) if isinstance(node, UserCall)]
            found = self._style.equations[key] = PrintedEquation((left, right), (*names(marked), *called))
        return found

    def law(self, equation: Equation) -> Math:
        """A law as a statement quotes it."""
        left, right = self.equation(equation, self.worked.cases[0]).sides
        return row(left, Sign("="), right)

    def sought(self, name: str) -> Math:
        variables = tuple(map(Name, self.problem.unknowns[self.problem.components(name)[0]].of))
        return self.notation.expr(UserCall(name, variables) if variables else Name(name))

    def substituted(self, tree: Expr, case: SolvedCase, sought: Sequence[str] = (), *, divided: bool = False) -> Math:
        """The tree of a Substitution with this variant's numbers in it."""
        if (shaped := self._style.shapes.get(id(tree))) is None:
            shaped = self._style.shapes[id(tree)] = legible(_plainly(tree, case))

        def printed(name: str) -> PrintedValue | None:
            return None if origin(name) in sought else self.precision.printed(name, case)

        has_phasors = self.problem.phasors
        numbers = with_numbers(in_real_steps(shaped, printed, divided=divided) if has_phasors else shaped, printed)
        return self.notation.expr(slashed(case.plan.unaliased(numbers)))

    def function(self, tree: Expr, case: SolvedCase) -> Math:
        """A function with the values of its coefficients: each sign takes the place of its plus, and a zero goes."""
        numbers = with_numbers(_plainly(tree, case), lambda name: self.precision.printed(name, case))
        return self.notation.expr(slashed(legible(_with_signs_in_front(numbers))))

    def shown(self, name: str, case: SolvedCase) -> Math:
        """The value of a given or an unknown, with its unit, as the key prints it."""
        if vector := self.problem.vectors.get(origin(name)):
            mark = name.removeprefix(vector.name)
            return self._vector([self.precision.printed(part + mark, case) for part in vector.components])
        if name in case.givens:
            return self.notation.value(case.givens[name])
        return self.notation.expr(as_tree(self.precision.result(name, case.values[origin(name)], case)))

    def answer(self, name: str, case: SolvedCase) -> Math:
        """In the form that is asked for, and without guard digits."""
        if vector := self.problem.vectors.get(name):
            return self._vector([self.precision.answer(part, case) for part in vector.components])
        if self.problem.unknowns[name].polar:
            return self.notation.value(self.precision.polar(name, case))
        return self.notation.expr(as_tree(self.precision.answer(name, case)))

    def as_vectors(self, quantities: Sequence[str]) -> list[str]:
        """The names, with each vector in the place of its components if all of them are there."""
        vectors = [self.problem.vector_of(name) for name in quantities]
        pairs = zip(quantities, vectors, strict=True)
        return list(dict.fromkeys(v.name if v and set(v.components) <= set(quantities) else name for name, v in pairs))

    def _vector(self, parts: Sequence[PrintedValue | None]) -> Math:
        return self.notation.vector([Phasor(*part) if isinstance(part, tuple) else part for part in parts if part])

    def stated(self, name: str, case: SolvedCase) -> Math:
        """S = 95 mm²."""
        return row(self.symbolic(Name(name), case), Sign("="), self.shown(name, case))

    def rounded(self, name: str, case: SolvedCase) -> Quantity:
        """The same as a quantity; of a complex value, its real part."""
        printed = self.precision.printed(name, case)
        assert printed is not None
        return printed if isinstance(printed, Quantity) else printed[0]

    def case_label(self, case: SolvedCase) -> str:
        """Where the letters belong to parts, the cases are numbered."""
        k = self.worked.cases.index(case)
        is_numbered = self.problem.parts and not self.problem.cases_are_parts
        return f"{k + 1 if is_numbered else self.language.letter(k)})" if case.label else ""

    def part_label(self, part: Part) -> str:
        return f"{self.language.letter(self.problem.parts.index(part))})"

    def cases_telling(self, name: str) -> Sequence[SolvedCase]:
        """Those that have the value which the name has outside the parts: all, but for parts that change it."""
        problem, cases = self.problem, self.worked.cases
        if not problem.cases_are_parts:
            return cases
        inputs = self.worked.inputs
        changed = {
            key.label
            for key in (*inputs.values, *inputs.picks)
            if {key.name, *problem.unknowns} & set(problem.components(name))
        }
        return [case for case in cases if case.label not in changed] or cases


def _plainly(node: Expr, case: SolvedCase) -> Expr:
    """A numerical solution is printed as ϑ(t), without its parameters, and so is an unspecified function."""
    variables = case.compiled.problem.variables

    def short(part: Expr) -> Expr:
        if isinstance(part, UserCall) and origin(part.name) in case.plan.odes:
            part = UserCall(part.name, part.args[:1], part.order)
        if (
            isinstance(part, Name)
            and (variable := variables.get(origin(part.id)))
            and variable.of
            and "(" not in variable.symbol
        ):
            return UserCall(part.id, tuple(map(Name, variable.of)))
        return part if isinstance(part, Deriv) and isinstance(part.arg, Name) else map_children(part, short)

    return as_books_print(short(node))


def _with_signs_in_front(node: Expr) -> Expr:
    node = map_children(node, _with_signs_in_front)
    if not isinstance(node, Add):
        return node
    parts: list[Expr] = []
    for term in node.terms:
        bare = term.arg if isinstance(term, Neg) else term
        first, *rest = bare.factors if isinstance(bare, Mul) else (bare,)
        if (
            isinstance(first, Num)
            and first.value.digits < 0
            and (parts or term is not bare)
            and not first.value.unit.offset
        ):
            turned = product_of([Num(replace(first.value, digits=-first.value.digits)), *rest])
            term = Neg(turned) if term is bare else turned
        parts += [] if is_zero(first) else [term]
    return Add(tuple(parts)) if len(parts) > 1 else parts[0] if parts else ZERO
