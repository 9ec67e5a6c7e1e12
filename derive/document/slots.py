"""An author's prose with this variant's values in its `{{ slots }}`."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from derive.document.notation.read_tex import read_tex
from derive.document.numbering import figure_number, table_number
from derive.errors import DeriveError
from derive.formula.quantity import Quantity, Unit
from derive.formula.tree import Apply, Equation, Name, WithUnit
from derive.page.blocks import Formula, Inline, Span
from derive.page.math import Math, Word, row
from derive.solver.evaluation.solved import WorkedCase
from derive.source.spec.prose import Break, Prose, Run, Slot, Tex

if TYPE_CHECKING:
    from derive.document.localised import Wording


def filled(wording: "Wording", prose: Prose, case: WorkedCase | None = None) -> list[Inline | list[Math]]:
    """Paragraphs, and between them any displayed formula as a list of one."""
    parts: list[Inline | list[Math]] = []
    line: list[Span | Formula] = []
    for piece in (*prose, Break()):
        if isinstance(piece, Run):
            line.append(Span(wording.language.bind(piece.text), piece.bold, piece.italic, place=wording.text.place))
        elif isinstance(piece, Slot):
            if (
                piece.path[0] in ("figure", "table")
                and line
                and isinstance(end := line[-1], Span)
                and end.text.endswith(" ")
            ):
                line[-1] = replace(end, text=end.text[:-1] + "\u00a0")
            line += _slot(wording, piece, case)
        elif isinstance(piece, Tex) and not piece.display:
            line.append(Formula(_math(wording, piece, case), place=piece.place))
        else:
            if any(not isinstance(item, Span) or item.text.strip() for item in line):
                parts.append(tuple(line))
            parts += [[_math(wording, piece, case)]] if isinstance(piece, Tex) else []
            line = []
    return parts


def units_note(wording: "Wording", units: dict[str, Unit]) -> Inline:
    """The units in which an empirical formula takes and gives its numbers."""
    pairs = [
        wording.phrase("in_unit", symbol=wording.notation.symbol(name), unit=wording.notation.unit(unit))
        for name, unit in units.items()
        if unit.parts
    ]
    spaced = [item for k, pair in enumerate(pairs) for item in ([Span(", "), *pair] if k else pair)]
    return (Span(" ("), *spaced, Span(")")) if pairs else ()


def _math(wording: "Wording", tex: Tex, case: WorkedCase | None) -> Math:
    pieces: list[str | Math] = []
    for piece in tex.pieces:
        if isinstance(piece, str):
            pieces.append(piece)
        else:
            pieces.append(
                row(*(i.math if isinstance(i, Formula) else Word(i.text) for i in _slot(wording, piece, case)))
            )
    return read_tex(pieces, tex.place)


def _slot(wording: "Wording", slot: Slot, case: WorkedCase | None) -> Inline:
    problem, (name, *rest) = wording.problem, slot.path
    declared = any(name in entries for entries in (problem.givens, problem.unknowns, problem.variables, problem.groups))
    if name in problem.functions:
        return _definition(wording, name, slot)
    if name == "law" and not declared:
        law = problem.laws[rest[0]]
        regime = next(regime for regime in law.regimes if not rest[1:] or regime.name == rest[1])
        return (Formula(wording.notation.equation(regime.equation), slot.place), *units_note(wording, dict(law.units)))
    if name in ("figure", "table") and not declared:
        return (Span((figure_number if name == "figure" else table_number)(wording, rest[0])),)

    by_label = {case.label: case for case in wording.worked.cases}
    if rest and rest[0] in by_label:
        case = by_label[rest.pop(0)]
    form = rest[0] if rest else ""
    if name in problem.groups:
        option = _case_of(wording, slot, case, lambda c: c.picks[name]).picks[name]
        forms = wording.text.names.get(option, {})
        if form not in forms:
            cause = (
                f"the option `{option}` has no {f'form `{form}` of its ' * bool(form)}name in `{wording.language.code}`"
            )
            raise DeriveError(cause, slot.place, f"Add it under `text.{wording.language.code}.names`.")
        return wording.inline(forms[form], case)
    return (Formula(_quantity(wording, slot, name, form, case), slot.place),)


def _quantity(wording: "Wording", slot: Slot, name: str, form: str, case: WorkedCase | None) -> Math:
    notation, first = wording.notation, wording.worked.cases[0]
    if form == "unit":
        declared = wording.problem.unknowns.get(name) or wording.problem.variables.get(name)
        return notation.unit(declared.unit if declared else (case or first).givens[name].unit)
    if form == "symbol" or name not in first.values:
        return notation.symbol(name)
    case = _case_of(wording, slot, case, lambda c: c.values[name])
    if form == "number":
        value = case.givens.get(name) or wording.rounded(name, case)
        return notation.quantity(Quantity(value.digits, exponent=value.exponent))
    return wording.shown(name, case) if form == "value" else wording.stated(name, case)


def _case_of(
    wording: "Wording", slot: Slot, case: WorkedCase | None, value: Callable[[WorkedCase], object]
) -> WorkedCase:
    cases = wording.worked.cases
    if case is None and any(value(other) != value(cases[0]) for other in cases):
        name = slot.path[0]
        raise DeriveError(
            f"`{name}` differs from case to case", slot.place, f"Say which is meant: `{{{{ {name}.a }}}}`."
        )
    return case or cases[0]


def _definition(wording: "Wording", name: str, slot: Slot) -> Inline:
    function = wording.problem.functions[name]
    if slot.path[1:] == ("symbol",):
        return (Formula(wording.notation.symbol(name), slot.place),)
    body = function.body.arg if isinstance(function.body, WithUnit) else function.body
    equation = Equation(Apply(name, tuple(map(Name, function.parameters))), body)
    units = (
        {name: function.unit, **dict(zip(function.parameters, function.parameter_units, strict=False))}
        if function.unit
        else {}
    )
    return (Formula(wording.notation.equation(equation), slot.place), *units_note(wording, units))
