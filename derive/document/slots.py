"""An author's prose with this variant's values in its `{{ slots }}`."""

from collections.abc import Callable
from dataclasses import replace

from derive.document.localised import LocalisedSolution
from derive.document.notation.read_tex import read_tex
from derive.document.numbering import figure_number, table_number
from derive.document.numbers.converted import absolute
from derive.errors import DeriveError
from derive.formula.quantities.phasors import without_unit
from derive.formula.quantities.quantity import Unit
from derive.formula.quantities.scales import as_books_print, scale_of
from derive.formula.tree import Bare, Equation, Expr, Name, UserCall, WithUnit, walk
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Math, Word, items_of, row
from derive.solver.evaluation.solved import SolvedCase
from derive.source.spec.prose import Break, Prose, Slot, Tex, TextRun


def filled(localised: LocalisedSolution, prose: Prose, case: SolvedCase | None = None) -> list[Inline | list[Math]]:
    """Paragraphs, and between them any displayed formula as a list of one."""
    parts: list[Inline | list[Math]] = []
    line: list[Span | Formula] = []
    for piece in (*prose, Break()):
        if isinstance(piece, TextRun):
            line.append(Span(localised.language.bind(piece.text), piece.bold, piece.italic, place=localised.text.place))
        elif isinstance(piece, Slot):
            if (
                piece.path[0] in ("figure", "table")
                and line
                and isinstance(end := line[-1], Span)
                and end.text.endswith(" ")
            ):
                line[-1] = replace(end, text=end.text[:-1] + "\u00a0")
            line += _slot(localised, piece, case)
        elif isinstance(piece, Tex) and not piece.display:
            line.append(Formula(_math(localised, piece, case), place=piece.place))
        else:
            if any(not isinstance(item, Span) or item.text.strip() for item in line):
                parts.append(tuple(line))
            parts += [[_math(localised, piece, case)]] if isinstance(piece, Tex) else []
            line = []
    return parts


def bare_units(
    localised: LocalisedSolution, equation: Equation, declared: dict[str, Unit] | None = None
) -> dict[str, Unit]:
    """By the names as they are printed: a temperature that is taken in kelvin is a T."""
    own = localised.units(localised.worked.cases[0])
    found = {n.arg.id: n.unit for n in walk(equation) if isinstance(n, Bare) and isinstance(n.arg, Name)}
    return {
        absolute(name).id if name in own and own[name].offset and not unit.offset else name: unit
        for name, unit in (declared or found | _in_celsius(equation)).items()
    }


def _in_celsius(formula: Expr | Equation) -> dict[str, Unit]:
    """The temperatures that it counts from 0 °C, which is not printed."""
    scales = [found for node in walk(formula) if (found := scale_of(node))]
    return {inner.id: unit for inner, unit in scales if isinstance(inner, Name) and unit.offset}


def units_note(localised: LocalisedSolution, units: dict[str, Unit]) -> Inline:
    """The units in which an empirical formula takes and gives its numbers."""
    pairs = [
        localised.phrase("in_unit", symbol=localised.notation.symbol(name), unit=localised.notation.unit(unit))
        for name, unit in units.items()
        if unit.parts
    ]
    spaced = [item for k, pair in enumerate(pairs) for item in ([Span(", "), *pair] if k else pair)]
    return (Span(" ("), *spaced, Span(")")) if pairs else ()


def _math(localised: LocalisedSolution, tex: Tex, case: SolvedCase | None) -> Math:
    pieces: list[str | Math] = []
    for piece in tex.pieces:
        if isinstance(piece, str):
            pieces.append(piece)
        else:
            pieces.append(
                row(*(i.math if isinstance(i, Formula) else Word(i.text) for i in _slot(localised, piece, case)))
            )
    return localised.notation.as_in_formulas(read_tex(pieces, tex.place))


def _slot(localised: LocalisedSolution, slot: Slot, case: SolvedCase | None) -> Inline:
    problem, (name, *rest) = localised.problem, slot.path
    declared = any(
        name in entries
        for entries in (problem.givens, problem.unknowns, problem.variables, problem.groups, problem.vectors)
    )
    if name in problem.functions:
        return _definition(localised, name, slot)
    if name == "law" and not declared:
        law = problem.laws[rest[0]]
        regime = next(regime for regime in law.regimes if not rest[1:] or regime.name == rest[1])
        return (
            Formula(localised.law(regime.written or regime.equation), slot.place),
            *units_note(localised, bare_units(localised, regime.equation, dict(law.units))),
        )
    if name in ("figure", "table") and not declared:
        return (Span((figure_number if name == "figure" else table_number)(localised, rest[0])),)

    by_label = {case.label: case for case in localised.worked.cases}
    if rest and rest[0] in by_label:
        case = by_label[rest.pop(0)]
    form = rest[0] if rest else ""
    if name in problem.groups:
        option = _case_of(localised, slot, case, lambda c: c.picks[name]).picks[name]
        forms = localised.text.names.get(option, {})
        if form not in forms:
            what = f"form `{form}` of its name" if form else "name"
            cause = f"the option `{option}` has no {what} in `{localised.language.code}`"
            raise DeriveError(cause, slot.place, f"Add it under `text.{localised.language.code}.names`.")
        return filled_line(localised, forms[form], case)
    return (Formula(_quantity(localised, slot, name, form, case), slot.place),)


def _quantity(localised: LocalisedSolution, slot: Slot, name: str, form: str, case: SolvedCase | None) -> Math:
    notation, first = localised.notation, localised.worked.cases[0]
    parts = localised.problem.components(name)
    if form == "unit":
        return notation.unit(localised.units(case or first)[parts[0]])
    if form == "symbol" or parts[0] not in first.values:
        return notation.symbol(name)
    case = _case_of(localised, slot, case, lambda c: [c.values[part] for part in parts])
    if form == "number" and len(parts) > 1:
        return items_of(localised.shown(name, case))[0]
    if form == "number":
        return notation.value(without_unit(case.givens.get(name) or localised.rounded(name, case)))
    return localised.shown(name, case) if form == "value" else localised.stated(name, case)


def _case_of(
    localised: LocalisedSolution, slot: Slot, case: SolvedCase | None, value: Callable[[SolvedCase], object]
) -> SolvedCase:
    cases = localised.cases_telling(slot.path[0])
    if case is None and any(value(other) != value(cases[0]) for other in cases):
        name = slot.path[0]
        raise DeriveError(
            f"`{name}` differs from case to case", slot.place, f"Say which is meant: `{{{{ {name}.a }}}}`."
        )
    return case or cases[0]


def _definition(localised: LocalisedSolution, name: str, slot: Slot) -> Inline:
    function = localised.problem.functions[name]
    if slot.path[1:] == ("symbol",):
        return (Formula(localised.notation.symbol(name), slot.place),)
    body = function.body.arg if isinstance(function.body, WithUnit) else function.body
    equation = Equation(UserCall(name, tuple(map(Name, function.parameters))), as_books_print(body))
    units = (
        {name: function.unit, **dict(zip(function.parameters, function.parameter_units, strict=False))}
        if function.unit
        else _in_celsius(body)
    )
    return (Formula(localised.notation.equation(equation), slot.place), *units_note(localised, units))


def filled_line(localised: LocalisedSolution, prose: Prose, case: SolvedCase | None = None) -> Inline:
    """An author's prose on one line."""
    parts = [(Formula(part[0]),) if isinstance(part, list) else part for part in filled(localised, prose, case)]
    return joined(parts, " ")
