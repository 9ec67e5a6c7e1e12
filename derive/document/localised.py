"""One solved problem in one language: its symbols, its numbers as printed, and its sentences."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from string import Formatter
from weakref import WeakKeyDictionary

from derive.document.notation.printer import Notation
from derive.document.precision import Precision
from derive.document.substitution import Substitutions, as_tree, with_numbers
from derive.formula.algebra import ZERO, terms
from derive.formula.quantities.quantity import Quantity
from derive.formula.quantities.scales import as_books_print
from derive.formula.tree import Add, Expr, Mul, Name, Neg, Num, UserCall, map_children
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.compiled_plan import CompiledPlan
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.spec.problem import Function, Given, Table, Text, Unknown, Variable
from derive.source.text.language import Language


class _Style:
    """What all the variants of a problem share in one language."""

    def __init__(self, model: PlannedProblem, language: Language) -> None:
        problem = model.problem
        self.language = language
        self.plans = len(model.plans)  # a later plan may bring symbols of its own
        self.text = problem.texts.get(language.code) or Text(problem.place)
        places = {entry.name: entry.place for entry in _declared(model)}
        self.notation = Notation(language, _symbols(model, self.text), self.text.subscripts, self.text.units, places)
        self.symbolic: dict[tuple[int, Expr], Math] = {}
        self._substitutions: dict[int, Substitutions] = {}

    def substitutions(self, compiled: CompiledPlan) -> Substitutions:
        if id(compiled) not in self._substitutions:
            self._substitutions[id(compiled)] = Substitutions(compiled)
        return self._substitutions[id(compiled)]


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

    @cached_property
    def precision(self) -> Precision:
        return Precision(self.worked, self._style.substitutions)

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
        """A tree of the plan in symbols."""
        key = (id(case.plan), node)
        if (found := self._style.symbolic.get(key)) is None:
            found = self._style.symbolic[key] = self.notation.expr(_plainly(case.plan.unaliased(node), case))
        return found

    def substituted(self, tree: Expr, case: SolvedCase, sought: Sequence[str] = ()) -> Math:
        """The tree of a Substitution with this variant's numbers in it."""
        numbers = with_numbers(
            _plainly(tree, case), lambda name: None if name in sought else self.precision.printed(name, case)
        )
        return self.notation.expr(case.plan.unaliased(numbers))

    def polynomial(self, compact: Expr, case: SolvedCase) -> Math:
        """c₀ + c₁·x + ... with the coefficients' values, each sign taking the place of its plus."""
        parts: list[Expr] = []
        for term in terms(with_numbers(compact, lambda name: self.precision.printed(name, case))):
            first, *rest = term.factors if isinstance(term, Mul) else (term,)
            if isinstance(first, Num) and not first.value.si:
                continue
            if parts and isinstance(first, Num) and first.value.digits < 0:
                term = Neg(Mul((Num(replace(first.value, digits=-first.value.digits)), *rest)))
            parts.append(term)
        return self.notation.expr(Add(tuple(parts)) if parts else ZERO)

    def shown(self, name: str, case: SolvedCase) -> Math:
        """The value of a given or an unknown, with its unit, as the key prints it."""
        if name in case.givens:
            return self.notation.quantity(case.givens[name])
        return self.notation.expr(as_tree(self.precision.result(name, case.values[name], case)))

    def stated(self, name: str, case: SolvedCase) -> Math:
        """S = 95 mm²."""
        return row(self.symbolic(Name(name), case), Sign("="), self.shown(name, case))

    def rounded(self, name: str, case: SolvedCase) -> Quantity:
        """The same as a quantity; of a complex value, its real part."""
        printed = self.precision.printed(name, case)
        assert printed is not None
        return printed if isinstance(printed, Quantity) else printed[0]

    def case_label(self, case: SolvedCase) -> str:
        return f"{self.language.letter(self.worked.cases.index(case))})" if case.label else ""


def _plainly(node: Expr, case: SolvedCase) -> Expr:
    """A numerical solution is printed as ϑ(t), without the parameters that it is computed from."""

    def short(part: Expr) -> Expr:
        if isinstance(part, UserCall) and part.name in case.plan.odes:
            part = UserCall(part.name, part.args[:1], part.order)
        return map_children(part, short)

    return as_books_print(short(node) if case.plan.odes else node)


def _declared(model: PlannedProblem) -> list[Given | Variable | Function | Table | Unknown]:
    problem = model.problem
    unknowns = [unknown for plan in model.plans for unknown in plan.unknowns.values()]
    return [
        *problem.givens.values(),
        *problem.variables.values(),
        *problem.functions.values(),
        *problem.tables.values(),
        *unknowns,
    ]


def _symbols(model: PlannedProblem, text: Text) -> dict[str, str]:
    """A cell of the current row, `d_i`, follows the symbol of the first row's cell."""
    symbols = {entry.name: entry.symbol for entry in _declared(model) if entry.symbol} | dict(text.symbols)
    for series in model.problem.series.values():
        for stem in (*series.columns, *series.computed):
            head, one, tail = symbols.get(f"{stem}_1", "").rpartition("1")
            if one:
                symbols.setdefault(f"{stem}_{series.index}", f"{head}{{{series.index}}}{tail}")
    return symbols
