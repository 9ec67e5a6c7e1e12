"""What opens a key: the data and the unknowns, or only the conversions and what the statement has not named."""

from collections.abc import Callable, Sequence
from typing import TypeGuard

from derive.document.key.conversions import ConversionLedger
from derive.document.localised import LocalisedSolution
from derive.document.notation.letters import letter_of
from derive.document.numbering import key_tables, stated_tables
from derive.document.numbers.absolute import OFFSET
from derive.document.numbers.converted import origin
from derive.document.numbers.printed import as_tree
from derive.formula.quantities.phasors import Phasor, Value
from derive.formula.tree import Add, BuiltinCall, Const, Mul, Num
from derive.page.blocks import Block, Paragraph
from derive.page.inline import Formula, Inline, Span, joined
from derive.page.math import Letter, Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase
from derive.source.text.prose import slots

_FEW_CELLS = 8  # of a series: more are left to its table


def data_block(localised: LocalisedSolution, ledger: ConversionLedger) -> list[Block]:
    """Given: ... Find: ..., with the conversions."""
    problem, tabled = localised.problem, _in_tables(localised)
    used = [
        name
        for name in _used(localised, ledger)
        if len(tabled) <= _FEW_CELLS or name not in tabled or _conversions(ledger, name)
    ]
    used = [name for name in used if not problem.givens[name].constant or ledger.has_numbers(name)]
    sought = [
        (Formula(localised.sought(name)),)
        for name in localised.as_vectors(problem.find)
        if name not in problem.verdicts
    ]
    parts = (("data", _values(localised, ledger, used)), ("sought", joined(sought, ", ")))
    return [
        Paragraph((Span(localised.language.phrase(key) + " ", bold=True), *text, Span(".")), "values")
        for key, text in parts
        if text and used
    ]


def preliminaries(localised: LocalisedSolution, ledger: ConversionLedger, *, after_data: bool) -> list[Block]:
    """The sentences before the first step."""
    used, named = _used(localised, ledger), _named(localised)
    unnamed = [] if after_data else [name for name in used if name not in named and ledger.has_numbers(name)]
    converted = [] if after_data else [name for name in used if name in named and _conversions(ledger, name)]
    cases = _worked(localised, ledger, [other for name in converted for other in _conversions(ledger, name)])
    parts = (
        ("further_data" if localised.text.statement else "all_data", _values(localised, ledger, unnamed)),
        ("converted", _values(localised, ledger, converted, cases)),
        ("rectangular", _rectangular(localised, ledger, used)),
        ("absolute", _absolute_temperatures(localised, ledger, used)),
    )
    return [Paragraph(localised.phrase(key, values=values), "values") for key, values in parts if values]


def _rectangular(localised: LocalisedSolution, ledger: ConversionLedger, givens: Sequence[str]) -> Inline:
    """The lines take a given in polar form by its two parts."""

    def both_forms(name: str, case: SolvedCase) -> Math:
        given, printed = case.givens[name], localised.precision.printed(name, case)
        if not _is_polar(given) or printed is None:
            return localised.stated(name, case)
        turn = Add(
            (BuiltinCall("cos", (Num(given.second),)), Mul((Const("j"), BuiltinCall("sin", (Num(given.second),)))))
        )
        values = [printed, *(localised.precision.printed(other, case) for other in ledger.other_units(name))]
        members = [Mul((Num(given.first), turn))] * bool(given.second.digits) + [as_tree(x) for x in values if x]
        return row(
            localised.notation.symbol(name), *(m for one in members for m in (Sign("="), localised.notation.expr(one)))
        )

    cases = localised.worked.cases
    polar = [name for name in givens if ledger.has_numbers(name) and any(_is_polar(c.givens[name]) for c in cases)]
    return _by_case(localised, polar, both_forms, cases)


def _is_polar(value: Value) -> TypeGuard[Phasor]:
    return isinstance(value, Phasor) and value.is_polar


