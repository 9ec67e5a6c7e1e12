"""Which algebraic relation gives which unknown, or what the laws lack."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from derive.errors import DeriveError, listing, raise_all
from derive.formula.complex_parts import is_part
from derive.formula.tree import Const, Expr, map_children, names
from derive.solver import matching
from derive.solver.planning.algebra.real_equations import for_real_unknowns, in_real_equations
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.named_values import implied_angles
from derive.solver.steps import DerivedEquation


@dataclass(frozen=True)
class Assignment:
    relations: Sequence[DerivedEquation]
    sought: Sequence[str]
    holds: Mapping[int, Sequence[str]]  # the unknowns of each relation
    owner: Mapping[str, int]

    @cached_property
    def groups(self) -> list[list[str]]:
        """The unknowns that must be found together, each group after those that it needs."""
        return [sorted(group, key=self.sought.index) for group in matching.groups(self.holds, self.owner)]

    def of(self, name: str) -> DerivedEquation:
        return self.relations[self.owner[name]]


def assigned(context: PlanningContext, relations: Sequence[DerivedEquation]) -> Assignment:
    sought = [name for name, unknown in context.unknowns.items() if not unknown.of]
    holds = {k: [name for name in names(relation.equation) if name in sought] for k, relation in enumerate(relations)}
    return Assignment(relations, sought, holds, _owners(context, relations, holds))


def completed(context: PlanningContext, relations: Sequence[DerivedEquation]) -> Assignment:
    """With one relation for each unknown. Where the laws are too few, what they imply is added."""
    found = assigned(context, relations)
    for angle in implied_angles(context, relations) if len(found.owner) < len(found.sought) else ():
        if len((more := assigned(context, [*found.relations, angle])).owner) > len(found.owner):
            found = more
    for relation in for_real_unknowns(context, found.relations) if len(found.owner) < len(found.sought) else ():
        both = in_real_equations(context, relation)
        more = assigned(context, [one for old in found.relations for one in (both if old is relation else (old,))])
        found = more if len(more.owner) > len(found.owner) else found
    _check_counts(context, found.sought, found.relations, found.holds, found.owner)
    return found


def _owners(
    context: PlanningContext, relations: Sequence[DerivedEquation], holds: Mapping[int, Sequence[str]]
) -> dict[str, int]:
    """A law such as im(Z) = 0 cannot give the complex Z. It gives a real unknown on which Z depends."""

    def whole(node: Expr) -> Expr:
        return Const("pi") if is_part(node) else map_children(node, whole)

    owner = matching.match(holds)
    in_part = {
        k: [n for n in held if context.unknowns[n].complex and n not in names(relations[k].equation.map(whole))]
        for k, held in holds.items()
    }
    if not any(name in in_part[k] for name, k in owner.items()):
        return owner
    phasors = [name for name, unknown in context.unknowns.items() if unknown.complex]
    beside = {z: [n for k, held in holds.items() if z in held and z not in in_part[k] for n in held] for z in phasors}
    may_give = {
        k: [
            *(name for name in held if name not in in_part[k]),
            *sorted(matching.reachable(in_part[k], beside).difference(phasors)),
        ]
        for k, held in holds.items()
    }
    other = matching.match(may_give)
    return other if len(other) == len(owner) else owner


def _check_counts(
    context: PlanningContext,
    sought: Sequence[str],
    relations: Sequence[DerivedEquation],
    holds: Mapping[int, Sequence[str]],
    owner: Mapping[str, int],
) -> None:
    errors: list[DeriveError] = []
    rivals = {name: [other for other, law in owner.items() if name in holds[law]] for name in sought}
    for name in sought:
        if name not in owner:
            errors.append(_too_few(context, name, [n for n in sought if n in matching.reachable([name], rivals)]))
    needs = {name: holds[law] for name, law in owner.items()}
    for k, relation in enumerate(relations):
        if k not in owner.values():
            laws = dict.fromkeys(
                relations[owner[name]].law for name in sought if name in matching.reachable(holds[k], needs)
            )
            others = f"its unknowns already follow from {listing(laws)}" if laws else "it holds no unknown"
            remedy = "Remove a law, or move one of the givens to `unknown` (with `derive solve`: add a `--find`)."
            errors.append(
                DeriveError(f"too many laws: `{relation.law}` is left over, as {others}", relation.place, remedy)
            )
    raise_all(errors)


def _too_few(context: PlanningContext, name: str, tied: list[str]) -> DeriveError:
    if function := next((context.constants[other] for other in tied if other in context.constants), None):
        return DeriveError(
            f"too few laws: the differential equation for `{function}` lacks a condition",
            context.unknowns[function].place,
            f"Add a law such as `{function}(0) = ...`: one for each order, and one for each unknown it is to give.",
        )
    laws = f"{len(tied) - 1} law{'s' * (len(tied) != 2)}"
    cause = f"no law holds `{name}`" if len(tied) == 1 else f"the unknowns {listing(tied)} have only {laws} among them"
    remedy = "Add a law, or give one of them a value under `given` (with `derive solve`: add a `--set`)."
    return DeriveError(f"too few laws: {cause}", context.unknowns[name].place, remedy)
