"""The symbols of one problem in one language."""

from dataclasses import replace

from derive.document.notation.letters import letter_of, with_letter, with_t_for_theta
from derive.document.notation.printer import Notation
from derive.formula.tree import OverRange, walk
from derive.page.math import Accent, Math, Script, Sign, items_of, row
from derive.solver.planned_problem import PlannedProblem
from derive.source.spec.problem import Function, Given, Table, Text, Unknown, Variable
from derive.source.spec.prose import Tex
from derive.source.text.language import Language


def notation_for(model: PlannedProblem, language: Language, text: Text) -> Notation:
    problem, declared = model.problem, _declared(model)
    laws = [regime.equation for law in problem.laws.values() for regime in law.regimes]
    indices = {
        node.variable for law in laws for node in walk(law) if isinstance(node, OverRange) and node.kind == "sum"
    }
    indices |= {series.index for series in problem.series.values()}
    places = {entry.name: entry.place for entry in declared}
    notation = Notation(language, _symbols(model, text), text.subscripts, text.units, places, indices)
    if language.temperature == "t" and not problem.as_printed:
        units = {
            e.name: e.value.unit if isinstance(e, Given) else e.unit for e in declared if not isinstance(e, Function)
        }
        for series in problem.series.values():
            stems = [stem for stem in (*series.columns, *series.computed) if f"{stem}_1" in units]
            units |= {f"{stem}_{series.index}": units[f"{stem}_1"] for stem in stems}
        units |= {
            axis.name: axis.unit for table in problem.tables.values() for axis in table.axes if axis.name not in units
        }
        for function in problem.functions.values():
            units = dict(zip(function.parameters, function.parameter_units, strict=False)) | units
        symbols = {name: notation.symbol(name) for name in (*places, *units)}
        notation.rename(
            with_t_for_theta(symbols, {n: u for n, u in units.items() if n not in text.symbols}, _typed(text))
        )
    for vector in problem.vectors.values():
        notation.rename({vector.name: _with_arrow(notation.symbol(vector.name))})
    for name in (
        name for name in places if name not in problem.unknowns and any(name in plan.unknowns for plan in model.plans)
    ):
        # A symbol that the derivation brings in gives way to the author's: τ may be the time itself.
        own, others = notation.symbol(name), {notation.symbol(other) for other in places if other != name}
        if own in others:
            wishes = [with_letter(own, "T")] * (letter_of(own) == "τ") + [Script(own, sup=Sign("∗"))]
            notation.rename({name: next(wish for wish in wishes if wish not in others)})
    return notation


def _typed(text: Text) -> str:
    """The LaTeX that the author's sentences hold."""
    named = (
        text.parts,
        text.steps,
        text.roots,
        text.answer,
        text.mistakes,
        text.captions,
        text.labels,
        *text.verdicts.values(),
    )
    prose = (
        text.title,
        text.statement,
        text.approach,
        text.conclusion,
        *(one for group in named for one in group.values()),
    )
    formulas = [piece for one in prose for piece in one if isinstance(piece, Tex)]
    return " ".join(piece for formula in formulas for piece in formula.pieces if isinstance(piece, str))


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
    symbols = {entry.name: entry.symbol for entry in _declared(model) if entry.symbol}
    symbols |= {name: vector.symbol for name, vector in model.problem.vectors.items() if vector.symbol}
    symbols |= text.symbols
    for series in model.problem.series.values():
        for stem in (*series.columns, *series.computed):
            head, one, tail = symbols.get(f"{stem}_1", "").rpartition("1")
            if one:
                symbols.setdefault(f"{stem}_{series.index}", f"{head}{{{series.index}}}{tail}")
    return symbols


def _with_arrow(symbol: Math) -> Math:
    """Unless the author has marked it as a vector already."""
    *before, last = items_of(symbol)
    base = last.base if isinstance(last, Script) else last
    marked = base if isinstance(base, Accent) and base.mark in ("vec", "bold", "underline") else Accent(base, "vec")
    return row(*before, replace(last, base=marked) if isinstance(last, Script) else marked)