def _absolute_temperatures(localised: LocalisedSolution, ledger: ConversionLedger, givens: Sequence[str]) -> Inline:
    """Those of the givens, after the rule itself if any other T is used before a line defines it."""
    notation = localised.notation
    valued = [name for own in givens for name in ledger.other_units(own) if ledger.is_absolute(name)]

    def in_kelvin(name: str, case: SolvedCase) -> Math:
        return row(
            notation.symbol(name), Sign("="), ledger.in_terms_of_celsius(name), Sign("="), localised.shown(name, case)
        )

    others = [name for name in ledger.undefined_absolutes() if name not in valued]
    letters = dict.fromkeys(tuple(letter_of(notation.symbol(one)) for one in (name, origin(name))) for name in others)
    rules = [row(Letter(big), Sign("="), Letter(small), Sign("+"), notation.quantity(OFFSET)) for big, small in letters]
    values = _by_case(localised, valued, in_kelvin, _worked(localised, ledger, valued))
    return joined([*((Formula(rule),) for rule in rules), values], "; ")


def _used(localised: LocalisedSolution, ledger: ConversionLedger) -> list[str]:
    used = {origin(name) for name in ledger.first_used}
    for case in localised.worked.cases:
        used |= {name for k in case.dependencies.shown for name in case.dependencies.inputs[k]}
    return [name for name in localised.problem.givens if name in used and name in localised.worked.cases[0].givens]


def _in_tables(localised: LocalisedSolution) -> set[str]:
    printed = (*stated_tables(localised), *key_tables(localised))
    return {cell for name in printed for cell in localised.problem.cells_of(name)}


def _named(localised: LocalisedSolution) -> set[str]:
    """The givens that the texts before the first step show with their symbols and values."""
    text, labels = localised.text, {case.label for case in localised.worked.cases}
    forms: dict[str, set[str]] = {}
    for slot in (*slots(text.asking), *slots(text.approach)):
        forms.setdefault(slot.path[0], set()).add(next((part for part in slot.path[1:] if part not in labels), ""))
    shown = {name for name, found in forms.items() if "" in found or ("symbol" in found and len(found) > 1)}
    return {part for name in shown for part in localised.problem.components(name)} | _in_tables(localised)


def _conversions(ledger: ConversionLedger, name: str) -> list[str]:
    """A given in polar form is converted after its two parts have been found."""
    is_polar = any(_is_polar(case.givens[name]) for case in ledger.localised.worked.cases)
    return [other for other in ledger.other_units(name) if not ledger.is_absolute(other) and not is_polar]


def _values(
    localised: LocalisedSolution, ledger: ConversionLedger, names: Sequence[str], cases: Sequence[SolvedCase] = ()
) -> Inline:
    def chain(name: str, case: SolvedCase) -> Math:
        held = [other for part in localised.problem.components(name) for other in _conversions(ledger, part)]
        converted = dict.fromkeys(name + other.removeprefix(origin(other)) for other in held)
        others = (part for other in converted for part in (Sign("="), localised.shown(other, case)))
        return row(localised.stated(name, case), *others)

    return _by_case(localised, localised.as_vectors(names), chain, cases or localised.worked.cases)


def _worked(localised: LocalisedSolution, ledger: ConversionLedger, names: Sequence[str]) -> Sequence[SolvedCase]:
    """The cases whose lines take one of these values. The others are only in a table."""
    cases = localised.worked.cases
    return [case for case in cases if any(ledger.is_used_in(name, case) for name in names)] or cases


def _by_case(
    localised: LocalisedSolution,
    names: Sequence[str],
    value: Callable[[str, SolvedCase], Math],
    listed: Sequence[SolvedCase],
) -> Inline:
    """What all cases share, and then what each has of its own."""
    cases = localised.worked.cases
    apart = [
        name
        for name in names
        if any(len({case.givens[part] for case in cases}) > 1 for part in localised.problem.components(origin(name)))
    ]
    common = {name: localised.cases_telling(origin(name)) for name in names}
    common = {name: own for name, own in common.items() if name not in apart or len(own) < len(cases)}
    parts: list[Inline] = [(Formula(value(name, own[0])),) for name, own in common.items()]
    for case in listed:
        if own := [(Formula(value(name, case)),) for name in apart if case not in common.get(name, ())]:
            values = joined(own, ", " if localised.language.decimal == "." else "; ")
            parts.append((Span(f"{localised.case_label(case)}\u00a0"), *values))
    return joined(parts, "; ")
