"""How a group of laws is solved for its unknowns: by formula where there is one, else as a system."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice, product
from typing import NamedTuple

from derive.errors import DeriveError, listing
from derive.formula import spot_check
from derive.formula.algebra import contains, drop_trivia
from derive.formula.cancel import cancel
from derive.formula.complex_parts import parts_taken
from derive.formula.tree import Equation, Expr, Name, OverRange, UserCall, is_small, names, size, walk
from derive.solver.planning.algebra.closed_form import ClosedForm, ask_sympy, confirmed, is_explicit, solve_for
from derive.solver.planning.algebra.linear import collected, is_linear
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.extremum import extremum
from derive.solver.steps import DerivedEquation, Explicit, Move, SolveBlock, System
from derive.source.spec.inlining import inline

_READABLE = 70  # nodes in an equation that a key may still show whole
_WHOLE_SYSTEM = 6  # up to so many linear equations are shown as they are, with none put into another
_TRIALS = 150  # sets of unknowns tried as the ones to search for


@dataclass(frozen=True)
class _Tearing:
    """With the `torn` unknowns taken as known, `chain` gives the others, and the `rest` of the laws must hold."""

    torn: tuple[str, ...]
    chain: tuple[tuple[str, DerivedEquation, ClosedForm], ...]
    rest: tuple[DerivedEquation, ...]

    def combined(self, relation: DerivedEquation) -> Equation | None:
        equation = relation.equation
        for name, _, closed in reversed(self.chain):
            equation = equation.substitute({name: closed.branches[0]})
            if not is_small(equation, 6 * _READABLE):
                return None
        return equation.map(drop_trivia) if self.chain else equation

    def readable(self) -> list[Equation]:
        """The rest of the laws in the torn unknowns alone, or none if any is too long to print."""
        lines = [self.combined(relation) for relation in self.rest]
        short = [line for line in lines if line and is_small(line, _READABLE // len(lines))]
        return short if len(short) == len(lines) else []


class _ByFormula(NamedTuple):
    tearing: _Tearing
    equation: Equation  # the one law that is left, in the one torn unknown
    closed: ClosedForm


def solve_group(context: PlanningContext, targets: Sequence[str], relations: Sequence[DerivedEquation]) -> SolveBlock:
    """The first way that works: as the place of an extreme value, by formula, or as a system."""
    relations = sorted(relations, key=lambda relation: relation.order)
    if found := _as_extremum(context, targets, relations[0]):
        return found
    _refuse_rounded(context, targets)
    linear = is_linear([relation.equation for relation in relations], targets)
    tearings = _tearings(context, targets, relations)
    for solver in (solve_for, ask_sympy)[: 1 if linear else 2]:
        if found := _as_formula(context, [_by_formula(context, one, solver) for one in tearings], relations, linear):
            return found
    best = min(tearings, key=lambda tearing: _cost(context, tearing, searched=not linear))
    return _as_linear_system(context, best, targets, relations) if linear else _as_search(context, best, relations)


def _as_extremum(context: PlanningContext, targets: Sequence[str], relation: DerivedEquation) -> SolveBlock | None:
    match relation.equation.right:
        case OverRange("argmax" | "argmin") as over if len(targets) == 1 and is_explicit(relation.equation, targets[0]):
            return SolveBlock(extremum(context, targets[0], over, relation), (), (), relation.law, relation.place)
        case _:
            return None


def _refuse_rounded(context: PlanningContext, targets: Sequence[str]) -> None:
    if len(targets) > 1 and (rounded := [name for name in targets if context.unknowns[name].whole]):
        raise DeriveError(
            f"{listing(rounded)} is to be rounded, but is solved together with other unknowns",
            context.unknowns[rounded[0]].place,
            "Solve for an unrounded unknown, and round that in a law of its own: `N = round(n)`.",
        )


def _as_formula(
    context: PlanningContext, tried: Sequence[_ByFormula | None], relations: Sequence[DerivedEquation], linear: bool
) -> SolveBlock | None:
    """The simplest formula that is readable and confirmed: no quadratic if that can be avoided, few laws rearranged."""
    found = [one for one in tried if one]
    found.sort(key=lambda one: (len(one.closed.stable_forms), _cost(context, one.tearing), size(one.equation)))
    longest = _READABLE // 2 if linear else _READABLE  # a linear system reads well as it is
    for tearing, equation, closed in found:
        (target,) = tearing.torn
        is_readable = not tearing.chain or is_small(closed.branches[0], longest)
        if is_readable and confirmed(context, equation, target, closed):
            moves = _moves(relations, tearing, [equation]) + closed.moves
            role = relations[0].role if len(relations) == 1 else "law"
            head = Explicit(
                target,
                closed.branches if is_explicit(equation, target) else _cancelled(context, closed),
                moves,
                closed.stable_forms,
                role,
                closed.later_turns,
            )
            return _assemble(context, head, tearing, relations)
    return None


def _cancelled(context: PlanningContext, closed: ClosedForm) -> tuple[Expr, ...]:
    """A sole root without the factors and the signs that cancel in it."""
    if len(closed.branches) > 1:
        return closed.branches
    (root,) = closed.branches
    short = min(root, drop_trivia(root), cancel(root), key=size)
    return (short,) if size(short) < size(root) - 2 and spot_check.agree(root, short, context.signs) else (root,)


def _as_linear_system(
    context: PlanningContext, tearing: _Tearing, targets: Sequence[str], relations: Sequence[DerivedEquation]
) -> SolveBlock:
    """A small system is shown whole; a large one reduced, if that leaves it readable."""
    lines = tearing.readable() if len(targets) > _WHOLE_SYSTEM else []
    if not lines:
        tearing, lines = _Tearing(tuple(targets), (), tuple(relations)), [relation.equation for relation in relations]
    return _as_system(context, tearing, relations, [collected(line, tearing.torn) for line in lines], linear=True)


def _as_search(context: PlanningContext, tearing: _Tearing, relations: Sequence[DerivedEquation]) -> SolveBlock:
    if any(context.unknowns[name].complex for name in tearing.torn):
        raise DeriveError(
            f"the complex unknown {listing(tearing.torn)} cannot be isolated, and its laws are not linear",
            relations[0].place,
            "Write separate laws for the real and the imaginary part.",
        )
    return _as_system(context, tearing, relations, tearing.readable(), linear=False)


def _as_system(
    context: PlanningContext,
    tearing: _Tearing,
    relations: Sequence[DerivedEquation],
    shown: Sequence[Equation],
    *,
    linear: bool,
) -> SolveBlock:
    if shown and tearing.chain:
        moves = _moves(relations, tearing, shown)
    else:
        moves = _moves(relations, replace(tearing, chain=()), [])
    system = System(tearing.torn, tuple(r.equation for r in tearing.rest), tuple(shown), linear, moves)
    system = system if linear or shown or len(tearing.torn) != 2 else replace(system, inner=_inner(context, tearing))
    return _assemble(context, system, tearing, relations)


def _inner(context: PlanningContext, tearing: _Tearing) -> tuple[int, Explicit] | None:
    """With it, a student needs to try values of one unknown only."""
    for name, (k, relation) in product(tearing.torn, enumerate(tearing.rest)):
        moving = {name}
        for other, _, formula in tearing.chain:
            moving |= {other} if moving.intersection(names(formula.branches[0])) else set()
        closed = (
            solve_for(context, relation.equation, name)
            if moving.intersection(names(relation.equation)) == {name}
            else None
        )
        if closed and confirmed(context, relation.equation, name, closed):
            return k, Explicit(name, closed.branches)
    return None


def _assemble(
    context: PlanningContext, head: Explicit | System, tearing: _Tearing, relations: Sequence[DerivedEquation]
) -> SolveBlock:
    for name, relation, closed in tearing.chain:
        context.confirm(confirmed(context, relation.equation, name, closed), relation)
    tail = tuple(Explicit(name, closed.branches, role="back") for name, _, closed in tearing.chain)
    main = tearing.rest[0]
    return SolveBlock(head, tail, () if _takes_nearest_row(context, head) else tuple(relations), main.law, main.place)


def _takes_nearest_row(context: PlanningContext, head: Explicit | System) -> bool:
    """A table read backwards at its nearest row does not give the value back, and is not meant to."""
    calls = (
        [node for node in walk(head.branches[0]) if isinstance(node, UserCall)] if isinstance(head, Explicit) else []
    )
    return any(context.problem.tables[call.name].read == "nearest" for call in calls if call.backwards is not None)


def _moves(relations: Sequence[DerivedEquation], tearing: _Tearing, lines: Sequence[Equation]) -> tuple[Move, ...]:
    moves = [move for relation in relations for move in relation.moves]
    for name, relation, closed in tearing.chain:
        if not is_explicit(relation.equation, name):
            moves.append(Move("rearranged", Equation(Name(name), closed.branches[0]), source=relation.equation))
    known = [relation.equation for relation in relations]
    moves += [Move("combined" if len(relations) > 1 else "inserted", line) for line in lines if line not in known]
    return tuple(dict.fromkeys(moves))


def _by_formula(
    context: PlanningContext, tearing: _Tearing, solver: Callable[[PlanningContext, Equation, str], ClosedForm | None]
) -> _ByFormula | None:
    if len(tearing.torn) > 1 or (equation := tearing.combined(tearing.rest[0])) is None:
        return None
    (name,) = tearing.torn
    opened = equation.map(lambda side: inline(context.problem, side, lambda call: contains(call, name)))
    if closed := solver(context, opened, name):
        return _ByFormula(tearing, opened, closed)
    real = opened if name in context.phasors else opened.map(lambda side: parts_taken(side, context.phasors, [name]))
    if real != opened and (closed := solver(context, real, name)):
        return _ByFormula(tearing, opened, replace(closed, moves=(Move("parts", real), *closed.moves)))
    return None


def _cost(context: PlanningContext, tearing: _Tearing, searched: bool = False) -> tuple[int, int, int]:
    """Few laws rearranged; and in a search, the unknowns that the author has fenced in."""
    torn = [context.unknowns[name] for name in tearing.torn]
    hints = sum(2 * bool(u.root or u.guess) + (u.min is not None and u.max is not None) for u in torn)
    hints -= 100 * sum(u.complex for u in torn)  # a search runs over real numbers
    rearranged = sum(not is_explicit(relation.equation, name) for name, relation, _ in tearing.chain)
    return -hints if searched else 0, rearranged, sum(name not in context.problem.find for name in tearing.torn)


def _tearings(context: PlanningContext, targets: Sequence[str], relations: Sequence[DerivedEquation]) -> list[_Tearing]:
    """Every way found to get by with the fewest unknowns."""
    held = [[name for name in names(relation.equation) if name in targets] for relation in relations]
    formulas: dict[tuple[int, str], ClosedForm | None] = {}

    def links(known: set[str], unused: list[int]) -> Iterator[tuple[str, int, ClosedForm]]:
        for k in unused:
            missing = [name for name in held[k] if name not in known]
            if len(missing) == 1:
                key = (k, missing[0])
                if key not in formulas:
                    formulas[key] = solve_for(context, relations[k].equation, missing[0])
                if (closed := formulas[key]) and len(closed.branches) == 1:
                    yield missing[0], k, closed

    def tear(torn: list[str], grow: bool) -> _Tearing | None:
        unused, chain = list(range(len(relations))), []
        known = set(torn)
        while len(known) < len(targets):
            link = min(
                links(known, unused), key=lambda c: not is_explicit(relations[c[1]].equation, c[0]), default=None
            )
            if link:
                unused.remove(link[1])
                chain.append((link[0], relations[link[1]], link[2]))
                known.add(link[0])
            elif grow:
                torn.append(
                    max((n for n in targets if n not in known), key=lambda n: sum(n in names_ for names_ in held))
                )
                known.add(torn[-1])
            else:
                return None
        return _Tearing(tuple(torn), tuple(chain), tuple(relations[k] for k in unused))

    for count in (1, 2, 3):
        trials = islice(combinations(targets, count), _TRIALS)
        if found := [tearing for torn in trials if (tearing := tear(list(torn), grow=False))]:
            return found
    return [tearing] if (tearing := tear([], grow=True)) else []
