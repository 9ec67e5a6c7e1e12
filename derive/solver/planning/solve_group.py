"""How a group of laws is solved for its unknowns: by formula where there is one, else as a system."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice

from derive.errors import DeriveError, listing
from derive.formula.algebra import contains, tidy
from derive.formula.tree import Apply, Equation, Name, Over, names, size, walk
from derive.solver.planning.closed_form import Closed, confirmed, is_explicit, solve_for
from derive.solver.planning.context import Desk, is_small
from derive.solver.planning.extremum import extremum
from derive.solver.planning.isolate import BACKWARDS
from derive.solver.planning.linear import collected, is_linear
from derive.solver.steps import Block, Explicit, Move, Relation, System
from derive.source.problem.functions import inline

_READABLE = 70  # nodes in an equation that a key may still show whole
_WHOLE_SYSTEM = 6  # up to so many linear equations are shown as they are, with none put into another
_TRIALS = 150  # sets of unknowns tried as the ones to search for


@dataclass(frozen=True)
class _Tearing:
    """With the `torn` unknowns taken as known, `chain` gives the others, and the `rest` of the laws must hold."""

    torn: tuple[str, ...]
    chain: tuple[tuple[str, Relation, Closed], ...]
    rest: tuple[Relation, ...]

    def combined(self, relation: Relation) -> Equation | None:
        equation = relation.equation
        for name, _, closed in reversed(self.chain):
            equation = equation.substitute({name: closed.branches[0]})
            if not is_small(equation, 6 * _READABLE):
                return None
        return equation.map(tidy) if self.chain else equation


def block(desk: Desk, targets: Sequence[str], relations: Sequence[Relation]) -> Block:
    relations = sorted(relations, key=lambda relation: relation.order)
    first = relations[0]
    over, alone = first.equation.right, len(targets) == 1 and is_explicit(first.equation, targets[0])
    if alone and isinstance(over, Over) and over.kind.startswith("arg"):
        return Block(extremum(desk, targets[0], over, first), (), (), first.law, first.place)
    if len(targets) > 1 and (rounded := [name for name in targets if desk.unknowns[name].whole]):
        raise DeriveError(
            f"{listing(rounded)} is to be rounded, but is solved together with other unknowns",
            desk.unknowns[rounded[0]].place,
            "Solve for an unrounded unknown, and round that in a law of its own: `N = round(n)`.",
        )
    linear = is_linear([relation.equation for relation in relations], targets)
    tearings = _tearings(desk, targets, relations)
    solved = [(tearing, found) for tearing in tearings if (found := _by_formula(desk, tearing))]
    for tearing, (equation, closed) in sorted(
        solved, key=lambda s: (len(s[1][1].twins), _cost(desk, s[0]), size(s[1][0]))
    ):
        if (not tearing.chain or is_small(closed.branches[0], _READABLE // 2 if linear else _READABLE)) and confirmed(
            desk, equation, tearing.torn[0], closed
        ):
            moves = _moves(relations, tearing, [equation]) + closed.moves
            is_row = first.row and len(relations) == 1
            head = Explicit(tearing.torn[0], closed.branches, moves, closed.twins, "row" if is_row else "law")
            return _assemble(desk, head, tearing, relations)

    tearing = min(tearings, key=lambda tearing: _cost(desk, tearing, searched=not linear))
    combined = [tearing.combined(relation) for relation in tearing.rest]
    shown = [equation for equation in combined if equation and is_small(equation, _READABLE // len(combined))]
    if len(shown) < len(combined) or (linear and len(targets) <= _WHOLE_SYSTEM):
        tearing = _Tearing(tuple(targets), (), tuple(relations)) if linear else tearing
        shown = [relation.equation for relation in relations] if linear else []
    if linear:
        shown = [collected(equation, tearing.torn) for equation in shown]
    elif any(desk.unknowns[name].complex for name in tearing.torn):
        raise DeriveError(
            f"the complex unknown {listing(tearing.torn)} cannot be isolated, and its laws are not linear",
            first.place,
            "Write separate laws for the real and the imaginary part.",
        )
    moves = (
        _moves(relations, tearing, shown)
        if shown and tearing.chain
        else _moves(relations, replace(tearing, chain=()), [])
    )
    system = System(tearing.torn, tuple(r.equation for r in tearing.rest), tuple(shown), linear, moves)
    return _assemble(desk, system, tearing, relations)


def _assemble(desk: Desk, head: Explicit | System, tearing: _Tearing, relations: Sequence[Relation]) -> Block:
    for name, relation, closed in tearing.chain:
        desk.confirm(confirmed(desk, relation.equation, name, closed), relation)
    tail = tuple(Explicit(name, closed.branches, role="back") for name, _, closed in tearing.chain)
    main = tearing.rest[0]
    return Block(head, tail, () if _takes_nearest_row(desk, head) else tuple(relations), main.law, main.place)


def _takes_nearest_row(desk: Desk, head: Explicit | System) -> bool:
    """A table read backwards at its nearest row does not give the value back, and is not meant to."""
    called = [n.name for n in walk(head.branches[0]) if isinstance(n, Apply)] if isinstance(head, Explicit) else []
    return any(desk.problem.tables[n.partition(BACKWARDS)[0]].read == "nearest" for n in called if BACKWARDS in n)


def _moves(relations: Sequence[Relation], tearing: _Tearing, lines: Sequence[Equation]) -> tuple[Move, ...]:
    moves = [move for relation in relations for move in relation.moves]
    for name, relation, closed in tearing.chain:
        if not is_explicit(relation.equation, name):
            moves.append(Move("rearranged", Equation(Name(name), closed.branches[0])))
    known = [relation.equation for relation in relations]
    moves += [Move("combined" if len(relations) > 1 else "inserted", line) for line in lines if line not in known]
    return tuple(dict.fromkeys(moves))


def _by_formula(desk: Desk, tearing: _Tearing) -> tuple[Equation, Closed] | None:
    if len(tearing.torn) > 1 or (equation := tearing.combined(tearing.rest[0])) is None:
        return None
    (name,) = tearing.torn
    opened = equation.map(lambda side: inline(desk.problem, side, lambda call: contains(call, name)))
    closed = solve_for(desk, opened, name)
    return (opened, closed) if closed else None


def _cost(desk: Desk, tearing: _Tearing, searched: bool = False) -> tuple[int, int, int]:
    """Few laws rearranged; and in a search, the unknowns that the author has fenced in."""
    torn = [desk.unknowns[name] for name in tearing.torn]
    hints = sum(2 * bool(u.root or u.guess) + (u.min is not None and u.max is not None) for u in torn)
    rearranged = sum(not is_explicit(relation.equation, name) for name, relation, _ in tearing.chain)
    return -hints if searched else 0, rearranged, sum(name not in desk.problem.find for name in tearing.torn)


def _tearings(desk: Desk, targets: Sequence[str], relations: Sequence[Relation]) -> list[_Tearing]:
    """Every way found to get by with the fewest unknowns."""
    held = [[name for name in names(relation.equation) if name in targets] for relation in relations]
    formulas: dict[tuple[int, str], Closed | None] = {}

    def links(known: set[str], unused: list[int]) -> Iterator[tuple[str, int, Closed]]:
        for k in unused:
            missing = [name for name in held[k] if name not in known]
            if len(missing) == 1:
                key = (k, missing[0])
                if key not in formulas:
                    formulas[key] = solve_for(desk, relations[k].equation, missing[0])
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
